package dev.espalier.read.labels;

import dev.espalier.base.InputException;
import dev.espalier.read.labels.LabelOptions.Setting;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Sees to it that each flag for labels is obeyed for some file, or is refused. */
final class ObeyedFlags {
  private final LabelOptions options;
  private final Set<Setting> obeyed = EnumSet.of(Setting.LOOSE_NAMES);

  ObeyedFlags(LabelOptions options) {
    this.options = options;
  }

  /** The set to which readers add what they obey. */
  Set<Setting> obeyed() {
    return obeyed;
  }

  void requireAll(List<LabelFile> files) {
    for (Setting setting : Setting.values()) {
      if (options.isGiven(setting) && !obeyed.contains(setting)) {
        List<String> readings = files.stream().map(ObeyedFlags::reading).toList();
        throw new InputException(
            String.format(
                "%s %s has no effect: %s. %s",
                setting.flag(),
                options.get(setting),
                String.join("; ", readings),
                remedy(setting)));
      }
    }
  }

  /** Scripts pass the same flags with and without labels, so that is no error. */
  List<String> warnOfNoFiles() {
    Set<String> flags = options.flags().keySet();
    return flags.isEmpty()
        ? List.of()
        : List.of(
            "Without --labels, these flags have no effect: " + String.join(", ", flags) + ".");
  }

  private static String reading(LabelFile file) {
    return String.format(
        "%s was read as %s (%s)",
        file.source().name(), file.layout().format(), String.join(", ", file.layout().columns()));
  }

  private static String remedy(Setting setting) {
    return switch (setting) {
      case SHEET -> "Leave it out, since only a workbook has sheets.";
      case FDR -> "Add --weight-by bum, or use --max-p for the labels' threshold.";
      case MAX_P, WEIGHT_BY -> "Name a column of p-values with --p-column, or leave it out.";
      case MIN_FOLD_CHANGE -> "Name a column with --fold-change-column, or leave it out.";
      case CONTRAST ->
          "Name the contrasts' column of a test's results with --contrast-column, or leave it out.";
      case LIST_LABEL -> "To read a table as a list, add --label-column none.";
      case FOLD_CHANGE_COLUMN, P_COLUMN, CONTRAST_COLUMN ->
          "Check the column's heading, or add --label-format expression.";
      default -> "Choose the column by its heading, add --label-format table, or leave it out.";
    };
  }
}
