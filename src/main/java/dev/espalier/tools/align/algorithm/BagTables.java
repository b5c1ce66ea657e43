package dev.espalier.tools.align.algorithm;

import dev.espalier.base.Fixed;
import dev.espalier.tools.align.algorithm.Decomposition.Bag;
import dev.espalier.tools.align.algorithm.Decomposition.UpEdge;
import dev.espalier.tools.align.algorithm.HeaviestWalks.WalkEnds;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.List;

/**
 * QNet's dynamic program on a tree decomposition (section 3.2), without the colors.
 *
 * <p>Invariant: a bag's table has, for vertices of its separator, the best score of the nodes in
 * and below the bag with their edges, by insertions, if vertices may repeat where they share no
 * bag. That bounds every true alignment. With c candidates to a node and width t, the tables take
 * O(c^(t + 1)) time at worst. Only entries that a partial match leads to are filled, which in a
 * sparse network is far fewer.
 */
final class BagTables {
  private static final int BYTES_PER_ENTRY = 96;

  /** For each node, the index of its candidate in the match in hand. */
  final int[] chosen;

  private final AlignProblem problem;
  private final Candidates[] candidates;
  private final HeaviestWalks walks;
  private final Bag[] bags;
  private final int[] limits;
  private final long maxEntries;
  private final List<Long2ObjectOpenHashMap<long[]>> tables = new ArrayList<>();
  private long entries;

  /** Takes the ways to match one bag's node. */
  interface OptionConsumer {
    /** The node's candidate is chosen; the row has its similarity and the walks of its up edges. */
    void accept(long[] row, int fewestInsertions);
  }

  /** Only the first {@code limits[node]} candidates of each node are used. */
  BagTables(
      AlignProblem problem,
      HeaviestWalks walks,
      Decomposition decomposition,
      int[] limits,
      long maxBytes) {
    this.problem = problem;
    candidates = problem.candidates();
    this.walks = walks;
    bags = decomposition.bags;
    this.limits = limits;
    maxEntries = maxBytes / BYTES_PER_ENTRY;
    chosen = new int[candidates.length];
  }

  int vertexOf(int node) {
    return candidates[node].vertices[chosen[node]];
  }

  WalkEnds walkEnds(Bag bag, UpEdge upEdge, int most) {
    return walks.from(vertexOf(upEdge.above()), bag.node, upEdge.along(), most);
  }

  /** Goes through the candidates that the vertices of the separator leave for the bag's node. */
  void forEachOption(Bag bag, int most, OptionConsumer options) {
    WalkEnds[] walkEnds = new WalkEnds[bag.upEdges.length];
    int[] fewest = null;
    for (int i = 0; i < walkEnds.length; i++) {
      walkEnds[i] = walkEnds(bag, bag.upEdges[i], most);
      if (fewest == null || walkEnds[i].candidates().length < fewest.length) {
        fewest = walkEnds[i].candidates();
      }
    }
    long[] row = new long[most + 1];
    int count = fewest == null ? limits[bag.node] : fewest.length;
    for (int i = 0; i < count; i++) {
      int candidate = fewest == null ? i : fewest[i];
      if (candidate >= limits[bag.node]) {
        break;
      }
      chosen[bag.node] = candidate;
      InsertionRows.reset(row, most, candidates[bag.node].scores[candidate]);
      int needed = fits(bag) ? 0 : most + 1;
      for (int e = 0; e < walkEnds.length && needed <= most; e++) {
        int at = walkEnds[e].row(candidate);
        needed = at < 0 ? most + 1 : InsertionRows.join(row, needed, walkEnds[e].rows(), at, most);
      }
      if (needed <= most) {
        options.accept(row, needed);
      }
    }
  }

  /**
   * Joins the entries of those bags, for the vertices in hand, to a row.
   *
   * @param fewest the fewest insertions that the row has a score for
   * @return whether any score is left
   */
  boolean joinEntries(long[] row, int fewest, int[] places, int most) {
    int needed = fewest;
    for (int i = 0; i < places.length && needed <= most; i++) {
      needed = InsertionRows.join(row, needed, entry(places[i], most - needed), 0, most);
    }
    return needed <= most;
  }

  private long[] entry(int place, int most) {
    Bag bag = bags[place];
    long key = 0;
    for (int node : bag.separator) {
      key = key * limits[node] + chosen[node];
    }
    while (tables.size() <= place) {
      tables.add(new Long2ObjectOpenHashMap<>());
    }
    long[] known = tables.get(place).get(key);
    if (known != null && known.length > most) {
      return known;
    }
    long[] best = InsertionRows.impossible(most);
    long below = mostBelow(bag);
    forEachOption(
        bag,
        most,
        (row, fewest) -> {
          if (mayImprove(best, row, below) && joinEntries(row, fewest, bag.below, most)) {
            for (int i = 0; i <= most; i++) {
              best[i] = Math.max(best[i], row[i]);
            }
          }
        });
    if (++entries > maxEntries) {
      tables.forEach(Long2ObjectOpenHashMap::clear);
      entries = 0;
    }
    tables.get(place).put(key, best);
    return best;
  }

  /** Whether a row, with the most that the bags below could add, beats the best in some cell. */
  private boolean mayImprove(long[] best, long[] row, long below) {
    long bound = Fixed.NONE;
    for (int i = 0; i < best.length; i++) {
      bound = Fixed.settled(Math.max(bound + problem.gains().most(), row[i] + below));
      if (bound > best[i]) {
        return true;
      }
    }
    return false;
  }

  /** The most that the bags below this one can add without insertions. */
  private long mostBelow(Bag bag) {
    long most = bag.edgesBelow * problem.gains().most();
    for (long rest = bag.nodesBelow; rest != 0; rest &= rest - 1) {
      most += candidates[Long.numberOfTrailingZeros(rest)].best();
    }
    return most;
  }

  /** Whether the node's vertex is new to the bag, and has enough neighbors. */
  private boolean fits(Bag bag) {
    int vertex = vertexOf(bag.node);
    for (int node : bag.separator) {
      if (vertexOf(node) == vertex) {
        return false;
      }
    }
    return problem.degree(vertex) >= bag.degree;
  }
}
