package dev.espalier.solver.color;

import dev.espalier.exec.Cancellation;
import dev.espalier.solver.Meter;
import dev.espalier.solver.Ranking;
import dev.espalier.solver.forest.Forest;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;

/**
 * The dynamic program of color coding (Alon, Yuster and Zwick, J. ACM 42(4), 1995), on a forest.
 *
 * <p>Invariant: a node's table has, for each set of colors, the least regret of a derivation that
 * uses each of those colors once, unless that is more than any tree has room for at this node.
 * Distinct colors make the vertices distinct. Tables are sparse and sorted by regret, so a join
 * stops at the first pair that costs too much, and a palette of 64 colors is affordable.
 *
 * <p>An instance is refilled for each coloring, and serves one thread.
 */
final class ColorTables {
  static final int NO_BEAM = Integer.MAX_VALUE / 8;

  /** An entry's two longs, while their arrays grow, and its share of the slots. */
  private static final int BYTES_PER_ENTRY = 64;

  private static final int SHORT_TABLE = 12;
  private static final long SPREAD = 0x9E3779B97F4A7C15L;
  private static final int FEWEST_SLOTS = 128;

  private final Forest forest;
  private final long[] room;
  private final int maxEntries;
  private final int beam;
  private boolean narrowed;

  /** Node n's entries are those from {@code end[n + 1]} up to {@code end[n]}. */
  private final int[] end;

  long[] colors = new long[1024];
  long[] regret = new long[1024];
  private int entries;
  private long steps;
  private long maxSteps;
  private long nextCheck;

  /** The first entry of the table being filled. */
  private int open;

  /** Open addressing over that table, once it is long: an entry, under the stamp of the index. */
  private long[] slots = new long[FEWEST_SLOTS];

  private int slotCount;
  private long stamp;

  /** With a beam other than {@link #NO_BEAM}, a table keeps only about that many good entries. */
  ColorTables(Forest forest, Ranking known, long maxBytes, int beam) {
    this.forest = forest;
    maxEntries = (int) Math.min(NO_BEAM - 1, maxBytes / BYTES_PER_ENTRY);
    this.beam = beam == NO_BEAM ? beam : Math.min(beam, 1 + maxEntries / (2 * forest.nodeCount()));
    end = new int[forest.nodeCount() + 1];
    room = new long[forest.nodeCount()];
    Arrays.fill(room, -1);
    for (int size = 1; size <= forest.maxSize(); size++) {
      room[forest.root[size]] = forest.room(size, known.needed(size));
    }
    for (int node = 1; node < room.length; node++) {
      for (int i = forest.firstChoice[node]; i < forest.firstChoice[node + 1]; i++) {
        long left = room[node] - forest.regret[i];
        room[forest.below[i]] = Math.max(room[forest.below[i]], left);
        room[forest.siblings[i]] = Math.max(room[forest.siblings[i]], left);
      }
    }
  }

  /** The first of the node's entries. That of {@link Forest#DONE} is entry 0, with no colors. */
  int from(int node) {
    return node == Forest.DONE ? 0 : end[node + 1];
  }

  int to(int node) {
    return node == Forest.DONE ? 1 : end[node];
  }

  int entryCount() {
    return entries;
  }

  /** The most regret that any tree has room for at the node. */
  long room(int node) {
    return room[node];
  }

  /** Whether the beam cut a table of the last coloring. */
  boolean narrowed() {
    return narrowed;
  }

  /** The work of the last coloring. */
  long steps() {
    return steps;
  }

  /**
   * Fills the tables, or returns false if they pass the memory cap or that many steps.
   *
   * @param colorOf each vertex's color, as a bit
   */
  boolean fill(long[] colorOf, long stepLimit) {
    maxSteps = stepLimit;
    nextCheck = 0;
    Arrays.fill(slots, 0);
    stamp = 0;
    entries = 1;
    narrowed = false;
    steps = forest.choiceCount();
    end[forest.nodeCount()] = entries;
    for (int node = forest.nodeCount() - 1; node > Forest.DONE; node--) {
      if (!fillNode(node, colorOf)) {
        return false;
      }
    }
    return true;
  }

  private boolean fillNode(int node, long[] colorOf) {
    open = entries;
    slotCount = 0;
    int last = forest.firstChoice[node + 1];
    for (int i = forest.firstChoice[node]; i < last && forest.regret[i] <= room[node]; i++) {
      long own = forest.child[i] == Forest.NOBODY ? 0 : colorOf[forest.child[i]];
      if (!join(own, forest.regret[i], forest.below[i], forest.siblings[i], room[node])) {
        return false;
      }
    }
    sortOpen();
    if (entries - open > beam) {
      entries = open + beam;
      narrowed = true;
    }
    end[node] = entries;
    return true;
  }

  private boolean join(long own, long ownRegret, int below, int siblings, long limit) {
    int from = from(siblings);
    int to = to(siblings);
    if (from == to) {
      return true;
    }
    for (int a = from(below); a < to(below) && ownRegret + regret[a] + regret[from] <= limit; a++) {
      if (entries - open > 2 * beam) {
        break;
      }
      if ((colors[a] & own) != 0) {
        continue;
      }
      long taken = colors[a] | own;
      long spent = ownRegret + regret[a];
      int b = from;
      for (; b < to && spent + regret[b] <= limit; b++) {
        if ((colors[b] & taken) == 0) {
          enter(colors[b] | taken, spent + regret[b]);
        }
      }
      steps += 1 + b - from;
      if (entries > maxEntries || steps > maxSteps) {
        return false;
      }
      if (steps > nextCheck) {
        nextCheck = steps + Meter.STEPS_PER_CHECK;
        Cancellation.check();
      }
    }
    return true;
  }

  private void enter(long set, long setRegret) {
    int entry = slotCount == 0 ? scan(set) : lookUp(set, entries);
    if (entry < entries) {
      regret[entry] = Math.min(regret[entry], setRegret);
      return;
    }
    if (entries == colors.length) {
      colors = Arrays.copyOf(colors, entries + entries / 2);
      regret = Arrays.copyOf(regret, colors.length);
    }
    colors[entries] = set;
    regret[entries++] = setRegret;
    if (entries - open > Math.max(SHORT_TABLE, slotCount / 2)) {
      index();
    }
  }

  private int scan(long set) {
    int entry = open;
    while (entry < entries && colors[entry] != set) {
      entry++;
    }
    return entry;
  }

  /** Returns the set's entry. If it has none, that is the next one, and a slot is taken for it. */
  private int lookUp(long set, int next) {
    int slot = (int) ((set * SPREAD) >>> Long.numberOfLeadingZeros(slotCount - 1L));
    while (slots[slot] > stamp && colors[(int) slots[slot]] != set) {
      slot = (slot + 1) & (slotCount - 1);
    }
    if (slots[slot] <= stamp) {
      slots[slot] = stamp | next;
    }
    return (int) slots[slot];
  }

  private void index() {
    slotCount = Math.max(FEWEST_SLOTS, 4 * slotCount);
    slots = slots.length < slotCount ? new long[slotCount] : slots;
    stamp += 1L << Integer.SIZE;
    for (int entry = open; entry < entries; entry++) {
      lookUp(colors[entry], entry);
    }
  }

  private void sortOpen() {
    if (entries - open > 2 * SHORT_TABLE) {
      LongArrays.quickSort(regret, colors, open, entries);
      return;
    }
    for (int i = open + 1; i < entries; i++) {
      long set = colors[i];
      long key = regret[i];
      int slot = i;
      for (; slot > open && regret[slot - 1] > key; slot--) {
        regret[slot] = regret[slot - 1];
        colors[slot] = colors[slot - 1];
      }
      regret[slot] = key;
      colors[slot] = set;
    }
  }
}
