package dev.espalier.solver.plan;

import dev.espalier.solver.Cutoff;
import dev.espalier.solver.NewTrees;
import dev.espalier.solver.Ranking;
import dev.espalier.solver.exact.Branches;
import dev.espalier.solver.exact.ExactPass;
import dev.espalier.solver.forest.Derivations;
import dev.espalier.solver.forest.Forest;
import dev.espalier.solver.forest.ForestBuilder;
import java.util.Arrays;
import java.util.Optional;

/** The forests of given {@link Derivations}. */
record GivenForests(Derivations derivations, int maxSize, long maxBytes) implements ForestSource {
  /** A smaller forest is searched soon enough without a probe. */
  private static final int LARGE_FOREST = 10_000;

  private static final int DIVES = 100;

  @Override
  public long top() {
    return derivations.top();
  }

  @Override
  public Optional<Forest> unfold(Cutoff cutoff, int maxChoices, ForestBuilder builder) {
    builder.clear();
    int names = derivations.unfold(cutoff::least, new CappedSink(builder, maxChoices));
    if (names < 0) {
      return Optional.empty();
    }
    int[] roots = new int[maxSize + 1];
    Arrays.setAll(roots, size -> size);
    return Optional.of(
        builder.build(cutoff, derivations.networkSize(), names, roots, new long[maxSize + 1]));
  }

  /**
   * Massive ties at the very top make a large forest, of which a few trees would do. Short dives
   * look for them, each from another root, since one may be stuck below a poor start.
   */
  @Override
  public int probe(Cutoff cutoff, Ranking ranking, long steps) {
    if (cutoff.least(maxSize) >= top()) {
      unfold(cutoff, Forest.maxChoices(maxBytes), new ForestBuilder())
          .filter(forest -> forest.choiceCount() >= LARGE_FOREST)
          .ifPresent(forest -> dive(forest, ranking, steps + forest.choiceCount() / DIVES));
    }
    return -1;
  }

  private static void dive(Forest forest, Ranking ranking, long stepsEach) {
    for (int[] whole : Branches.all(forest)) {
      int size = whole[0];
      int roots = forest.firstChoice[forest.root[size] + 1] - whole[1];
      int dives = Math.min(DIVES, roots);
      for (int i = 0; i < dives && forest.room(size, ranking.least(size)) >= 0; i++) {
        int[] branch = {size, whole[1] + i * (roots / dives)};
        ranking.offerAll(
            new ExactPass(forest, new NewTrees(ranking), branch).run(stepsEach).trees());
      }
    }
  }

  @Override
  public String advice() {
    return "Lower -k or --insertions, keep only the best similarities";
  }

  private record CappedSink(ForestBuilder builder, int maxChoices) implements Derivations.Sink {
    @Override
    public void addChoice(int child, long score, int below, int siblings) {
      builder.addChoice(child, score, below, siblings);
    }

    @Override
    public boolean addNode(int name, int owner) {
      builder.addNode(name, owner);
      return builder.choiceCount() <= maxChoices;
    }
  }
}
