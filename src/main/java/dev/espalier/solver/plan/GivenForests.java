package dev.espalier.solver.plan;

import dev.espalier.solver.Meter;
import dev.espalier.solver.NewTrees;
import dev.espalier.solver.Ranking;
import dev.espalier.solver.TaskResults;
import dev.espalier.solver.Threshold;
import dev.espalier.solver.bounds.ScoreRange;
import dev.espalier.solver.exact.Branches;
import dev.espalier.solver.exact.ExactPass;
import dev.espalier.solver.forest.Derivations;
import dev.espalier.solver.forest.Forest;
import dev.espalier.solver.forest.ForestBuilder;
import java.util.Arrays;
import java.util.Optional;

/** The forests of given {@link Derivations}. */
record GivenForests(Derivations derivations, int maxSize, long maxBytes, Tuning tuning, Meter meter)
    implements ForestSource {
  @Override
  public ScoreRange range() {
    return new ScoreRange(derivations.bottom(), derivations.grain());
  }

  @Override
  public long mostTotal(int size) {
    return top();
  }

  @Override
  public long top() {
    return derivations.top();
  }

  @Override
  public Optional<Forest> unfold(Threshold threshold, int maxChoices, ForestBuilder builder) {
    builder.clear();
    int names = derivations.unfold(threshold::needed, new CappedSink(builder, maxChoices));
    if (names < 0) {
      return Optional.empty();
    }
    int[] roots = new int[maxSize + 1];
    Arrays.setAll(roots, size -> size);
    return Optional.of(
        builder.build(threshold, derivations.networkSize(), names, roots, new long[maxSize + 1]));
  }

  /**
   * Massive ties at the very top make a large forest, of which a few trees would do. Short exact
   * passes look for them, each from another root, since one may be stuck below a poor start.
   */
  @Override
  public int probe(Threshold threshold, Ranking ranking, long steps) {
    if (threshold.needed(maxSize) >= top()) {
      unfold(threshold, Forest.maxChoices(maxBytes), new ForestBuilder(meter))
          .filter(forest -> forest.choiceCount() >= tuning.tinyForest())
          .ifPresent(
              forest ->
                  probeRoots(
                      forest, ranking, steps + forest.choiceCount() / Tuning.FOREST_PROBE_ROOTS));
    }
    return -1;
  }

  private void probeRoots(Forest forest, Ranking ranking, long stepsEach) {
    for (int[] whole : Branches.all(forest)) {
      int size = whole[0];
      int roots = forest.firstChoice[forest.root[size] + 1] - whole[1];
      int tried = Math.min(Tuning.FOREST_PROBE_ROOTS, roots);
      for (int i = 0; i < tried && forest.room(size, ranking.needed(size)) >= 0; i++) {
        int[] branch = {size, whole[1] + i * (roots / tried)};
        TaskResults found =
            new ExactPass(forest, new NewTrees(ranking), branch, tuning.stateCache())
                .run(stepsEach);
        ranking.offerAll(found.trees());
        meter.add(found.steps());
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
      builder.meter.add(Tuning.STEPS_PER_CHOICE);
      builder.addChoice(child, score, below, siblings);
    }

    @Override
    public boolean addNode(int name, int owner) {
      builder.addNode(name, owner);
      return builder.choiceCount() <= maxChoices;
    }
  }
}
