package dev.espalier.tools.search;

import dev.espalier.SearchListener;
import dev.espalier.exec.Engine;
import dev.espalier.exec.spark.SparkFailure;
import dev.espalier.tools.search.request.SearchInputs;
import dev.espalier.tools.search.request.SearchRequest;
import dev.espalier.tools.search.result.ShownTree;
import dev.espalier.tools.search.result.Significance;
import java.util.List;
import java.util.concurrent.CancellationException;

/** Runs the permutations of one search. */
record Shuffling(SearchRequest request, SearchInputs inputs, SearchListener listener) {
  /**
   * With more than one in so many labelled vertices fixed, shuffles are much like the real labels.
   */
  private static final int MANY_FIXED = 10;

  /** Returns each tree's significance, or nothing if the listener stopped the work. */
  List<Significance> test(List<ShownTree> trees) {
    LabelShuffle shuffle = new LabelShuffle(inputs.network(), inputs.labels());
    if (shuffle.unmovable() * MANY_FIXED > shuffle.labelled()) {
      listener.warning(
          shuffle.unmovable()
              + " of the "
              + shuffle.labelled()
              + " labelled vertices have no other of like degree, and keep their labels in every"
              + " shuffle. The p-values are larger for that.");
    }
    ShuffledSearches test =
        new ShuffledSearches(
            inputs.network(),
            shuffle,
            inputs.grammar(),
            request.query(),
            request.strategy(),
            request.thinning(),
            request.permutations());
    try {
      List<double[]> shuffled =
          new Engine(request.placement(), request.strategy().taskMegabytes(), this::report)
              .run("permutations", test);
      return Significance.of(
          trees.stream().mapToDouble(tree -> tree.match().score()).toArray(), shuffled);
    } catch (CancellationException | SparkFailure e) {
      if (!listener.wantsStop()) {
        throw e;
      }
      listener.warning("Stopped during the permutations, so there are no p-values.");
      return List.of();
    }
  }

  private void report(String stage, double fraction) {
    listener.progress(stage, fraction);
    if (listener.wantsStop()) {
      throw new CancellationException("The permutations were stopped.");
    }
  }
}
