package dev.espalier.solver.branch;

import dev.espalier.solver.Meter;
import dev.espalier.solver.Quotas;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A seeded local search for a good tree, by simulated annealing. It serves where the bounds point
 * to no good tree, as when rules limit their children. A move takes a short chain out of the tree,
 * puts another in, and may hang what lay below elsewhere. So it swaps leaves, replaces paths and
 * moves subtrees. The trees that it offers have been checked by {@link BestSubtree}.
 */
final class Annealing {
  private static final int LOOSE = ChangingTree.LOOSE;

  /** A longer chain of random nodes would seldom close. */
  private static final int LONGEST_CHAIN = 3;

  /** The parents of a node that are tried as the end of a chain. */
  private static final int BRIDGES_TRIED = 12;

  /**
   * The temperature falls in so many stages, each by this share, which leaves about a twentieth.
   */
  private static final int STAGES = 100;

  private static final double COOLING = 0.97;

  /** A move takes about as long as a bound's look at so many arcs. */
  private static final int STEPS_PER_MOVE = 80;

  private final RuleGraph graph;
  private final Wanted wanted;
  private final Wanted.Goal goal;
  private final SplittableRandom random;
  private final ChangingTree tree;

  /** By node: the most that it and its best child add; and its arcs to the most promising first. */
  private final long[] promise;

  private final int[] @Nullable [] ranked;

  /** What the last vertex that fits adds, and how much the good vertices differ. */
  private final long margin;

  private final long spread;
  private final long neutralFee;

  /** The nodes that a quota asks for, which a random chain would seldom meet. */
  private final int[] sought;

  private int root;

  /** What a vertex pays. It falls while the tree is too small, so that poor vertices come last. */
  private long fee;

  Annealing(RuleGraph graph, Wanted wanted, long seed) {
    this.graph = graph;
    this.wanted = wanted;
    goal = wanted.in(graph);
    random = new SplittableRandom(seed);
    neutralFee = goal.neutralFee();
    long[] gains = graph.bestGains();
    Arrays.sort(gains);
    margin = gains[Math.max(0, gains.length - goal.most)];
    spread =
        Math.max(
            graph.basis.scale() / 1000 + 1,
            gains[gains.length - 1 - goal.most / 2]
                - gains[Math.max(0, gains.length - 2 * goal.most)]);
    tree = new ChangingTree(graph, 2 * (spread + Math.abs(margin)));
    ranked = new int[graph.nodeCount()][];
    Quotas quotas = graph.basis.quotas();
    sought =
        IntStream.range(0, quotas.isEmpty() ? 0 : graph.nodeCount())
            .filter(
                node ->
                    quotas.requires(graph.inNetwork[graph.vertex[node]])
                        || Arrays.stream(graph.quotasAt(graph.vertex[node]))
                            .anyMatch(index -> quotas.get(index).sign < 0))
            .toArray();
    promise = graph.ownGain.clone();
    for (int arc = 0; arc < graph.tail.length; arc++) {
      long child = graph.gain[arc] + graph.ownGain[graph.head[arc]] - margin;
      promise[graph.tail[arc]] =
          Math.max(promise[graph.tail[arc]], graph.ownGain[graph.tail[arc]] + child / 2);
    }
  }

  /** Cools once, over about that many steps, and offers its best trees. */
  void run(long steps, Meter meter) {
    root = firstRoot();
    tree.add(root);
    tree.commit();
    // Tasks differ in how warm they begin, as the best temperature cannot be told beforehand.
    double temperature = (double) spread / (2 << random.nextInt(4));
    long best = Long.MIN_VALUE;
    VertexTree bestTree = null;
    fee = Math.max(neutralFee, margin);
    long feeStep = spread / 16 + 1;
    for (int stage = 0; stage < STAGES; stage++, temperature *= COOLING) {
      for (long move = steps / STAGES / STEPS_PER_MOVE; move >= 0; move--) {
        attempt(temperature);
        meter.add(STEPS_PER_MOVE);
        long score = tree.value - neutralFee * tree.size();
        if (score > best
            && 2 * stage > STAGES
            && tree.breaches == 0
            && tree.size() <= goal.most
            && tree.size() >= goal.fewest) {
          best = score;
          bestTree = tree.vertices();
        }
      }
      // The step grows while the tree is far too small.
      feeStep =
          tree.size() < Math.min(goal.most, goal.most * stage / (STAGES / 2)) - LONGEST_CHAIN
              ? Math.min(graph.basis.scale(), feeStep + feeStep / 4)
              : spread / 16 + 1;
      fee =
          tree.size() > goal.most
              ? fee + feeStep
              : Math.max(neutralFee, fee - (tree.size() < goal.most ? feeStep : 0));
    }
    long[] free = new long[graph.basis.quotas().count()];
    wanted.offerBestPart(tree.vertices(), free, meter);
    if (bestTree != null) {
      wanted.offerBestPart(bestTree, free, meter);
    }
  }

  /** The most promising of a few. */
  private int firstRoot() {
    int[] roots =
        IntStream.range(0, promise.length).filter(node -> graph.mayBeRoot[node]).toArray();
    int best = roots[random.nextInt(roots.length)];
    for (int draw = 0; draw < roots.length / 4; draw++) {
      int other = roots[random.nextInt(roots.length)];
      best = promise[other] > promise[best] ? other : best;
    }
    return best;
  }

  /** A size beyond the limits costs more than the fee alone would. */
  private long worth() {
    long over = Math.max(0, tree.size() - goal.most) * (spread / 4);
    long under =
        fee > neutralFee
            ? 0
            : Math.max(0, goal.fewest - tree.size()) * (Math.abs(margin - neutralFee) + 4 * spread);
    return tree.value - fee * tree.size() - over - under;
  }

  private void attempt(double temperature) {
    long before = worth();
    int oldRoot = root;
    boolean whole = move() && tree.size() <= goal.most + LONGEST_CHAIN;
    double loss = whole ? (double) (before - worth()) / temperature : 0;
    // Close to exp(-loss), but quick, and the same on every machine.
    if (whole
        && (loss <= 0
            || random.nextDouble() * (1 + loss * (1 + loss * (0.5 + loss * loss * loss / 24)))
                < 1)) {
      tree.commit();
    } else {
      tree.undo();
      root = oldRoot;
    }
  }

  /** Returns whether the tree is in one piece again. */
  private boolean move() {
    int node = randomMember();
    if (sought.length > 0 && random.nextInt(8) == 0) {
      return reachFor(sought[random.nextInt(sought.length)]);
    }
    int kind = random.nextInt(4);
    if (kind == 0) {
      return extend(tree.openMember(random), 1 + random.nextInt(LONGEST_CHAIN)) != LOOSE;
    }
    if (node == root) {
      return changeRoot();
    }
    int from = tree.parent(node);
    int orphan = node;
    if (tree.children(node) == 0 && kind == 1) {
      tree.remove(node);
      orphan = LOOSE;
    } else {
      tree.hang(node, LOOSE);
    }
    for (int cut = random.nextInt(LONGEST_CHAIN + 1);
        cut > 0 && from != root && tree.children(from) == 0;
        cut--) {
      int above = tree.parent(from);
      tree.remove(from);
      from = above;
    }
    if (random.nextInt(3) == 0) {
      from = tree.openMember(random);
      for (int at = from; at != root; at = tree.parent(at)) {
        if (at == orphan) {
          return false;
        }
      }
    }
    int end = extend(from, random.nextInt(LONGEST_CHAIN));
    return end != LOOSE && (orphan == LOOSE || join(end, orphan));
  }

  private boolean reachFor(int node) {
    int end = extend(tree.openMember(random), random.nextInt(2));
    if (end == LOOSE || !tree.isFree(node)) {
      return false;
    }
    tree.add(node);
    return join(end, node);
  }

  private int randomMember() {
    return tree.member(random.nextInt(tree.size()));
  }

  /**
   * Hangs a chain of new nodes below that one, and returns its end, or {@link #LOOSE} if it fails.
   */
  private int extend(int from, int length) {
    int end = from;
    for (int i = 0; i < length; i++) {
      int[] arcs = ranked(end);
      if (arcs.length == 0) {
        return LOOSE;
      }
      // Every order of magnitude of the rank is as likely.
      int arc =
          arcs[
              random.nextInt(
                  Math.max(
                      1,
                      arcs.length
                          >> random.nextInt(
                              Integer.SIZE - Integer.numberOfLeadingZeros(arcs.length))))];
      end = graph.head[arc];
      if (!tree.isFree(end)) {
        return LOOSE;
      }
      tree.add(end);
      tree.hang(end, arc);
    }
    return end;
  }

  /** Hangs the orphan below that node, directly or through one more. */
  private boolean join(int from, int orphan) {
    int direct = graph.arcBetween(from, orphan);
    if (direct >= 0 && random.nextInt(4) > 0) {
      tree.hang(orphan, direct);
      return true;
    }
    // Common neighbors are sought from the end that has fewer.
    int[] out = ranked(from);
    int first = graph.firstIn[orphan];
    int in = graph.firstIn[orphan + 1] - first;
    int count = Math.min(in, out.length);
    int start = count <= BRIDGES_TRIED ? 0 : random.nextInt(count - BRIDGES_TRIED + 1);
    int bestUp = -1;
    int bestDown = -1;
    long most = Long.MIN_VALUE;
    for (int i = start; i < Math.min(count, start + BRIDGES_TRIED); i++) {
      int up = in < out.length ? graph.arcBetween(from, graph.tail[first + i]) : out[i];
      int down =
          up < 0 || !tree.isFree(graph.head[up])
              ? -1
              : in < out.length ? first + i : graph.arcBetween(graph.head[up], orphan);
      if (down >= 0 && graph.gain[up] + graph.ownGain[graph.head[up]] + graph.gain[down] > most) {
        most = graph.gain[up] + graph.ownGain[graph.head[up]] + graph.gain[down];
        bestUp = up;
        bestDown = down;
      }
    }
    if (bestUp >= 0) {
      tree.add(graph.head[bestUp]);
      tree.hang(graph.head[bestUp], bestUp);
      tree.hang(orphan, bestDown);
    }
    return bestUp >= 0;
  }

  /** Puts a new root above the old one, or leaves the old one to its only child. */
  private boolean changeRoot() {
    int count = graph.firstIn[root + 1] - graph.firstIn[root];
    if (tree.children(root) == 1 && random.nextBoolean()) {
      int index = 0;
      while (tree.parent(tree.member(index)) != root) {
        index++;
      }
      int child = tree.member(index);
      tree.hang(child, LOOSE);
      tree.remove(root);
      root = child;
    } else if (count > 0) {
      int arc = graph.firstIn[root] + random.nextInt(count);
      if (!tree.isFree(graph.tail[arc])) {
        return false;
      }
      tree.add(graph.tail[arc]);
      tree.hang(root, arc);
      root = graph.tail[arc];
    }
    return graph.mayBeRoot[root];
  }

  private int[] ranked(int node) {
    int[] arcs = ranked[node];
    if (arcs == null) {
      arcs = Arrays.copyOfRange(graph.outArc, graph.firstOut[node], graph.firstOut[node + 1]);
      IntArrays.stableSort(
          arcs,
          (one, other) ->
              Long.compare(
                  graph.gain[other] + promise[graph.head[other]],
                  graph.gain[one] + promise[graph.head[one]]));
      ranked[node] = arcs;
    }
    return arcs;
  }
}
