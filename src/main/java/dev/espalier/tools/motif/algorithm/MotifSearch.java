package dev.espalier.tools.motif.algorithm;

import dev.espalier.base.Fixed;
import dev.espalier.exec.Cancellation;
import dev.espalier.exec.Progress;
import dev.espalier.solver.Meter;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;

/**
 * The best matches of a motif, exactly, by branch and bound over its places.
 *
 * <p>A place is open once its parent has a vertex. Each open place keeps its {@link VertexOptions}:
 * the vertices that have the right edges to all that are chosen. The score so far and the best
 * option of each open place bound every way to go on, so options are tried best first until that
 * bound fails.
 *
 * <p>A vertex that has been tried at a place is barred from the place's orbit, since each match
 * that has it there is the mirror image of one that was seen. The worst case is O(|V|^n) for n
 * nodes.
 */
public final class MotifSearch {
  private static final int EVERY_PLACE = -1;

  /** The bounds are renewed when the search has taken this many times their own work. */
  private static final int WORK_PER_RENEWAL = 4;

  /** A match costs about so many steps to list. */
  private static final int STEPS_PER_MATCH = 20;

  private final MotifProblem problem;
  private final NodeOrder order;
  private final Progress progress;
  private final BestMatches best;

  /** By vertex, the set of the places that it may not take. */
  private final int[] barred;

  /** By place. */
  private final int[] chosen;

  /**
   * By the place in hand and an open place: its options, and the index before which all are barred.
   */
  private final VertexOptions[][] options;

  private final int[][] start;

  /** Room for the options that closing edges have narrowed, by the same two places. */
  private final VertexOptions[][] narrowed;

  /** By place, what the vertices that it has tried were barred from before. */
  private final IntArrayList[] undo;

  private MotifBounds bounds;
  private long steps;
  private long nextCheck;

  /**
   * What a search found.
   *
   * @param complete false if it was stopped, so that better matches may be missing
   */
  public record Findings(List<MotifMatch> matches, boolean tiedAtCutoff, boolean complete) {}

  private MotifSearch(MotifProblem problem, Progress progress, BestMatches best) {
    this.problem = problem;
    this.progress = progress;
    this.best = best;
    order = new NodeOrder(problem);
    barred = new int[problem.network.vertexCount()];
    chosen = new int[order.size];
    options = new VertexOptions[order.size][order.size];
    start = new int[order.size][order.size];
    narrowed = new VertexOptions[order.size][order.size];
    undo = new IntArrayList[order.size];
    for (int place = 0; place < order.size; place++) {
      undo[place] = new IntArrayList();
      Arrays.setAll(narrowed[place], unused -> new VertexOptions(0));
    }
    bounds = new MotifBounds(problem, order, barred, work -> steps += work);
  }

  /** Runs on the calling thread. If the progress asks to stop, it gives the best matches so far. */
  public static Findings run(MotifProblem problem, Progress progress) {
    BestMatches best = new BestMatches(problem);
    boolean complete = true;
    try {
      new MotifSearch(problem, progress, best).search();
    } catch (CancellationException stopped) {
      complete = false;
    }
    return new Findings(best.matches(), best.tiedAtCutoff(), complete);
  }

  /** The first place's vertices stay barred, so new bounds without them are tighter. */
  private void search() {
    long patience = WORK_PER_RENEWAL * steps;
    boolean symmetric = Integer.bitCount(order.orbit[0]) > 1;
    while (true) {
      for (int place = 0; place < order.size; place++) {
        if (order.parent[place] == NodeOrder.NO_PARENT) {
          options[0][place] = bounds.options(place);
          start[0][place] = 0;
        }
      }
      if (tryOptions(0, 0, symmetric ? steps + patience : Long.MAX_VALUE)) {
        return;
      }
      bounds = new MotifBounds(problem, order, barred, work -> steps += work);
    }
  }

  private void visit(int place, long score) {
    tryOptions(place, score, Long.MAX_VALUE);
    IntArrayList before = undo[place];
    while (!before.isEmpty()) {
      int places = before.popInt();
      barred[before.popInt()] = places;
    }
  }

  /** Returns false if options are left when the steps reach the limit. */
  private boolean tryOptions(int place, long score, long stepLimit) {
    VertexOptions own = options[place][place];
    while (steps < stepLimit) {
      if (++steps >= nextCheck) {
        checkStop();
      }
      if (score + openBound(place) < best.least()) {
        return true;
      }
      int vertex = own.vertex[start[place][place]];
      int before = barred[vertex];
      barred[vertex] = EVERY_PLACE;
      chosen[place] = vertex;
      long total = score + gain(place);
      if (place + 1 == order.size) {
        offer(total);
      } else if (openNext(place, total)) {
        visit(place + 1, total);
      }
      barred[vertex] = before | order.orbit[place];
      undo[place].add(vertex);
      undo[place].add(before);
    }
    return false;
  }

  private void checkStop() {
    nextCheck = steps + Meter.STEPS_PER_CHECK;
    Cancellation.check();
    progress.report("searching", Double.NaN);
    if (progress.wantsStop()) {
      throw new CancellationException();
    }
  }

  /** What the place's vertex adds, with its edges to the earlier places. */
  private long gain(int place) {
    long gain = problem.weights.vertex(chosen[place]);
    for (int earlier = 0; earlier < place; earlier++) {
      if (order.joins(earlier, place)) {
        FittingPairs pairs = bounds.pairs[earlier][place];
        gain += pairs.gain[pairs.find(chosen[earlier], chosen[place])];
      }
    }
    return gain;
  }

  /** The most that this place and all later ones can add. */
  private long openBound(int place) {
    long sum = 0;
    for (int open = place; open < order.size; open++) {
      if (order.parent[open] < place) {
        sum = Fixed.settled(sum + bestOption(place, open));
      }
    }
    return sum;
  }

  private long bestOption(int place, int open) {
    VertexOptions list = options[place][open];
    int at = start[place][open];
    while (at < list.size && (barred[list.vertex[at]] >> open & 1) != 0) {
      at++;
    }
    steps += at - start[place][open];
    start[place][open] = at;
    return at < list.size ? list.bound[at] : Fixed.NONE;
  }

  /** Gives the next place its open options, and returns whether they may still make the list. */
  private boolean openNext(int place, long score) {
    int next = place + 1;
    for (int open = next; open < order.size; open++) {
      if (order.parent[open] <= place) {
        boolean isChild = order.parent[open] == place;
        options[next][open] = isChild ? bounds.options(open, chosen[place]) : options[place][open];
        start[next][open] = isChild ? 0 : start[place][open];
      }
    }
    long slack = score + openBound(next) - best.least();
    for (int open = next; open < order.size && slack >= 0; open++) {
      if (order.parent[open] < place && order.joins(place, open)) {
        long before = bestOption(next, open);
        narrow(place, open, before - slack);
        slack += bestOption(next, open) - before;
      }
    }
    return slack >= 0;
  }

  /**
   * Keeps the options of an open place that are joined to this place's vertex, and reach a bound.
   */
  private void narrow(int place, int open, long needed) {
    VertexOptions old = options[place + 1][open];
    int from = start[place + 1][open];
    FittingPairs pairs = bounds.pairs[place][open];
    int joined = pairs.countFrom(chosen[place]);
    VertexOptions kept = narrowed[place + 1][open];
    kept.size = 0;
    // Either list holds all that are kept, so read the shorter one.
    if (joined < old.size - from && old.bound[from + joined] >= needed) {
      for (int pair = pairs.first[chosen[place]]; pair < pairs.first[chosen[place] + 1]; pair++) {
        keepIfFit(kept, pairs.target[pair], place, open, needed);
      }
    } else {
      for (int at = from; at < old.size && old.bound[at] >= needed; at++) {
        keepIfFit(kept, old.vertex[at], place, open, needed);
      }
    }
    options[place + 1][open] = kept.sort(problem.network);
    start[place + 1][open] = 0;
  }

  private void keepIfFit(VertexOptions kept, int vertex, int place, int open, long needed) {
    steps++;
    if ((barred[vertex] >> open & 1) == 0) {
      long bound = bounds.bound(open, vertex, chosen, place);
      if (bound >= needed) {
        kept.add(vertex, bound);
      }
    }
  }

  private void offer(long total) {
    steps += STEPS_PER_MATCH;
    int[] byNode = new int[order.size];
    for (int place = 0; place < order.size; place++) {
      byNode[order.node[place]] = chosen[place];
    }
    best.offer(total, byNode);
  }
}
