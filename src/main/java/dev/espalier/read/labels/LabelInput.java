package dev.espalier.read.labels;

import dev.espalier.read.labels.LabelOptions.Setting;
import dev.espalier.read.table.Column;
import dev.espalier.read.table.FirstRows;
import dev.espalier.read.table.Table;
import dev.espalier.read.table.Table.Row;
import java.util.HashSet;
import java.util.Set;

/**
 * A text table of labels or sets that is not read yet, with all that may decide how it is read.
 *
 * @param contentName the unpacked file's name in lower case
 * @param obeyed gathers the options that had a say, so that none is ignored unnoticed
 * @param takesFlags whether the user could choose its columns with flags
 */
record LabelInput(
    Table table,
    String contentName,
    KnownNames known,
    LabelOptions options,
    Set<Setting> obeyed,
    boolean takesFlags) {
  /** A file of gene sets, for which there are no flags. */
  static LabelInput ofSets(Table table, String contentName, KnownNames known) {
    return new LabelInput(table, contentName, known, LabelOptions.DEFAULT, new HashSet<>(), false);
  }

  /** The option's value, which the caller is about to follow. */
  String obey(Setting setting) {
    obeyed.add(setting);
    return options.get(setting);
  }

  boolean isGiven(Setting setting) {
    return options.isGiven(setting);
  }

  /** Whether the row has the heading that a column's flag gives. */
  boolean isChosenIn(Row row, Setting setting) {
    String choice = options.get(setting);
    return !choice.equals("none")
        && !FirstRows.isRowNumber(choice)
        && !Column.plain(choice).isEmpty()
        && row.has(choice);
  }
}
