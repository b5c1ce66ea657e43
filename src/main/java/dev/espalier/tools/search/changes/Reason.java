package dev.espalier.tools.search.changes;

import java.util.Optional;

/** Why a tree is gone. It is written {@code cause: detail}, so that scripts can cut the cause. */
record Reason(Cause cause, String detail) {
  private static final String SEPARATOR = ": ";

  enum Cause {
    LOST_EDGE("lost edge", "lost an edge"),
    LOST_VERTEX("lost vertex", "lost the only vertex"),
    OUTRANKED("outranked", "outranked"),
    TIED("tied", "tied at the cutoff"),
    NO_MATCH("no match", "no longer matching"),
    SIZE_LIMIT("size limit", "outside the size limits"),
    SCORE_LIMIT("score limit", "below --min-score"),
    THINNED("thinned", "outranked or too like a better tree"),
    MERGED("merged", "merged with another"),
    MISSED("missed", "missed by the search"),
    UNKNOWN("unknown", "for an unknown reason");

    private final String label;

    /** Follows a count. */
    final String phrase;

    Cause(String label, String phrase) {
      this.label = label;
      this.phrase = phrase;
    }
  }

  static Optional<Reason> parse(String text) {
    for (Cause cause : Cause.values()) {
      String start = cause.label + SEPARATOR;
      if (text.startsWith(start)) {
        return Optional.of(new Reason(cause, text.substring(start.length())));
      }
    }
    return Optional.empty();
  }

  @Override
  public String toString() {
    return cause.label + SEPARATOR + detail;
  }
}
