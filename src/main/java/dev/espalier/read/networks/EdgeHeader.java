package dev.espalier.read.networks;

import dev.espalier.read.table.Column;
import dev.espalier.read.table.ColumnPositions;
import dev.espalier.read.table.ColumnProfile;
import dev.espalier.read.table.ColumnProfile.Kind;
import dev.espalier.read.table.Table.Row;
import java.util.List;
import java.util.Locale;

/** Whether a row without the usual headings is a header, as the rows below it show. */
enum EdgeHeader {
  NO,
  /** It has a word above numbers, but reads like an edge otherwise. */
  PERHAPS,
  YES;

  /** So many rows in capitals make words in small letters above them a header. */
  private static final int CONVINCING_ROWS = 4;

  static EdgeHeader of(Row first, List<Row> below) {
    if (below.isEmpty() || first.filledWidth() < 2) {
      return NO;
    }
    if (Sif.isHeader(first.cells())) {
      return YES;
    }
    EdgeSample sample = new EdgeSample(first.cells(), below);
    if (ColumnPositions.hasNumber(first.cells())) {
      return numbersColumns(sample) ? YES : NO;
    }
    int headed = 0;
    int names = 0;
    int unlike = 0;
    int worded = 0;
    for (int i = 0; i < sample.judged(); i++) {
      String cell = first.cell(i);
      ColumnProfile profile = sample.profile(i);
      boolean mayBeName = i < 2 && profile.kind() != Kind.MEASUREMENTS && profile.distinct() < 2;
      headed += profile.isHeadedBy(cell) && !mayBeName ? 1 : 0;
      if (profile.kind() == Kind.NAMES && !sample.holdsTypes(i)) {
        names++;
        unlike += isWordAboveCapitals(cell, profile.values()) ? 1 : 0;
        worded += isWordAboveNames(cell, profile.values()) ? 1 : 0;
      }
    }
    boolean evident =
        headed > 0
            ? headed > 1 || unlike > 0 || worded > 0 || hasTwins(first) || hasOtherHeading(first)
            : worded > 1
                || (unlike > 1
                    && unlike == names
                    && (worded > 0 || below.size() >= CONVINCING_ROWS));
    if ((evident || namesColumnsAsR(sample)) && !recurs(sample)) {
      return YES;
    }
    return headed > 0 && hasNumberBelow(sample) ? PERHAPS : NO;
  }

  /** As pandas heads a table that has no headings: 0, 1, 2 above names. */
  private static boolean numbersColumns(EdgeSample sample) {
    int start = sample.heading(0).isEmpty() ? 1 : 0;
    for (int i = start; i < sample.width; i++) {
      if (!sample.heading(i).equals(Integer.toString(i - start))) {
        return false;
      }
    }
    return sample.width > start + 1
        && sample.kind(start) == Kind.NAMES
        && !sample.hasNumber(start)
        && !sample.hasNumber(start + 1);
  }

  /** As R does: V1, V2 or X1, X2, above names that begin otherwise. */
  private static boolean namesColumnsAsR(EdgeSample sample) {
    String stem = sample.heading(0).startsWith("V") ? "V" : "X";
    boolean counts = true;
    for (int i = 0; counts && i < sample.width; i++) {
      counts = sample.heading(i).equals(stem + (i + 1));
    }
    for (int i = 0; counts && i < sample.rows.size(); i++) {
      counts = !sample.rows.get(i).cell(0).matches("[A-Z]\\d*");
    }
    return counts;
  }

  private static boolean isWordAboveCapitals(String cell, List<String> values) {
    for (String value : values) {
      if (hasSmallLetter(value)) {
        return false;
      }
    }
    for (int i = 0; i < cell.length(); i++) {
      if (!Character.isLetter(cell.charAt(i)) && " ._".indexOf(cell.charAt(i)) < 0) {
        return false;
      }
    }
    return hasSmallLetter(cell);
  }

  /** SRC, DST and TF are genes too, so in capitals only a plain word for names counts. */
  private static boolean isWordAboveNames(String cell, List<String> values) {
    if (!EdgeHeadings.meansNames(cell)) {
      return false;
    }
    for (String value : values) {
      if (EdgeHeadings.meansNames(value) && hasSmallLetter(value) == hasSmallLetter(cell)) {
        return false;
      }
    }
    return hasSmallLetter(cell) || cell.equals("TF") || Column.readsAsHeading(cell, List.of());
  }

  private static boolean hasTwins(Row row) {
    return row.cell(0).length() > 1
        && hasSmallLetter(row.cell(0))
        && EdgeHeadings.areTwins(row.cell(0), row.cell(1));
  }

  private static boolean hasOtherHeading(Row row) {
    for (String cell : row.cells()) {
      if (EdgeHeadings.meansOther(cell)) {
        return true;
      }
    }
    return false;
  }

  /** Whether one of the cells is a name in the rows below. */
  private static boolean recurs(EdgeSample sample) {
    for (int i = 0; i < sample.judged(); i++) {
      if (sample.kind(i) == Kind.NAMES && !sample.holdsTypes(i)) {
        for (Row row : sample.rows) {
          if (!row.cells().equals(sample.headings)
              && !row.cell(i).isEmpty()
              && sample.headings.contains(row.cell(i))) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Beyond the first two columns, in which names may be numbers. */
  private static boolean hasNumberBelow(EdgeSample sample) {
    for (int i = 2; i < sample.judged(); i++) {
      if (sample.profile(i).isNumeric() && sample.profile(i).isHeadedBy(sample.heading(i))) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasSmallLetter(String text) {
    return !text.equals(text.toUpperCase(Locale.ROOT));
  }
}
