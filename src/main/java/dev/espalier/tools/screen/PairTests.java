package dev.espalier.tools.screen;

import dev.espalier.base.Decimals;
import dev.espalier.base.Hashing;
import dev.espalier.base.InputException;
import dev.espalier.exec.Cancellation;
import dev.espalier.exec.Work;
import dev.espalier.grammar.CurriedGrammar;
import dev.espalier.network.DegreeBands;
import dev.espalier.network.GeneSets.GeneSet;
import dev.espalier.network.Labels;
import dev.espalier.network.Network;
import dev.espalier.network.ViralLabels;
import dev.espalier.solver.Query;
import dev.espalier.solver.bounds.MarkedProblems;
import dev.espalier.solver.plan.ScoreCheck;
import dev.espalier.stats.SequentialTest;
import java.io.Serializable;
import java.util.BitSet;
import java.util.List;

/**
 * One {@link SequentialTest} for each pair of a screen, against {@link HitShuffle}s of its list.
 *
 * <p>Lists are ordered by their best score as it is printed, and then by their number of hits in
 * the set. The score alone would not do: long lists reach the highest possible one by chance, and
 * then no list could be significant. The order is the same function of real and shuffled lists, so
 * the test is valid.
 */
final class PairTests implements Work<PairTests.Tested> {
  private static final long serialVersionUID = 1L;

  /** Keeps the shuffles' seeds apart from those of colorings. */
  private static final int STREAM = -3;

  /** From one printed score to the next. */
  private static final double SCORE_STEP = 1e-6;

  private final PairSearches screen;
  private final CurriedGrammar grammar;
  private final int[][] bands;
  private final double[] scores;
  private final int permutations;

  /**
   * What one pair gave.
   *
   * @param overlap how many of its hits are in the set and in the network
   * @param expectedOverlap the same for the average shuffle
   */
  record Tested(double p, int shuffles, int overlap, double expectedOverlap)
      implements Serializable {}

  PairTests(PairSearches screen, List<PairSearches.Cell> cells, int permutations) {
    this.screen = screen;
    this.permutations = permutations;
    Query query = screen.query();
    grammar = screen.grammar().curry(query.maxSize(), query.scoring().ruleFactor());
    bands = DegreeBands.of(screen.network());
    scores = cells.stream().mapToDouble(PairSearches.Cell::score).toArray();
  }

  @Override
  public int count() {
    return scores.length;
  }

  @Override
  public Tested run(int index) {
    GeneSet hitList = screen.hitList(index);
    GeneSet set = screen.set(index);
    BitSet members = vertices(set);
    BitSet hits = vertices(hitList);
    HitShuffle shuffle = new HitShuffle(bands, hits, members);
    int overlap = (int) members.stream().filter(hits::get).count();
    if (!Double.isFinite(scores[index])) {
      return new Tested(1, 0, overlap, shuffle.expectedOverlap());
    }
    try {
      SequentialTest test = test(problems(members), shuffle, seed(index), scores[index], overlap);
      return new Tested(test.p(), test.shuffles(), overlap, shuffle.expectedOverlap());
    } catch (InputException e) {
      throw new InputException(
          "A shuffle of " + hitList.name() + " against " + set.name() + ": " + e.getMessage(), e);
    }
  }

  /** By the names, so that a pair's p-value does not depend on which others are screened. */
  long seed(int index) {
    long stream = Hashing.draw(screen.strategy().seed(), STREAM);
    long ofList = Hashing.draw(stream, screen.hitList(index).name().hashCode());
    return Hashing.draw(ofList, screen.set(index).name().hashCode());
  }

  private SequentialTest test(
      MarkedProblems problems, HitShuffle shuffle, long seed, double score, int overlap) {
    double printed = Decimals.score(score).doubleValue();
    Query toTie = from(printed);
    Query toBeat = from(printed + SCORE_STEP);
    boolean beatable = ScoreCheck.mayBeReached(problems.anyMarking(toBeat));
    return SequentialTest.run(
        permutations,
        number -> {
          Cancellation.check();
          HitShuffle.Draw draw = shuffle.draw(Hashing.draw(seed, number));
          boolean winsTie = draw.overlap() >= overlap;
          return (winsTie || beatable)
              && ScoreCheck.isReached(
                  problems.marking(draw.hits(), winsTie ? toTie : toBeat), screen.strategy());
        });
  }

  private Query from(double minScore) {
    Query query = screen.query();
    return new Query(
        query.minSize(), query.maxSize(), 1, query.scoring(), query.distinct(), minScore);
  }

  /** The set's problems, in which the hits are marked. */
  private MarkedProblems problems(BitSet members) {
    Network network = screen.network();
    Labels.Builder missed = new Labels.Builder(network);
    Labels.Builder hit = new Labels.Builder(network);
    members.stream().forEach(v -> missed.label(v, ViralLabels.FREE_MEMBER));
    for (int v = 0; v < network.vertexCount(); v++) {
      hit.label(v, members.get(v) ? ViralLabels.BOUND_MEMBER : ViralLabels.BOUND_OUTSIDER);
    }
    return new MarkedProblems(network, missed.build(), hit.build(), grammar, screen.query());
  }

  private BitSet vertices(GeneSet genes) {
    BitSet vertices = new BitSet();
    genes.members().stream()
        .mapToInt(screen.network()::vertex)
        .filter(vertex -> vertex >= 0)
        .forEach(vertices::set);
    return vertices;
  }
}
