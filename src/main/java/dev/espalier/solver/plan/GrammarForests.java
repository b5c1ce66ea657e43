package dev.espalier.solver.plan;

import dev.espalier.solver.Cutoff;
import dev.espalier.solver.Ranking;
import dev.espalier.solver.bounds.Relaxation;
import dev.espalier.solver.forest.Dive;
import dev.espalier.solver.forest.Forest;
import dev.espalier.solver.forest.ForestBuilder;
import dev.espalier.solver.forest.Unfolding;
import java.util.Optional;

/** The forests of a grammar, from its {@link Relaxation}. */
record GrammarForests(Relaxation relaxation) implements ForestSource {
  @Override
  public long top() {
    return relaxation.top();
  }

  @Override
  public Optional<Forest> unfold(Cutoff cutoff, int maxChoices, ForestBuilder builder) {
    return Unfolding.of(relaxation.choices(cutoff), cutoff, maxChoices, builder);
  }

  @Override
  public String advice() {
    return "Lower -m or -k, give the rules narrower tests";
  }

  @Override
  public int probe(Cutoff cutoff, Ranking ranking, long steps) {
    Dive probe = new Dive(relaxation.choices(cutoff), cutoff, ranking);
    probe.run(steps);
    return probe.heaviestRepeated(relaxation);
  }

  @Override
  public long gain(int vertex) {
    return relaxation.gain(vertex);
  }

  @Override
  public boolean tracksCheaperThan(long choiceCount) {
    return relaxation.tracksCheaperThan(choiceCount);
  }

  @Override
  public boolean track(int vertex) {
    return relaxation.track(vertex);
  }
}
