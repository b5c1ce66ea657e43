package dev.espalier.tools.align.algorithm;

import dev.espalier.base.Fixed;
import dev.espalier.base.InputException;
import dev.espalier.solver.ScoredTree;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * One query, ready to be aligned to any number of networks, as QNet defines it (Dost, Shlomi,
 * Gupta, Ruppin, Bafna and Sharan, J. Comput. Biol. 15(7), 2008). Safe to share between threads.
 *
 * <p>A node is matched to a distinct similar vertex, or is deleted if its degree is 1 or 2. Each
 * edge that is left is matched to a path, whose inner vertices are the insertions. Edges are
 * followed in their direction if both the query and the network have one.
 */
public final class Aligner implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final long DEFAULT_BYTES = 256L << 20;
  private static final int MOST_DECOMPOSITIONS_KEPT = 20_000;

  private final QueryGraph query;
  private final long deletable;

  /** Nodes with a higher priority go nearer the top of a decomposition. */
  private final int[] priorities;

  private final transient Map<Long, Optional<Decomposition>> decompositions =
      new ConcurrentHashMap<>();

  /** Refuses a query whose treewidth is past the limit. */
  public Aligner(QueryGraph query) {
    this(query, new int[query.size()]);
  }

  private Aligner(QueryGraph query, int[] priorities) {
    this.query = query;
    this.priorities = priorities;
    deletable = query.deletable();
    if (!query.isTree()) {
      requireNarrow(QueryGraph.neighbors(query.size(), query.edges()));
    }
  }

  public QueryGraph query() {
    return query;
  }

  public int treewidth() {
    return decomposition(0).orElseThrow().width();
  }

  /**
   * The best alignments, best first, found exactly on the calling thread.
   *
   * @param minScore the least score as it is printed, or negative infinity
   */
  public List<Alignment> best(TargetNetwork target, int top, double minScore) {
    return best(target, target.candidates(query), top, minScore);
  }

  /** The same, with each node's candidates given in place of the target's similarities. */
  public List<Alignment> best(
      TargetNetwork target, Candidates[] candidates, int top, double minScore) {
    return best(target.problem(query, candidates), top, leastTotal(minScore), DEFAULT_BYTES);
  }

  /**
   * An aligner for one network, which starts from the nodes that have the fewest candidates there.
   * They then narrow the choices of the others, and use up the insertions early.
   */
  Aligner fittedTo(Candidates[] candidates) {
    int[] byCount = new int[candidates.length];
    for (int node = 0; node < byCount.length; node++) {
      for (Candidates other : candidates) {
        byCount[node] += other.count() > candidates[node].count() ? 1 : 0;
      }
    }
    return new Aligner(query, byCount);
  }

  List<Alignment> best(AlignProblem problem, int top, long least, long maxBytes) {
    long unmatched = 0;
    for (int node = 0; node < query.size(); node++) {
      unmatched |= problem.candidates()[node].count() == 0 ? 1L << node : 0;
    }
    int deletions = problem.deletions();
    if (top < 1 || Long.bitCount(unmatched) > deletions || (unmatched & ~deletable) != 0) {
      return List.of();
    }
    BestAlignments results = new BestAlignments(top, least);
    DecompositionSearch search = new DecompositionSearch(this, problem, results, maxBytes);
    for (int inserted = 0; inserted <= problem.scoring().insertions(); inserted++) {
      for (int deleted = Long.bitCount(unmatched); deleted <= deletions; deleted++) {
        search.run(inserted, deleted);
      }
    }
    return results.describe(problem);
  }

  /**
   * The alignment that takes up a whole tree of the network, with the total that it is known to
   * have.
   */
  Alignment explain(AlignProblem problem, ScoredTree tree) {
    AlignProblem within = problem.within(tree);
    BestAlignments results = new BestAlignments(1, tree.total());
    DecompositionSearch search = new DecompositionSearch(this, within, results, DEFAULT_BYTES);
    int spare = tree.size() - query.size();
    int most = Math.min(problem.deletions(), problem.scoring().insertions() - spare);
    for (int deleted = Math.max(0, -spare); deleted <= most; deleted++) {
      search.run(spare + deleted, deleted);
    }
    return results.describe(within).get(0);
  }

  /** A score counts as it is printed, so that one copied from a result selects its alignment. */
  static long leastTotal(double minScore) {
    double total = Math.ceil((minScore - 0.5e-6) * Fixed.SCALE);
    return (long) Math.max(-Fixed.BEYOND, Math.min(Fixed.BEYOND, total));
  }

  long deletable() {
    return deletable;
  }

  /** The decomposition of what the deletions leave, if they are allowed. */
  Optional<Decomposition> decomposition(long deleted) {
    Optional<Decomposition> decomposition = decompositions.get(deleted);
    if (decomposition == null) {
      decomposition =
          SmoothedQuery.of(query, deleted).map(smoothed -> new Decomposition(smoothed, priorities));
      if (decompositions.size() < MOST_DECOMPOSITIONS_KEPT) {
        decompositions.put(deleted, decomposition);
      }
    }
    return decomposition;
  }

  private void requireNarrow(long[] neighbors) {
    if (Treewidth.order(neighbors, query.all(), priorities, Decomposition.MAX_WIDTH).isEmpty()) {
      throw new InputException(
          "The query's treewidth is "
              + Treewidth.describe(neighbors, query.all(), Decomposition.MAX_WIDTH)
              + ", but the limit is "
              + Decomposition.MAX_WIDTH
              + ". Leave out some edges of its densest part, or give it to espalier consensus,"
              + " which aligns many of its subtrees.");
    }
  }

  private Object readResolve() {
    return new Aligner(query, priorities);
  }
}
