package dev.espalier.solver.plan;

import dev.espalier.solver.Meter;
import dev.espalier.solver.Ranking;
import dev.espalier.solver.Threshold;
import dev.espalier.solver.bounds.Problem;
import dev.espalier.solver.bounds.Relaxation;
import dev.espalier.solver.bounds.ScoreRange;
import dev.espalier.solver.forest.Forest;
import dev.espalier.solver.forest.ForestBuilder;
import dev.espalier.solver.forest.Probe;
import dev.espalier.solver.forest.Unfolding;
import java.util.Optional;

/** The forests of a grammar, from its {@link Relaxation}. */
record GrammarForests(Relaxation relaxation, ScoreRange range) implements ForestSource {
  static GrammarForests of(Problem problem, Strategy strategy, Meter meter) {
    Relaxation relaxation =
        new Relaxation(problem, strategy.seed(), strategy.taskBytes(), Tuning.RELAXATION, meter);
    HeapChecks.requireForBounds(relaxation.bytes());
    return new GrammarForests(relaxation, ScoreRange.of(problem));
  }

  @Override
  public long mostTotal(int size) {
    return relaxation.mostTotal(size);
  }

  @Override
  public long top() {
    return relaxation.top();
  }

  @Override
  public Optional<Forest> unfold(Threshold threshold, int maxChoices, ForestBuilder builder) {
    return Unfolding.of(relaxation.choices(threshold), threshold, maxChoices, builder);
  }

  @Override
  public String advice() {
    return "Lower -m or -k, give the rules narrower tests";
  }

  @Override
  public int probe(Threshold threshold, Ranking ranking, long steps) {
    Probe probe = new Probe(relaxation.choices(threshold), threshold, ranking);
    probe.run(steps, Tuning.PROBE_ROOTS);
    return probe.heaviestRepeated(relaxation);
  }

  @Override
  public long gain(int vertex) {
    return relaxation.gain(vertex);
  }

  @Override
  public boolean tracksCheaperThan(long choiceCount) {
    return relaxation.additionsToTrack() < choiceCount * Tuning.ADDITIONS_PER_CHOICE;
  }

  @Override
  public boolean track(int vertex) {
    return relaxation.track(vertex);
  }
}
