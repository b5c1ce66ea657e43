package dev.espalier.tools.align.algorithm;

import dev.espalier.base.InputException;
import dev.espalier.exec.Engine;
import dev.espalier.exec.Progress;
import dev.espalier.exec.Work;
import dev.espalier.solver.Distinct;
import dev.espalier.solver.Query;
import dev.espalier.solver.ScoredTree;
import dev.espalier.solver.Scoring;
import dev.espalier.solver.forest.Forest;
import dev.espalier.solver.plan.ForestSearch;
import dev.espalier.solver.plan.Plan;
import dev.espalier.solver.plan.Strategy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;

/**
 * The k best alignments of one query to one network, on an engine. A tree runs on the core of the
 * grammar search, and any other query on its tree decomposition.
 */
public final class AlignmentSearch {
  public static final double DEFAULT_EPSILON = 0.01;
  public static final int MAX_TOP = 100_000;

  private static final Comparator<Alignment> BEST_FIRST =
      Comparator.<Alignment>comparingDouble(alignment -> 0 - alignment.score())
          .thenComparing(Alignment::mapping);

  private final Aligner aligner;
  private final AlignProblem problem;
  private final int top;
  private final double minScore;
  private final Strategy strategy;

  /** The most vertices in an alignment. */
  private final int maxSize;

  /**
   * Checks the search against every limit that can be told beforehand.
   *
   * @param minScore the least score, or negative infinity
   * @param strategy in which {@link Plan#PAPER} means QNet's palette, of one color for each node
   *     and insertion
   */
  public AlignmentSearch(
      Aligner aligner, TargetNetwork target, int top, double minScore, Strategy strategy) {
    this.aligner = aligner;
    this.top = top;
    this.minScore = minScore;
    problem = target.problem(aligner.query(), target.candidates(aligner.query()));
    maxSize = aligner.query().size() + target.scoring().insertions();
    this.strategy =
        strategy.plan() != Plan.PAPER
            ? strategy
            : new Strategy(
                Plan.COLOR,
                strategy.epsilon(),
                strategy.seed(),
                OptionalInt.of(maxSize),
                strategy.taskMegabytes());
    requireLimits();
  }

  /** Whether the query runs on the grammar search's core. */
  boolean isTreeSearch() {
    return aligner.query().isTree() && maxSize <= Forest.MAX_SIZE;
  }

  public AlignOutcome run(Engine engine, Progress progress) {
    if (isTreeSearch()) {
      progress.report("bounds", Double.NaN);
      return explained(forestSearch().run(engine, progress));
    }
    return proven(engine.run("aligning", decomposed()).get(0), engine.usedSpark());
  }

  /** Searches on the calling thread alone, as a piece of {@link Work} must. */
  public AlignOutcome runAlone() {
    return run(Engine.alone(), Progress.SILENT);
  }

  private ForestSearch forestSearch() {
    int minSize = aligner.query().size() - problem.deletions();
    return new ForestSearch(
        new TreeDerivations(problem),
        TreeDerivations.restriction(problem),
        new Query(minSize, maxSize, top, Scoring.SUM, Distinct.EDGES, minScore),
        strategy);
  }

  private Decomposed decomposed() {
    long bytes = (long) strategy.taskMegabytes() << 20;
    return new Decomposed(
        aligner.fittedTo(problem.candidates()),
        problem,
        top + 1,
        Aligner.leastTotal(minScore),
        bytes);
  }

  private AlignOutcome explained(ForestSearch.Result result) {
    List<ScoredTree> trees = result.trees();
    List<Alignment> alignments = new ArrayList<>();
    for (ScoredTree tree : trees.subList(0, Math.min(top, trees.size()))) {
      alignments.add(aligner.explain(problem, tree));
    }
    alignments.sort(BEST_FIRST);
    return new AlignOutcome(
        alignments,
        trees.size() > top && trees.get(top).total() == trees.get(top - 1).total(),
        result.plan(),
        result.usedSpark(),
        result.errorBound(),
        result.colors(),
        result.iterations(),
        result.restricted());
  }

  private AlignOutcome proven(List<Alignment> found, boolean usedSpark) {
    List<Alignment> alignments = new ArrayList<>(found.subList(0, Math.min(top, found.size())));
    alignments.sort(BEST_FIRST);
    boolean tied = found.size() > top && found.get(top).score() == found.get(top - 1).score();
    return new AlignOutcome(alignments, tied, Plan.EXACT, usedSpark, 0, 0, 0, false);
  }

  private void requireLimits() {
    if (top < 1 || top > MAX_TOP) {
      throw new InputException(
          "-k is " + top + ", but the limit is 1 to " + MAX_TOP + " alignments. Change -k.");
    }
    if (Double.isNaN(minScore) || minScore == Double.POSITIVE_INFINITY) {
      throw new InputException("--min-score is " + minScore + ". Give a finite number.");
    }
    if (strategy.plan() == Plan.COLOR && !isTreeSearch()) {
      throw new InputException(
          "Color coding is for queries that are trees, of up to "
              + Forest.MAX_SIZE
              + " nodes and insertions. Any other is aligned exactly: drop --plan and --colors.");
    }
    if (strategy.colors().orElse(maxSize) < maxSize) {
      throw new InputException(
          "--colors is "
              + strategy.colors().getAsInt()
              + ", but the query's nodes and insertions need "
              + maxSize
              + ". Raise --colors.");
    }
  }

  /** One piece, since its decompositions share one rising threshold. */
  private record Decomposed(Aligner aligner, AlignProblem problem, int top, long least, long bytes)
      implements Work<List<Alignment>> {
    @Override
    public int count() {
      return 1;
    }

    @Override
    public List<Alignment> run(int index) {
      return aligner.best(problem, top, least, bytes);
    }
  }
}
