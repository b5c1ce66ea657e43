package dev.espalier.read.networks;

import dev.espalier.read.table.Column;
import dev.espalier.read.table.ColumnProfile;
import dev.espalier.read.table.ColumnProfile.Kind;
import dev.espalier.read.table.FirstRows;
import dev.espalier.read.table.NumberStyle;
import dev.espalier.read.table.Refusal;
import dev.espalier.read.table.Table.Row;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The headings and first rows of a table of edges, and what each column may be by its values. */
final class EdgeSample {
  /** Further columns are taken only by their headings, or by flags. */
  private static final int MOST_JUDGED = 200;

  /** None if the table has no header. */
  final List<String> headings;

  final List<Row> rows;
  final int width;
  private final ColumnProfile[] profiles;

  EdgeSample(List<String> headings, List<Row> rows) {
    this.headings = headings;
    this.rows = rows;
    int widest = headings.size();
    for (int i = 0; headings.isEmpty() && i < rows.size(); i++) {
      widest = Math.max(widest, rows.get(i).filledWidth());
    }
    width = widest;
    profiles = new ColumnProfile[width];
  }

  /** How many columns are judged by their values. */
  int judged() {
    return Math.min(width, MOST_JUDGED);
  }

  String heading(int column) {
    return column >= 0 && column < headings.size() ? headings.get(column) : "";
  }

  /** How a flag chooses the column. */
  String choice(int column) {
    return Refusal.choice(headings, column);
  }

  /** As in "column 3 (score)". */
  String called(int column) {
    String heading = heading(column);
    return "column " + (column + 1) + (heading.isEmpty() ? "" : " (" + heading + ")");
  }

  ColumnProfile profile(int column) {
    if (profiles[column] == null) {
      profiles[column] = ColumnProfile.of(rows, column);
    }
    return profiles[column];
  }

  Kind kind(int column) {
    return profile(column).kind();
  }

  boolean hasNumber(int column) {
    for (Row row : rows) {
      if (NumberStyle.isNumber(row.cell(column))) {
        return true;
      }
    }
    return false;
  }

  /** Whether all values are integers, also as pandas writes them beside a gap: 7157.0. */
  boolean isWhole(int column) {
    for (String value : profile(column).values()) {
      int end = value.length() - (value.endsWith(".0") ? 2 : 0);
      if (!FirstRows.isRowNumber(value.substring(value.startsWith("-") ? 1 : 0, end))) {
        return false;
      }
    }
    return kind(column) != Kind.EMPTY;
  }

  /** Whether the values are usual types of edges, such as "pp" or "inhibition". */
  boolean holdsTypes(int column) {
    int types = 0;
    List<String> values = profile(column).values();
    for (String value : values) {
      types += Sif.isType(value) ? 1 : 0;
    }
    return 2 * types > values.size() && types > profile(column).distinct() / 2;
  }

  /** Whether every cell gives a direction, and not all are dashes. */
  boolean holdsDirections(int column) {
    boolean truths = asksIfDirected(column);
    for (String value : profile(column).values()) {
      if (EdgeMarks.ways(value, truths) == null) {
        return false;
      }
    }
    return kind(column) != Kind.EMPTY;
  }

  boolean asksIfDirected(int column) {
    return List.of("directed", "isdirected", "directional", "isdirectional")
        .contains(Column.plain(heading(column)));
  }

  boolean holdsSigns(int column) {
    boolean any = false;
    for (Row row : rows) {
      String cell = row.cell(column);
      if (!cell.isEmpty() && !EdgeMarks.isSign(cell)) {
        return false;
      }
      any |= !EdgeMarks.typeOfSign(cell).isEmpty();
    }
    return any;
  }

  /** Whether every row has a name like "A (pp) B" there. */
  boolean holdsEdgeNames(int column) {
    int named = 0;
    for (Row row : rows) {
      String cell = row.cell(column);
      int open = cell.indexOf(" (");
      if (open > 0 && cell.indexOf(") ", open) > 0) {
        named++;
      } else if (!cell.isEmpty()) {
        return false;
      }
    }
    return 2 * named > rows.size();
  }

  /** Whether most values are phrases of three words or more. */
  boolean holdsProse(int column) {
    int phrases = 0;
    List<String> values = profile(column).values();
    for (String value : values) {
      phrases += value.indexOf(' ') < value.lastIndexOf(' ') ? 1 : 0;
    }
    return 2 * phrases > values.size();
  }

  /** Whether some name is in both columns, as with the ends of edges, and they are no copies. */
  boolean share(int one, int other) {
    Set<String> names = new HashSet<>();
    int copies = 0;
    for (Row row : rows) {
      if (row.cell(one).equals(row.cell(other))) {
        copies++;
      } else {
        names.add(row.cell(one));
      }
    }
    names.retainAll(profile(one).values());
    for (Row row : rows) {
      if (!row.cell(one).equals(row.cell(other)) && names.contains(row.cell(other))) {
        return 2 * copies <= rows.size();
      }
    }
    return false;
  }
}
