package dev.espalier.solver;

import dev.espalier.base.Fixed;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The k-best list: the best tree for each canonical key, and of those the best few.
 *
 * <p>Its content depends only on the set of trees offered, so merging lists is associative,
 * commutative and idempotent. Many threads may read one list while nobody changes it.
 */
public final class Ranking {
  /**
   * How many trees a list holds, which it admits, when two are the same, and how it orders them.
   */
  public static final class Kind implements Serializable {
    private static final long serialVersionUID = 1L;

    public final int capacity;
    public final Distinct distinct;
    final boolean mean;
    public final long seed;
    public final Quotas quotas;

    /** Those that the totals of new trees come with. */
    private final Charges charges;

    /** A list for the query's trees and one more, which shows a tie at rank k. */
    public static Kind of(Query query, long seed) {
      return new Kind(
          query.top() + 1,
          query.distinct(),
          query.scoring().mean(),
          seed,
          Quotas.NONE,
          Charges.NONE);
    }

    /** The same for the best tree alone. */
    public Kind ofBest() {
      return new Kind(2, distinct, mean, seed, quotas, charges);
    }

    /**
     * The tree with that charged total and these links, which it takes over; null if it fails a
     * quota.
     */
    public @Nullable ScoredTree tree(long total, long[] links) {
      return quotas.admit(links) ? new ScoredTree(charges.undo(total, links), links, this) : null;
    }

    public Kind within(Quotas others) {
      return new Kind(capacity, distinct, mean, seed, others, charges);
    }

    public Kind charged(Charges others) {
      return new Kind(capacity, distinct, mean, seed, quotas, others);
    }

    private Kind(
        int capacity, Distinct distinct, boolean mean, long seed, Quotas quotas, Charges charges) {
      this.quotas = quotas;
      this.charges = charges;
      this.capacity = capacity;
      this.distinct = distinct;
      this.mean = mean;
      this.seed = seed;
    }
  }

  public final Kind kind;
  private final TreeSet<ScoredTree> ordered = new TreeSet<>(ScoredTree.BEST_FIRST);
  private final Long2ObjectOpenHashMap<ScoredTree> byHash = new Long2ObjectOpenHashMap<>();

  /** The trees whose hash another had taken. Nearly always there are none. */
  private final List<ScoredTree> collided = new ArrayList<>();

  public Ranking(Kind kind) {
    this.kind = kind;
  }

  public Kind kind() {
    return kind;
  }

  public int size() {
    return ordered.size();
  }

  /** The trees, best first. */
  public List<ScoredTree> trees() {
    return new ArrayList<>(ordered);
  }

  public Optional<ScoredTree> best() {
    return ordered.isEmpty() ? Optional.empty() : Optional.of(ordered.first());
  }

  public void offerAll(Iterable<ScoredTree> trees) {
    for (ScoredTree tree : trees) {
      offer(tree);
    }
  }

  /** Returns whether the tree entered the list under a new key. */
  public boolean offer(ScoredTree tree) {
    ScoredTree same = same(tree);
    if (same != null) {
      if (!tree.represents(same)) {
        return false;
      }
      remove(same);
    } else if (size() == kind.capacity) {
      if (ScoredTree.BEST_FIRST.compare(tree, last()) > 0) {
        return false;
      }
      remove(last());
    }
    ordered.add(tree);
    if (byHash.putIfAbsent(tree.hash, tree) != null) {
      collided.add(tree);
    }
    return same == null;
  }

  void remove(ScoredTree listed) {
    ordered.remove(listed);
    if (!collided.remove(listed)) {
      byHash.remove(listed.hash);
    }
  }

  /** The listed tree with the same key. */
  @Nullable ScoredTree same(ScoredTree tree) {
    ScoredTree same = byHash.get(tree.hash);
    if (tree.equals(same)) {
      return same;
    }
    int index = collided.indexOf(tree);
    return index < 0 ? null : collided.get(index);
  }

  /** Whether the list has, going by its hash alone, a form of this tree at least as good. */
  boolean has(long hash, int size, long total, int root) {
    ScoredTree same = byHash.get(hash);
    return same != null
        && same.links.length == size
        && (same.total > total || (same.total == total && same.root <= root));
  }

  /** The worst tree of a list that is not empty. */
  ScoredTree last() {
    return ordered.last();
  }

  @Nullable ScoredTree before(ScoredTree listed) {
    return ordered.lower(listed);
  }

  /** The total that a tree of that size needs to enter the list under a new key. */
  public long needed(int size) {
    return size() < kind.capacity ? -Fixed.BEYOND : last().totalToBeat(size, kind.mean);
  }
}
