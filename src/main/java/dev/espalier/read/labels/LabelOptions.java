package dev.espalier.read.labels;

import dev.espalier.base.Decimals;
import dev.espalier.base.InputException;
import dev.espalier.base.Words;
import dev.espalier.read.table.Column;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * How to read label files. The options hold for each file that they can apply to. Immutable.
 *
 * <p>Each option is kept as its flag would give it, so that it can be stored and compared.
 */
public final class LabelOptions {
  public static final LabelOptions DEFAULT = new LabelOptions(new EnumMap<>(Setting.class));

  private static final List<String> WEIGHTS = List.of("fold-change", "p", "bum", "none");

  /** One option. A column is a heading, a number from 1, or "none". */
  public enum Setting {
    LABEL_FORMAT("auto"),
    SHEET(""),
    VERTEX_COLUMN(""),
    LABEL_COLUMN(""),
    VERTEX_WEIGHT_COLUMN(""),
    FOLD_CHANGE_COLUMN(""),
    P_COLUMN(""),
    CONTRAST(""),
    CONTRAST_COLUMN(""),
    MAX_P("0.05"),
    MIN_FOLD_CHANGE("0"),
    WEIGHT_BY("fold-change"),
    FDR("0.05"),
    LIST_LABEL(""),
    LOOSE_NAMES("false");

    private final String usual;

    Setting(String usual) {
      this.usual = usual;
    }

    public String flag() {
      return "--" + name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /** Only those that differ from the default. */
  private final Map<Setting, String> changed;

  private LabelOptions(Map<Setting, String> changed) {
    this.changed = changed;
  }

  /** The options that {@link #flags} gave. Other keys are passed over. */
  public static LabelOptions ofFlags(Map<String, String> flags) {
    LabelOptions options = DEFAULT;
    for (Setting setting : Setting.values()) {
      options = options.with(setting, flags.getOrDefault(setting.flag(), setting.usual));
    }
    return options;
  }

  /**
   * Returns the options with one changed.
   *
   * @throws InputException if the setting cannot have the value
   */
  public LabelOptions with(Setting setting, String value) {
    String checked = value.equals(setting.usual) ? value : checked(setting, value.strip());
    Map<Setting, String> copy = new EnumMap<>(Setting.class);
    copy.putAll(changed);
    copy.put(setting, checked);
    copy.remove(setting, setting.usual);
    return new LabelOptions(copy);
  }

  /** The value of each flag that differs from its default. */
  public SortedMap<String, String> flags() {
    SortedMap<String, String> flags = new TreeMap<>();
    for (Map.Entry<Setting, String> entry : changed.entrySet()) {
      flags.put(entry.getKey().flag(), entry.getValue());
    }
    return flags;
  }

  public String get(Setting setting) {
    return changed.getOrDefault(setting, setting.usual);
  }

  boolean isGiven(Setting setting) {
    return changed.containsKey(setting);
  }

  LabelFormat format() {
    return LabelFormat.named(get(Setting.LABEL_FORMAT));
  }

  /** The columns that were chosen for a plain table. */
  Map<Column, String> columns() {
    return Map.of(
        Column.VERTEX, get(Setting.VERTEX_COLUMN),
        Column.LABEL, get(Setting.LABEL_COLUMN),
        Column.WEIGHT, get(Setting.VERTEX_WEIGHT_COLUMN));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof LabelOptions options && changed.equals(options.changed);
  }

  @Override
  public int hashCode() {
    return flags().hashCode();
  }

  @Override
  public String toString() {
    return flags().toString();
  }

  private static String checked(Setting setting, String value) {
    double number = Decimals.parse(value);
    return switch (setting) {
      case LABEL_FORMAT -> LabelFormat.named(value).toString();
      case MAX_P -> {
        require(number > 0 && number <= 1, setting, value, "above 0 and at most 1");
        yield Decimals.shortest(number);
      }
      case FDR -> {
        require(number > 0 && number < 1, setting, value, "above 0 and below 1");
        yield Decimals.shortest(number);
      }
      case MIN_FOLD_CHANGE -> {
        require(number >= 0, setting, value, "0 or more");
        yield Decimals.shortest(number);
      }
      case WEIGHT_BY ->
          require(WEIGHTS.contains(value), setting, value, "fold-change, p, bum or none");
      case LOOSE_NAMES -> require(value.matches("true|false"), setting, value, "true or false");
      default -> require(value.chars().allMatch(c -> c >= ' '), setting, value, "one line of text");
    };
  }

  private static String require(boolean valid, Setting setting, String value, String what) {
    if (!valid) {
      throw new InputException(
          setting.flag() + " must be " + what + ", not " + Words.excerpt(value) + ".");
    }
    return value;
  }
}
