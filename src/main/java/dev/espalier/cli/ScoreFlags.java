package dev.espalier.cli;

import dev.espalier.TreeSearch;
import dev.espalier.solver.Scoring;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how a tree is scored. */
final class ScoreFlags {
  static final String HEADING = "%nScore = vertex weights + edge weights + rule scores:%n";

  enum EdgeTransform {
    NONE,
    LOG
  }

  @Option(
      names = "--vertex-factor",
      paramLabel = "F",
      description = "Multiplies vertex weights (default: 1; viral: 0).")
  @Nullable Double vertexFactor;

  @Option(
      names = "--edge-factor",
      paramLabel = "F",
      description = "Multiplies edge weights (default: 1; viral: 0).")
  @Nullable Double edgeFactor;

  @Option(
      names = "--rule-factor",
      paramLabel = "F",
      description = "Multiplies rule scores (default: 1).")
  double ruleFactor = 1;

  @Option(
      names = "--edge-transform",
      paramLabel = "T",
      description =
          "none (default), or log: use ln(weight), which ranks products of probabilities.")
  @Nullable EdgeTransform edgeTransform;

  @Option(names = "--mean", description = "Divide the score by the number of edges.")
  boolean mean;

  void applyTo(TreeSearch.Builder search) {
    SearchOptions.ifGiven(vertexFactor, search::vertexFactor);
    SearchOptions.ifGiven(edgeFactor, search::edgeFactor);
    search.ruleFactor(ruleFactor).logEdgeWeights(edgeTransform == EdgeTransform.LOG).mean(mean);
  }

  /** The scoring, where weights count by that factor unless a flag says otherwise. */
  Scoring scoring(double weightFactor) {
    return new Scoring(
        vertexFactor == null ? weightFactor : vertexFactor,
        edgeFactor == null ? weightFactor : edgeFactor,
        ruleFactor,
        edgeTransform == EdgeTransform.LOG,
        mean);
  }
}
