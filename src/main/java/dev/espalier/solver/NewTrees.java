package dev.espalier.solver;

import dev.espalier.base.Fixed;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one task adds to the list that its round began with. It raises the task's own threshold as
 * if the two were merged, without copying or changing the shared list.
 */
public final class NewTrees {
  public final Ranking.Kind kind;
  private final Ranking known;

  /** Trees with keys that the known list lacks, and better forms of trees that it has. */
  private final Ranking added;

  private final Ranking improved;

  /** How many known trees the added ones have not pushed out, and the worst of them. */
  private int knownLeft;

  private @Nullable ScoredTree knownLast;

  public NewTrees(Ranking known) {
    this.known = known;
    kind = known.kind;
    added = new Ranking(kind);
    improved = new Ranking(kind);
    knownLeft = known.size();
    knownLast = knownLeft == 0 ? null : known.last();
  }

  public int knownCount() {
    return known.size();
  }

  public List<ScoredTree> trees() {
    List<ScoredTree> trees = added.trees();
    trees.addAll(improved.trees());
    return trees;
  }

  /** The total that a tree of that size needs to be of interest. */
  public long needed(int size) {
    return knownLeft + added.size() < kind.capacity
        ? -Fixed.BEYOND
        : last().totalToBeat(size, kind.mean);
  }

  /**
   * The k-th best tree so far, or null if there are fewer. Only a tree that beats it changes what
   * is shown, and one that ties with it tells of a tie.
   */
  public @Nullable ScoredTree kth() {
    int count = knownLeft + added.size();
    if (count < kind.capacity) {
      return count == kind.capacity - 1 ? last() : null;
    }
    ScoredTree last = last();
    ScoredTree ofKnown = last.equals(knownLast) ? known.before(last) : knownLast;
    ScoredTree ofAdded =
        added.size() == 0 ? null : last.equals(added.last()) ? added.before(last) : added.last();
    return ofKnown == null
            || (ofAdded != null && ScoredTree.BEST_FIRST.compare(ofAdded, ofKnown) > 0)
        ? ofAdded
        : ofKnown;
  }

  /**
   * The total that a tree of that size needs to be shown, or to be the first that ties with the
   * k-th.
   */
  public long neededToMatter(int size, ScoredTree kth) {
    boolean tied = knownLeft + added.size() == kind.capacity && last().compareScores(kth) == 0;
    return tied ? kth.totalToBeat(size, kind.mean) : kth.totalToTie(size, kind.mean);
  }

  /** The best total that has been found for the tree's key, or {@link Fixed#NONE}. */
  public long totalOf(ScoredTree tree) {
    long total = Fixed.NONE;
    for (Ranking list : List.of(known, added, improved)) {
      ScoredTree same = list.same(tree);
      total = same == null ? total : Math.max(total, same.total);
    }
    return total;
  }

  /** Whether, going by its hash alone, a form of this tree at least as good has been found. */
  public boolean has(long hash, int size, long total, int root) {
    return known.has(hash, size, total, root) || added.has(hash, size, total, root);
  }

  /**
   * Offers the tree with these links, the root's first, taking over the array.
   *
   * @return whether its key is new to this task
   */
  public boolean offer(long total, long[] links) {
    ScoredTree tree = kind.tree(total, links);
    if (tree == null) {
      return false;
    }
    ScoredTree same = known.same(tree);
    if (same != null) {
      return tree.represents(same) && improved.offer(tree);
    }
    boolean isNew = added.offer(tree);
    if (knownLast != null && knownLeft + added.size() > kind.capacity) {
      if (last().equals(knownLast)) {
        knownLast = known.before(knownLast);
        knownLeft--;
      } else {
        added.remove(added.last());
      }
    }
    return isNew;
  }

  private ScoredTree last() {
    boolean addedIsLast =
        added.size() > 0
            && knownLast != null
            && ScoredTree.BEST_FIRST.compare(added.last(), knownLast) > 0;
    return knownLast == null || addedIsLast ? added.last() : knownLast;
  }
}
