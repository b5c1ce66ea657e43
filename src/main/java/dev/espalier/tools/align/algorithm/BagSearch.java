package dev.espalier.tools.align.algorithm;

import dev.espalier.base.Fixed;
import dev.espalier.base.Hashing;
import dev.espalier.tools.align.algorithm.Decomposition.Bag;
import dev.espalier.tools.align.algorithm.Decomposition.Tie;
import dev.espalier.tools.align.algorithm.Walks.Reach;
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
  private static final int FORGETFUL_STEPS = 2000;

  private static final int MOST_REMEMBERED = 1 << 20;

  private static final Comparator<Option> BEST_FIRST =
      Comparator.comparingLong(option -> -option.bound);

  private final AlignProblem instance;
  private final Decomposition plan;
  private final BagTables tables;
  private final Shortlist list;
  private final boolean[] used;

  /** For each edge of the skeleton, its path in hand, from the node that was matched first. */
  private final int[][] paths;

  private final Long2LongOpenHashMap bestSeen = new Long2LongOpenHashMap(0);

  /** The sum of the hashes of the vertices and edges in hand. */
  private long hash;

  private long steps;

  /**
   * One way to go on at a bag.
   *
   * @param inserted the insertions on the bag's ties
   * @param rest a bound on all later bags, with the insertions that are then left
   * @param bound that, with the similarity and the ties
   */
  private record Option(int candidate, int inserted, long rest, long bound) {}

  /** The array marks vertices in use. It comes and is left all false. */
  BagSearch(
      AlignProblem instance, Decomposition plan, BagTables tables, Shortlist list, boolean[] used) {
    this.instance = instance;
    this.plan = plan;
    this.tables = tables;
    this.list = list;
    this.used = used;
    paths = new int[plan.skeleton.edges().size()][];
  }

  /** Offers the list the alignments with exactly that many insertions. */
  void run(int insertions, long penalties) {
    visit(0, insertions, penalties);
  }

  private void visit(int place, int left, long score) {
    if (place == plan.bags.length) {
      list.offer(found(score));
      return;
    }
    if (++steps > FORGETFUL_STEPS && place > 0 && wasReached(place, left, score)) {
      return;
    }
    Bag bag = plan.bags[place];
    for (Option option : options(bag, left, list.least() - score)) {
      if (score + option.bound < list.least()) {
        return;
      }
      tables.chosen[bag.node] = option.candidate;
      int vertex = tables.vertexOf(bag.node);
      long similarity = instance.candidates()[bag.node].scores[option.candidate];
      take(vertex, vertex);
      new Routing(place, option, left - option.inserted)
          .tie(0, option.inserted, score + similarity);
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
          ByInsertions.reset(rest, left, 0);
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
    for (long rest = plan.bags[place - 1].open; rest != 0; rest &= rest - 1) {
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
    for (Bag bag : plan.bags) {
      for (Tie tie : bag.ties) {
        int[] path = paths[tie.edge()].clone();
        oriented[tie.edge()] = tie.along() ? path : IntArrays.reverse(path);
      }
    }
    return new ScoredAlignment(
        total, plan.skeleton, instance.candidates(), tables.chosen.clone(), oriented);
  }

  /** Finds the paths for the ties of one bag, whose node is matched. */
  private final class Routing {
    private final int place;
    private final Bag bag;
    private final int leftAfter;

    /** For each tie, by insertions, a bound on it and all that follows it. */
    private final long[][] onwards;

    Routing(int place, Option option, int leftAfter) {
      this.place = place;
      this.leftAfter = leftAfter;
      bag = plan.bags[place];
      int most = option.inserted;
      onwards = new long[bag.ties.length + 1][];
      onwards[bag.ties.length] = ByInsertions.impossible(most);
      onwards[bag.ties.length][0] = option.rest;
      for (int i = bag.ties.length - 1; i >= 0; i--) {
        Reach reach = tables.reach(bag, bag.ties[i], most);
        int row = reach.row(option.candidate);
        onwards[i] = onwards[i + 1].clone();
        ByInsertions.join(onwards[i], 0, reach.rows(), row, most);
      }
    }

    void tie(int index, int left, long score) {
      if (index == bag.ties.length) {
        visit(place + 1, leftAfter, score);
        return;
      }
      Tie tie = bag.ties[index];
      for (int inner = 0; inner <= left; inner++) {
        if (Fixed.exists(onwards[index + 1][left - inner])) {
          int[] path = new int[inner + 2];
          path[0] = tables.vertexOf(tie.above());
          path[inner + 1] = tables.vertexOf(bag.node);
          paths[tie.edge()] = path;
          extend(index, 0, left - inner, score);
        }
      }
    }

    /** Goes on from that position of the tie's path. */
    private void extend(int index, int position, int left, long score) {
      Arcs arcs = instance.arcs(bag.ties[index].along());
      int[] path = paths[bag.ties[index].edge()];
      int from = path[position];
      int stepsLeft = path.length - 1 - position;
      long needed = list.least() - score - onwards[index + 1][left];
      if (stepsLeft == 1) {
        int to = path[position + 1];
        int arc = arcs.find(from, to);
        if (arc >= 0 && arcs.gain[arc] >= needed) {
          hash += hashOf(from, to);
          tie(index + 1, left, score + arcs.gain[arc]);
          hash -= hashOf(from, to);
        }
        return;
      }
      needed -= (stepsLeft - 1) * instance.gains().most();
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
