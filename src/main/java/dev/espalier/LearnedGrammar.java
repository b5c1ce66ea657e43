package dev.espalier;

import dev.espalier.solver.Query;
import dev.espalier.solver.Scoring;
import dev.espalier.tools.learn.LearnJob;
import java.util.List;
import java.util.Optional;

/** A grammar with learned scores, and the settings that go with it. */
public final class LearnedGrammar extends Result {
  private final LearnJob.Output output;

  LearnedGrammar(LearnJob.Output output) {
    super(output.result());
    this.output = output;
  }

  /** The rules, under comments that give the flags and the accuracy. */
  public String text() {
    return output.grammar();
  }

  /** The words that {@code espalier search} needs beside the grammar. */
  public List<String> flags() {
    return output.flags();
  }

  /**
   * What the fold that left this pathway out has learned, by which to judge the method on it. Empty
   * without cross-validation, or if the pathway was no example.
   */
  public Optional<LearnedGrammar> without(String pathway) {
    return Optional.ofNullable(output.without().get(pathway)).map(LearnedGrammar::new);
  }

  /** Gives a search the grammar and all that its flags say, and returns it. */
  public TreeSearch.Builder applyTo(TreeSearch.Builder search) {
    Query query = output.query();
    Scoring scoring = query.scoring();
    return search
        .grammarText(text())
        .minSize(query.minSize())
        .maxSize(query.maxSize())
        .top(query.top())
        .vertexFactor(scoring.vertexFactor())
        .edgeFactor(scoring.edgeFactor())
        .ruleFactor(scoring.ruleFactor())
        .hubPenalty(scoring.hubPenalty())
        .vertexCost(scoring.vertexCost())
        .logEdgeWeights(scoring.logEdges())
        .mean(scoring.mean());
  }
}
