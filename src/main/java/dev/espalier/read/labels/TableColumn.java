package dev.espalier.read.labels;

import dev.espalier.base.Decimals;
import dev.espalier.read.labels.Heading.Meaning;
import dev.espalier.read.table.Column;
import dev.espalier.read.table.ColumnProfile;
import dev.espalier.read.table.ColumnProfile.Kind;
import dev.espalier.read.table.FirstRows;
import dev.espalier.read.table.NumberStyle;
import dev.espalier.read.table.Table.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One column of a {@link LoadedTable}: its heading, its cells, and what the two support. */
final class TableColumn {
  /** Equal cells share one string, until there are so many that most must differ. */
  private static final int MOST_SHARED = 50_000;

  private static final int FEW_ROWS = 10;

  final int index;

  /** The heading as it is written; empty if there is none. */
  final String title;

  final Heading heading;

  private final Meaning meaning;
  private final ColumnProfile first;
  private final boolean mostlyFractions;
  private final List<String> cells = new ArrayList<>();
  private final Map<String, String> shared = new HashMap<>();
  private @Nullable ColumnProfile whole;

  TableColumn(int index, String title, List<Row> firstRows) {
    this.index = index;
    this.title = title;
    heading = Heading.of(title);
    first = ColumnProfile.of(firstRows, index);
    int fractions = 0;
    for (String value : first.kind() == Kind.NAMES ? first.values() : List.<String>of()) {
      fractions += !FirstRows.isRowNumber(value) && NumberStyle.isNumber(value) ? 1 : 0;
    }
    mostlyFractions = 2 * fractions > first.values().size();
    meaning = valuesAgree() ? heading.meaning() : Meaning.UNKNOWN;
  }

  /** Adds the next row's cell, and returns about how many bytes that took. */
  int add(String cell) {
    String known = shared.get(cell);
    cells.add(known == null ? cell : known);
    if (known == null && shared.size() < MOST_SHARED && first.kind() != Kind.MEASUREMENTS) {
      shared.put(cell, cell);
    }
    return Long.BYTES + (known == null ? 48 + cell.length() : 0);
  }

  String cell(int row) {
    return row < cells.size() ? cells.get(row) : "";
  }

  /** What the heading means, unless the values contradict it. */
  Meaning meaning() {
    return meaning;
  }

  boolean is(Meaning wanted) {
    return meaning == wanted;
  }

  /** Whether the whole heading is one of those for a column of a plain table. */
  boolean isHeaded(Column column) {
    return column.isMeantBy(title);
  }

  /** Of all the cells; or of the first ones, if they are measurements or the rest was not kept. */
  ColumnProfile profile() {
    if (cells.isEmpty() || (first.kind() == Kind.MEASUREMENTS && first.distinct() > FEW_ROWS)) {
      return first;
    }
    if (whole == null) {
      whole = ColumnProfile.of(cells);
    }
    return whole;
  }

  /** A stray word among measurements is a fault of its row, and does not make them names. */
  Kind kind() {
    return mostlyFractions ? Kind.MEASUREMENTS : profile().kind();
  }

  /** Whether the values could part the rows into groups: they recur, or are too few to tell. */
  boolean mayGroup() {
    int count = profile().values().size();
    return count < FEW_ROWS || 10L * profile().distinct() <= 9L * count || holdsTerms();
  }

  /** Whether numbers are too varied to be those of clusters or stages. */
  boolean isVaried() {
    return profile().distinct() > FEW_ROWS && 2 * profile().distinct() > profile().values().size();
  }

  boolean holdsTerms() {
    return first.share(KnownNames::isTerm) > 0.5;
  }

  /** How many of the distinct values are vertices. */
  int matches(KnownNames known) {
    return known.count(new HashSet<>(profile().values()));
  }

  /** As in "column 3 (score)". */
  @Override
  public String toString() {
    return "column " + (index + 1) + (title.isEmpty() ? "" : " (" + title + ")");
  }

  /** A full heading of a statistic stands even above text, which is then an error in its row. */
  private boolean valuesAgree() {
    Meaning claimed = heading.meaning();
    if (claimed == Meaning.GENE) {
      return heading.isWhole()
          ? first.kind() != Kind.FLAGS || first.isNumeric()
          : first.mayBeNames() || first.kind() == Kind.EMPTY;
    }
    if ((claimed == Meaning.LABEL || claimed == Meaning.CONTRAST) && !heading.isWhole()) {
      return first.kind() != Kind.MEASUREMENTS;
    }
    if (!claimed.isStatistic() || first.kind() == Kind.EMPTY) {
      return true;
    }
    if (heading.isWhole()
        && title.length() > 1
        && claimed != Meaning.SCORE
        && (claimed != Meaning.FOLD_CHANGE || heading.logged())) {
      return true;
    }
    boolean probability = claimed.isProbability() && !heading.logged();
    int fitting = 0;
    for (String value : first.values()) {
      double number = Decimals.parse(value.replace(',', '.'));
      fitting +=
          (probability ? number >= 0 && number <= 1 : first.isNumeric() || !Double.isNaN(number))
              ? 1
              : 0;
    }
    return 2 * fitting > first.values().size();
  }
}
