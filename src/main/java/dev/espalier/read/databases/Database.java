package dev.espalier.read.databases;

import java.util.List;

/** How to read the rows of one download. By default, each is an undirected edge. */
public interface Database {
  /** The columns of an edge, from 0. The weight may be {@link TableStart#ABSENT}. */
  record Places(int source, int target, int weight) {}

  /** What {@code inspect} calls the format. */
  String format();

  /** The columns to read unless the user chooses others. */
  Places places();

  /** How many cells a row must have, in a table of that width. */
  default int fewestCells(int width) {
    return width;
  }

  /** As {@link Row#vertex(int)}. */
  default int vertex(Row row, int column) {
    return row.vertex(column);
  }

  /** NaN if the row has none. */
  default double weight(Row row, int column) {
    return row.number(column);
  }

  default Effect effect(Row row) {
    return Effect.CONTACT;
  }

  /** Whether the row says that its partners do not interact. */
  default boolean denies(Row row) {
    return false;
  }

  /** The kinds of rows that the download can tell. */
  default List<RowKind> kinds() {
    return List.of();
  }

  /** Whether the row is of that kind, which is one of {@link #kinds}. */
  default boolean is(RowKind kind, Row row) {
    return false;
  }

  /** What the summary should say about weights from this download, as a sentence; or nothing. */
  default String weightNote() {
    return "";
  }
}
