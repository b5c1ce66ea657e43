package dev.espalier.tools.index.algorithm;

import dev.espalier.store.Packer;
import dev.espalier.store.Unpacker;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/** Rows of numbers, end to end. Immutable. */
final class IntRows implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Row r is the values from {@code first[r]} up to {@code first[r + 1]}. */
  final int[] first;

  final int[] values;

  private IntRows(int[] first, int[] values) {
    this.first = first;
    this.values = values;
  }

  IntRows(Unpacker in) {
    this(in.ints(), in.ints());
  }

  static IntRows of(List<int[]> rows) {
    Builder builder = new Builder();
    for (int[] row : rows) {
      builder.values.addElements(builder.values.size(), row);
      builder.endRow();
    }
    return builder.build();
  }

  void pack(Packer out) {
    out.ints(first).ints(values);
  }

  private int size() {
    return first.length - 1;
  }

  int[] row(int row) {
    return Arrays.copyOfRange(values, first[row], first[row + 1]);
  }

  /** For each value below the count, the rows that hold it, once each. Rows must be sorted. */
  IntRows inverted(int count) {
    int[] starts = new int[count + 1];
    forEachDistinct((row, value) -> starts[value + 1]++);
    Arrays.setAll(starts, value -> starts[value] + (value == 0 ? 0 : starts[value - 1]));
    int[] next = starts.clone();
    int[] rows = new int[starts[count]];
    forEachDistinct((row, value) -> rows[next[value]++] = row);
    return new IntRows(starts, rows);
  }

  private interface CellConsumer {
    void accept(int row, int value);
  }

  private void forEachDistinct(CellConsumer action) {
    for (int row = 0; row < size(); row++) {
      for (int i = first[row]; i < first[row + 1]; i++) {
        if (i == first[row] || values[i] != values[i - 1]) {
          action.accept(row, values[i]);
        }
      }
    }
  }

  static final class Builder {
    private final IntArrayList first = IntArrayList.of(0);
    private final IntArrayList values = new IntArrayList();

    void add(int value) {
      values.add(value);
    }

    void endRow() {
      first.add(values.size());
    }

    IntRows build() {
      return new IntRows(first.toIntArray(), values.toIntArray());
    }
  }
}
