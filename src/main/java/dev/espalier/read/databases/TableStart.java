package dev.espalier.read.databases;

import java.util.List;

/** What is known of a download before its rows are read. Columns count from 0. */
public interface TableStart {
  int ABSENT = -1;

  boolean hasHeader();

  /** The column with the first of the headings that is there, in any case and punctuation. */
  int find(String... headings);

  /** The same, where the file is refused without one. */
  int require(String... headings);

  /** How many columns there are. */
  int width();

  /** The column's numbers in the first rows. */
  List<Double> firstNumbers(int column);
}
