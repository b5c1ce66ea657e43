package dev.espalier.read.table;

import dev.espalier.base.InputException;
import dev.espalier.base.Words;
import java.util.List;
import java.util.Locale;

/** Recognizes what is left in a file when a download fails, or fetches the wrong thing. */
final class FailedDownloads {
  private static final int CHARS_JUDGED = 1000;
  private static final List<String> PAGE_OPENINGS =
      List.of("<!doctype html", "<html", "<head", "<body", "<title", "<h1", "<script", "<meta");
  private static final List<String> ANSWER_OPENINGS =
      List.of("<error", "{\"error", "[{\"error", "{\"message\"", "{\"detail\"", "{\"errorcode\"");
  private static final List<String> STATUSES =
      List.of(
          "not found",
          "forbidden",
          "unauthorized",
          "access denied",
          "bad request",
          "bad gateway",
          "gateway timeout",
          "too many requests",
          "internal server error",
          "service unavailable");

  private FailedDownloads() {}

  /** Judges the start of a file, which may be the whole of it. */
  static void refuse(String name, String head, boolean whole) {
    String start = head.strip();
    if (whole && start.isEmpty()) {
      throw Table.empty(name);
    }
    String text =
        pastProlog(start.substring(0, Math.min(CHARS_JUDGED, start.length())))
            .toLowerCase(Locale.ROOT);
    if (beginsWithAny(text, PAGE_OPENINGS)) {
      throw new InputException(
          name
              + ", line 1: "
              + Words.excerpt(start.lines().findFirst().orElse(""))
              + " shows that it is a web page, perhaps of a download that failed. Fetch the data"
              + " again.");
    }
    if (text.startsWith("format-version:")) {
      throw new InputException(
          name
              + " is an ontology in the OBO format, which defines terms and names no genes. Give its annotations, such as a GAF file.");
    }
    if (text.startsWith("version https://git-lfs")) {
      throw new InputException(
          name + " is a Git LFS pointer, not the data. Fetch it with git lfs pull.");
    }
    if (whole
        && (beginsWithAny(text.replace(" ", "").replace("\n", ""), ANSWER_OPENINGS)
            || isStatus(text))) {
      throw new InputException(
          name
              + ", line 1: "
              + Words.excerpt(start)
              + " is a server's error message, not the data. Fetch the data again.");
    }
  }

  /** Drops an XML declaration and comments. */
  private static String pastProlog(String start) {
    String text = start;
    while ((text.startsWith("<?") || text.startsWith("<!--")) && text.contains(">")) {
      text = text.substring(text.indexOf('>') + 1).strip();
    }
    return text;
  }

  /** Whether the text is one line like "404: Not Found". */
  private static boolean isStatus(String text) {
    for (String status : STATUSES) {
      if (text.contains(status)) {
        return text.matches("(http\\S* )?(error:? )?(\\d{3}:? )?(page |file )?" + status + "\\.?");
      }
    }
    return false;
  }

  private static boolean beginsWithAny(String text, List<String> openings) {
    for (String opening : openings) {
      if (text.startsWith(opening)) {
        return true;
      }
    }
    return false;
  }
}
