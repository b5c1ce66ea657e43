package dev.espalier.read.labels;

import dev.espalier.base.Words;
import dev.espalier.read.table.Column;
import dev.espalier.read.table.ColumnPositions;
import dev.espalier.read.table.Dialect;
import dev.espalier.read.table.FirstRows;
import dev.espalier.read.table.InputFile;
import dev.espalier.read.table.NumberStyle;
import dev.espalier.read.table.Separator;
import dev.espalier.read.table.Table;
import dev.espalier.read.table.Table.Row;
import java.util.ArrayList;
import java.util.List;

/** Reads GMT: on each line a set's name, its description and its genes, parted by tabs. */
final class Gmt implements LabelCodec {
  private static final int FIRST_GENE = 2;

  private final boolean described;

  /** Without descriptions, the genes follow the set's name at once. */
  Gmt(boolean described) {
    this.described = described;
  }

  /**
   * GMT has no header, so it is told by its ending, or by rows that no label table has: too wide to
   * do without a header, with no fractions, and either uneven or with links for descriptions.
   */
  @Override
  public boolean recognizes(InputFile file, Table table) {
    return described && isIn(file, table);
  }

  private static boolean isIn(InputFile file, Table table) {
    List<Row> rows = table.preview();
    Row first = rows.get(0);
    if (table.findHeader(row -> ColumnPositions.nameBoth(row.cells(), Column.OF_LABELS)).isPresent()
        && Column.isKnown(first.cell(0), Column.OF_LABELS)) {
      return false;
    }
    if (file.contentName().endsWith(".gmt")) {
      return true;
    }
    boolean wide = false;
    boolean uneven = false;
    boolean linked = false;
    boolean undescribed = true;
    boolean named = false;
    // Only in text with tabs does a short row mean something: spreadsheets pad or drop cells.
    boolean unpadded = table.separator() == Separator.TABS && !file.isWorkbook();
    for (Row row : rows) {
      wide |= row.filledWidth() > Column.OF_LABELS.size();
      uneven |=
          row.filledWidth() > first.filledWidth() || (unpadded && row.width() != first.width());
      linked |= row.cell(1).startsWith("http");
      undescribed &= row.cell(1).startsWith("http") || row.cell(1).matches("(?i)(na)?");
      named |= !row.cell(FIRST_GENE).isEmpty() && !NumberStyle.isNumber(row.cell(FIRST_GENE));
      if (hasFraction(row) || readsAsHeader(row) || row.cell(1).matches("pp|pd")) {
        return false;
      }
    }
    return table.separator() != Separator.SPACES
        && (undescribed ? wide || named : wide && (linked || (uneven && first.filledWidth() > 1)));
  }

  @Override
  public GeneSetFile readSets(LabelInput input) {
    Table table = input.table();

    // A spreadsheet may have saved it with another separator.
    boolean spaces = table.separator() == Separator.SPACES;
    table.use(Dialect.of(spaces && described ? Separator.TABS : table.separator()).forgiving());
    List<String> doubts = doubts(input);
    int firstGene = described ? FIRST_GENE : 1;
    GeneSetCollector sets = new GeneSetCollector(table);
    List<String> warnings = new ArrayList<>();
    int rows = 0;
    for (; table.next(); rows++) {
      table.requireWidth(firstGene);
      String set = table.name(0, "name of a set");
      if (sets.has(set) && warnings.isEmpty()) {
        warnings.add(
            String.format(
                "%s, %s: the set %s comes again. Sets of one name were joined.",
                table.name(), table.place(), Words.excerpt(set)));
      }
      sets.begin(set, described ? table.cell(1) : "");
      for (int i = firstGene; i < table.width(); i++) {
        if (!table.isEmpty(i)) {
          sets.add(set, table.name(i, "gene"));
        }
      }
    }
    List<String> used =
        List.of("label = column 1", "vertex = columns " + (firstGene + 1) + " onward");
    warnings.addAll(doubts);
    return sets.finish(
        table.layout(described ? "gmt" : "sets", false, used, List.of(), rows), warnings);
  }

  private List<String> doubts(LabelInput input) {
    String file = input.table().name();
    if (input.isGiven(LabelOptions.Setting.LABEL_FORMAT)) {
      return List.of();
    } else if (!described) {
      return List.of(file + ": column 2 holds genes, so the sets were read without descriptions.");
    }
    return new ListLayouts(input).secondsLookLikeGenes()
        ? List.of(
            file
                + ": column 2 is read as the sets' descriptions, but looks like genes. If it is, insert an empty column before it"
                + (input.takesFlags() ? ", or add --label-format sets." : "."))
        : List.of();
  }

  private static boolean hasFraction(Row row) {
    return row.cells().stream()
        .skip(FIRST_GENE)
        .anyMatch(cell -> !FirstRows.isRowNumber(cell) && NumberStyle.isNumber(cell));
  }

  private static boolean readsAsHeader(Row row) {
    return Column.isKnown(row.cell(0), List.of(Column.values()))
        || ColumnPositions.nameBoth(row.cells(), Column.OF_LABELS)
        || row.cell(0).isEmpty();
  }
}
