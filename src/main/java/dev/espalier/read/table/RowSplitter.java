package dev.espalier.read.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.espalier.read.table.Cells.Outcome;
import dev.espalier.read.table.Table.Row;
import java.util.Arrays;
import java.util.List;

/** Makes rows of lines: passes what holds no data, and joins the lines of a quoted cell. */
final class RowSplitter {
  private static final int MAX_LINES_IN_ROW = 100;
  private static final List<String> TOTALS = List.of("total", "totals", "grandtotal");

  private final TextFile file;
  private final RewindableLines lines;
  private final Separator separator;
  private final char commentMark;
  private final Cells cells;
  private List<String> header = List.of();
  private byte[] firstHeading = new byte[0];
  private int mostCells = Integer.MAX_VALUE;
  private int skippedLines;
  private int line;
  private int totals;

  /** Reads the rows below the first {@code skippedLines} lines. */
  RowSplitter(
      TextFile file,
      RewindableLines lines,
      Separator separator,
      Dialect dialect,
      int skippedLines) {
    this.file = file;
    this.lines = lines;
    this.separator = separator;
    this.skippedLines = skippedLines;
    commentMark = dialect.comment();
    cells = new Cells(separator, dialect.quotes());
    lines.returnTo(0);
  }

  Cells cells() {
    return cells;
  }

  /** Where the row begins. */
  int line() {
    return line;
  }

  void startBelow(Row found, int width) {
    header = found.cells();
    firstHeading = found.cell(0).getBytes(UTF_8);
    skippedLines = found.line();
    mostCells = width;
  }

  boolean next() {
    while (nextLine()) {
      Outcome outcome = split();
      if (outcome != Outcome.SPLIT) {
        throw file.error(line, whyNoRow(outcome));
      }
      if (line > skippedLines && !repeatsHeader() && !skipsTotal()) {
        if (cells.count() > mostCells && cells.filled() > mostCells) {
          throw file.error(line, whyTooWide());
        }
        return true;
      }
    }
    return false;
  }

  /** Moves to the next line that holds data, and returns whether there is one. */
  boolean nextLine() {
    while (lines.next()) {
      // The header itself is split, since a quoted heading may have several lines.
      if (lines.number() >= skippedLines && lines.holdsData(commentMark)) {
        line = lines.number();
        return true;
      }
    }
    return false;
  }

  /** Splits the current line, together with the next ones while a quote is open. */
  Outcome split() {
    Outcome outcome = cells.split(lines.bytes(), lines.from(), lines.to());
    if (outcome == Outcome.STRAY_QUOTE && lines.text().contains("\\\"")) {
      // R's write.table puts a backslash before a quote.
      String doubled = lines.text().replace("\\\"", "\"\"");
      return cells.split(doubled) == Outcome.SPLIT ? Outcome.SPLIT : outcome;
    }
    if (outcome != Outcome.OPEN_QUOTE) {
      return outcome;
    }
    String first = lines.text();
    StringBuilder joined = new StringBuilder(first);
    while (outcome == Outcome.OPEN_QUOTE
        && lines.number() - line < MAX_LINES_IN_ROW
        && joined.length() < TextFile.MAX_LINE_BYTES
        && lines.next()) {
      String more = lines.text();
      joined.append('\n').append(more);
      outcome = more.indexOf('"') < 0 ? outcome : cells.split(joined.toString());
    }
    return outcome == Outcome.SPLIT ? outcome : cells.split(first);
  }

  private boolean repeatsHeader() {
    return cells.count() == header.size()
        && Arrays.equals(
            cells.bytes(), cells.start(0), cells.end(0), firstHeading, 0, firstHeading.length)
        && cells.texts().equals(header);
  }

  /** Whether the row is a spreadsheet's sum, which is then noted. */
  private boolean skipsTotal() {
    int length = cells.end(0) - cells.start(0);
    int initial = length < "total".length() ? 0 : cells.bytes()[cells.start(0)] | ('a' - 'A');
    int second = initial == 0 ? 0 : cells.bytes()[cells.start(0) + 1] | ('a' - 'A');
    boolean total =
        ((initial == 't' && second == 'o') || (initial == 'g' && second == 'r'))
            && TOTALS.contains(Column.plain(cells.text(0)));
    for (int i = 1; total && i < cells.count(); i++) {
      total = cells.isEmpty(i) || NumberStyle.isNumber(cells.text(i));
    }
    if (total && totals++ == 0) {
      file.warn(line, new Row(line, cells.texts()).quoted() + " is a sum, and was left out.");
    }
    return total;
  }

  private String whyNoRow(Outcome outcome) {
    if (outcome == Outcome.TOO_MANY) {
      return "the row passes the limit of " + Cells.MAX_COUNT + " cells. Check its line ends.";
    }
    return "the quotes in "
        + new Row(line, cells.texts()).quoted()
        + " do not pair up. Close each quoted cell, and double a quote in it.";
  }

  private String whyTooWide() {
    return String.format(
        "%s has %d cells, parted by %s, but the header has %d. Name every column, quote a name"
            + " that holds a separator, and write decimals with a point.",
        new Row(line, cells.texts()).quoted(), cells.filled(), separator, mostCells);
  }
}
