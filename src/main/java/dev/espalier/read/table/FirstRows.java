package dev.espalier.read.table;

import dev.espalier.read.table.Cells.Outcome;
import dev.espalier.read.table.Dialect.Quotes;
import dev.espalier.read.table.Table.Row;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The first rows of a table, and what they tell of all the others. */
public final class FirstRows {
  private static final int ROWS = 50;
  private static final int MAX_CELLS = 1 << 19;

  private final TextFile file;
  private final RewindableLines lines;
  private final Dialect dialect;
  private final Separator separator;
  private final List<Row> rows = new ArrayList<>();
  private final Set<Integer> linesWithQuotes = new HashSet<>();
  private boolean quotesFirstCellButNotSecond = true;
  private boolean quotesAllOfFirstRow = true;
  private @Nullable Row commentAbove;

  /** The number of the line "sep=;", which is a hint for Excel; 0 if there is none. */
  private int hintLine;

  FirstRows(TextFile file, RewindableLines lines, Dialect dialect) {
    this.file = file;
    this.lines = lines;
    this.dialect =
        file.isWorkbook() ? Dialect.TABS_UNQUOTED.withComments(dialect.comment()) : dialect;
    List<String> sample = sample();
    if (sample.isEmpty()) {
      throw Table.empty(file.name());
    }
    Separator fixed = this.dialect.separator();
    separator = fixed != null ? fixed : Separator.of(sample);
    readRows();
  }

  Separator separator() {
    return separator;
  }

  List<Row> rows() {
    return Collections.unmodifiableList(rows);
  }

  @Nullable Row commentAbove() {
    return commentAbove;
  }

  boolean hasQuotes(Row row) {
    return linesWithQuotes.contains(row.line());
  }

  boolean quotesAllOfFirstRow() {
    return quotesAllOfFirstRow;
  }

  /** A reader that stands before the first row. */
  RowSplitter newReader() {
    return new RowSplitter(file, lines, separator, dialect, hintLine);
  }

  NumberStyle numberStyle() {
    NumberStyle style = new NumberStyle(separator);
    for (Row row : rows) {
      for (String cell : row.cells()) {
        style.note(cell);
      }
    }
    return style;
  }

  /** The header, with an empty cell in front if the rows begin with R's row names. */
  Row aligned(Row header) {
    if (!lacksRowNameHeading(header)) {
      return header;
    }
    List<String> cells = new ArrayList<>(header.cells());
    cells.add(0, "");
    return new Row(header.line(), cells);
  }

  /**
   * Whether each row is one cell longer than the header, and begins with a name of its own. A
   * header that merely lacks its last name looks alike, so more must speak for R: its quotes, its
   * row numbers, or statistics straight after the first cell.
   */
  private boolean lacksRowNameHeading(Row header) {
    Set<String> rowNames = new HashSet<>();
    boolean lastFilled = false;
    boolean lastNumber = false;
    boolean quoted = linesWithQuotes.contains(header.line());
    boolean numbered = true;
    boolean namesFollow = true;
    boolean statistics = header.width() > 2 && !isNameHeading(header.cell(0));
    for (Row row : rows) {
      if (row.line() > header.line()) {
        if (row.width() != header.width() + 1 || !rowNames.add(row.cell(0))) {
          return false;
        }
        lastFilled |= !row.cell(header.width()).isEmpty();
        lastNumber |= NumberStyle.isNumber(row.cell(header.width()));
        quoted &= linesWithQuotes.contains(row.line());
        numbered &= isRowNumber(row.cell(0));
        namesFollow &= !NumberStyle.isNumber(row.cell(1));
        statistics &= isStatistic(row.cell(1));
      }
    }
    boolean misfit = lastNumber && isNameHeading(header.cell(header.width() - 1));
    boolean likeR = (quoted && separator != Separator.COMMAS) || (numbered && namesFollow);
    return lastFilled && ((quoted && numbered) || (!misfit && (likeR || statistics)));
  }

  /**
   * Whether rows without a header may begin with row numbers: these count up from 0 or 1, or are in
   * quotes beside bare numbers, as R writes them after rows were filtered or sorted.
   */
  boolean mayBeNumbered() {
    int next = rows.get(0).cell(0).equals("0") ? 0 : 1;
    boolean counting = rows.size() > 2;
    for (Row row : rows) {
      if (row.filledWidth() < 3 || !isRowNumber(row.cell(0))) {
        return false;
      }
      counting &= row.cell(0).equals(Integer.toString(next++));
    }
    return counting || quotesFirstCellButNotSecond;
  }

  public static boolean isRowNumber(String cell) {
    return !cell.isEmpty() && cell.chars().allMatch(Character::isDigit);
  }

  private static boolean isNameHeading(String cell) {
    return Column.readsAsHeading(
        cell, List.of(Column.VERTEX, Column.LABEL, Column.SOURCE, Column.TARGET));
  }

  private static boolean isStatistic(String cell) {
    return NumberStyle.isNumber(cell) || cell.equals("NA");
  }

  /** Returns the first lines that hold data, and notes what stands above them. */
  private List<String> sample() {
    List<String> sample = new ArrayList<>();
    String comment = "";
    int commentLine = 0;
    lines.returnTo(0);
    while (sample.size() < ROWS && (sample.isEmpty() || lines.mayLookAhead()) && lines.next()) {
      String text = lines.text();
      if (sample.isEmpty() && text.startsWith("sep=") && text.length() == "sep=;".length()) {
        hintLine = lines.number();
      } else if (lines.holdsData(dialect.comment())) {
        sample.add(text);
      } else if (sample.isEmpty() && text.contains("#")) {
        comment = text.substring(text.indexOf('#') + 1).strip();
        commentLine = lines.number();
      }
    }
    if (!comment.isEmpty()) {
      Cells cells = new Cells(Separator.of(List.of(comment)), dialect.quotes());
      commentAbove =
          cells.split(comment) == Outcome.SPLIT ? new Row(commentLine, cells.texts()) : null;
    }
    return sample;
  }

  private void readRows() {
    RowSplitter reader = newReader();
    Cells unquoted = new Cells(separator, Quotes.NONE);
    int cellCount = 0;
    while (rows.size() < ROWS
        && cellCount < MAX_CELLS
        && (rows.isEmpty() || lines.mayLookAhead())
        && reader.nextLine()) {
      String text = lines.text();
      Cells cells = reader.cells();
      if (reader.split() != Outcome.SPLIT) {
        lines.returnTo(reader.line());
        cells = unquoted;
        cells.split(text);
      }
      if (reader.line() > hintLine) {
        rows.add(new Row(reader.line(), cells.texts()));
        cellCount += cells.count();
      }
      for (int i = 0; rows.size() == 1 && i < cells.count(); i++) {
        quotesAllOfFirstRow &= cells.isQuoted(i);
      }
      if (cells.anyQuoted()) {
        linesWithQuotes.add(reader.line());
      }
      quotesFirstCellButNotSecond &= cells.count() > 1 && cells.isQuoted(0) && !cells.isQuoted(1);
    }
  }
}
