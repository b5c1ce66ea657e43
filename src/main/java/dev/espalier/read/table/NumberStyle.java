package dev.espalier.read.table;

import dev.espalier.base.Decimals;
import java.util.List;

/**
 * How one table writes numbers. In "1,234" the comma may mark decimals or thousands, and so may the
 * point in "1.234" where commas mark decimals. Such a number is read only if the table's others
 * leave no doubt.
 */
public final class NumberStyle {
  private static final List<String> MISSING_MARKS =
      List.of("", "-", "NA", "NaN", "nan", "N/A", "n/a", "#N/A", "<NA>", "NULL", "null", "None");

  private final boolean semicolons;
  private boolean decimalCommas;
  private boolean decimalPoints;

  NumberStyle(Separator separator) {
    semicolons = separator == Separator.SEMICOLONS;
  }

  /** Whether the text is empty, or a mark such as NA. */
  public static boolean isMissing(String text) {
    return MISSING_MARKS.contains(text);
  }

  /** Whether the text is a number in any style. */
  public static boolean isNumber(String text) {
    return !Double.isNaN(Decimals.parse(text.replace(',', '.')));
  }

  /** Learns from a cell that leaves no doubt. */
  void note(String text) {
    boolean comma = text.indexOf(',') >= 0;
    if ((comma ? !decimalCommas : !decimalPoints && text.indexOf('.') >= 0)
        && isNumber(text)
        && !mayBeThousands(text)) {
      decimalCommas |= comma;
      decimalPoints |= !comma;
    }
  }

  /** Whether a point, too, may mark thousands. */
  boolean hasDecimalCommas() {
    return decimalCommas;
  }

  /** Returns the cell's value; NaN if it has none or is in doubt. */
  double parse(String text) {
    note(text);
    boolean doubtful =
        mayBeThousands(text)
            && (text.indexOf(',') >= 0
                ? decimalPoints || !(decimalCommas || semicolons)
                : decimalCommas);
    return doubtful ? Double.NaN : Decimals.parse(text.replace(',', '.'));
  }

  private static boolean mayBeThousands(String text) {
    int mark = text.length() - ",000".length();
    int first = text.startsWith("-") || text.startsWith("+") || text.startsWith("−") ? 1 : 0;
    return mark > first
        && mark <= first + "000".length()
        && text.charAt(first) != '0'
        && ",.".indexOf(text.charAt(mark)) >= 0
        && FirstRows.isRowNumber(text.substring(first, mark) + text.substring(mark + 1));
  }

  /** Says why the text was not read, to follow it in a message. */
  public static String whyNoNumber(String text) {
    if (!text.matches("[-+−]?[\\d.,]++([eE][-+]?\\d+)?")
        || !(text.contains(",") || mayBeThousands(text))) {
      return "is not a finite number. Write a number such as 0.5, or leave the cell empty.";
    }
    return (text.contains(",") ? "has a comma, which" : "has a point, which beside decimal commas")
        + " may mark decimals or thousands. Write all numbers like 1234.5.";
  }
}
