package dev.espalier.base;

import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** Counts, lists and quotations, as messages and tables write them. */
public final class Words {
  private static final int EXAMPLES_SHOWN = 4;
  private static final int SOME_SHOWN = 5;
  private static final int CHOICES_SHOWN = 50;
  private static final int QUOTED_CHARS = 60;

  /** Quotes, the mark of a deletion, and what makes a spreadsheet run a cell. */
  private static final String MISLEADING_STARTS = "'\"-+@";

  private Words() {}

  /** As in "1 tree" and "2500 trees". */
  public static String count(long number, String noun) {
    return count(number, noun, noun + "s");
  }

  /**
   * For a plural that is not made with an s, or words that agree with it: "edge is", "edges are".
   */
  public static String count(long number, String one, String many) {
    return number + " " + (number == 1 ? one : many);
  }

  /** As in "2,500 networks". */
  public static String groupedCount(long number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }

  /** The first few. */
  public static String examples(Collection<String> names) {
    return String.join(", ", names.stream().limit(EXAMPLES_SHOWN).toList())
        + (names.size() > EXAMPLES_SHOWN ? ", ..." : "");
  }

  /** The first few, and how many others there are. */
  public static String some(List<String> names) {
    return String.join(", ", names.subList(0, Math.min(SOME_SHOWN, names.size())))
        + (names.size() > SOME_SHOWN ? " and " + (names.size() - SOME_SHOWN) + " more" : "");
  }

  /** All of a usual number of labels or sheets, and else the first ones with their count. */
  public static String choices(List<String> names) {
    return String.join(", ", names.subList(0, Math.min(CHOICES_SHOWN, names.size())))
        + (names.size() > CHOICES_SHOWN ? ", ... (" + names.size() + " in all)" : "");
  }

  /** A user's text for a message: in quotes, on one line, and cut short if it is long. */
  public static String excerpt(String text) {
    String shown = text.length() > QUOTED_CHARS ? text.substring(0, QUOTED_CHARS) + "..." : text;
    return '"' + shown.replace('\t', ' ').replace('\n', ' ').replace('\r', ' ') + '"';
  }

  /** A name inside a table's cell, where it could be taken for punctuation. Nothing is lost. */
  public static String quoted(String name) {
    return '\'' + name.replace("'", "''") + '\'';
  }

  /** A name in a mapping such as {@code q1=v1;q2=-}, quoted as in Newick if it could be misread. */
  public static String inMapping(String name) {
    boolean plain =
        !name.contains(";")
            && !name.contains("=")
            && !name.isEmpty()
            && MISLEADING_STARTS.indexOf(name.charAt(0)) < 0;
    return plain ? name : quoted(name);
  }

  /** The last part of a path or a URI. */
  public static String fileName(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }
}
