package dev.espalier.bench;

import dev.espalier.network.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The loopless paths from any source to any target, shortest first, which PathLinker ranks edges by
 * (Ritz et al., npj Syst. Biol. Appl. 2:16002, 2016). As there, an edge costs -ln(weight).
 *
 * <p>PathLinker uses Yen's algorithm. This gives the same paths by a best-first search, which is
 * led by each vertex's distance to the targets, and tries a vertex's arcs in order of that
 * estimate.
 */
final class ShortestPaths {
  /**
   * @param hubPenalty what entering a vertex costs for each of its neighbors; 0 in PathLinker
   * @param through whether a path may pass through other sources and targets; not in PathLinker
   */
  record Setting(double hubPenalty, boolean through) {}

  /** A path that ends at the vertex. */
  private record Path(int vertex, double cost, @Nullable Path before) {
    boolean holds(int other) {
      return vertex == other || (before != null && before.holds(other));
    }
  }

  /** A path and which of its end's arcs to take next, or {@link #STOP}. */
  private record Step(Path path, int choice, double estimate, long order) {}

  private static final int STOP = -1;

  private final Network network;
  private final BitSet sources;
  private final BitSet targets;
  private final Setting setting;
  private final double[] costs;

  /** Nearly all distances lead through this vertex, and would mislead a path that has used it. */
  private final int hub;

  private final Guide beforeHub;
  private final Guide afterHub;
  private final PriorityQueue<Step> queue =
      new PriorityQueue<>(
          Comparator.comparingDouble(Step::estimate).thenComparingLong(Step::order));
  private long queued;

  ShortestPaths(Network network, BitSet sources, BitSet targets, Setting setting) {
    this.network = network;
    this.sources = sources;
    this.targets = targets;
    this.setting = setting;
    costs = new double[network.arcCount()];
    Arrays.setAll(
        costs,
        arc ->
            -Math.log(network.weight(arc))
                + setting.hubPenalty * network.degree(network.target(arc)));
    hub =
        IntStream.range(0, network.vertexCount())
            .boxed()
            .max(Comparator.comparingInt(network::degree))
            .orElseThrow();
    beforeHub = new Guide(-1);
    afterHub = new Guide(hub);
    sources.stream().forEach(source -> offer(new Path(source, 0, null), 0));
  }

  /** The next path's vertices, or none after the last path. */
  List<Integer> next() {
    while (!queue.isEmpty()) {
      Step step = queue.remove();
      if (step.choice == STOP) {
        List<Integer> vertices = new ArrayList<>();
        for (Path path = step.path; path != null; path = path.before) {
          vertices.add(path.vertex);
        }
        Collections.reverse(vertices);
        return vertices;
      }
      offer(step.path, step.choice + 1);
      int arc = guideFor(step.path).choicesAt(step.path.vertex)[step.choice];
      int vertex = network.target(arc);
      if (!step.path.holds(vertex)) {
        Path longer = new Path(vertex, step.path.cost + costs[arc], step.path);
        if (targets.get(vertex)) {
          queue.add(new Step(longer, STOP, longer.cost, queued++));
        }
        offer(longer, 0);
      }
    }
    return List.of();
  }

  private void offer(Path path, int choice) {
    Guide guide = guideFor(path);
    int[] arcs = guide.choicesAt(path.vertex);
    if (choice < arcs.length) {
      queue.add(new Step(path, choice, path.cost + guide.estimate(arcs[choice]), queued++));
    }
  }

  private Guide guideFor(Path path) {
    return path.holds(hub) ? afterHub : beforeHub;
  }

  /** The distances to the targets, if paths may repeat vertices but not enter a closed one. */
  private final class Guide {
    private final int closed;
    private final double[] toTarget = new double[network.vertexCount()];
    private final int[][] choices = new int[network.vertexCount()][];

    /** Bellman and Ford's method, which ends after a few passes where paths are short. */
    Guide(int closed) {
      this.closed = closed;
      Arrays.setAll(toTarget, vertex -> targets.get(vertex) ? 0 : Double.POSITIVE_INFINITY);
      for (boolean changed = true; changed; ) {
        changed = false;
        for (int from = 0; from < toTarget.length; from++) {
          for (int arc = network.firstArc(from); arc < network.firstArc(from + 1); arc++) {
            if (estimate(arc) < toTarget[from] && allowed(from, arc)) {
              toTarget[from] = estimate(arc);
              changed = true;
            }
          }
        }
      }
    }

    int[] choicesAt(int vertex) {
      if (choices[vertex] == null) {
        choices[vertex] =
            IntStream.range(network.firstArc(vertex), network.firstArc(vertex + 1))
                .filter(arc -> allowed(vertex, arc) && Double.isFinite(estimate(arc)))
                .boxed()
                .sorted(Comparator.comparingDouble(this::estimate))
                .mapToInt(Integer::intValue)
                .toArray();
      }
      return choices[vertex];
    }

    double estimate(int arc) {
      return costs[arc] + toTarget[network.target(arc)];
    }

    private boolean allowed(int from, int arc) {
      int to = network.target(arc);
      return to != closed && (setting.through || !(targets.get(from) || sources.get(to)));
    }
  }
}
