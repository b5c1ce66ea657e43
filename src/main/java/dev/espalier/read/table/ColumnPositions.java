package dev.espalier.read.table;

import dev.espalier.base.InputException;
import dev.espalier.base.Spelling;
import dev.espalier.base.Words;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Which column means what, told from a header's names in every format alike. */
public final class ColumnPositions {
  public static final int ABSENT = -1;

  private final List<Column> columns;
  private final List<String> names;
  private final int rowNames;
  private final List<String> warnings = new ArrayList<>();
  private final Function<String, InputException> error;
  private final Map<Column, Integer> positions = new EnumMap<>(Column.class);

  /**
   * Finds the columns, of which the first two must be there.
   *
   * @param names none for a table without a header, whose columns are in the usual order
   * @param chosen the user's choices: a heading, a number from 1, "none", or empty for no choice
   * @param numbered whether the first column only numbers the rows
   * @param error says where a problem with the header is
   */
  ColumnPositions(
      List<Column> columns,
      List<String> names,
      Map<Column, String> chosen,
      boolean numbered,
      Function<String, InputException> error) {
    this.columns = columns;
    this.names = names;
    this.error = error;
    // In ",label", numbers in the first column can only be the names.
    rowNames = numbered && names.size() > 2 && !Column.LABEL.isMeantBy(names.get(1)) ? 1 : 0;
    for (Column column : columns) {
      String choice = chosen.getOrDefault(column, "");
      if (!choice.isEmpty()) {
        positions.put(column, resolve(choice, names, error));
      }
    }
    boolean chosenLabel = positions.containsKey(Column.LABEL);
    readTargetFirstByPlace();
    for (Column column : columns) {
      if (!positions.containsKey(column)) {
        positions.put(column, names.isEmpty() ? usualPlace(column, chosen) : indexOf(column));
      }
    }
    boolean weightsOnly =
        columns.contains(Column.LABEL)
            && names.size() == rowNames + 2
            && position(Column.WEIGHT) == rowNames + 1;
    for (int i = 0; i < (weightsOnly || chosenLabel ? 1 : 2); i++) {
      placeIfAbsent(i);
    }
    if (position(columns.get(0)) == position(columns.get(1))) {
      throw error.apply(
          String.format(
              "the %s and the %s are the same column. Choose two.",
              columns.get(0), columns.get(1)));
    }
  }

  /** Takes places that were found otherwise. */
  ColumnPositions(
      List<Column> columns,
      List<String> names,
      Map<Column, Integer> places,
      Function<String, InputException> error) {
    this.columns = columns;
    this.names = names;
    this.error = error;
    rowNames = 0;
    positions.putAll(places);
  }

  /** Finds a column that the user chose by its heading, by its number from 1, or as "none". */
  static int resolve(String choice, List<String> names, Function<String, InputException> error) {
    int exact = names.indexOf(choice);
    if (exact >= 0) {
      return exact;
    } else if (choice.equals("none")) {
      return ABSENT;
    } else if (choice.matches("[1-9]\\d{0,5}")
        && (names.isEmpty() || Integer.parseInt(choice) <= names.size())) {
      return Integer.parseInt(choice) - 1;
    }
    int loose = Column.plain(choice).isEmpty() ? -1 : new Table.Row(0, names).indexOf(choice);
    if (loose < 0) {
      throw error.apply(
          "there is no column "
              + Words.excerpt(choice)
              + (names.isEmpty()
                  ? ", and no header with that name. Choose the column by its number from 1."
                  : " in the header "
                      + Words.excerpt(String.join(", ", names))
                      + ". Choose one of its "
                      + names.size()
                      + " columns by heading or number."
                      + Spelling.suggestion(choice, names)));
    }
    return loose;
  }

  /** Whether the row is the header of a label table, and not of a network. */
  public static boolean announceLabels(List<String> row) {
    return nameBoth(row, Column.OF_LABELS) && !nameBoth(row, Column.OF_NETWORK);
  }

  /** Whether the row is the header of a network, and not of a label table. */
  public static boolean announceNetwork(List<String> row) {
    return nameBoth(row, Column.OF_NETWORK) && !nameBoth(row, Column.OF_LABELS);
  }

  /** Whether the row names the first two of the columns. */
  public static boolean nameBoth(List<String> row, List<Column> columns) {
    return !hasNumber(row) && name(row, columns.get(0)) && name(row, columns.get(1));
  }

  public static boolean hasNumber(List<String> row) {
    for (String cell : row) {
      if (NumberStyle.isNumber(cell)) {
        return true;
      }
    }
    return false;
  }

  /** The header's cells, or none. */
  List<String> names() {
    return names;
  }

  /** The column's index in a row, or {@link #ABSENT}. */
  int position(Column column) {
    return positions.getOrDefault(column, ABSENT);
  }

  /** Describes the columns in use, as in "weight = column 3 (score)", for rows of that width. */
  List<String> used(int width) {
    List<String> used = new ArrayList<>();
    for (Column column : columns) {
      int position = position(column);
      if (position != ABSENT && position < Math.max(width, names.size())) {
        String heading = names.isEmpty() ? column.toString() : names.get(position);
        used.add(
            column
                + " = column "
                + (position + 1)
                + (column.isNamed(heading) || heading.isEmpty() ? "" : " (" + heading + ")"));
      }
    }
    return used;
  }

  /** The names of the other columns. */
  List<String> ignored() {
    List<String> ignored = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      if (!positions.containsValue(i) && !names.get(i).isEmpty()) {
        ignored.add(names.get(i));
      }
    }
    return ignored;
  }

  /** What was guessed, each to follow the header's place in a message. */
  List<String> warnings() {
    return warnings;
  }

  InputException lacks(Column column) {
    return error.apply(
        String.format(
            "the header %s has no column named %s. Name the columns %s, or choose them with"
                + " --%s-column and the like; others are ignored.",
            Words.excerpt(String.join(", ", names)), column, Column.listed(columns), column));
  }

  private static boolean name(List<String> row, Column column) {
    for (String cell : row) {
      if (column.isMeantBy(cell)) {
        return true;
      }
    }
    return false;
  }

  /** Without a header, a column that is not chosen is read only while all are in their places. */
  private int usualPlace(Column column, Map<Column, String> chosen) {
    int place = columns.indexOf(column);
    for (Column other : columns) {
      boolean moved =
          !chosen.getOrDefault(other, "").isEmpty()
              && position(other) != ABSENT
              && position(other) != columns.indexOf(other);
      if (moved && (place >= 2 || position(other) == place)) {
        return ABSENT;
      }
    }
    return place;
  }

  /** In "target, prey" the first column is a bait: with no source named, places decide. */
  private void readTargetFirstByPlace() {
    boolean targetFirst =
        columns.contains(Column.TARGET)
            && !positions.containsKey(Column.SOURCE)
            && !positions.containsKey(Column.TARGET)
            && names.size() > rowNames + 1
            && Column.TARGET.isMeantBy(names.get(rowNames))
            && !name(names, Column.SOURCE);
    String second = targetFirst ? names.get(rowNames + 1) : "";
    if (targetFirst && (Column.TARGET.isMeantBy(second) || !Column.isKnown(second, columns))) {
      positions.put(Column.SOURCE, rowNames);
      positions.put(Column.TARGET, rowNames + 1);
      warnings.add(
          String.format(
              "no column is named source, so edges run from %s to %s. If direction matters, check"
                  + " that, or use --source-column and --target-column.",
              Words.excerpt(names.get(rowNames)), Words.excerpt(second)));
    }
  }

  /** The first two columns may have any heading that does not speak for another meaning. */
  private void placeIfAbsent(int index) {
    Column column = columns.get(index);
    if (position(column) != ABSENT) {
      return;
    }
    int place = rowNames + index;
    String heading = place < names.size() ? names.get(place) : "";
    int other = position(columns.get(1 - index));
    boolean taken =
        column == Column.LABEL
            ? Column.readsAsHeading(heading, columns)
            : Column.isKnown(heading, columns);
    boolean unheadedRowNames = place == 0 && !names.isEmpty() && heading.isEmpty();
    boolean inOrder = !heading.isEmpty() && (other == ABSENT || other == rowNames + 1 - index);
    if (taken || positions.containsValue(place) || !(unheadedRowNames || inOrder)) {
      throw lacks(column);
    }
    positions.put(column, place);
  }

  /** The column's own name wins over a synonym, and two of one standing are refused. */
  private int indexOf(Column column) {
    boolean named = false;
    for (String heading : names) {
      named |= column.isNamed(heading);
    }
    int found = ABSENT;
    for (int i = 0; i < names.size(); i++) {
      if (positions.containsValue(i)) {
        continue;
      }
      if (named ? column.isNamed(names.get(i)) : column.isMeantBy(names.get(i))) {
        if (found != ABSENT) {
          throw error.apply(
              String.format(
                  "both %s and %s could be the %s. Name exactly one column %s, or choose it with a"
                      + " column flag.",
                  Words.excerpt(names.get(found)), Words.excerpt(names.get(i)), column, column));
        }
        found = i;
      }
    }
    return found;
  }
}
