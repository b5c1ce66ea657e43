package dev.espalier.solver.plan;

import dev.espalier.base.Hashing;
import dev.espalier.base.InputException;
import dev.espalier.solver.ScoredTree;
import dev.espalier.solver.TaskResults;
import dev.espalier.solver.color.BeamColoring;
import dev.espalier.solver.color.Colorings;
import dev.espalier.solver.color.MissChance;
import dev.espalier.solver.forest.Forest;
import dev.espalier.solver.plan.Checkpoint.ColorMark;
import java.util.List;
import java.util.Optional;

/** Color coding: beams for the threshold, trials for the palette, and the colorings that count. */
final class ColorRounds {
  /** Each use of randomness has a stream of its own, so that they are independent. */
  private static final int BEAM_STREAM = -1;

  private static final int TRIAL_STREAM = -2;

  private final SearchState state;
  private final MissChance missChance;
  private final Strategy strategy;
  private final long maxBytes;
  private int beamColorings;

  /** The colorings taken over from a checkpoint. */
  private long resumed;

  /** A number of colors, with the colorings that it needs and the measured steps of one. */
  record Palette(int colors, long iterations, long stepsEach) {
    double steps() {
      return (double) iterations * stepsEach;
    }
  }

  /** What the counted colorings achieved. */
  record Count(int colors, long iterations, long resumed, double errorBound) {
    static final Count PROVEN = new Count(0, 0, 0, 0);
  }

  ColorRounds(SearchState state, MissChance missChance, Strategy strategy) {
    this.state = state;
    this.missChance = missChance;
    this.strategy = strategy;
    maxBytes = strategy.taskBytes();
    resumed = state.marks.colorMark().map(ColorMark::iterations).orElse(0L);
  }

  /** Adds good trees of the forest to the list, and returns what is left of the forest. */
  Forest runBeams(Forest whole) {
    Forest forest = state.thresholds.pruner.splitForColors(whole, state.ranking);
    int beam = state.tuning.firstBeam();
    for (int i = 0; i < Tuning.MAX_BEAM_COLORINGS && !forest.isEmpty(); i++) {
      long seed = Hashing.draw(Hashing.draw(strategy.seed(), BEAM_STREAM), beamColorings++);
      TaskResults tally = state.rounds.run(forest, new BeamColoring(seed, beam, maxBytes));
      forest = state.pruned(forest);
      boolean widen =
          tally.overflowed() && beam < Tuning.BEAM_GROWTH * state.ranking.kind().capacity;
      if (!widen && tally.trees().size() <= Tuning.FEW_NEW_TREES * state.ranking.size()) {
        break;
      }
      beam *= widen ? Tuning.BEAM_GROWTH : 1;
    }
    return forest;
  }

  /** The palette that the strategy fixes, or else the cheapest. */
  Palette choose(Forest forest) {
    double any = Double.POSITIVE_INFINITY;
    boolean fixed = isPaper() || strategy.colors().isPresent();
    return (fixed
            ? trial(forest, strategy.colors().orElse(missChance.maxSize()), any)
            : cheapest(forest, any))
        .orElseThrow(this::tooLarge);
  }

  /** The cheapest palette that fits in memory and needs fewer steps in all than the limit. */
  Optional<Palette> cheapest(Forest forest, double limit) {
    Optional<Palette> best = Optional.empty();
    for (int colors = missChance.maxSize(); ; colors = wider(colors)) {
      Optional<Palette> cheaper = trial(forest, colors, best.map(Palette::steps).orElse(limit));
      best = cheaper.isPresent() ? cheaper : best;
      // Without a limit, only memory can have stopped it, and a wider palette needs more.
      if (colors == Strategy.MAX_COLORS || (best.isEmpty() && Double.isInfinite(limit))) {
        return best;
      }
    }
  }

  private static int wider(int colors) {
    return colors > Tuning.WIDE_PALETTE ? Strategy.MAX_COLORS : colors + (colors + 1) / 2;
  }

  /**
   * Fills the tables of a few colorings. Listing their trees costs much the same at any palette.
   */
  private Optional<Palette> trial(Forest forest, int colors, double limit) {
    double listing =
        missChance.colorfulChance(colors) * state.ranking.size() * Tuning.STEPS_PER_LISTED_TREE;
    double stepsEach = limit / iterations(colors) - listing;
    if (stepsEach < forest.choiceCount()) {
      return Optional.empty();
    }
    long seed = Hashing.draw(Hashing.draw(strategy.seed(), TRIAL_STREAM), colors);
    long maxSteps = Math.min((long) stepsEach, Colorings.NO_TRIAL - 1);
    TaskResults tally =
        state.rounds.run(forest, colorings(seed, colors, 0, Tuning.TRIALS, maxSteps));
    return tally.overflowed()
        ? Optional.empty()
        : Optional.of(
            new Palette(
                colors, iterations(colors), tally.steps() / Tuning.TRIALS + (long) listing));
  }

  private Colorings colorings(long seed, int colors, long first, int count, long trialSteps) {
    return new Colorings(
        seed, colors, missChance.restrictionFor(colors), first, count, maxBytes, trialSteps);
  }

  private long iterations(int colors) {
    return isPaper() ? missChance.paperIterations() : missChance.iterations(colors);
  }

  /**
   * Runs the colorings that meet epsilon. One that passes the memory cap cannot be left out of the
   * count, since it may be the one that a tree needs; the count starts again with fewer colors.
   */
  Count run(Forest whole, Palette palette) {
    ColorMark start = new ColorMark(palette.colors(), 0, List.of(), TaskResults.NOTHING);
    ColorMark mark = state.marks.colorMark().orElse(start);
    state.ranking.offerAll(mark.known());
    int colors = mark.colors();
    long done = mark.first();
    TaskResults begun = mark.done();
    long missing = Math.max(0, iterations(colors) - resumed);
    state.engine.expect(Tuning.paysForSpark((double) missing * palette.stepsEach(), missing));
    Forest forest = state.pruned(whole);
    while (begun.tasks() > 0 || (done < iterations(colors) && (!forest.isEmpty() || isPaper()))) {
      TaskResults tally = runRound(forest, colors, done, begun);
      begun = TaskResults.NOTHING;
      done = tally.overflowed() ? 0 : done + tally.tasks();
      resumed = Math.min(resumed, done);
      colors = tally.overflowed() ? fewerThan(colors) : colors;
      // Always from the whole, so that a resumed search gets the very same forest.
      forest = state.isCurrent(forest) ? forest : state.pruned(whole);
    }
    double errorBound = forest.isEmpty() ? 0 : missChance.errorBound(colors, done);
    return new Count(colors, done, resumed, errorBound);
  }

  private TaskResults runRound(Forest forest, int colors, long first, TaskResults begun) {
    long needed = iterations(colors);
    long most = Tuning.mostColorings(first);
    int count = (int) Math.max(begun.tasks(), Math.min(needed - first, most));
    List<ScoredTree> known = state.ranking.trees();
    return state.rounds.run(
        forest,
        colorings(Hashing.draw(strategy.seed(), colors), colors, first, count, Colorings.NO_TRIAL),
        begun,
        done -> new ColorMark(colors, first, known, done),
        done -> state.report("color coding", (first + done) / needed));
  }

  /** What the colorings so far have achieved, for a search that was stopped. */
  Count soFar() {
    Optional<ColorMark> mark = state.marks.colorMark();
    if (mark.isEmpty()) {
      return new Count(0, 0, 0, 1);
    }
    int colors = mark.get().colors();
    long done = mark.get().iterations();
    return new Count(colors, done, Math.min(resumed, done), missChance.errorBound(colors, done));
  }

  private boolean isPaper() {
    return strategy.plan() == Plan.PAPER;
  }

  private int fewerThan(int colors) {
    if (colors == missChance.maxSize() || strategy.colors().isPresent()) {
      throw tooLarge();
    }
    return Math.max(missChance.maxSize(), colors * 2 / 3);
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
