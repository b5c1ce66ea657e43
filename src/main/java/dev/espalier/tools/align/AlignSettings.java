package dev.espalier.tools.align;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.espalier.base.Decimals;
import dev.espalier.solver.plan.Strategy;
import dev.espalier.tools.align.algorithm.AlignScoring;
import java.io.IOException;
import java.util.Locale;

/** The options that {@code align} and {@code consensus} share. */
public record AlignSettings(AlignScoring scoring, SimilarityOptions similarity, Strategy strategy) {

  public String summary() {
    return String.format(
        Locale.ROOT,
        "Scoring: edge factor %s; up to %d insertions at %s and %d deletions at %s.",
        Decimals.shortest(scoring.edgeFactor()),
        scoring.insertions(),
        Decimals.shortest(scoring.insertionPenalty()),
        scoring.deletions(),
        Decimals.shortest(scoring.deletionPenalty()));
  }

  /** Writes the fields of run.json that say how the work was done. */
  public void writeMethod(JsonGenerator json, boolean usedSpark, double errorBound)
      throws IOException {
    json.writeBooleanField("complete", true);
    json.writeNumberField("seed", strategy.seed());
    json.writeStringField("engine", usedSpark ? "spark" : "threads");
    json.writeStringField("plan", strategy.plan().name().toLowerCase(Locale.ROOT));
    json.writeNumberField("epsilon", strategy.epsilon());
    json.writeFieldName("errorBound");
    json.writeNumber(Decimals.shortest(errorBound));
  }

  /** Writes into run.json's open object {@code options}. */
  public void writeOptions(JsonGenerator json) throws IOException {
    AlignmentJson.write(scoring, json);
    json.writeNumberField("maxEvalue", similarity.maxEvalue());
    json.writeNumberField("groupScore", similarity.groupScore());
    json.writeNumberField("taskMemory", strategy.taskMegabytes());
  }
}
