package dev.espalier.read.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.Objects;

/**
 * Numbers names densely, in the order in which they are first seen. A known name is found from its
 * bytes, with no allocation. Not safe to share.
 */
public final class NameNumbers {
  private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;

  /** All names in UTF-8; name i runs from {@code offsets[i]} to {@code offsets[i + 1]}. */
  private byte[] text = new byte[1 << 10];

  private int[] offsets = new int[1 << 6];

  /** Open addressing, at most half full: a hash in the high half, id + 1 in the low; 0 if free. */
  private long[] slots = new long[1 << 7];

  private int size;

  /** Edges are mostly listed by their first end, so every other name repeats, and needs no hash. */
  private int beforeLast;

  private int last;

  public int id(String name) {
    byte[] bytes = name.getBytes(UTF_8);
    return id(bytes, 0, bytes.length);
  }

  /** The id of the name in that range of UTF-8. */
  int id(byte[] bytes, int from, int to) {
    int id = isName(beforeLast, bytes, from, to) ? beforeLast : lookUp(bytes, from, to);
    beforeLast = last;
    last = id;
    return id;
  }

  /** Names in one file often differ only at their end, so that is compared first. */
  private boolean isName(int id, byte[] bytes, int from, int to) {
    int start = offsets[id];
    int end = offsets[id + 1];
    return to > from
        && end - start == to - from
        && text[end - 1] == bytes[to - 1]
        && Arrays.equals(text, start, end, bytes, from, to);
  }

  private int lookUp(byte[] bytes, int from, int to) {
    int hash = hash(bytes, from, to);
    int mask = slots.length - 1;
    int slot = hash & mask;
    for (long entry = slots[slot]; entry != 0; entry = slots[slot]) {
      int id = (int) entry - 1;
      if ((int) (entry >>> Integer.SIZE) == hash
          && Arrays.equals(text, offsets[id], offsets[id + 1], bytes, from, to)) {
        return id;
      }
      slot = (slot + 1) & mask;
    }
    store(bytes, from, to);
    slots[slot] = (long) hash << Integer.SIZE | size;
    if (2 * size > slots.length) {
      grow();
    }
    return size - 1;
  }

  public String name(int id) {
    Objects.checkIndex(id, size);
    return new String(text, offsets[id], offsets[id + 1] - offsets[id], UTF_8);
  }

  public int size() {
    return size;
  }

  private static int hash(byte[] bytes, int from, int to) {
    long hash = (long) to - from;
    int at = from;
    for (; at + Integer.BYTES <= to; at += Integer.BYTES) {
      int four = bytes[at] + (bytes[at + 1] << 8) + (bytes[at + 2] << 16) + (bytes[at + 3] << 24);
      hash = (hash + four) * GOLDEN_RATIO;
    }
    for (; at < to; at++) {
      hash = (hash + bytes[at]) * GOLDEN_RATIO;
    }
    return (int) (hash >>> Integer.SIZE);
  }

  private void store(byte[] bytes, int from, int to) {
    int end = Math.addExact(offsets[size], to - from);
    if (end > text.length) {
      text = Arrays.copyOf(text, Math.max(end, 2 * text.length));
    }
    if (size + 1 == offsets.length) {
      offsets = Arrays.copyOf(offsets, 2 * offsets.length);
    }
    System.arraycopy(bytes, from, text, offsets[size], to - from);
    offsets[++size] = end;
  }

  private void grow() {
    long[] old = slots;
    slots = new long[2 * old.length];
    int mask = slots.length - 1;
    for (long entry : old) {
      if (entry != 0) {
        int slot = (int) (entry >>> Integer.SIZE) & mask;
        while (slots[slot] != 0) {
          slot = (slot + 1) & mask;
        }
        slots[slot] = entry;
      }
    }
  }
}
