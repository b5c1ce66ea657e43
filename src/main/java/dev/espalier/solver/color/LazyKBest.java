package dev.espalier.solver.color;

import dev.espalier.exec.Cancellation;
import dev.espalier.solver.Distinct;
import dev.espalier.solver.Meter;
import dev.espalier.solver.NewTrees;
import dev.espalier.solver.ScoredTree;
import dev.espalier.solver.forest.Forest;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * The best colorful trees of one coloring, by lazy k-best parsing (Huang and Chiang, IWPT 2005,
 * algorithm 3), with duplicates dropped at every item by canonical code, as in RTGnet (Smoly et
 * al., J. Comput. Biol., 2016).
 *
 * <p>An item is an entry of the {@link ColorTables}: a node with a set of colors. The tables keep
 * no back pointers; the ways to derive an item are found again when it is first asked for. A
 * derivation carries the 64-bit hash of its code, which is the sum of its parts' hashes. The code
 * itself is spelled out only for a whole tree that the list lacks.
 */
final class LazyKBest {
  private static final int SHORT_LIST = 16;

  /** Steps charged for a derivation, which costs about that many of the tables' own. */
  private static final int STEPS_PER_DERIVATION = 20;

  private final Forest forest;
  private final ColorTables tables;
  private final long[] colorOf;
  private final NewTrees newTrees;
  private final Item[] items;
  private final Int2ObjectOpenHashMap<Long2IntOpenHashMap> indexes = new Int2ObjectOpenHashMap<>();

  /** How many vertices have each color; the last cell is for those outside the forest. */
  private final int[] carriers = new int[Long.SIZE + 1];

  private long steps;
  private long nextCheck = Meter.STEPS_PER_CHECK;

  private LazyKBest(Forest forest, ColorTables tables, long[] colorOf, NewTrees newTrees) {
    this.forest = forest;
    this.tables = tables;
    this.colorOf = colorOf;
    this.newTrees = newTrees;
    items = new Item[tables.entryCount()];
    if (newTrees.kind.distinct == Distinct.VERTICES) {
      for (long color : colorOf) {
        carriers[Long.numberOfTrailingZeros(color)]++;
      }
    }
  }

  /** Offers the list every colorful tree that can enter it, and returns the work done. */
  static long offer(Forest forest, ColorTables tables, long[] colorOf, NewTrees newTrees) {
    LazyKBest parser = null;
    for (int size = forest.maxSize(); size >= 1; size--) {
      int root = forest.root[size];
      if (root != Forest.DONE && tables.from(root) < tables.to(root)) {
        parser = parser != null ? parser : new LazyKBest(forest, tables, colorOf, newTrees);
        parser.offerTrees(size);
      }
    }
    return parser == null ? 0 : parser.steps;
  }

  /** Draws on all the root's items through one queue, so that the best trees come first. */
  private void offerTrees(int size) {
    int root = forest.root[size];
    PriorityQueue<Derivation> queue = new PriorityQueue<>();
    int entry = tables.from(root);
    long room = forest.room(size, newTrees.needed(size));
    while (true) {
      long queued = queue.isEmpty() ? Long.MAX_VALUE : queue.element().regret;
      long waiting = entry < tables.to(root) ? tables.regret[entry] : Long.MAX_VALUE;
      if (Math.min(queued, waiting) > room) {
        return;
      }
      if (waiting < queued) {
        addFirstCandidates(root, tables.colors[entry++], room, false, queue);
        continue;
      }
      Derivation best = queue.remove();
      best.complete(Forest.NOBODY);
      long total = forest.best[size] - best.regret;
      if (!newTrees.has(best.hash, size, total, best.child)) {
        long[] links = new long[size];
        best.spell(links, 0);
        newTrees.offer(total, links);
        room = forest.room(size, newTrees.needed(size));
      }
      addSuccessors(best, room, queue);
    }
  }

  /** The backward star: each choice of the node and of those it passes on to, with each split. */
  private void addFirstCandidates(
      int first, long set, long room, boolean oneWillDo, PriorityQueue<Derivation> queue) {
    long passing = 0;
    int node = first;
    while (node != Forest.DONE && (!oneWillDo || queue.isEmpty())) {
      int from = forest.firstChoice[node];
      int to = forest.firstChoice[node + 1];
      long before = passing;
      node = Forest.DONE;
      for (int i = from; i < to && before + forest.regret[i] <= room; i++) {
        steps++;
        if (forest.child[i] == Forest.NOBODY) {
          node = forest.siblings[i];
          passing += forest.regret[i];
        } else if ((colorOf[forest.child[i]] & ~set) == 0) {
          addSplits(i, set & ~colorOf[forest.child[i]], before + forest.regret[i], room, queue);
        }
      }
    }
  }

  /** Walks the shorter of the choice's two tables, and looks the other half of the set up. */
  private void addSplits(
      int choice, long set, long own, long room, PriorityQueue<Derivation> queue) {
    checkStop();
    int below = forest.below[choice];
    int siblings = forest.siblings[choice];
    boolean walkBelow = length(below) <= length(siblings);
    int walked = walkBelow ? below : siblings;
    int end = tables.to(walked);
    for (int a = tables.from(walked); a < end && own + tables.regret[a] <= room; a++) {
      steps++;
      if ((tables.colors[a] & ~set) != 0) {
        continue;
      }
      int b = find(walkBelow ? siblings : below, set & ~tables.colors[a]);
      long regret = b < 0 ? Long.MAX_VALUE : own + tables.regret[a] + tables.regret[b];
      if (regret <= room) {
        Item left = item(below, walkBelow ? a : b);
        Item right = item(siblings, walkBelow ? b : a);
        queue.add(new Derivation(regret, own, forest.child[choice], left, 0, right, 0));
      }
    }
  }

  /** Each pair of ranks has one predecessor: the left rank rises only while the right is 0. */
  private void addSuccessors(Derivation from, long room, PriorityQueue<Derivation> queue) {
    if (from.rightRank == 0) {
      addSuccessor(from, from.leftRank + 1, 0, room, queue);
    }
    addSuccessor(from, from.leftRank, from.rightRank + 1, room, queue);
  }

  private void addSuccessor(
      Derivation from, int leftRank, int rightRank, long room, PriorityQueue<Derivation> queue) {
    if (from.left.has(leftRank) && from.right.has(rightRank)) {
      long regret = from.own + from.left.regret(leftRank) + from.right.regret(rightRank);
      if (regret <= room) {
        queue.add(
            new Derivation(
                regret, from.own, from.child, from.left, leftRank, from.right, rightRank));
      }
    }
  }

  /**
   * A limit on an item's distinct derivations. Where only the vertices count, it spares going
   * through all the trees on the same vertices to learn that there is nothing else.
   */
  private int mostDistinct(long set) {
    if (newTrees.kind.distinct != Distinct.VERTICES) {
      return Integer.MAX_VALUE;
    }
    long product = 1;
    for (long rest = set; rest != 0; rest &= rest - 1) {
      product = Math.min(Integer.MAX_VALUE, product * carriers[Long.numberOfTrailingZeros(rest)]);
    }
    return (int) product;
  }

  private void checkStop() {
    if (steps > nextCheck) {
      nextCheck = steps + Meter.STEPS_PER_CHECK;
      Cancellation.check();
    }
  }

  private int length(int node) {
    return tables.to(node) - tables.from(node);
  }

  /** Returns the node's entry for the set, or -1. */
  private int find(int node, long set) {
    if (length(node) <= SHORT_LIST) {
      for (int entry = tables.from(node); entry < tables.to(node); entry++) {
        if (tables.colors[entry] == set) {
          return entry;
        }
      }
      return -1;
    }
    Long2IntOpenHashMap index = indexes.get(node);
    if (index == null) {
      index = new Long2IntOpenHashMap(length(node));
      for (int entry = tables.from(node); entry < tables.to(node); entry++) {
        index.put(tables.colors[entry], entry);
      }
      steps += length(node);
      indexes.put(node, index);
    }
    return index.getOrDefault(set, -1);
  }

  private Item item(int node, int entry) {
    if (items[entry] == null) {
      items[entry] = new Item(node, entry);
    }
    return items[entry];
  }

  /** An item's distinct derivations, best first, found as they are asked for. */
  private final class Item {
    private final int node;
    private final int entry;
    private final int most;
    private final PriorityQueue<Derivation> queue = new PriorityQueue<>(2);
    private Derivation[] found = new Derivation[1];
    private int count;
    private boolean started;
    private @Nullable LongOpenHashSet hashes;

    /** The last candidate taken, whose successors are not needed until another is. */
    private @Nullable Derivation taken;

    Item(int node, int entry) {
      this.node = node;
      this.entry = entry;
      most = mostDistinct(tables.colors[entry]);
    }

    /** True for rank 0, since the item is in the tables. */
    boolean has(int rank) {
      if (rank < count || rank >= most || node == Forest.DONE) {
        return rank < count || rank == 0;
      }
      if (!started) {
        started = true;
        long room = most == 1 ? tables.regret[entry] : tables.room(node);
        addFirstCandidates(node, tables.colors[entry], room, most == 1, queue);
      }
      while (count <= rank) {
        if (taken != null) {
          addSuccessors(taken, tables.room(node), queue);
        }
        Derivation next = queue.poll();
        taken = next;
        if (next == null) {
          return false;
        }
        next.complete(forest.owner[node]);
        if (isNew(next.hash)) {
          found = count < found.length ? found : Arrays.copyOf(found, 2 * count);
          found[count++] = next;
        }
      }
      return true;
    }

    long regret(int rank) {
      return node == Forest.DONE ? 0 : found[rank].regret;
    }

    long hash(int rank) {
      return node == Forest.DONE ? 0 : found[rank].hash;
    }

    int spell(int rank, long[] links, int at) {
      return node == Forest.DONE ? at : found[rank].spell(links, at);
    }

    private boolean isNew(long hash) {
      if (hashes != null) {
        return hashes.add(hash);
      }
      for (int rank = 0; rank < count; rank++) {
        if (found[rank].hash == hash) {
          return false;
        }
      }
      if (count == SHORT_LIST) {
        hashes = new LongOpenHashSet(new long[] {hash});
        for (int rank = 0; rank < count; rank++) {
          hashes.add(found[rank].hash);
        }
      }
      return true;
    }
  }

  /** A child, with a derivation of its own children and one of its later siblings. */
  private final class Derivation implements Comparable<Derivation> {
    final long own;
    final int child;
    final Item left;
    final int leftRank;
    final Item right;
    final int rightRank;
    long regret;
    long link;
    long hash;

    Derivation(
        long regret, long own, int child, Item left, int leftRank, Item right, int rightRank) {
      this.regret = regret;
      this.own = own;
      this.child = child;
      this.left = left;
      this.leftRank = leftRank;
      this.right = right;
      this.rightRank = rightRank;
    }

    /** Finds the parts of a candidate that has left its queue. */
    void complete(int parent) {
      if (!left.has(leftRank) || !right.has(rightRank)) {
        throw new AssertionError("An entry of the tables has no derivation.");
      }
      steps += STEPS_PER_DERIVATION;
      checkStop();
      // The tables' regret is too high if a beam kept them from seeing a better way.
      regret = own + left.regret(leftRank) + right.regret(rightRank);
      link = ScoredTree.link(child, parent);
      hash = ScoredTree.hash(link, newTrees.kind) + left.hash(leftRank) + right.hash(rightRank);
    }

    /** Writes the links from that index on, and returns the next. */
    int spell(long[] links, int at) {
      links[at] = link;
      return right.spell(rightRank, links, left.spell(leftRank, links, at + 1));
    }

    @Override
    public int compareTo(Derivation other) {
      return Long.compare(regret, other.regret);
    }
  }
}
