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
import java.util.Set;

/** A table with a column of genes, such as {@code vertex, label[, weight]} or {@code gene, set}. */
final class LabelTable implements LabelCodec {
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
  public LabelFile readLabels(LabelInput input) {
    return read(input);
  }

  @Override
  public GeneSetFile readSets(LabelInput input) {
    return new PlainRows(new LoadedTable(input)).readSets();
  }

  /** Reads a text table as a test's results, or else as plain labels and weights. */
  static LabelFile read(LabelInput input) {
    refuseNetwork(input.table(), input.options());
    LoadedTable table = new LoadedTable(input);
    LabelFormat format = input.options().format();
    return format == LabelFormat.EXPRESSION
            || (format == LabelFormat.AUTO && ExpressionColumns.areIn(table))
        ? new ExpressionLabels(new ExpressionRows(table).read(), input).label()
        : new PlainRows(table).readLabels();
  }

  /** Reads Parquet or a Dataset, whose columns have headings and types. */
  static LabelFile readTyped(OpenTable table, LabelOptions options, Set<Setting> obeyed) {
    refuseNetwork(table, options);
    CheckedRows rows = table.rows(Column.OF_LABELS, options.columns());
    obeyed.addAll(
        List.of(Setting.VERTEX_COLUMN, Setting.LABEL_COLUMN, Setting.VERTEX_WEIGHT_COLUMN));
    boolean unlabelled = rows.position(Column.LABEL) == ColumnPositions.ABSENT;
    if (unlabelled) {
      obeyed.add(Setting.LIST_LABEL);
    }
    if (options.format() == LabelFormat.TABLE) {
      obeyed.add(Setting.LABEL_FORMAT);
    }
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

  private static void refuseNetwork(OpenTable table, LabelOptions options) {
    if (ColumnPositions.announceNetwork(table.firstRow())
        && !options.isGiven(Setting.VERTEX_COLUMN)) {
      throw new InputException(
          table.name()
              + " has the header of a network, not of a label table. Give it to --network.");
    }
  }
}
