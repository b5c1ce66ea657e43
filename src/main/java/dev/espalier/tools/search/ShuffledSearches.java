package dev.espalier.tools.search;

import dev.espalier.base.Fixed;
import dev.espalier.base.Hashing;
import dev.espalier.exec.ResumableWork;
import dev.espalier.grammar.Grammar;
import dev.espalier.network.Network;
import dev.espalier.solver.Constraints;
import dev.espalier.solver.Query;
import dev.espalier.solver.ScoredTree;
import dev.espalier.solver.plan.Plan;
import dev.espalier.solver.plan.Search;
import dev.espalier.solver.plan.Strategy;
import dev.espalier.tools.search.request.Thinning;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * One search for each {@link LabelShuffle}. A piece gives the scores that its list would show, best
 * first, for {@code Significance} to compare with the real ones.
 *
 * @param thinning treats each list as the real one was treated
 */
record ShuffledSearches(
    Network network,
    LabelShuffle shuffle,
    Grammar grammar,
    Query query,
    Constraints constraints,
    Strategy strategy,
    Thinning thinning,
    int count)
    implements ResumableWork<double[]> {
  /** Keeps the shuffles' seeds apart from those of colorings. */
  private static final int STREAM = -3;

  /** A shuffle's scores do not depend on the plan, so it takes the fastest. */
  ShuffledSearches {
    strategy =
        new Strategy(
            Plan.AUTO,
            strategy.epsilon(),
            strategy.seed(),
            OptionalInt.empty(),
            strategy.taskMegabytes());
  }

  @Override
  public double[] run(int index) {
    long seed = Hashing.draw(Hashing.draw(strategy.seed(), STREAM), index);
    List<ScoredTree> trees =
        new Search(
                network,
                shuffle.draw(seed),
                grammar,
                thinning.widened(query),
                constraints,
                strategy)
            .rankAlone();
    return thinning.choose(trees, this::vertices, query.top()).stream()
        .mapToDouble(tree -> tree.score() / Fixed.SCALE)
        .toArray();
  }

  private int[] vertices(ScoredTree tree) {
    return IntStream.range(0, tree.size())
        .map(tree::vertex)
        .filter(vertex -> !constraints.required().contains(network.name(vertex)))
        .toArray();
  }
}
