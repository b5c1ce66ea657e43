package dev.espalier.read.table;

import dev.espalier.base.InputException;
import dev.espalier.read.table.Table.Row;
import java.util.ArrayList;
import java.util.List;

/**
 * Refuses a table that no reading fits, or several. The message shows the first rows, and for each
 * reading the flags that choose it, on a line of their own and ready to be pasted into a shell.
 */
public final class Refusal {
  private static final int ROWS = 4;
  private static final int CELLS = 12;
  private static final int CELL_LENGTH = 24;

  private final Table table;
  private final String problem;
  private final List<String> readings = new ArrayList<>();

  /** The problem is one or more sentences that follow the file's name and line. */
  public Refusal(Table table, String problem) {
    this.table = table;
    this.problem = problem;
  }

  /** Offers flags with their values, as in {@code offer("--weight-column", "log2 FC")}. */
  public Refusal offer(String... arguments) {
    List<String> words = new ArrayList<>();
    for (String argument : arguments) {
      words.add(forShell(argument));
    }
    readings.add(String.join(" ", words));
    return this;
  }

  /** How a flag chooses a column: by its heading if that is short and unique, else by number. */
  public static String choice(List<String> headings, int index) {
    String heading = index < headings.size() ? headings.get(index) : "";
    boolean usable =
        heading.matches("\\p{Alpha}[ -~]{0,39}|\\d+")
            && !heading.equals("none")
            && headings.indexOf(heading) == headings.lastIndexOf(heading);
    return usable ? heading : Integer.toString(index + 1);
  }

  /** The text as one word of a shell's command. */
  public static String forShell(String argument) {
    return argument.matches("[\\w.,:=+/-]+")
        ? argument
        : "'" + argument.replace("'", "'\\''") + "'";
  }

  public InputException error() {
    List<Row> rows = table.preview();
    StringBuilder message = new StringBuilder(problem).append("\nThe first rows are:");
    for (Row row : rows.subList(0, Math.min(ROWS, rows.size()))) {
      message.append("\n  ").append(shown(row));
    }
    if (!readings.isEmpty()) {
      message.append(readings.size() == 1 ? "\nTo read it, add:" : "\nTo read it, add one of:");
      for (String reading : readings) {
        message.append("\n  ").append(reading);
      }
    }
    return table.error(rows.get(0), message.toString());
  }

  private static String shown(Row row) {
    List<String> cells = new ArrayList<>();
    for (String cell : row.cells().subList(0, Math.min(CELLS, row.width()))) {
      String line = cell.replaceAll("\\p{Cc}", " ");
      cells.add(line.length() > CELL_LENGTH ? line.substring(0, CELL_LENGTH) + "..." : line);
    }
    return String.join(" | ", cells) + (row.width() > CELLS ? " | ..." : "");
  }
}
