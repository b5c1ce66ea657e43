package dev.espalier.tools.consensus;

import dev.espalier.base.Hashing;
import dev.espalier.exec.Engine;
import dev.espalier.exec.ResumableWork;
import dev.espalier.network.GeneSets;
import dev.espalier.network.GeneSets.GeneSet;
import dev.espalier.network.Network;
import dev.espalier.solver.plan.Strategy;
import dev.espalier.tools.align.algorithm.AlignOutcome;
import dev.espalier.tools.align.algorithm.Aligner;
import dev.espalier.tools.align.algorithm.Alignment;
import dev.espalier.tools.align.algorithm.AlignmentSearch;
import dev.espalier.tools.align.algorithm.QueryGraph;
import dev.espalier.tools.align.algorithm.TargetNetwork;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * QNet's search for complexes, whose topology is not known (section 5.3): random subtrees of each
 * complex are aligned, all in one job, and their best matches vote. A tree that is drawn again is
 * aligned once, and votes again.
 */
final class ConsensusSearch {
  private final Network source;
  private final ConsensusOptions options;
  private final Strategy strategy;
  private final List<Sample> samples = new ArrayList<>();
  private final List<QueryGraph> trees = new ArrayList<>();

  /**
   * What the search found.
   *
   * @param complexes in the order in which they were given
   * @param distinctTrees how many alignments were searched for
   * @param errorBound the highest chance that one of them is not the best
   */
  record Outcome(List<ConsensusMatch> complexes, int distinctTrees, double errorBound) {}

  /** One complex's draws, as indices of the trees. */
  private record Sample(String complex, List<String> proteins, List<Integer> draws) {}

  private record Match(List<Alignment> best, double errorBound) implements Serializable {}

  private record Alignments(TargetNetwork target, List<QueryGraph> trees, Strategy strategy)
      implements ResumableWork<Match> {
    @Override
    public int count() {
      return trees.size();
    }

    @Override
    public Match run(int index) {
      Aligner aligner = new Aligner(trees.get(index));
      AlignOutcome outcome =
          new AlignmentSearch(aligner, target, 1, Double.NEGATIVE_INFINITY, strategy).runAlone();
      return new Match(outcome.alignments(), outcome.errorBound());
    }
  }

  /** Draws the trees. A complex's draws depend on the seed and its own members alone. */
  ConsensusSearch(GeneSets complexes, Network source, ConsensusOptions options, Strategy strategy) {
    this.source = source;
    this.options = options;
    this.strategy = strategy;
    Map<List<Object>, Integer> numbers = new HashMap<>();
    for (GeneSet complex : complexes.sets()) {
      List<String> proteins =
          complex.members().stream()
              .filter(m -> source.vertex(m) >= 0)
              .distinct()
              .sorted()
              .toList();
      List<Integer> draws = new ArrayList<>();
      for (QueryGraph tree : draw(proteins)) {
        int number =
            numbers.computeIfAbsent(List.of(tree.names(), tree.edges()), t -> trees.size());
        if (number == trees.size()) {
          trees.add(tree);
        }
        draws.add(number);
      }
      samples.add(new Sample(complex.name(), proteins, draws));
    }
  }

  Outcome run(TargetNetwork target, Engine engine) {
    List<Match> matches = engine.run("aligning trees", new Alignments(target, trees, strategy));
    List<ConsensusMatch> complexes = new ArrayList<>();
    for (Sample sample : samples) {
      List<Alignment> found =
          sample.draws.stream().flatMap(tree -> matches.get(tree).best.stream()).toList();
      complexes.add(ConsensusMatch.of(sample.complex, sample.proteins, sample.draws.size(), found));
    }
    double errorBound = matches.stream().mapToDouble(Match::errorBound).max().orElse(0);
    return new Outcome(complexes, trees.size(), errorBound);
  }

  /** Each tree has a random start, and a random size of those that can grow from there. */
  private List<QueryGraph> draw(List<String> proteins) {
    Random random = new Random(Hashing.draw(strategy.seed(), proteins.hashCode()));
    IntSet members = new IntOpenHashSet();
    proteins.forEach(protein -> members.add(source.vertex(protein)));
    List<Integer> starts = new ArrayList<>();
    List<Integer> largest = new ArrayList<>();
    for (String protein : proteins) {
      int start = source.vertex(protein);
      int size =
          RandomTrees.grow(source, start, options.maxSize(), members::contains, random).size();
      if (size >= options.minSize()) {
        starts.add(start);
        largest.add(size);
      }
    }
    List<QueryGraph> drawn = new ArrayList<>();
    while (!starts.isEmpty() && drawn.size() < options.trees()) {
      int i = random.nextInt(starts.size());
      int size = options.minSize() + random.nextInt(largest.get(i) - options.minSize() + 1);
      drawn.add(
          RandomTrees.grow(source, starts.get(i), size, members::contains, random).asQuery(source));
    }
    return drawn;
  }
}
