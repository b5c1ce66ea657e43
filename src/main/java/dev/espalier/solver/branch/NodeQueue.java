package dev.espalier.solver.branch;

import java.util.Arrays;

/**
 * Numbered items by rising key, as a binary heap. An item is added again when its key falls, so the
 * caller skips stale entries.
 */
final class NodeQueue {
  private long[] keys = new long[64];
  private int[] items = new int[64];
  private int size;

  boolean isEmpty() {
    return size == 0;
  }

  void clear() {
    size = 0;
  }

  long firstKey() {
    return keys[0];
  }

  void add(int item, long key) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      items = Arrays.copyOf(items, 2 * size);
    }
    int at = size++;
    while (at > 0 && keys[(at - 1) >> 1] > key) {
      int above = (at - 1) >> 1;
      keys[at] = keys[above];
      items[at] = items[above];
      at = above;
    }
    keys[at] = key;
    items[at] = item;
  }

  int removeFirst() {
    int first = items[0];
    long key = keys[--size];
    int at = 0;
    for (int below = 1; below < size; below = 2 * at + 1) {
      if (below + 1 < size && keys[below + 1] < keys[below]) {
        below++;
      }
      if (keys[below] >= key) {
        break;
      }
      keys[at] = keys[below];
      items[at] = items[below];
      at = below;
    }
    keys[at] = key;
    items[at] = items[size];
    return first;
  }
}
