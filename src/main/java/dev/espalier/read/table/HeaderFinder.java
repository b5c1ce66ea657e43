package dev.espalier.read.table;

import dev.espalier.base.InputException;
import dev.espalier.read.table.Table.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a text table has a header. Where the first rows leave a doubt, the table is
 * refused.
 */
final class HeaderFinder {
  private final Table table;
  private final List<Column> columns;
  private final boolean unlabelled;
  private final List<String> choices = new ArrayList<>();

  /** The first two of the columns are those that a table without a header must have. */
  HeaderFinder(Table table, List<Column> columns, Map<Column, String> chosen) {
    this.table = table;
    this.columns = columns;
    unlabelled = chosen.getOrDefault(Column.LABEL, "").equals("none");
    for (Column column : columns) {
      String choice = chosen.getOrDefault(column, "");
      if (!choice.isEmpty() && !choice.equals("none")) {
        choices.add(choice);
      }
    }
  }

  /** Returns the header, or null if there surely is none. */
  @Nullable Row find() {
    Row header = findNamed();
    if (header == null && choices.isEmpty()) {
      refuseDoubtfulRows();
      warnOfRowNumbers();
    }
    return header;
  }

  /** Returns the header that its headings or the user's choices show, or null. */
  @Nullable Row findNamed() {
    List<Row> rows = table.preview();
    boolean belowTitlesOnly = true;
    for (Row row : rows) {
      if (namesChoice(row) || namesBoth(row, columns) || (belowTitlesOnly && readsAsHeader(row))) {
        passTitle(row);
        return row;
      }
      belowTitlesOnly &= isTitle(row);
    }
    Row comment = table.commentAbove();
    if (comment != null
        && comment.width() == rows.get(0).width()
        && (namesChoice(comment)
            || (Column.isKnown(comment.cell(0), columns) && namesBoth(comment, columns))
            || headsFirstTwo(comment))) {
      return comment;
    }
    if (!choices.isEmpty() && standsOut(rows.get(0))) {
      return rows.get(0);
    }
    return null;
  }

  /** Only a warning, since vertices may well be called 1, 2 and 3. */
  private void warnOfRowNumbers() {
    if (table.mayBeNumbered()) {
      String warning =
          String.format(
              "column 1 is read as the %s, but looks like row numbers. If it is, save the table"
                  + " with its header or without them, or choose the columns with flags.",
              columns.get(0));
      table.file().warn(table.preview().get(0).line(), warning);
    }
  }

  private boolean namesChoice(Row row) {
    for (String choice : choices) {
      if (!FirstRows.isRowNumber(choice) && !Column.plain(choice).isEmpty() && row.has(choice)) {
        return true;
      }
    }
    return unlabelled && row.cells().stream().anyMatch(Column.VERTEX::isMeantBy);
  }

  private boolean readsAsHeader(Row row) {
    List<Row> below = table.previewBelow(row.line());
    boolean aboveRowNames =
        !hasNumber(row)
            && !below.isEmpty()
            && (table.headsRowNames(row)
                || (row.cell(0).isEmpty()
                    && below.stream().noneMatch(other -> other.cell(0).isEmpty())));
    return aboveRowNames || headsFirstTwo(row) || namesAThird(row);
  }

  /** A title is one cell, or in a table with spaces more words than the rows have cells. */
  private boolean isTitle(Row row) {
    List<Row> rows = table.preview();
    return row.filledWidth() == 1
        || (table.separator() != Separator.TABS
            && row.filledWidth() > Math.max(columns.size(), rows.get(rows.size() - 1).width()));
  }

  /** Refuses a line above the header that could as well be a row of data. */
  private void passTitle(Row header) {
    List<Row> below = table.previewBelow(header.line());
    Row data = below.isEmpty() ? header : below.get(0);
    for (Row row : table.preview()) {
      if (row.line() < header.line() && row.filledWidth() > 1 && isShapedLike(row, data)) {
        throw error(
            row,
            "this line stands above the header on line "
                + header.line()
                + ", and may be a title or data. Start it with # or move it.");
      }
    }
    Row first = table.preview().get(0);
    if (first.line() < header.line()) {
      table.file().warn(first.line(), first.quoted() + " was taken for a title.");
    }
  }

  private static boolean isShapedLike(Row row, Row data) {
    boolean alike = row.filledWidth() <= data.width();
    for (int i = 0; alike && i < data.width(); i++) {
      alike = !NumberStyle.isNumber(data.cell(i)) || NumberStyle.isNumber(row.cell(i));
    }
    return alike;
  }

  private static boolean namesBoth(Row row, List<Column> columns) {
    return ColumnPositions.nameBoth(row.cells(), columns);
  }

  /** Whether the row reads like "Gene A, Gene B" while the others do not, as "gene1, gene2" may. */
  private boolean headsFirstTwo(Row candidate) {
    if (hasNumber(candidate) || !isHeading(candidate.cell(0)) || !isHeading(candidate.cell(1))) {
      return false;
    }
    int others = 0;
    for (Row other : table.previewBelow(candidate.line())) {
      if (!other.cells().equals(candidate.cells())) {
        if (isHeading(other.cell(0)) || isHeading(other.cell(1))) {
          return false;
        }
        others++;
      }
    }
    return others > 0;
  }

  /** Whether a weight or type is named, as in "a, b, weight". */
  private boolean namesAThird(Row candidate) {
    for (Column column : columns.subList(2, columns.size())) {
      for (int i = 1; i < candidate.cells().size(); i++) {
        if (column.isMeantBy(candidate.cell(i)) && !hasNumber(candidate) && !recurs(candidate, i)) {
          return i > 1 || column.isNamed(candidate.cell(i));
        }
      }
    }
    return false;
  }

  private boolean recurs(Row candidate, int index) {
    for (Row other : table.preview()) {
      if (other.cell(index).equals(candidate.cell(index))
          && !other.cells().equals(candidate.cells())) {
        return true;
      }
    }
    return false;
  }

  private boolean isHeading(String cell) {
    return Column.readsAsHeading(cell, columns);
  }

  private void refuseDoubtfulRows() {
    List<Row> rows = table.preview();
    Row first = rows.get(0);
    boolean fractionsSecond = true;
    boolean splitFractions = table.separator() == Separator.COMMAS && columns.size() > 3;
    for (Row each : rows) {
      fractionsSecond &= each.cells().size() == 2 && NumberStyle.isNumber(each.cell(1));
      splitFractions &= each.cell(2).indexOf('.') < 0;
    }
    String doubt = null;
    if (fractionsSecond && !FirstRows.isRowNumber(first.cell(1)) && !first.cell(0).contains(".")) {
      doubt = "has a weight where the " + columns.get(1) + " belongs";
    } else if (splitFractions && first.cell(3).matches("\\d+")) {
      doubt = "may have a decimal comma that cuts the weight in two";
    } else if (standsOut(first)) {
      doubt =
          "looks like a header with unknown names"
              + (first.cell(2).isEmpty() ? "" : ", or else its weight is not a number");
    }
    if (doubt != null) {
      throw error(
          first,
          first.quoted()
              + " "
              + doubt
              + ". Give the table a header with the names "
              + Column.listed(columns)
              + ", or those of them that it has, or choose the columns with flags.");
    }
  }

  /** Whether the first row has words above numbers, or a word like "gene" that no other row has. */
  private boolean standsOut(Row first) {
    List<Row> rows = table.preview();
    if (rows.size() < 2 || hasNumber(first)) {
      return false;
    }
    boolean loneWord =
        Column.NAME_WORDS.contains(Column.plain(first.cell(0)))
            || Column.NAME_WORDS.contains(Column.plain(first.cell(1)));
    for (Row other : rows.subList(1, rows.size())) {
      loneWord &= !isHeading(other.cell(0)) && !isHeading(other.cell(1));
    }
    return loneWord || (!first.cell(2).isEmpty() && hasNumber(rows.get(1)));
  }

  private static boolean hasNumber(Row row) {
    return ColumnPositions.hasNumber(row.cells());
  }

  private InputException error(Row at, String problem) {
    return table.error(at, problem);
  }
}
