package dev.espalier.read.networks;

import dev.espalier.read.table.ColumnPositions;
import java.util.List;

/** How to read the rows of one download. By default, each is an undirected edge. */
interface Database {
  /**
   * What the start of a download shows. Its columns count from 0, and are read unless the user
   * chooses others.
   *
   * @param format what {@code inspect} calls the format
   * @param weight may be {@link ColumnPositions#ABSENT}
   * @param kinds the kinds of rows that the download can tell
   */
  record Description(String format, int source, int target, int weight, List<RowKind> kinds) {
    Description(String format, int source, int target, int weight, RowKind... kinds) {
      this(format, source, target, weight, List.of(kinds));
    }
  }

  /** A download that needs only the defaults. */
  record Contacts(Description description) implements Database {}

  Description description();

  /** How many cells a row must have, in a table of that width. */
  default int fewestCells(int width) {
    return width;
  }

  /** As {@link DatabaseTable#vertex(int)}. */
  default int vertex(DatabaseTable row, int column) {
    return row.vertex(column);
  }

  /** NaN if the row has none. */
  default double weight(DatabaseTable row, int column) {
    return row.number(column);
  }

  default Effect effect(DatabaseTable row) {
    return Effect.CONTACT;
  }

  /** Whether the row says that its partners do not interact. */
  default boolean denies(DatabaseTable row) {
    return false;
  }

  /** Whether the row is of that kind, which is one of those described. */
  default boolean is(RowKind kind, DatabaseTable row) {
    return false;
  }

  /** What the summary should say about weights from this download, as a sentence; or nothing. */
  default String weightNote() {
    return "";
  }

  /** Whether, in a directed row, the second partner acts on the first. */
  default boolean isReversed(DatabaseTable row) {
    return false;
  }

  /** Which columns give direction and sign, as a sentence; or nothing if there is no choice. */
  default String effectNote() {
    return "";
  }
}
