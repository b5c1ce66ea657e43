package dev.espalier.read.table;

import dev.espalier.read.table.Table.Row;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;

/**
 * What the first values of a column are: the evidence on which a reader gives the column a role.
 * Empty cells and marks such as NA are no evidence, and are left out.
 */
public final class ColumnProfile {
  /** Of two kinds that fit, a column has the earlier. */
  public enum Kind {
    EMPTY("nothing"),
    /** At least three whole numbers that count up from 0 or 1. */
    ROW_NUMBERS("row numbers"),
    /** True and false, yes and no, or 0 and 1. A column of ones is of this kind. */
    FLAGS("flags"),
    /** Plus and minus, or 1, 0 and -1. */
    SIGNS("signs"),
    /** Digits alone: counts, cluster numbers, or identifiers such as Entrez's. */
    WHOLE_NUMBERS("whole numbers"),
    /** Numbers, of which some have a fraction, a sign or an exponent, or are infinite. */
    MEASUREMENTS("measurements"),
    NAMES("names");

    private final String words;

    Kind(String words) {
      this.words = words;
    }

    @Override
    public String toString() {
      return words;
    }
  }

  private static final Set<String> FLAGS = Set.of("true", "false", "yes", "no", "0", "1");
  private static final Set<String> SIGNS = Set.of("+", "-", "−", "1", "+1", "-1", "−1", "0");
  private static final Set<String> INFINITIES =
      Set.of("inf", "+inf", "-inf", "infinity", "+infinity", "-infinity");

  private final List<String> values = new ArrayList<>();
  private final int distinct;
  private final Kind kind;

  private ColumnProfile(List<String> cells) {
    for (String cell : cells) {
      if (!NumberStyle.isMissing(cell)) {
        values.add(cell);
      }
    }
    distinct = new HashSet<>(values).size();
    kind = kindOfValues();
  }

  /** Profiles cells that hold data, and so not the heading. */
  public static ColumnProfile of(List<String> cells) {
    return new ColumnProfile(cells);
  }

  /** Profiles one column of rows that hold data, such as {@link Table#previewBelow}. */
  public static ColumnProfile of(List<Row> rows, int index) {
    List<String> cells = new ArrayList<>(rows.size());
    for (Row row : rows) {
      cells.add(row.cell(index));
    }
    return new ColumnProfile(cells);
  }

  /** Profiles each column, as far as the widest row goes. */
  public static List<ColumnProfile> ofEach(List<Row> rows) {
    int width = 0;
    for (Row row : rows) {
      width = Math.max(width, row.width());
    }
    List<ColumnProfile> profiles = new ArrayList<>(width);
    for (int i = 0; i < width; i++) {
      profiles.add(of(rows, i));
    }
    return profiles;
  }

  public Kind kind() {
    return kind;
  }

  /** The values in the order of their rows. */
  public List<String> values() {
    return List.copyOf(values);
  }

  /** How many of the values differ. */
  public int distinct() {
    return distinct;
  }

  /** The share of the values that pass a test, such as being a vertex; 0 if there are none. */
  public double share(Predicate<String> test) {
    int passed = 0;
    for (String value : values) {
      passed += test.test(value) ? 1 : 0;
    }
    return passed == 0 ? 0 : (double) passed / values.size();
  }

  /** Whether there are values, and all are numbers. */
  public boolean isNumeric() {
    for (String value : values) {
      if (!isNumber(value)) {
        return false;
      }
    }
    return !values.isEmpty();
  }

  /** Whether the values alone allow that they name genes: as text, or as numbers like Entrez's. */
  public boolean mayBeNames() {
    return kind == Kind.NAMES || kind == Kind.WHOLE_NUMBERS;
  }

  /**
   * Whether a cell above these values cannot be one of them, and so is their heading: a word above
   * numbers, flags or signs, or above identifiers of one pattern, such as ENSG and eleven digits.
   * Above other names, the values cannot tell.
   */
  public boolean isHeadedBy(String cell) {
    if (kind == Kind.EMPTY || NumberStyle.isMissing(cell) || isNumber(cell)) {
      return false;
    }
    if (kind != Kind.NAMES) {
      return !FLAGS.contains(cell.toLowerCase(Locale.ROOT)) && !SIGNS.contains(cell);
    }
    for (String value : values) {
      if (digits(value) < 4) {
        return false;
      }
    }
    return values.size() > 2 && digits(cell) < 2 && !cell.equals(cell.toUpperCase(Locale.ROOT));
  }

  private Kind kindOfValues() {
    boolean counting = values.size() > 2;
    boolean flags = true;
    boolean signs = true;
    boolean whole = true;
    int next = counting && values.get(0).equals("0") ? 0 : 1;
    for (String value : values) {
      counting = counting && value.equals(Integer.toString(next++));
      flags = flags && FLAGS.contains(value.toLowerCase(Locale.ROOT));
      signs = signs && SIGNS.contains(value);
      whole = whole && FirstRows.isRowNumber(value);
    }
    if (values.isEmpty()) {
      return Kind.EMPTY;
    } else if (counting) {
      return Kind.ROW_NUMBERS;
    } else if (flags || signs) {
      return flags ? Kind.FLAGS : Kind.SIGNS;
    } else if (whole) {
      return Kind.WHOLE_NUMBERS;
    }
    return isNumeric() ? Kind.MEASUREMENTS : Kind.NAMES;
  }

  private static boolean isNumber(String value) {
    return NumberStyle.isNumber(value) || INFINITIES.contains(value.toLowerCase(Locale.ROOT));
  }

  private static int digits(String text) {
    int digits = 0;
    for (int i = 0; i < text.length(); i++) {
      digits += Character.isDigit(text.charAt(i)) ? 1 : 0;
    }
    return digits;
  }
}
