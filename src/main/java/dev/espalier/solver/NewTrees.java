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
    ScoredTree tree = new ScoredTree(total, links, kind);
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
