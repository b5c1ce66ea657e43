package dev.espalier.read.labels;

import dev.espalier.base.InputException;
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
  GMT(new Gmt()),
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

  static boolean isName(String word) {
    for (LabelFormat format : values()) {
      if (word.equals(format.toString())) {
        return true;
      }
    }
    return false;
  }

  /** Tells the format from the first rows, and leaves the table unread. */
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
