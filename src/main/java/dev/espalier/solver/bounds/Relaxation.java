package dev.espalier.solver.bounds;

import dev.espalier.base.Fixed;
import dev.espalier.base.InputException;
import dev.espalier.solver.Cutoff;
import dev.espalier.solver.ScoredTree;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * The {@link Bounds} in use: on as little of the graph as the {@link VertexBound} leaves, as tight
 * as the memory cap allows, and tighter as vertices are tracked.
 */
public final class Relaxation {
  /** A choice of a forest costs about as much as this many additions in the bounds. */
  private static final int ADDITIONS_PER_CHOICE = 100;

  /** A part of the graph is worth its own bounds if it has at most one in so many of the arcs. */
  private static final int WORTHWHILE_PART = 4;

  /** The first part reaches down by one in so many of the spread of the arcs' gains. */
  private static final int FIRST_DEPTH = 16;

  /** Bounds count as inflated if they pass the ceiling by one in so many. */
  private static final int INFLATED = 4;

  private final Problem problem;
  private final long seed;
  private final long maxBytes;
  private final int maxSize;
  private int keyCount = KeyNeighbors.MOST;
  private Rules rules;
  private long bytes;
  private @Nullable VertexBound ceiling;

  /** The part of the graph in use, once there is one, and the lowest cutoff that it serves. */
  private @Nullable KeyNeighbors part;

  private Cutoff served;
  private @Nullable Choices choices;

  /** Computes no bounds yet, so that their size can be checked first. */
  public Relaxation(Problem problem, long seed, long maxBytes) {
    this.problem = problem;
    this.seed = seed;
    this.maxBytes = maxBytes;
    maxSize = problem.query.maxSize();
    rules = problem.rules;
    served = problem.limits;
    for (bytes = bytes(rules); bytes > maxBytes; bytes = bytes(rules)) {
      if (keyCount == 0) {
        throw new InputException(
            "The bounds for this grammar and network need "
                + (1 + (bytes >> 20))
                + " MB, more than the "
                + (maxBytes >> 20)
                + " MB that a task may use. Lower -m, give the rules narrower tests, or raise"
                + " --task-memory.");
      }
      keyCount /= 2;
    }
  }

  /** The memory that the bounds may take while they are computed. */
  public long bytes() {
    return bytes;
  }

  private long bytes(Rules withRules) {
    SearchGraph whole = problem.graph;
    return Bounds.bytes(whole, keyCount, VertexRules.of(withRules, whole.inNetwork), maxSize);
  }

  /** Choices that hold every tree that reaches the cutoff. */
  public Choices choices(Cutoff cutoff) {
    if (part == null || !served.covers(cutoff)) {
      serve(cutoff.lowered(ceiling().depth(cutoff)));
    }
    return choices();
  }

  /** The best score that the bounds allow, or {@link Fixed#NONE}. */
  public long top() {
    if (part != null) {
      return bestOfWhole();
    }
    long highest = Math.max(-Fixed.BEYOND / maxSize, best(ceiling()::total));
    serve(reaching(highest).lowered(ceiling().spread() / FIRST_DEPTH));
    long top = bestOfWhole();
    // Bounds that are far above the ceiling owe that to a heavy vertex that repeats.
    boolean inflated = top - highest > Math.abs(highest) / INFLATED;
    return inflated && track(heaviest()) ? bestOfWhole() : top;
  }

  /** The whole graph's best is at least the part's, so it lies in the part that serves that. */
  private long bestOfWhole() {
    long ofPart = best(choices().bounds::best);
    return best(choices(Fixed.exists(ofPart) ? reaching(ofPart) : problem.limits).bounds::best);
  }

  private Cutoff reaching(long score) {
    return problem.limits.atLeast(score, problem.query.scoring().mean());
  }

  private int heaviest() {
    long[] gains = problem.graph.ownGain;
    int heaviest = 0;
    for (int v = 1; v < gains.length; v++) {
      heaviest = gains[v] > gains[heaviest] ? v : heaviest;
    }
    return problem.graph.inNetwork[heaviest];
  }

  /** What the network's vertex adds to a tree by its weight and its best rule. */
  public long gain(int vertex) {
    return problem.graph.ownGain[Arrays.binarySearch(problem.graph.inNetwork, vertex)];
  }

  /** Whether tracking one more vertex, which triples the bounds' cost, costs less than a forest. */
  public boolean tracksCheaperThan(long choiceCount) {
    return 3 * choices().bounds.additions() < choiceCount * ADDITIONS_PER_CHOICE;
  }

  /** Keeps the vertex from repeating in the bounds. Returns false if there is no room for that. */
  public boolean track(int vertex) {
    if (2 * rules.stateCount() > Choices.MAX_STATES) {
      return false;
    }
    Rules tracking = rules.tracking(vertex);
    if (bytes(tracking) > maxBytes) {
      return false;
    }
    rules = tracking;
    choices = null;
    return true;
  }

  private long best(IntToLongFunction totalOfSize) {
    long top = Fixed.NONE;
    for (int size = problem.query.smallestSize(); size <= maxSize; size++) {
      long best = totalOfSize.applyAsLong(size);
      int divisor = ScoredTree.divisor(size, problem.query.scoring().mean());
      top = Fixed.exists(best) ? Math.max(top, Math.floorDiv(best, divisor)) : top;
    }
    return top;
  }

  private VertexBound ceiling() {
    if (ceiling == null) {
      ceiling = new VertexBound(problem.graph, problem.rules, maxSize);
    }
    return ceiling;
  }

  private void serve(Cutoff cutoff) {
    SearchGraph graph = ceiling().part(cutoff, problem.graph.arcCount() / WORTHWHILE_PART);
    served = graph.equals(problem.graph) ? problem.limits : cutoff;
    part = new KeyNeighbors(graph, keyCount);
    choices = null;
  }

  private Choices choices() {
    if (choices == null) {
      Bounds bounds = new Bounds(Objects.requireNonNull(part), rules, maxSize);
      choices = new Choices(bounds, seed, maxBytes / 2);
    }
    return choices;
  }
}
