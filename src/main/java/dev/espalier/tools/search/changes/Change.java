package dev.espalier.tools.search.changes;

import dev.espalier.tools.search.result.ListedTree;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A tree whose row differs between two results. It is in at least one of them. */
record Change(@Nullable ListedTree before, @Nullable ListedTree after) {
  static final String HEADER = "change\ttree\told_rank\tnew_rank\told_score\tnew_score";

  enum Kind {
    NEW,
    GONE,
    RESCORED,
    MOVED;

    final String label = name().toLowerCase(Locale.ROOT);
  }

  Kind kind() {
    if (before == null) {
      return Kind.NEW;
    }
    if (after == null) {
      return Kind.GONE;
    }
    return before.score().compareTo(after.score()) == 0 ? Kind.MOVED : Kind.RESCORED;
  }

  /** The tree's newest form. */
  ListedTree tree() {
    return after != null ? after : Objects.requireNonNull(before);
  }

  /** The cells under {@link #HEADER}. */
  String row() {
    return String.join(
        "\t", kind().label, tree().text(), rank(before), rank(after), score(before), score(after));
  }

  private static String rank(@Nullable ListedTree tree) {
    return tree == null ? "" : Integer.toString(tree.rank());
  }

  private static String score(@Nullable ListedTree tree) {
    return tree == null ? "" : tree.score().toPlainString();
  }
}
