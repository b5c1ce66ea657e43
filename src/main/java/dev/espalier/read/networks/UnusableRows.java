package dev.espalier.read.networks;

import dev.espalier.base.InputException;
import dev.espalier.base.Words;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Counts the faulty rows of a download, which its user cannot be asked to mend. One is left out,
 * and so is one in a hundred. More show that the file is not what it seems, and it is refused.
 */
final class UnusableRows {
  private static final int ONE_IN = 100;

  private @Nullable InputException first;
  private int count;

  /** Counts the fault of a row, of which so many have been read. */
  void add(InputException fault, int rows) {
    InputException earliest = first == null ? fault : first;
    first = earliest;
    if (++count > ONE_IN + rows / ONE_IN) {
      throw earliest;
    }
  }

  int count() {
    return count;
  }

  /** Refuses the file if too many of all its rows were faulty, and else warns of any. */
  List<String> judge(int rows) {
    if (first == null) {
      return List.of();
    } else if (count == rows || count > Math.max(1, rows / ONE_IN)) {
      throw first;
    }
    String leftOut = Words.count(count, "such row was", "unusable rows were") + " left out.";
    return List.of(first.getMessage() + " " + leftOut);
  }
}
