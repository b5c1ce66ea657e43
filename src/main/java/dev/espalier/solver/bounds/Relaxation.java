package dev.espalier.solver.bounds;

import dev.espalier.base.Fixed;
import dev.espalier.base.InputException;
import dev.espalier.solver.Meter;
import dev.espalier.solver.ScoredTree;
import dev.espalier.solver.Threshold;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * The {@link Bounds} in use: on as little of the graph as the {@link VertexBound} leaves, as tight
 * as the memory cap allows, and tighter as vertices are tracked.
 */
public final class Relaxation {
  /**
   * When the bounds are worth computing again.
   *
   * @param partDivisor a part of the graph gets bounds of its own if it has at most one in so many
   *     of the arcs; a larger one saves too little
   * @param firstDepthDivisor the first part reaches down by one in so many of the spread of the
   *     arcs' gains; a shallow one is quick, but is soon outgrown
   * @param inflationDivisor bounds that pass the vertex bound by one in so many are taken to repeat
   *     a heavy vertex, which is then tracked at thrice their cost
   */
  public record Policy(int partDivisor, int firstDepthDivisor, int inflationDivisor) {}

  private final Policy policy;
  private final Problem problem;
  private final Meter meter;
  private final long seed;
  private final long maxBytes;
  private final int maxSize;
  private int keyCount = KeyNeighbors.MOST;
  private Rules rules;
  private long bytes;
  private @Nullable VertexBound vertexBound;

  /** The part of the graph in use, once there is one, and the lowest threshold that it serves. */
  private @Nullable KeyNeighbors part;

  private Threshold served;
  private @Nullable Choices choices;

  /** Computes no bounds yet, so that their size can be checked first. */
  public Relaxation(Problem problem, long seed, long maxBytes, Policy policy, Meter meter) {
    this.policy = policy;
    this.meter = meter;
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

  /** Choices that hold every tree that reaches the threshold. */
  public Choices choices(Threshold threshold) {
    if (part == null || !served.covers(threshold)) {
      serve(threshold.lowered(vertexBound().depth(threshold)));
    }
    return choices();
  }

  /** The best score that the bounds allow, or {@link Fixed#NONE}. */
  public long top() {
    if (part != null) {
      return bestOfWhole();
    }
    long highest = Math.max(-Fixed.BEYOND / maxSize, best(vertexBound()::total));
    serve(reaching(highest).lowered(vertexBound().spread() / policy.firstDepthDivisor()));
    long top = bestOfWhole();
    // Bounds that are far above the vertex bound owe that to a heavy vertex that repeats.
    boolean inflated = top - highest > Math.abs(highest) / policy.inflationDivisor();
    return inflated && track(heaviest()) ? bestOfWhole() : top;
  }

  /**
   * No tree of that size has a higher total. It goes by the bounds that are at hand, and so takes
   * at most one pass over the arcs.
   */
  public long mostTotal(int size) {
    long most = vertexBound().total(size);
    // A tree outside the part falls short of the threshold that the part serves.
    return choices == null
        ? most
        : Math.min(most, Math.max(choices.bounds.best(size), served.needed(size) - 1));
  }

  /** The whole graph's best is at least the part's, so it lies in the part that serves that. */
  private long bestOfWhole() {
    long ofPart = best(choices().bounds::best);
    return best(choices(Fixed.exists(ofPart) ? reaching(ofPart) : problem.limits).bounds::best);
  }

  private Threshold reaching(long score) {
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

  /** Roughly the cost of tracking one more vertex, which triples that of the bounds. */
  public long additionsToTrack() {
    return 3 * choices().bounds.additions();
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

  private VertexBound vertexBound() {
    if (vertexBound == null) {
      vertexBound = new VertexBound(problem.graph, problem.rules, maxSize);
    }
    return vertexBound;
  }

  private void serve(Threshold threshold) {
    SearchGraph graph =
        vertexBound().part(threshold, problem.graph.arcCount() / policy.partDivisor());
    served = graph.equals(problem.graph) ? problem.limits : threshold;
    choices = null;
    meter.add(problem.graph.arcCount() / 2);
    part = new KeyNeighbors(graph, keyCount, meter);
  }

  private Choices choices() {
    if (choices == null) {
      Bounds bounds = new Bounds(Objects.requireNonNull(part), rules, maxSize);
      choices = new Choices(bounds, seed, maxBytes / 2);
    }
    return choices;
  }
}
