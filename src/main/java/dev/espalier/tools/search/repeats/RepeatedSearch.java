package dev.espalier.tools.search.repeats;

import dev.espalier.grammar.Grammar;
import dev.espalier.network.Labels;
import dev.espalier.network.Network;
import dev.espalier.solver.Constraints;
import dev.espalier.solver.Query;
import dev.espalier.solver.ScoredTree;
import dev.espalier.solver.plan.Plan;
import dev.espalier.solver.plan.Search;
import dev.espalier.solver.plan.Strategy;
import dev.espalier.tools.search.request.SearchInputs;
import dev.espalier.tools.search.request.SearchRequest;
import dev.espalier.tools.search.request.Thinning;
import java.io.Serializable;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * A search as it is run again on changed inputs, on one thread.
 *
 * @param thinning treats each list as the real one was treated
 */
public record RepeatedSearch(
    Network network,
    Labels labels,
    Grammar grammar,
    Query query,
    Constraints constraints,
    Strategy strategy,
    Thinning thinning)
    implements Serializable {
  /** The scores do not depend on the plan, so a repeat takes the fastest. */
  public RepeatedSearch {
    strategy =
        new Strategy(
            Plan.AUTO,
            strategy.epsilon(),
            strategy.seed(),
            OptionalInt.empty(),
            strategy.taskMegabytes());
  }

  public static RepeatedSearch of(SearchRequest request, SearchInputs inputs) {
    return new RepeatedSearch(
        inputs.network(),
        inputs.labels(),
        inputs.grammar(),
        request.query(),
        request.constraints(inputs),
        request.strategy(),
        request.thinning());
  }

  /**
   * The same search without the trees below that score, which spares most of its work. Trees that
   * are to differ are all kept: the score could change which of two tied trees is listed, and so
   * those after it.
   */
  public RepeatedSearch reaching(double score) {
    return query.top() > 1 && (constraints.maxOverlap() < 1 || thinning.thins())
        ? this
        : new RepeatedSearch(
            network,
            labels,
            grammar,
            query.withMinScore(Math.max(score, query.minScore())),
            constraints,
            strategy,
            thinning);
  }

  /** The trees that it lists on those inputs, best first. */
  public List<ScoredTree> on(Network otherNetwork, Labels otherLabels) {
    List<ScoredTree> trees =
        new Search(
                otherNetwork, otherLabels, grammar, thinning.widened(query), constraints, strategy)
            .rankAlone();
    return thinning.choose(trees, this::freeVertices, query.top());
  }

  /** The vertices of all those trees. */
  public static BitSet verticesOf(List<ScoredTree> trees) {
    BitSet vertices = new BitSet();
    for (ScoredTree tree : trees) {
      for (long link : tree.links) {
        vertices.set(ScoredTree.child(link));
      }
    }
    return vertices;
  }

  private int[] freeVertices(ScoredTree tree) {
    return IntStream.range(0, tree.size())
        .map(tree::vertex)
        .filter(vertex -> !constraints.required().contains(network.name(vertex)))
        .toArray();
  }
}
