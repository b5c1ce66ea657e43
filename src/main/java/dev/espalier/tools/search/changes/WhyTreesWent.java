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
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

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
            : evidence.score().get().apply(tree);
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
      Set<String> flags = now.constraints().flags().keySet();
      return new Reason(
          Cause.NO_MATCH,
          "the grammar no longer accepts it"
              + (flags.isEmpty() ? "" : ", or it fails " + String.join(" or ", flags)));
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
    if (now.constraints().maxOverlap() < 1) {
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

  /** If any vertex reaches all, then so does the last one that no earlier vertex reaches. */
  private static boolean someTreeSpans(int[] vertices, Network network) {
    BitSet reached = new BitSet();
    int last = 0;
    for (int root = 0; root < vertices.length; root = reached.nextClearBit(root)) {
      last = root;
      reach(root, vertices, network, reached);
    }
    reached.clear();
    reach(last, vertices, network, reached);
    return reached.cardinality() == vertices.length;
  }

  /** Marks the indices of the vertices that one of them reaches, by way of unmarked ones. */
  private static void reach(int from, int[] vertices, Network network, BitSet reached) {
    reached.set(from);
    for (int to = reached.nextClearBit(0);
        to < vertices.length;
        to = reached.nextClearBit(to + 1)) {
      if (hasArc(network, vertices[from], vertices[to])) {
        reach(to, vertices, network, reached);
      }
    }
  }

  private static boolean hasArc(Network network, int source, int target) {
    return source >= 0 && target >= 0 && network.hasArc(source, target);
  }
}
