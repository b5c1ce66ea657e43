package dev.espalier.tools.align.algorithm;

import dev.espalier.base.Fixed;
import dev.espalier.base.Hashing;
import dev.espalier.tools.align.algorithm.Decomposition.Bag;
import dev.espalier.tools.align.algorithm.Decomposition.UpEdge;
import dev.espalier.tools.align.algorithm.HeaviestWalks.WalkEnds;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The exact pass over one tree decomposition: depth first through the bags, best bound first,
 * keeping the vertices apart. The {@link BagTables} say what the unmatched rest can add at most, so
 * the search goes astray only where their optimum repeats a vertex.
 */
final class BagSearch {
  /**
   * After this many steps, partial matches are remembered, so that symmetric ones are cut short.
   */
  private static final int STEPS_BEFORE_REMEMBERING = 2000;

  private static final int MOST_REMEMBERED = 1 << 20;

  private static final Comparator<Option> BEST_FIRST =
      Comparator.comparingLong(option -> -option.bound);

  private final AlignProblem problem;
  private final Decomposition decomposition;
  private final BagTables tables;
  private final BestAlignments results;
  private final boolean[] used;

  /** By edge of the smoothed query, its path in hand, from the node that was matched first. */
  private final int[][] paths;

  private final Long2LongOpenHashMap bestSeen = new Long2LongOpenHashMap(0);

  /** The sum of the hashes of the vertices and edges in hand. */
  private long hash;

  private long steps;

  /**
   * One way to go on at a bag.
   *
   * @param inserted the insertions on the bag's up edges
   * @param rest a bound on all later bags, with the insertions that are then left
   * @param bound that, with the similarity and the up edges
   */
  private record Option(int candidate, int inserted, long rest, long bound) {}

  /** The array marks vertices in use. It comes and is left all false. */
  BagSearch(
      AlignProblem problem,
      Decomposition decomposition,
      BagTables tables,
      BestAlignments results,
      boolean[] used) {
    this.problem = problem;
    this.decomposition = decomposition;
    this.tables = tables;
    this.results = results;
    this.used = used;
    paths = new int[decomposition.smoothed.edges().size()][];
  }

  /** Offers the results the alignments with exactly that many insertions. */
  void run(int insertions, long penalties) {
    visit(0, insertions, penalties);
  }

  private void visit(int place, int left, long score) {
    if (place == decomposition.bags.length) {
      results.offer(found(score));
      return;
    }
    if (++steps > STEPS_BEFORE_REMEMBERING && place > 0 && wasReached(place, left, score)) {
      return;
    }
    Bag bag = decomposition.bags[place];
    for (Option option : options(bag, left, results.least() - score)) {
      if (score + option.bound < results.least()) {
        return;
      }
      tables.chosen[bag.node] = option.candidate;
      int vertex = tables.vertexOf(bag.node);
      long similarity = problem.candidates()[bag.node].scores[option.candidate];
      take(vertex, vertex);
      new PathSearch(place, option, left - option.inserted)
          .route(0, option.inserted, score + similarity);
      release(vertex, vertex);
    }
  }

  private List<Option> options(Bag bag, int left, long least) {
    List<Option> options = new ArrayList<>();
    long[] rest = new long[left + 1];
    tables.forEachOption(
        bag,
        left,
        (row, fewest) -> {
          InsertionRows.reset(rest, left, 0);
          if (used[tables.vertexOf(bag.node)]
              || !tables.joinEntries(rest, 0, bag.pending, left - fewest)) {
            return;
          }
          for (int inserted = fewest; inserted <= left; inserted++) {
            long bound = row[inserted] + rest[left - inserted];
            if (Fixed.exists(bound) && bound >= least) {
              options.add(
                  new Option(tables.chosen[bag.node], inserted, rest[left - inserted], bound));
            }
          }
        });
    options.sort(BEST_FIRST);
    return options;
  }

  /** Whether the same vertices and edges, with the same loose ends, have scored as much before. */
  private boolean wasReached(int place, int left, long score) {
    long state = Hashing.draw(Hashing.draw(hash, place), left);
    for (long rest = decomposition.bags[place - 1].open; rest != 0; rest &= rest - 1) {
      state = Hashing.draw(state, tables.chosen[Long.numberOfTrailingZeros(rest)]);
    }
    if (bestSeen.getOrDefault(state, Fixed.NONE) >= score) {
      return true;
    }
    if (bestSeen.size() == MOST_REMEMBERED) {
      bestSeen.clear();
    }
    bestSeen.put(state, score);
    return false;
  }

  /** Takes a vertex into the match, by an edge from another or else by itself. */
  private void take(int from, int vertex) {
    used[vertex] = true;
    hash += hashOf(vertex, vertex) + (from == vertex ? 0 : hashOf(from, vertex));
  }

  private void release(int from, int vertex) {
    used[vertex] = false;
    hash -= hashOf(vertex, vertex) + (from == vertex ? 0 : hashOf(from, vertex));
  }

  private static long hashOf(int a, int b) {
    return Hashing.draw(0, ScoredAlignment.pair(a, b));
  }

  private ScoredAlignment found(long total) {
    int[][] oriented = new int[paths.length][];
    for (Bag bag : decomposition.bags) {
      for (UpEdge upEdge : bag.upEdges) {
        int[] path = paths[upEdge.edge()].clone();
        oriented[upEdge.edge()] = upEdge.along() ? path : IntArrays.reverse(path);
      }
    }
    return new ScoredAlignment(
        total, decomposition.smoothed, problem.candidates(), tables.chosen.clone(), oriented);
  }

  /** Finds the paths for the up edges of one bag, whose node is matched. */
  private final class PathSearch {
    private final int place;
    private final Bag bag;
    private final int leftAfter;

    /** For each up edge, by insertions, a bound on it and all that follows it. */
    private final long[][] onwards;

    PathSearch(int place, Option option, int leftAfter) {
      this.place = place;
      this.leftAfter = leftAfter;
      bag = decomposition.bags[place];
      int most = option.inserted;
      onwards = new long[bag.upEdges.length + 1][];
      onwards[bag.upEdges.length] = InsertionRows.impossible(most);
      onwards[bag.upEdges.length][0] = option.rest;
      for (int i = bag.upEdges.length - 1; i >= 0; i--) {
        WalkEnds walkEnds = tables.walkEnds(bag, bag.upEdges[i], most);
        int row = walkEnds.row(option.candidate);
        onwards[i] = onwards[i + 1].clone();
        InsertionRows.join(onwards[i], 0, walkEnds.rows(), row, most);
      }
    }

    void route(int index, int left, long score) {
      if (index == bag.upEdges.length) {
        visit(place + 1, leftAfter, score);
        return;
      }
      UpEdge upEdge = bag.upEdges[index];
      for (int inner = 0; inner <= left; inner++) {
        if (Fixed.exists(onwards[index + 1][left - inner])) {
          int[] path = new int[inner + 2];
          path[0] = tables.vertexOf(upEdge.above());
          path[inner + 1] = tables.vertexOf(bag.node);
          paths[upEdge.edge()] = path;
          extend(index, 0, left - inner, score);
        }
      }
    }

    /** Goes on from that position of the up edge's path. */
    private void extend(int index, int position, int left, long score) {
      ScoredArcs arcs = problem.arcs(bag.upEdges[index].along());
      int[] path = paths[bag.upEdges[index].edge()];
      int from = path[position];
      int stepsLeft = path.length - 1 - position;
      long needed = results.least() - score - onwards[index + 1][left];
      if (stepsLeft == 1) {
        int to = path[position + 1];
        int arc = arcs.find(from, to);
        if (arc >= 0 && arcs.gain[arc] >= needed) {
          hash += hashOf(from, to);
          route(index + 1, left, score + arcs.gain[arc]);
          hash -= hashOf(from, to);
        }
        return;
      }
      needed -= (stepsLeft - 1) * problem.gains().most();
      for (int arc = arcs.first[from]; arc < arcs.first[from + 1]; arc++) {
        int to = arcs.target[arc];
        if (!used[to] && arcs.gain[arc] >= needed) {
          path[position + 1] = to;
          take(from, to);
          extend(index, position + 1, left, score + arcs.gain[arc]);
          release(from, to);
        }
      }
    }
  }
}
