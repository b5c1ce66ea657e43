package dev.espalier.read.labels;

import dev.espalier.base.InputException;
import dev.espalier.read.table.ColumnPositions;
import dev.espalier.read.table.InputFile;
import dev.espalier.read.table.Table;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The formats of labels and gene sets, as {@code --label-format} names them, from the most general
 * to the most particular. A file belongs to the last one that recognizes it.
 */
public enum LabelFormat {
  /** Whichever the content shows. */
  AUTO(null),
  TABLE(new LabelTable(), "plain"),
  LIST(new GeneList()),
  COLUMNS(new ListColumns(), "gmx"),
  SETS(new Gmt(false)),
  GMT(new Gmt(true)),
  EXPRESSION(new ExpressionCodec(), "deseq2", "edger", "limma"),
  GAF(new Gaf());

  @SuppressWarnings("ImmutableEnumChecker") // A codec has no state.
  private final @Nullable LabelCodec codec;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> synonyms;

  LabelFormat(@Nullable LabelCodec codec, String... synonyms) {
    this.codec = codec;
    this.synonyms = List.of(synonyms);
  }

  /** The format that a user's word means. */
  public static LabelFormat named(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    for (LabelFormat format : values()) {
      if (lower.equals(format.toString()) || format.synonyms.contains(lower)) {
        return format;
      }
    }
    List<String> names = Arrays.stream(values()).skip(1).map(Object::toString).toList();
    int last = names.size() - 1;
    throw new InputException(
        String.format(
            "'%s' is no format of labels. Use %s or %s.",
            word, String.join(", ", names.subList(0, last)), names.get(last)));
  }

  /** Whether the word names a format or a program. */
  static boolean isName(String word) {
    for (LabelFormat format : values()) {
      if (word.equals(format.toString())
          || (format == EXPRESSION && format.synonyms.contains(word))) {
        return true;
      }
    }
    return false;
  }

  /** Tells the format from the first rows and the names in them, and leaves the table unread. */
  static LabelFormat of(InputFile file, LabelInput input) {
    Table table = input.table();
    LabelFormat byForm = of(file, table);
    boolean doubtful =
        byForm == GMT || (byForm == TABLE && !ColumnPositions.announceLabels(table.firstRow()));
    return doubtful ? new ListLayouts(input).refine(byForm) : byForm;
  }

  /** The same by the rows' form alone. */
  static LabelFormat of(InputFile file, Table table) {
    if (LabelTable.isEvident(file, table)) {
      return TABLE;
    }
    LabelFormat[] formats = values();
    int last = formats.length - 1;
    while (!formats[last].codec().recognizes(file, table)) {
      last--;
    }
    return formats[last];
  }

  LabelCodec codec() {
    return Objects.requireNonNull(codec);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
