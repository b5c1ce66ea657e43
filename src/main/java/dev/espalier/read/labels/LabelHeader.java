package dev.espalier.read.labels;

import dev.espalier.read.labels.Heading.Meaning;
import dev.espalier.read.labels.LabelOptions.Setting;
import dev.espalier.read.table.Column;
import dev.espalier.read.table.ColumnPositions;
import dev.espalier.read.table.ColumnProfile;
import dev.espalier.read.table.ColumnProfile.Kind;
import dev.espalier.read.table.Table;
import dev.espalier.read.table.Table.Row;
import java.util.List;
import java.util.Optional;

/** Finds the header of a table of genes: by its words, or by the values below it. */
final class LabelHeader {
  private static final List<Setting> COLUMN_FLAGS =
      List.of(
          Setting.VERTEX_COLUMN,
          Setting.LABEL_COLUMN,
          Setting.VERTEX_WEIGHT_COLUMN,
          Setting.FOLD_CHANGE_COLUMN,
          Setting.P_COLUMN,
          Setting.CONTRAST_COLUMN);

  /** Above so many names that all look like genes, one that does not is a heading. */
  private static final int ENOUGH_GENES = 8;

  private LabelHeader() {}

  /** Empty if the first row holds data. */
  static Optional<Row> find(LabelInput input) {
    Table table = input.table();
    if (ColumnPositions.announceLabels(table.firstRow())) {
      return Optional.of(table.preview().get(0));
    }
    Optional<Row> found = ofTest(table);
    if (found.isEmpty()) {
      found = Optional.ofNullable(table.namedHeader(Column.OF_LABELS, input.options().columns()));
    }
    if (found.isEmpty()) {
      found = table.findHeader(row -> hasChoice(input, row));
    }
    return found.isPresent() ? found : byValues(input);
  }

  /** The header that names a log fold change and a p-value, wherever it stands. */
  static Optional<Row> ofTest(Table table) {
    return table.findHeader(LabelHeader::namesTest);
  }

  /** Whether the row has a heading that a flag chooses. */
  static boolean hasChoice(LabelInput input, Row row) {
    for (Setting setting : COLUMN_FLAGS) {
      if (input.isChosenIn(row, setting)) {
        return true;
      }
    }
    return false;
  }

  static boolean choosesColumns(LabelInput input) {
    for (Setting setting : COLUMN_FLAGS) {
      if (input.isGiven(setting)) {
        return true;
      }
    }
    return false;
  }

  private static boolean namesTest(Row row) {
    boolean foldChange = false;
    boolean probability = false;
    // A row of data, or a set of a thousand genes, is passed over without parsing it.
    for (int i = 0; i < row.width() && !foldChange; i++) {
      String plain = Column.plain(row.cell(i));
      if (plain.contains("log") || plain.contains("fc")) {
        Heading heading = Heading.of(row.cell(i));
        foldChange = heading.meaning() == Meaning.FOLD_CHANGE && heading.logged();
      }
    }
    for (int i = 0; i < row.width() && foldChange && !probability; i++) {
      probability = Heading.of(row.cell(i)).meaning().isProbability();
    }
    return probability;
  }

  private static Optional<Row> byValues(LabelInput input) {
    Table table = input.table();
    List<Row> rows = table.preview();
    int top = 0;
    // Above a table of two columns, a lone cell is more likely a gene without its label.
    while (top + 2 < rows.size()
        && rows.get(top).filledWidth() == 1
        && (rows.get(top).cell(0).contains(" ") || rows.get(rows.size() - 1).filledWidth() > 3)) {
      top++;
    }
    Row first = rows.get(top);
    if (isHeader(first, table.previewBelow(first.line()), input.known())) {
      return Optional.of(first);
    }
    Row comment = table.commentAbove();
    boolean aboveScores =
        comment != null
            && comment.width() == first.width()
            && comment.width() != 3
            && ColumnPositions.hasNumber(first.cells())
            && isHeader(comment, rows, input.known())
            && ColumnProfile.ofEach(rows).stream()
                .anyMatch(column -> column.kind() == Kind.MEASUREMENTS)
            && comment.cells().stream()
                .map(Heading::of)
                .anyMatch(heading -> heading.meaning().isStatistic());
    return aboveScores ? Optional.ofNullable(comment) : Optional.empty();
  }

  /** A header has a word that cannot be one of the values below it, and names no gene. */
  private static boolean isHeader(Row row, List<Row> below, KnownNames known) {
    boolean named = false;
    boolean aboveOtherValues = false;
    boolean unlikeItsColumn = false;
    boolean recurs = false;
    boolean holdsGene = false;
    boolean hasGroups =
        ColumnProfile.ofEach(below).stream()
            .anyMatch(
                column -> column.kind() == Kind.NAMES && 3 * column.distinct() <= below.size());
    for (int i = 0; i < row.width(); i++) {
      String cell = row.cell(i);
      ColumnProfile column = ColumnProfile.of(below, i);
      Heading heading = Heading.of(cell);
      boolean own = !column.values().contains(cell) && !known.has(cell);
      recurs |= column.values().contains(cell);
      named |=
          own
              && (heading.meaning() == Meaning.GENE
                  ? heading.isWhole()
                  : heading.meaning().isStatistic() && column.isNumeric() && cell.length() > 1);
      aboveOtherValues |= own && column.isHeadedBy(cell);
      unlikeItsColumn |=
          own
              && (Column.LABEL.isMeantBy(cell)
                  || (heading.isWhole()
                      && heading.meaning() != Meaning.GENE
                      && 2 * column.distinct() <= below.size())
                  || (column.distinct() >= ENOUGH_GENES
                      && !known.resembles(cell)
                      && (column.share(known::resembles) == 1
                          || (column.share(known::has) > 0.25 && hasGroups))));
      holdsGene |=
          column.kind() == Kind.NAMES
              && heading.meaning() == Meaning.UNKNOWN
              && (known.has(cell)
                  || (i == 0
                      && row.width() <= 3
                      && !aboveOtherValues
                      && looksLikeSymbol(cell, known)));
    }
    boolean numbers = ColumnPositions.hasNumber(row.cells());
    return !below.isEmpty()
        && (named
            ? !numbers || row.width() > 3
            : (aboveOtherValues || (unlikeItsColumn && !recurs)) && !numbers && !holdsGene);
  }

  /** Headings are often in capitals too, but seldom hold a digit. */
  private static boolean looksLikeSymbol(String cell, KnownNames known) {
    return known.resembles(cell) && cell.chars().anyMatch(Character::isDigit);
  }
}
