package dev.espalier.tools.align;

import dev.espalier.base.InputException;
import dev.espalier.base.Words;
import dev.espalier.read.table.InputFile;
import dev.espalier.read.table.Refusal;
import dev.espalier.read.table.Table;
import dev.espalier.store.Location;
import dev.espalier.store.Source;
import dev.espalier.tools.align.algorithm.Similarities;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads tables of similar pairs and of orthology groups, told apart by their content. */
public final class SimilarityReader {
  private SimilarityReader() {}

  public static SimilarityFiles read(List<Location> files, SimilarityOptions options) {
    return read(files, options, Sides.UNKNOWN);
  }

  /** Merges the files, with each gene under the name that its side gives it. */
  public static SimilarityFiles read(List<Location> files, SimilarityOptions options, Sides sides) {
    Similarities.Builder all = new Similarities.Builder();
    List<Source> sources = new ArrayList<>();
    List<String> summaries = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    boolean anySpecies = false;
    for (Location location : files) {
      try (InputFile file = InputFile.open(location)) {
        Optional<Table.Row> fields = PairTable.fieldsComment(file.head());
        Table table = file.table();
        Optional<PairTable> pairs = PairTable.of(table, fields);
        if (pairs.isPresent()) {
          summaries.add(pairs.get().readInto(all, options.maxEvalue(), sides, warnings));
        } else {
          GroupTable groups = GroupTable.of(table, sides).orElseThrow(() -> unknown(table));
          summaries.add(groups.readInto(all, options.groupScore(), sides));
          anySpecies |= groups.hasSpecies();
        }
        warnings.addAll(table.warnings());
        sources.add(table.source());
      }
    }
    if (sides.chooseColumns() && !anySpecies) {
      throw new InputException(
          "--query-species and --network-species choose columns, but no table of similarities has a column for each species. Leave them out.");
    }
    return new SimilarityFiles(all.build(), sources, String.join("; ", summaries) + ".", warnings);
  }

  private static InputException unknown(Table table) {
    Table.Row first = table.preview().get(0);
    return new Refusal(
            table,
            Words.excerpt(String.join(", ", first.cells()))
                + " is neither a row of BLAST's 12 columns nor a header that says what the columns"
                + " hold. Head them query, target and evalue or score; or, for orthology groups, gene"
                + " and group.")
        .error();
  }
}
