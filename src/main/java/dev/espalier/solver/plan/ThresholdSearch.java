package dev.espalier.solver.plan;

import dev.espalier.base.InputException;
import dev.espalier.solver.Cutoff;
import dev.espalier.solver.Query;
import dev.espalier.solver.Ranking;
import dev.espalier.solver.ScoredTree;
import dev.espalier.solver.bounds.Problem;
import dev.espalier.solver.bounds.Relaxation;
import dev.espalier.solver.bounds.ScoreRange;
import dev.espalier.solver.forest.Derivations;
import dev.espalier.solver.forest.Forest;
import dev.espalier.solver.forest.ForestBuilder;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds the threshold. The k-th best score is not known, so a {@link ThresholdGuess} is lowered
 * from the bounds' optimum until k trees reach it, and each floor gets a forest of its own.
 *
 * <p>Every decision rests on counted work, so it is the same on any machine.
 */
public final class ThresholdSearch {
  /** A forest may be this many times the last before its step is taken for too long. */
  private static final int SURGE = 16;

  private static final int SMALL_FOREST = 100_000;

  /** Ties make cliffs that no shorter step avoids, so only this many are tried in a row. */
  private static final int SHORTENINGS = 2;

  /** The steps that a probe gets for each vertex of each tree wanted. */
  private static final int PROBE_STEPS = 8;

  /** How many times a tree's average a vertex must add to count as heavy. */
  private static final double DWARFING = 1.5;

  /** A stock reaches this many steps down, and may be this many times the last forest. */
  private static final int STOCKED_FLOORS = 4;

  private static final int STOCK_GROWTH = 4;
  private static final int WORTH_STOCKING = 10_000;

  private final Query query;
  private final ForestSource source;
  private final Cutoff limits;
  private final long maxBytes;
  private final ForestBuilder builder = new ForestBuilder();
  private final Tightener tightener;
  private final ThresholdGuess floor;

  /** The forest of a low floor, which serves the floors above it. */
  private @Nullable Forest stock;

  private boolean growsSlowly;
  private int shortenings;
  private long lastUnfolded;
  private long unfolded;
  private long searchSteps;
  private long workBeforeFloor;

  public ThresholdSearch(Problem problem, Relaxation relaxation, long maxBytes) {
    this(problem.query, new GrammarForests(relaxation), ScoreRange.of(problem), maxBytes);
  }

  public ThresholdSearch(Query query, Derivations derivations, long maxBytes) {
    this(
        query,
        new GivenForests(derivations, query.maxSize(), maxBytes),
        new ScoreRange(derivations.bottom(), derivations.grain()),
        maxBytes);
  }

  private ThresholdSearch(Query query, ForestSource source, ScoreRange range, long maxBytes) {
    this.query = query;
    this.source = source;
    this.maxBytes = maxBytes;
    limits = Cutoff.of(query);
    tightener = new Tightener(builder, Forest.maxChoices(maxBytes), range.grain());
    floor = new ThresholdGuess(range);
    floor.dropTo(source.top());
  }

  public Tightener tightener() {
    return tightener;
  }

  /** Whether the forest holds every tree that could still enter the list. */
  public boolean isFinal(Forest forest, Ranking ranking) {
    return forest.cutoff.covers(limits.above(ranking));
  }

  /** Adds the steps spent on searching the last forest to what its floor has cost. */
  public void charge(long steps) {
    searchSteps += steps;
  }

  /** The work so far, in steps of the exact pass. */
  public long steps() {
    return work() * Tightener.STEPS_PER_CHOICE;
  }

  /** Returns the tightened forest of the next floor. It may add trees to the list on the way. */
  public Forest next(Ranking ranking) {
    if (floor.wasSearched()) {
      floor.resize(work() - workBeforeFloor, ranking);
      workBeforeFloor = work();
    } else if (2 * ranking.size() >= ranking.kind.capacity) {
      // Fewer survivors of an earlier result may be far from the top.
      floor.leapTo(ranking.trees());
    } else {
      probe(nextCutoff(ranking), ranking, 0); // Massive ties are most often at the very top.
    }
    Forest forest = begin(ranking);
    long gap = tightener.gap() / ScoredTree.divisor(query.maxSize(), query.scoring().mean());
    if (floor.climbBack(gap, ranking)) {
      stock = stock == null ? forest : stock;
      workBeforeFloor = work();
      forest = begin(ranking);
    }
    floor.descend();
    return tightener.splitWhileItPays(forest, ranking);
  }

  /** The next floor's forest, before any split. */
  private Forest begin(Ranking ranking) {
    if (stock != null && !stock.cutoff.covers(nextCutoff(ranking))) {
      stock = null;
    }
    if (stock == null && growsSlowly && ranking.size() >= Ranking.FEW_TREES) {
      stockUp(ranking);
    }
    long before = tightener.work();
    Forest loose = stock == null ? unfold(ranking) : tightener.narrow(stock, nextCutoff(ranking));
    long narrowed = tightener.work();
    Forest forest = tightener.begin(loose, ranking);
    // Neither a pass over the stock nor a quick proof of emptiness says how the search will grow.
    workBeforeFloor += (forest.isEmpty() ? tightener.work() : narrowed) - before;
    return forest;
  }

  /** Where a lower floor costs hardly more, one forest is made for several floors. */
  private void stockUp(Ranking ranking) {
    long allowance = Math.min(Forest.maxChoices(maxBytes), STOCK_GROWTH * lastUnfolded);
    Optional<Forest> forest =
        source.unfold(cutoff(floor.ahead(STOCKED_FLOORS), ranking), (int) allowance, builder);
    growsSlowly = false;
    unfolded += forest.isPresent() ? 0 : allowance;
    if (forest.isPresent()) {
      stock = tightener.prune(counted(forest.get()), ranking);
    }
    workBeforeFloor = work();
  }

  private Forest counted(Forest forest) {
    growsSlowly = lastUnfolded > WORTH_STOCKING && forest.choiceCount() < 2 * lastUnfolded;
    lastUnfolded = forest.choiceCount();
    unfolded += lastUnfolded;
    return forest;
  }

  /** The work so far, in choices. */
  private long work() {
    return unfolded + tightener.work() + searchSteps / Tightener.STEPS_PER_CHOICE;
  }

  /**
   * A forest that outgrows its allowance is given up. The remedies, cheapest first, are to find k
   * trees without it, to track a heavy vertex, to take a shorter step, and to allow more.
   */
  private Forest unfold(Ranking ranking) {
    int most = Forest.maxChoices(maxBytes);
    long allowance = Math.min(most, Math.max(SMALL_FOREST, SURGE * lastUnfolded));
    boolean shortened = false;
    while (true) {
      Cutoff cutoff = nextCutoff(ranking);
      Optional<Forest> forest = source.unfold(cutoff, (int) allowance, builder);
      if (forest.isPresent()) {
        shortenings = shortened ? shortenings : 0;
        return counted(forest.get());
      }
      int repeated = probe(cutoff, ranking, allowance);
      if (!nextCutoff(ranking).covers(cutoff)) {
        continue;
      }
      boolean atCap = allowance == most;
      if (isHeavy(repeated) && source.tracksCheaperThan(SURGE * allowance) && track(repeated)) {
        continue;
      }
      if ((atCap || shortenings++ < SHORTENINGS) && floor.shorten()) {
        shortened = true;
      } else if (!atCap) {
        allowance = Math.min(most, SURGE * allowance);
      } else if (!track(repeated)) {
        throw tooLarge();
      }
    }
  }

  private int probe(Cutoff cutoff, Ranking ranking, long extraSteps) {
    long steps = extraSteps + (long) PROBE_STEPS * ranking.kind.capacity * query.maxSize();
    return source.probe(cutoff, ranking, steps);
  }

  private Cutoff nextCutoff(Ranking ranking) {
    return cutoff(floor.next(), ranking);
  }

  private Cutoff cutoff(long level, Ranking ranking) {
    boolean mean = query.scoring().mean();
    return (floor.isBottom(level) ? limits : limits.atLeast(level, mean)).above(ranking);
  }

  /** A vertex whose weight dwarfs the rest draws the whole network into a forest by repeating. */
  private boolean isHeavy(int vertex) {
    int shares = query.scoring().mean() ? 1 : query.maxSize();
    return vertex >= 0 && source.gain(vertex) > DWARFING * Math.abs(floor.level()) / shares;
  }

  private boolean track(int vertex) {
    if (vertex < 0 || !source.track(vertex)) {
      return false;
    }
    floor.dropTo(source.top());
    return true;
  }

  private InputException tooLarge() {
    return new InputException(
        "The trees that the bounds cannot rule out need more than the "
            + (maxBytes >> 20)
            + " MB that a task may use. "
            + source.advice()
            + ", or raise --task-memory.");
  }
}
