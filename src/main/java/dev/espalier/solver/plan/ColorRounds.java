package dev.espalier.solver.plan;

import dev.espalier.base.Hashing;
import dev.espalier.base.InputException;
import dev.espalier.solver.ScoredTree;
import dev.espalier.solver.Tally;
import dev.espalier.solver.color.Colorings;
import dev.espalier.solver.color.MissChance;
import dev.espalier.solver.color.Pilot;
import dev.espalier.solver.forest.Forest;
import dev.espalier.solver.plan.Checkpoint.ColorMark;
import java.util.List;
import java.util.Optional;

/** Color coding: pilots for the threshold, trials for the palette, and the colorings that count. */
final class ColorRounds {
  /** Each use of randomness has a stream of its own, so that they are independent. */
  private static final int PILOT_STREAM = -1;

  private static final int TRIAL_STREAM = -2;

  private static final int FIRST_BEAM = 256;
  private static final int BEAM_GROWTH = 4;
  private static final int MOST_PILOTS = 16;

  /** Pilots stop when one renews less of the list than this. */
  private static final double LITTLE_NEWS = 0.1;

  /** Palettes are tried half as wide again each time, and after this one the widest. */
  private static final int WIDE = 36;

  private static final int TRIALS = 2;
  private static final int STEPS_PER_TREE = 300;

  /** After the pilots the threshold hardly moves, so rounds soon become long. */
  private static final int FIRST_ROUND = 16;

  private static final int ROUND_GROWTH = 16;
  private static final int MOST_TASKS_PER_ROUND = 1 << 24;

  private final SearchState bench;
  private final MissChance guarantee;
  private final Strategy strategy;
  private final long maxBytes;
  private int pilots;

  /** The colorings taken over from a checkpoint. */
  private long resumed;

  /** A number of colors, with the colorings that it needs and the measured steps of one. */
  record Palette(int colors, long iterations, long stepsEach) {
    double steps() {
      return (double) iterations * stepsEach;
    }
  }

  /** What the counted colorings achieved. */
  record Count(int colors, long iterations, long resumed, double errorBound) {}

  ColorRounds(SearchState bench, MissChance guarantee, Strategy strategy) {
    this.bench = bench;
    this.guarantee = guarantee;
    this.strategy = strategy;
    maxBytes = strategy.taskBytes();
    resumed = bench.journal.colorMark().map(ColorMark::iterations).orElse(0L);
  }

  /** Adds good trees of the forest to the list, and returns what is left of the forest. */
  Forest pilot(Forest whole) {
    Forest forest = bench.descent.tightener().tightenForColors(whole, bench.ranking);
    int beam = FIRST_BEAM;
    for (int i = 0; i < MOST_PILOTS && !forest.isEmpty(); i++) {
      long seed = Hashing.draw(Hashing.draw(strategy.seed(), PILOT_STREAM), pilots++);
      Tally tally = bench.round(forest, new Pilot(seed, beam, maxBytes));
      forest = bench.pruned(forest);
      boolean widen = tally.overflowed() && beam < BEAM_GROWTH * bench.ranking.kind().capacity;
      if (!widen && tally.trees().size() <= LITTLE_NEWS * bench.ranking.size()) {
        break;
      }
      beam *= widen ? BEAM_GROWTH : 1;
    }
    return forest;
  }

  /** The palette that the strategy fixes, or else the cheapest. */
  Palette choose(Forest forest) {
    double any = Double.POSITIVE_INFINITY;
    boolean fixed = isPaper() || strategy.colors().isPresent();
    return (fixed
            ? trial(forest, strategy.colors().orElse(guarantee.maxSize()), any)
            : cheapest(forest, any))
        .orElseThrow(this::tooLarge);
  }

  /** The cheapest palette that fits in memory and needs fewer steps in all than the limit. */
  Optional<Palette> cheapest(Forest forest, double limit) {
    Optional<Palette> best = Optional.empty();
    for (int colors = guarantee.maxSize(); ; colors = wider(colors)) {
      Optional<Palette> cheaper = trial(forest, colors, best.map(Palette::steps).orElse(limit));
      best = cheaper.isPresent() ? cheaper : best;
      // Without a limit, only memory can have stopped it, and a wider palette needs more.
      if (colors == Strategy.MAX_COLORS || (best.isEmpty() && Double.isInfinite(limit))) {
        return best;
      }
    }
  }

  private static int wider(int colors) {
    return colors > WIDE ? Strategy.MAX_COLORS : colors + (colors + 1) / 2;
  }

  /**
   * Fills the tables of a few colorings. Listing their trees costs much the same at any palette.
   */
  private Optional<Palette> trial(Forest forest, int colors, double limit) {
    double listing = guarantee.colorfulChance(colors) * bench.ranking.size() * STEPS_PER_TREE;
    double stepsEach = limit / iterations(colors) - listing;
    if (stepsEach < forest.choiceCount()) {
      return Optional.empty();
    }
    long seed = Hashing.draw(Hashing.draw(strategy.seed(), TRIAL_STREAM), colors);
    Tally tally =
        bench.round(
            forest,
            Colorings.trials(seed, colors, TRIALS, maxBytes, (long) stepsEach)
                .following(guarantee.restrictionFor(colors)));
    return tally.overflowed()
        ? Optional.empty()
        : Optional.of(
            new Palette(colors, iterations(colors), tally.steps() / TRIALS + (long) listing));
  }

  private long iterations(int colors) {
    return isPaper() ? guarantee.paperIterations() : guarantee.iterations(colors);
  }

  /**
   * Runs the colorings that meet epsilon. One that passes the memory cap cannot be left out of the
   * count, since it may be the one that a tree needs; the count starts again with fewer colors.
   */
  Count run(Forest whole, Palette palette) {
    ColorMark place =
        bench
            .journal
            .colorMark()
            .orElse(new ColorMark(palette.colors(), 0, List.of(), Tally.NOTHING));
    bench.ranking.offerAll(place.known());
    int colors = place.colors();
    long done = place.first();
    Tally begun = place.done();
    long missing = Math.max(0, iterations(colors) - resumed);
    bench.engine.expect(SearchState.isLong((double) missing * palette.stepsEach(), missing));
    Forest forest = bench.pruned(whole);
    while (begun.tasks() > 0 || (done < iterations(colors) && (!forest.isEmpty() || isPaper()))) {
      Tally tally = runRound(forest, colors, done, begun);
      begun = Tally.NOTHING;
      done = tally.overflowed() ? 0 : done + tally.tasks();
      resumed = Math.min(resumed, done);
      colors = tally.overflowed() ? fewerThan(colors) : colors;
      // Always from the whole, so that a resumed search gets the very same forest.
      forest = bench.isCurrent(forest) ? forest : bench.pruned(whole);
    }
    double errorBound = forest.isEmpty() ? 0 : guarantee.errorBound(colors, done);
    return new Count(colors, done, resumed, errorBound);
  }

  private Tally runRound(Forest forest, int colors, long first, Tally begun) {
    long needed = iterations(colors);
    long most = Math.min(MOST_TASKS_PER_ROUND, FIRST_ROUND + (ROUND_GROWTH - 1) * first);
    int count = (int) Math.max(begun.tasks(), Math.min(needed - first, most));
    List<ScoredTree> known = bench.ranking.trees();
    return bench.round(
        forest,
        new Colorings(Hashing.draw(strategy.seed(), colors), colors, first, count, maxBytes)
            .following(guarantee.restrictionFor(colors)),
        begun,
        done -> new ColorMark(colors, first, known, done),
        done -> bench.report("color coding", (first + done) / needed));
  }

  /** What the colorings so far have achieved, for a search that was stopped. */
  Count soFar() {
    return bench
        .journal
        .colorMark()
        .map(
            place ->
                new Count(
                    place.colors(),
                    place.iterations(),
                    Math.min(resumed, place.iterations()),
                    guarantee.errorBound(place.colors(), place.iterations())))
        .orElse(new Count(0, 0, 0, 1));
  }

  private boolean isPaper() {
    return strategy.plan() == Plan.PAPER;
  }

  private int fewerThan(int colors) {
    if (colors == guarantee.maxSize() || strategy.colors().isPresent()) {
      throw tooLarge();
    }
    return Math.max(guarantee.maxSize(), colors * 2 / 3);
  }

  private InputException tooLarge() {
    return new InputException(
        "A coloring's tables need more than the "
            + strategy.taskMegabytes()
            + " MB that a task may use. Raise --task-memory, lower "
            + (strategy.colors().isPresent() ? "--colors, " : "")
            + "-m or -k, or try --plan exact.");
  }
}
