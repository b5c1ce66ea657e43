package dev.espalier.tools.search.changes;

import dev.espalier.base.Decimals;
import dev.espalier.network.Network;
import dev.espalier.solver.Distinct;
import dev.espalier.solver.NamedTree;
import dev.espalier.solver.Query;
import dev.espalier.tools.search.changes.Reason.Cause;
import dev.espalier.tools.search.result.ListedTree;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * Finds out why a tree is not in the new list, and claims no more than the evidence shows.
 *
 * <p>Unless the root is part of a tree's identity, the tree is tried under each root, since the
 * search would have kept the best. Under {@code --distinct vertices}, other trees on the same
 * vertices are not tried: there may be exponentially many.
 */
final class WhyTreesWent {
  private final ComparedList now;
  private final Query query;
  private final AvailableInputs evidence;

  WhyTreesWent(ComparedList now, AvailableInputs evidence) {
    this.now = now;
    this.evidence = evidence;
    query = now.query();
  }

  Reason why(NamedTree tree) {
    Optional<Reason> loss = evidence.network().flatMap(network -> loss(tree, network));
    // Under another root, a directed tree may find the reverse of an edge that it lost.
    OptionalDouble score =
        evidence.score().isEmpty() || (loss.isPresent() && !now.directed())
            ? OptionalDouble.empty()
            : bestScore(tree, evidence.score().get());
    if (score.isEmpty() && loss.isPresent()) {
      return loss.get();
    }
    int size = tree.vertices().size();
    if (size < query.smallestSize() || size > query.maxSize()) {
      return new Reason(
          Cause.SIZE_LIMIT,
          "its size is " + size + ", not " + query.smallestSize() + " to " + query.maxSize());
    }
    if (score.isPresent()) {
      return standing(score.getAsDouble());
    }
    if (evidence.score().isPresent()) {
      return new Reason(Cause.NO_MATCH, "the grammar no longer accepts it");
    }
    return new Reason(
        Cause.UNKNOWN,
        evidence.network().isPresent() ? "it lost no edge" : "the new network is not at hand");
  }

  private Reason standing(double exact) {
    BigDecimal score = Decimals.score(exact);
    String scores = "it scores " + score.toPlainString();
    if (score.doubleValue() < query.minScore()) {
      return new Reason(Cause.SCORE_LIMIT, scores + ", below --min-score");
    }
    if (now.maxOverlap() < 1) {
      return new Reason(Cause.THINNED, scores + ", and is below rank k or too like a better tree");
    }
    List<ListedTree> trees = now.trees();
    if (trees.size() >= query.top()) {
      BigDecimal cutoff = trees.get(trees.size() - 1).score();
      if (score.compareTo(cutoff) < 0) {
        return new Reason(
            Cause.OUTRANKED, scores + ", and the list ends at " + cutoff.toPlainString());
      }
      if (score.compareTo(cutoff) == 0) {
        return new Reason(Cause.TIED, scores + " like the last tree, and was not chosen");
      }
    }
    return new Reason(Cause.MISSED, scores + " and belongs in the list");
  }

  private OptionalDouble bestScore(NamedTree tree, Function<NamedTree, OptionalDouble> scorer) {
    int roots = query.distinct() == Distinct.TREES ? 1 : tree.vertices().size();
    OptionalDouble best = OptionalDouble.empty();
    for (int root = 0; root < roots; root++) {
      OptionalDouble score = scorer.apply(root == 0 ? tree : rootedAt(root, tree));
      if (score.isPresent() && (best.isEmpty() || score.getAsDouble() > best.getAsDouble())) {
        best = score;
      }
    }
    return best;
  }

  private static NamedTree rootedAt(int root, NamedTree tree) {
    List<Integer> order = new ArrayList<>(List.of(root));
    List<Integer> parents = new ArrayList<>(List.of(-1));
    for (int next = 0; next < order.size(); next++) {
      int vertex = order.get(next);
      for (int other = 0; other < tree.parents().size(); other++) {
        boolean joined = tree.parents().get(other) == vertex || tree.parents().get(vertex) == other;
        if (joined && !order.contains(other)) {
          order.add(other);
          parents.add(next);
        }
      }
    }
    return new NamedTree(order.stream().map(tree.vertices()::get).toList(), parents);
  }

  private Optional<Reason> loss(NamedTree tree, Network network) {
    List<String> names = tree.vertices();
    int[] vertices = names.stream().mapToInt(network::vertex).toArray();
    if (vertices.length == 1 && vertices[0] < 0) {
      return Optional.of(new Reason(Cause.LOST_VERTEX, names.get(0)));
    }
    List<String> lost = new ArrayList<>();
    for (int child = 1; child < vertices.length; child++) {
      int parent = tree.parents().get(child);
      if (!hasArc(network, vertices[parent], vertices[child])) {
        lost.add(names.get(parent) + (network.isDirected() ? " -> " : " -- ") + names.get(child));
      }
    }
    if (lost.isEmpty()) {
      return Optional.empty();
    }
    String detail = String.join("; ", lost);
    if (query.distinct() == Distinct.VERTICES && someTreeSpans(vertices, network)) {
      detail += " (other edges still join its vertices, but in no tree that made the list)";
    }
    return Optional.of(new Reason(Cause.LOST_EDGE, detail));
  }

  private static boolean someTreeSpans(int[] vertices, Network network) {
    for (int root : vertices) {
      List<Integer> reached = new ArrayList<>(List.of(root));
      for (int next = 0; next < reached.size(); next++) {
        for (int vertex : vertices) {
          if (!reached.contains(vertex) && hasArc(network, reached.get(next), vertex)) {
            reached.add(vertex);
          }
        }
      }
      if (reached.size() == vertices.length) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasArc(Network network, int source, int target) {
    return source >= 0 && target >= 0 && network.hasArc(source, target);
  }
}
