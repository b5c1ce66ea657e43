package dev.espalier.tools.learn;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How many known edges lead a list of trees, in which an edge ranks as the best tree that holds it.
 *
 * @param correct among the first n edges, where n are known; and then for each of {@link #CUTOFFS}
 */
record Accuracy(List<Integer> correct) {
  static final List<Integer> CUTOFFS = List.of(50, 100, 200);

  static Accuracy of(Example example, List<Candidate> bestFirst) {
    Set<Long> ranked = new LinkedHashSet<>();
    for (Candidate tree : bestFirst) {
      for (long edge : tree.edges) {
        ranked.add(edge);
      }
    }
    return new Accuracy(
        Stream.concat(Stream.of(example.edges().size()), CUTOFFS.stream())
            .map(
                first ->
                    (int) ranked.stream().limit(first).filter(example.edges()::contains).count())
            .toList());
  }

  static Accuracy sum(List<Accuracy> all) {
    return new Accuracy(
        IntStream.rangeClosed(0, CUTOFFS.size())
            .mapToObj(i -> all.stream().mapToInt(one -> one.correct.get(i)).sum())
            .toList());
  }

  /** Among as many edges as are known. */
  int correctInFirstN() {
    return correct.get(0);
  }
}
