package dev.espalier.read.table;

import dev.espalier.base.Decimals;
import dev.espalier.base.Words;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** What spreadsheets do to text, on the way in and on the way out. */
public final class Spreadsheets {
  private static final String FORMULA_OPENINGS = "=+-@";
  private static final List<String> ERRORS =
      List.of("#N/A", "#NAME?", "#REF!", "#VALUE!", "#DIV/0!", "#NUM!", "#NULL!");

  private Spreadsheets() {}

  /**
   * The text as a cell of a table that is meant for spreadsheets. What one would run as a formula
   * gets an apostrophe in front. Numbers and a lone dash stay as they are. What a reader of tables
   * would take for a quotation, a comment or such an apostrophe is put in quotes.
   */
  public static String cell(String text) {
    // A tree may begin with a name in apostrophes, which pair up.
    boolean likeGuarded =
        text.length() > 2
            && text.charAt(0) == '\''
            && opensFormula(text.charAt(1))
            && text.chars().filter(c -> c == '\'').count() % 2 == 1;
    if (text.startsWith("\"") || text.startsWith("#") || likeGuarded) {
      return '"' + text.replace("\"", "\"\"") + '"';
    }
    int at = 0;
    while (at < text.length() && (Separator.isBlank(text.charAt(at)) || text.charAt(at) == '"')) {
      at++; // A spreadsheet takes the quotes off first.
    }
    boolean formula =
        at < text.length() - 1
            && opensFormula(text.charAt(at))
            && Double.isNaN(Decimals.parse(text));
    return formula ? "'" + text : text;
  }

  /** The same for text that may hold anything, such as a file's name or a title. */
  public static String lineCell(String text) {
    return cell(text.replace('\t', ' ').replace('\n', ' ').replace('\r', ' '));
  }

  /** One warning if some of the names are dates, as SEPT2 and MARCH1 become; else none. */
  public static List<String> dateWarning(String file, Iterable<String> names) {
    Set<String> dates = new LinkedHashSet<>();
    for (String name : names) {
      if (isDate(name)) {
        dates.add(name);
      }
    }
    if (dates.isEmpty()) {
      return List.of();
    }
    return List.of(
        String.format(
            "%s: %s like a date: %s. Spreadsheets turn genes such as SEPT2 and MARCH1 into dates."
                + " Restore the names, and import their column as text.",
            file, Words.count(dates.size(), "name looks", "names look"), Words.examples(dates)));
  }

  public static boolean opensFormula(char first) {
    return FORMULA_OPENINGS.indexOf(first) >= 0;
  }

  public static boolean isDate(String name) {
    if (name.length() < "1-Mar".length()) {
      return false;
    }
    // Most names are ruled out without loading the pattern.
    boolean mayBe =
        Character.isDigit(name.charAt(0))
            ? name.indexOf('-') > 0 || name.indexOf('/') > 0 || name.indexOf('.') > 0
            : name.charAt(3) == '-';
    return mayBe && Dates.PATTERN.matcher(name).matches();
  }

  /** Whether the text begins with what a spreadsheet leaves of a failed formula. */
  public static boolean isError(String text) {
    return text.startsWith("#") && ERRORS.stream().anyMatch(text::startsWith);
  }

  private static final class Dates {
    /** In English and German. */
    private static final String MONTH =
        "(jan|feb|mar|mär|mrz|apr|may|mai|jun|jul|aug|sept?|oct|okt|nov|dec|dez)";

    static final Pattern PATTERN =
        Pattern.compile(
            String.join(
                "|",
                "\\d\\d?[-./] ?" + MONTH + "([-./ ]\\d{2,4})?",
                MONTH + "-\\d\\d",
                "(19|20)\\d\\d([-/])\\d\\d\\5\\d\\d([ T]00:00(:00)?)?",
                "\\d\\d?/\\d\\d?/(19|20)?\\d\\d",
                "\\d\\d\\.\\d\\d\\.(19|20)\\d\\d"),
            Pattern.CASE_INSENSITIVE);
  }
}
