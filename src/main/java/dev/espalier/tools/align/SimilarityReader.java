package dev.espalier.tools.align;

import dev.espalier.base.InputException;
import dev.espalier.base.Words;
import dev.espalier.read.table.InputFile;
import dev.espalier.read.table.Table;
import dev.espalier.store.Location;
import dev.espalier.store.Source;
import dev.espalier.tools.align.algorithm.Similarities;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Reads tables of similar pairs and of orthology groups, told apart by their content. */
public final class SimilarityReader {
  private SimilarityReader() {}

  public static SimilarityFiles read(List<Location> files, SimilarityOptions options) {
    return read(files, options, UnaryOperator.identity());
  }

  /** Merges the files, with each gene under the name that {@code rename} gives it. */
  public static SimilarityFiles read(
      List<Location> files, SimilarityOptions options, UnaryOperator<String> rename) {
    Similarities.Builder all = new Similarities.Builder();
    List<Source> sources = new ArrayList<>();
    List<String> summaries = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    for (Location location : files) {
      try (InputFile file = InputFile.open(location)) {
        Optional<Table.Row> fields = PairTable.fieldsComment(file.head());
        Table table = file.table();
        Optional<PairTable> pairs = PairTable.of(table, fields);
        summaries.add(
            pairs.isPresent()
                ? pairs.get().readInto(all, options.maxEvalue(), rename, warnings)
                : GroupTable.of(table)
                    .orElseThrow(() -> unknown(table))
                    .readInto(all, options.groupScore(), rename));
        warnings.addAll(table.warnings());
        sources.add(table.source());
      }
    }
    return new SimilarityFiles(all.build(), sources, String.join("; ", summaries) + ".", warnings);
  }

  private static InputException unknown(Table table) {
    Table.Row first = table.preview().get(0);
    return table.error(
        first,
        Words.excerpt(String.join(", ", first.cells()))
            + " is neither a row of BLAST's 12 columns nor a header that says what the columns"
            + " hold. Head them query, target and evalue or score; or, for orthology groups, gene"
            + " and group.");
  }
}
