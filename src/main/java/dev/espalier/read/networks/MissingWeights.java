package dev.espalier.read.networks;

import java.util.List;

/** Counts the rows of a table that have no weight, where others have one. */
final class MissingWeights {
  private int missing;
  private String firstPlace = "";

  /** Counts a row, and returns whether it is the first. */
  boolean count() {
    return missing++ == 0;
  }

  void firstAt(String place) {
    firstPlace = place;
  }

  boolean inAll(int rows) {
    return missing == rows;
  }

  List<String> warning(String file, int rows) {
    return missing == 0 || inAll(rows)
        ? List.of()
        : List.of(
            String.format(
                "%s: the weight is missing in %s of %s rows, first on %s. Those edges weigh 1.",
                file, missing, rows, firstPlace));
  }
}
