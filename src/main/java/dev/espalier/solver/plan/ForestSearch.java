package dev.espalier.solver.plan;

import dev.espalier.exec.Engine;
import dev.espalier.exec.Progress;
import dev.espalier.solver.Query;
import dev.espalier.solver.Ranking;
import dev.espalier.solver.ScoredTree;
import dev.espalier.solver.color.MissChance;
import dev.espalier.solver.color.Restriction;
import dev.espalier.solver.forest.Derivations;
import dev.espalier.solver.plan.ColorRounds.Count;
import java.util.List;

/**
 * A {@link Search} that starts from given {@link Derivations} in place of a grammar. The search for
 * the threshold, the pruning, the exact pass, color coding and the engines are the same.
 */
public final class ForestSearch {
  private final Derivations derivations;
  private final Query query;
  private final Strategy strategy;
  private final MissChance missChance;

  /**
   * What a search found, and how. The figures are those of an {@link Outcome}.
   *
   * @param trees best first, with one more than was asked for if there is one
   * @param restricted whether the colorings followed the restriction
   */
  public record Result(
      List<ScoredTree> trees,
      Plan plan,
      boolean usedSpark,
      double errorBound,
      int colors,
      long iterations,
      boolean restricted) {}

  /** Color coding follows the restriction whenever that makes a colorful tree more likely. */
  public ForestSearch(
      Derivations derivations, Restriction restriction, Query query, Strategy strategy) {
    HeapChecks.requireForList(query);
    this.derivations = derivations;
    this.query = query;
    this.strategy = strategy;
    missChance = new MissChance(query.maxSize(), query.top(), strategy.epsilon(), restriction);
  }

  public Result run(Engine engine, Progress progress) {
    engine.expect(false); // A wrong master should show before any work.
    Ranking ranking = new Ranking(Ranking.Kind.of(query, strategy.seed()));
    long bytes = strategy.taskBytes();
    SearchMeter meter = new SearchMeter(engine, Checkpointing.NONE, Tuning.DEFAULT);
    UpperBound bound = new UpperBound(query, ranking, Progress.SILENT);
    ForestSource source =
        new GivenForests(derivations, query.maxSize(), bytes, Tuning.DEFAULT, meter);
    ThresholdSearch thresholds =
        new ThresholdSearch(query, source, bytes, Tuning.DEFAULT, meter, bound);
    SearchState state =
        new SearchState(
            ranking, thresholds, engine, progress, new CheckpointMarks(Checkpointing.NONE));
    Planner planner = new Planner(state, missChance, strategy);
    Count count = planner.search();
    return new Result(
        ranking.trees(),
        planner.finishedBy(),
        engine.usedSpark(),
        count.errorBound(),
        count.colors(),
        count.iterations(),
        count.colors() > 0 && missChance.restricts(count.colors()));
  }
}
