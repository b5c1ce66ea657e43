package dev.espalier.cli;

import dev.espalier.base.InputException;
import dev.espalier.store.Location;
import dev.espalier.tools.align.SimilarityOptions;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The flags that say which genes are similar. */
class SimilarityFlags {
  @Option(
      names = "--similarity",
      paramLabel = "FILE",
      description =
          "BLAST or DIAMOND hits, a table of query, target and evalue or score, or orthology groups. Repeat it to merge several.")
  List<Location> given = new ArrayList<>();

  @Option(
      names = "--max-evalue",
      paramLabel = "E",
      description = "Hits with a higher E-value do not count (default: 1e-7).")
  double maxEvalue = SimilarityOptions.DEFAULT.maxEvalue();

  @Option(
      names = "--group-score",
      paramLabel = "S",
      description = "The similarity of two genes in one orthology group (default: 100).")
  double groupScore = SimilarityOptions.DEFAULT.groupScore();

  /** The files, of which there must be at least one. */
  List<Location> files() {
    if (given.isEmpty()) {
      throw new InputException("--similarity is missing. Give BLAST hits, or orthology groups.");
    }
    return List.copyOf(given);
  }

  SimilarityOptions options() {
    return new SimilarityOptions(maxEvalue, groupScore);
  }
}
