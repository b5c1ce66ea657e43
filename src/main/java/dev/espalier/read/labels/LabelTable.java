package dev.espalier.read.labels;

import dev.espalier.base.InputException;
import dev.espalier.read.labels.LabelFile.Entry;
import dev.espalier.read.labels.LabelOptions.Setting;
import dev.espalier.read.names.NameList;
import dev.espalier.read.table.CheckedRows;
import dev.espalier.read.table.Column;
import dev.espalier.read.table.ColumnPositions;
import dev.espalier.read.table.InputFile;
import dev.espalier.read.table.NamePool;
import dev.espalier.read.table.NumberStyle;
import dev.espalier.read.table.OpenTable;
import dev.espalier.read.table.Separator;
import dev.espalier.read.table.Table;
import dev.espalier.read.table.Table.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The table {@code vertex, label[, weight]}, or {@code gene, set}. */
final class LabelTable implements LabelCodec {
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

  @Override
  public boolean recognizes(InputFile file, Table table) {
    return true;
  }

  /** Whether the file is such a table beyond doubt, so that no other format need be asked. */
  static boolean isEvident(InputFile file, Table table) {
    boolean narrow = !file.contentName().endsWith(".gmt");
    for (Row row : table.preview()) {
      narrow &=
          row.width() <= Column.OF_LABELS.size()
              && !row.cell(0).isEmpty()
              && !row.cell(0).startsWith("!")
              && !row.cell(1).isEmpty()
              && (row.cell(2).isEmpty() || NumberStyle.isNumber(row.cell(2)));
    }
    // R's row names, or a heading of two words, would make a list look as wide.
    return (narrow && table.separator() != Separator.SPACES)
        || (ColumnPositions.announceLabels(table.firstRow())
            && Column.isKnown(table.firstRow().get(0), Column.OF_LABELS));
  }

  @Override
  public LabelFile readLabels(Table table, LabelOptions options) {
    return read(table, options);
  }

  static LabelFile read(OpenTable table, LabelOptions options) {
    if (ColumnPositions.announceNetwork(table.firstRow())
        && options.get(Setting.VERTEX_COLUMN).isEmpty()) {
      throw new InputException(
          table.name()
              + " has the header of a network, not of a label table. Give it to --network.");
    }
    CheckedRows rows = table.rows(Column.OF_LABELS, options.columns());
    boolean unlabelled = rows.position(Column.LABEL) == ColumnPositions.ABSENT;
    boolean listed = options.get(Setting.LABEL_COLUMN).equals("none");
    String listLabel = options.get(Setting.LIST_LABEL);
    String fromName = listed && listLabel.isEmpty() ? NameList.nameOf(table.name()) : "";
    NamePool kept = new NamePool(rows::error);
    List<Entry> entries = new ArrayList<>();
    List<String> names = new ArrayList<>();
    while (rows.next()) {
      String vertex = kept.ofEntry(rows.name(Column.VERTEX));
      String label = unlabelled ? listLabel + fromName : rows.text(Column.LABEL);
      entries.add(new Entry(vertex, kept.of(label), rows.weight()));
      names.add(vertex);
    }

    return new LabelFile(
        table.source(), rows.layout(), entries, fromName, "", table.warnings(names));
  }

  @Override
  public GeneSetFile readSets(Table table) {
    CheckedRows rows = table.rows(Column.OF_LABELS, columnsOf(table));
    if (rows.position(Column.LABEL) == ColumnPositions.ABSENT) {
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
