package dev.espalier.read.table;

import dev.espalier.base.Decimals;
import dev.espalier.base.InputException;
import dev.espalier.base.Words;
import dev.espalier.store.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over the rows of a text table. It skips empty rows and comments, and looks at the first
 * rows ahead of time, so that the separator and the header are never judged by one line.
 *
 * <p>Cells are numbered from 0, and one that a row does not have is empty. On rows in ASCII, only
 * the methods that return text allocate.
 */
public final class Table implements OpenTable {
  /** One of the first rows. */
  public record Row(int line, List<String> cells) {
    public Row {
      cells = List.copyOf(cells);
    }

    public String cell(int index) {
      return index >= 0 && index < cells.size() ? cells.get(index) : "";
    }

    public int width() {
      return cells.size();
    }

    /** The number of cells up to the last that is not empty. */
    public int filledWidth() {
      int width = width();
      while (width > 0 && cells.get(width - 1).isEmpty()) {
        width--;
      }
      return width;
    }

    /** Where the first of the names is that the row has, by letters and digits alone; else -1. */
    public int indexOf(String... names) {
      for (String name : names) {
        String wanted = Column.plain(name);
        for (int i = 0; i < cells.size(); i++) {
          if (Column.plain(cells.get(i)).equals(wanted)) {
            return i;
          }
        }
      }
      return -1;
    }

    /** Whether the row has every one of the names. */
    public boolean has(String... names) {
      for (String name : names) {
        if (indexOf(name) < 0) {
          return false;
        }
      }
      return true;
    }

    /** The row, fit for a message. */
    public String quoted() {
      return Words.excerpt(String.join(", ", cells));
    }
  }

  private final TextFile file;
  private final RewindableLines lines;
  private FirstRows preview;
  private RowSplitter reader;
  private Cells cells;
  private NumberStyle numbers;

  public Table(TextFile file) {
    this(file, Dialect.DETECTED);
  }

  Table(TextFile file, Dialect dialect) {
    this.file = file;
    lines = new RewindableLines(file);
    use(dialect);
  }

  /** Splits the table anew, which is possible until the first call of {@link #next}. */
  public void use(Dialect dialect) {
    preview = new FirstRows(file, lines, dialect);
    reader = preview.newReader();
    cells = reader.cells();
    numbers = preview.numberStyle();
  }

  @Override
  public String name() {
    return file.name();
  }

  @Override
  public List<String> firstRow() {
    return preview().get(0).cells();
  }

  @Override
  public CheckedRows rows(List<Column> columns, Map<Column, String> chosen) {
    return new TextRows(this, columns, chosen);
  }

  /** The header, if some of its headings are those of these columns or were chosen; else null. */
  public @Nullable Row namedHeader(List<Column> columns, Map<Column, String> chosen) {
    return new HeaderFinder(this, columns, chosen).findNamed();
  }

  /** Begins to read columns whose places are known, below a header if there is one. */
  public CheckedRows rowsBelow(
      @Nullable Row header, List<Column> columns, Map<Column, Integer> places) {
    return new TextRows(this, header, columns, places);
  }

  public void warn(Row at, String warning) {
    file.warn(at.line(), warning);
  }

  @Override
  public List<String> warnings() {
    return file.warnings();
  }

  @Override
  public Source source() {
    return file.source();
  }

  @Override
  public void close() {
    file.close();
  }

  public Separator separator() {
    return preview.separator();
  }

  /** The first rows; at least one. A row whose quotes do not pair up is split without them. */
  public List<Row> preview() {
    return preview.rows();
  }

  /** The last comment above the first row, without its mark. It may be a header. */
  public @Nullable Row commentAbove() {
    return preview.commentAbove();
  }

  /** The first row, or else the comment above, that has all of these names. */
  public Optional<Row> findHeader(String... names) {
    return findHeader(row -> row.has(names));
  }

  /** The same for any test. A comment that is as wide as the first row goes before later rows. */
  public Optional<Row> findHeader(Predicate<Row> test) {
    List<Row> candidates = new ArrayList<>(preview());
    Row comment = commentAbove();
    if (comment != null) {
      candidates.add(comment.width() == firstRow().size() ? 1 : candidates.size(), comment);
    }
    for (Row row : candidates) {
      if (test.test(row)) {
        return Optional.of(row);
      }
    }
    return Optional.empty();
  }

  /**
   * Passes over the header and a title above it. From here on, {@link #next} skips the header where
   * it comes again, as in files that were joined, and refuses a row that is wider.
   *
   * @return the header, with an empty cell in front if R left the row names without a heading
   */
  public Row startBelow(Row found) {
    Row aligned = preview.aligned(found);
    reader.startBelow(found, aligned.width());
    return aligned;
  }

  public boolean isWorkbook() {
    return file.isWorkbook();
  }

  /** The column that a user chose by its heading, by its number from 1, or as "none". */
  public int column(Row header, String choice) {
    return ColumnPositions.resolve(choice, header.cells(), problem -> error(header, problem));
  }

  /** Moves to the next row, and returns whether there is one. */
  public boolean next() {
    lines.stopKeeping();
    return reader.next();
  }

  /** How many cells the row has, the empty ones too. */
  public int width() {
    return cells.count();
  }

  /** Refuses the row if it has fewer cells. A sheet's rows have no end. */
  public void requireWidth(int fewest) {
    if (width() < fewest && !file.isWorkbook()) {
      throw tooShort(row(), fewest);
    }
  }

  /** The error for a row that has fewer cells. */
  public InputException tooShort(Row row, int fewest) {
    return error(
        row,
        String.format(
            "%s has %s, but a row needs %d, parted by %s. Complete the row, or start the line"
                + " with # to skip it.",
            row.quoted(), Words.count(row.width(), "cell"), fewest, separator()));
  }

  public String cell(int index) {
    return cells.text(index);
  }

  List<String> cells() {
    return cells.texts();
  }

  public boolean isEmpty(int index) {
    return cells.isEmpty(index);
  }

  /** Whether the cell is exactly this ASCII text. */
  public boolean is(int index, String ascii) {
    return cells.is(index, ascii);
  }

  /** A cell that must be filled with a name. Messages call it {@code what}, as in "gene". */
  public String name(int index, String what) {
    String name = cell(index);
    String fault = CheckedRows.faultOf(name);
    if (name.isEmpty()) {
      throw lacks(what);
    } else if (fault != null) {
      throw error("the " + what + " " + fault);
    }
    return name;
  }

  /** The number of the cell's text, which may be empty. */
  public int id(int index, NameNumbers names) {
    return names.id(cells.bytes(), cells.start(index), cells.end(index));
  }

  /** The cell's value; NaN if it is empty or a mark such as NA. Other text is an error. */
  public double number(int index, String what) {
    double value = numberOrNaN(index);
    if (Double.isNaN(value) && !isEmpty(index) && !NumberStyle.isMissing(cell(index))) {
      String text = cell(index);
      throw error("the " + what + " " + Words.excerpt(text) + " " + NumberStyle.whyNoNumber(text));
    }
    return value;
  }

  /** The cell's value, or NaN if it is no number. */
  double numberOrNaN(int index) {
    double value = Decimals.parse(cells.bytes(), cells.start(index), cells.end(index));
    boolean plain = Double.isNaN(value) ? isEmpty(index) : !numbers.hasDecimalCommas();
    return plain ? value : numbers.parse(cell(index));
  }

  /** The value of a cell that was kept as text, or NaN if it is no number. */
  public double valueOf(String cell) {
    return numbers.parse(cell);
  }

  /** The row's line. */
  public int line() {
    return reader.line();
  }

  /** The row as it is now, to be kept. */
  public Row row() {
    return new Row(reader.line(), cells());
  }

  /** Where the row is, as in "line 7". */
  public String place() {
    return file.place(reader.line());
  }

  public InputException error(String problem) {
    return file.error(reader.line(), problem);
  }

  public InputException error(Row at, String problem) {
    return file.error(at.line(), problem);
  }

  /** An error that begins by quoting the row. */
  public InputException rowError(String problem) {
    return error(new Row(reader.line(), cells()).quoted() + " " + problem);
  }

  public static InputException empty(String name) {
    return new InputException(
        name + " is empty: it has no rows of data. Check the step that wrote it.");
  }

  InputException lacks(String what) {
    return rowError("has no " + what + ". Fill it in, or start the line with # to skip it.");
  }

  /**
   * Whether the cell is a bare NA in a table that quotes its text, which is how R says "missing".
   */
  public boolean isMissingInR(int index) {
    return is(index, "NA")
        && !cells.isQuoted(index)
        && (cells.anyQuoted() || preview.quotesAllOfFirstRow());
  }

  TextFile file() {
    return file;
  }

  /** Whether the row is followed by rows as R's write.table writes them under its header. */
  public boolean headsRowNames(Row row) {
    return preview.hasQuotes(row) && preview.aligned(row).width() > row.width();
  }

  /** Whether rows without a header may begin with row numbers. */
  public boolean mayBeNumbered() {
    return preview.mayBeNumbered();
  }

  /** The first rows below a line. */
  public List<Row> previewBelow(int line) {
    List<Row> below = new ArrayList<>(preview());
    below.removeIf(row -> row.line() <= line);
    return below;
  }

  /** Whether the cells under this header begin with numbers that R or pandas gave the rows. */
  public boolean hasRowNumbers(Row header) {
    return header.width() > 1
        && header.cell(0).isEmpty()
        && previewBelow(header.line()).stream().allMatch(row -> FirstRows.isRowNumber(row.cell(0)));
  }

  /** Describes the table. */
  public TableLayout layout(
      String format, boolean hasHeader, List<String> used, List<String> ignored, int rows) {
    return new TableLayout(
        format, file.isWorkbook() ? "" : separator().toString(), hasHeader, used, ignored, rows);
  }

  /** The number of cells up to the last that is not empty. */
  public int filledWidth() {
    return cells.filled();
  }
}
