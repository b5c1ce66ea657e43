package dev.espalier.read.databases;

import dev.espalier.base.InputException;

/** The row of a download that is being read. Columns count from 0. */
public interface Row {
  /** In place of a vertex's number, where its name is empty or a dash. */
  int NO_VERTEX = -1;

  /** The number of the vertex that the cell names. */
  int vertex(int column);

  /** The number of the vertex of that name. */
  int vertex(String name);

  /** The cell's text; empty if the column is {@link TableStart#ABSENT}. */
  String text(int column);

  /** The same for a text that recurs in many rows. */
  String name(int column);

  /** The cell's number, or NaN if it is missing. A word is refused. */
  double number(int column);

  /** Says that the cell's value has the problem, which ends with a remedy. */
  InputException error(int column, String problem);
}
