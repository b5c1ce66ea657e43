package dev.espalier.read.labels;

import dev.espalier.base.InputException;
import dev.espalier.network.GeneSets;
import dev.espalier.network.GeneSets.GeneSet;
import dev.espalier.read.names.NameList;
import dev.espalier.read.names.NameMap;
import dev.espalier.read.table.CheckedRows;
import dev.espalier.read.table.Column;
import dev.espalier.read.table.Headings;
import dev.espalier.read.table.InputFile;
import dev.espalier.read.table.Table;
import dev.espalier.read.table.Table.Row;
import dev.espalier.store.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Reads gene sets from GMT, GAF, a table {@code gene, set}, or a bare list as one set. */
public final class GeneSetReader {
  private static final String[] SET_HEADINGS = {
    "set",
    "gene set",
    "set name",
    "gs_name",
    "term",
    "term id",
    "go",
    "go id",
    "go term",
    "go term accession",
    "pathway",
    "pathway id",
    "complex",
    "module",
    "cluster",
    "label",
    "virus",
    "pathogen",
    "list",
    "hits",
    "screen",
    "condition"
  };
  private static final String[] GENE_HEADINGS = {
    "gene",
    "gene symbol",
    "symbol",
    "gene name",
    "vertex",
    "protein",
    "member",
    "gene id",
    "node",
    "hit",
    "target"
  };
  private static final String TERM = "(GO|HP):\\d{7}|R-[A-Z]{3}-\\d+|(path:)?(hsa|map)\\d{5}";

  private GeneSetReader() {}

  public static GeneSetFile read(Location location) {
    try (InputFile file = InputFile.open(location)) {
      Table table = file.table();
      return switch (LabelFormat.of(file, table)) {
        case GMT -> Gmt.read(table);
        case GAF -> Gaf.read(table, "");
        case LIST -> oneSet(NameList.read(table));
        case EXPRESSION ->
            throw new InputException(
                file.name()
                    + " holds fold changes, not gene sets. Give GMT, GAF or a table gene, set.");
        case TABLE, AUTO -> readPairs(table);
      };
    }
  }

  /** The same with the genes translated. */
  public static GeneSetFile read(Location location, NameMap names) {
    GeneSetFile file = read(location);
    List<GeneSet> sets = new ArrayList<>();
    for (GeneSet set : file.sets().sets()) {
      List<String> members = set.members().stream().map(names::translate).toList();
      sets.add(new GeneSet(set.name(), set.description(), members));
    }
    return new GeneSetFile(new GeneSets(sets), file.source(), file.layout(), file.warnings());
  }

  private static GeneSetFile oneSet(NameList list) {
    GeneSet set = new GeneSet(NameList.nameOf(list.source().name()), "", list.names());
    return new GeneSetFile(
        new GeneSets(List.of(set)), list.source(), list.layout(), list.warnings());
  }

  private static GeneSetFile readPairs(Table table) {
    CheckedRows rows = table.rows(Column.OF_LABELS, columnsOf(table));
    if (rows.position(Column.LABEL) == Headings.ABSENT) {
      throw table.error(
          table.preview().get(0), "no column names a set. Give GMT, GAF or a table gene, set.");
    }
    GeneSetCollector sets = new GeneSetCollector(table);
    while (rows.next()) {
      sets.add(rows.name(Column.LABEL), rows.name(Column.VERTEX));
    }
    return sets.finish(rows.layout(), List.of());
  }

  /** The set may come first, if a header or the look of its terms says so. */
  private static Map<Column, String> columnsOf(Table table) {
    Row header =
        table
            .findHeader(row -> row.indexOf(SET_HEADINGS) >= 0 && row.indexOf(GENE_HEADINGS) >= 0)
            .orElse(null);
    if (header != null) {
      return Map.of(
          Column.VERTEX, header.cell(header.indexOf(GENE_HEADINGS)),
          Column.LABEL, header.cell(header.indexOf(SET_HEADINGS)));
    }
    Row first = table.preview().get(0);
    int genes = first.indexOf(GENE_HEADINGS);
    if (first.width() == 2
        && genes >= 0
        && !Column.WEIGHT.isMeantBy(first.cell(1 - genes))
        && !first.has("source")
        && !first.cells().contains("")) {
      return Map.of(Column.VERTEX, first.cell(genes), Column.LABEL, first.cell(1 - genes));
    }
    boolean termsFirst = table.preview().stream().allMatch(row -> row.cell(0).matches(TERM));
    return termsFirst ? Map.of(Column.VERTEX, "2", Column.LABEL, "1") : Map.of();
  }
}
