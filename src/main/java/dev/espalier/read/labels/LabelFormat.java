package dev.espalier.read.labels;

import dev.espalier.base.InputException;
import dev.espalier.read.names.NameList;
import dev.espalier.read.table.Column;
import dev.espalier.read.table.Headings;
import dev.espalier.read.table.InputFile;
import dev.espalier.read.table.NumberStyle;
import dev.espalier.read.table.Separator;
import dev.espalier.read.table.Table;
import java.util.Locale;

/** The kinds of file that give labels. */
public enum LabelFormat {
  /** Told from the content. */
  AUTO,
  /** {@code vertex, label[, weight]}. */
  TABLE,
  /** One name on each line. */
  LIST,
  GMT,
  GAF,
  /** The results of DESeq2, edgeR or limma. */
  EXPRESSION;

  /** The format that a user's word means. */
  public static LabelFormat named(String word) {
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "auto" -> AUTO;
      case "table", "plain" -> TABLE;
      case "list" -> LIST;
      case "gmt" -> GMT;
      case "gaf" -> GAF;
      case "expression", "deseq2", "edger", "limma" -> EXPRESSION;
      default ->
          throw new InputException(
              "'" + word + "' is no format of labels. Use table, list, gmt, gaf or expression.");
    };
  }

  /** Tells the format from the first rows, and leaves the table unread. */
  static LabelFormat of(InputFile file, Table table) {
    if (isPlainlyATable(file, table)) {
      return TABLE;
    } else if (Gaf.isIn(file)) {
      return GAF;
    } else if (ExpressionTable.isIn(table)) {
      return EXPRESSION;
    } else if (Gmt.isIn(file, table)) {
      return GMT;
    }
    return NameList.isIn(table) ? LIST : TABLE;
  }

  /** Spares the usual file the loading of the other formats' readers. */
  private static boolean isPlainlyATable(InputFile file, Table table) {
    boolean narrow = !file.contentName().endsWith(".gmt");
    for (Table.Row row : table.preview()) {
      narrow &=
          row.width() <= Column.OF_LABELS.size()
              && !row.cell(0).isEmpty()
              && !row.cell(0).startsWith("!")
              && !row.cell(1).isEmpty()
              && (row.cell(2).isEmpty() || NumberStyle.isNumber(row.cell(2)));
    }
    // R's row names, or a heading of two words, would make a list look as wide.
    return (narrow && table.separator() != Separator.SPACES)
        || (Headings.announceLabels(table.firstRow())
            && Column.isKnown(table.firstRow().get(0), Column.OF_LABELS));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
