package dev.espalier.stats;

import dev.espalier.base.Fixed;
import dev.espalier.base.Hashing;
import dev.espalier.base.InputException;
import dev.espalier.exec.Work;
import dev.espalier.grammar.Grammar;
import dev.espalier.network.Network;
import dev.espalier.solver.Query;
import dev.espalier.solver.ScoredTree;
import dev.espalier.solver.plan.Plan;
import dev.espalier.solver.plan.Search;
import dev.espalier.solver.plan.Strategy;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * One search for each {@link LabelShuffle}. A piece gives the scores that its list would show, best
 * first, for {@link Significance} to compare with the real ones.
 *
 * @param thinning treats each list as the real one was treated
 */
public record PermutationTest(
    Network network,
    LabelShuffle shuffle,
    Grammar grammar,
    Query query,
    Strategy strategy,
    Thinning thinning,
    int count)
    implements Work<double[]> {
  /** The driver keeps every score. */
  private static final long MOST_SCORES = 20_000_000;

  /** Keeps the shuffles' seeds apart from those of colorings. */
  private static final int STREAM = -3;

  /** A shuffle's scores do not depend on the plan, so it takes the fastest. */
  public PermutationTest {
    requireRoom(count, query.top());
    strategy =
        new Strategy(
            Plan.AUTO,
            strategy.epsilon(),
            strategy.seed(),
            OptionalInt.empty(),
            strategy.taskMegabytes());
  }

  /** Refuses a number of shuffles that is negative, or too large for lists of that length. */
  public static void requireRoom(int shuffles, int top) {
    if (shuffles < 0) {
      throw new InputException("--permutations is " + shuffles + ", but cannot be negative.");
    }
    if ((long) shuffles * top > MOST_SCORES) {
      throw new InputException(
          "--permutations "
              + shuffles
              + " times -k "
              + top
              + " passes the limit of 20,000,000 scores. Lower one of the two.");
    }
  }

  @Override
  public double[] run(int index) {
    long seed = Hashing.draw(Hashing.draw(strategy.seed(), STREAM), index);
    List<ScoredTree> trees =
        new Search(network, shuffle.draw(seed), grammar, thinning.widened(query), strategy)
            .rankAlone();
    return thinning.choose(trees, PermutationTest::vertices, query.top()).stream()
        .mapToDouble(tree -> tree.score() / Fixed.SCALE)
        .toArray();
  }

  private static int[] vertices(ScoredTree tree) {
    return IntStream.range(0, tree.size()).map(tree::vertex).toArray();
  }
}
