package dev.espalier.solver.plan;

import dev.espalier.base.Fixed;
import dev.espalier.base.InputException;
import dev.espalier.exec.Engine;
import dev.espalier.exec.Progress;
import dev.espalier.exec.spark.SparkFailure;
import dev.espalier.grammar.CurriedGrammar;
import dev.espalier.grammar.Grammar;
import dev.espalier.network.Labels;
import dev.espalier.network.Network;
import dev.espalier.solver.Match;
import dev.espalier.solver.NamedTree;
import dev.espalier.solver.Query;
import dev.espalier.solver.Ranking;
import dev.espalier.solver.ScoredTree;
import dev.espalier.solver.bounds.Problem;
import dev.espalier.solver.color.MissChance;
import dev.espalier.solver.forest.Forest;
import dev.espalier.solver.plan.ColorRounds.Count;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;

/** The entry point: one search, from a network and a grammar to the k best trees. */
public final class Search {
  private final Grammar grammar;
  private final CurriedGrammar curried;
  private final Query query;
  private final Strategy strategy;
  private final Tuning tuning;
  private final Network network;
  private final Ranking.Kind kind;
  private final Problem problem;
  private final MissChance missChance;

  /** Checks the search against every limit that can be told beforehand. */
  public Search(Network network, Labels labels, Grammar grammar, Query query, Strategy strategy) {
    this(network, labels, grammar, query, strategy, Tuning.DEFAULT);
  }

  Search(
      Network network,
      Labels labels,
      Grammar grammar,
      Query query,
      Strategy strategy,
      Tuning tuning) {
    if ((strategy.plan() == Plan.COLOR || strategy.plan() == Plan.PAPER)
        && query.maxSize() > Forest.MAX_SIZE) {
      throw new InputException(
          "-m is "
              + query.maxSize()
              + ", but color coding takes trees of up to "
              + Forest.MAX_SIZE
              + " vertices. Drop --plan and --colors, or lower -m.");
    }
    if (strategy.colors().isPresent() && strategy.colors().getAsInt() < query.maxSize()) {
      throw new InputException(
          "--colors is "
              + strategy.colors().getAsInt()
              + ", but a tree of -m "
              + query.maxSize()
              + " vertices needs as many colors. Raise --colors.");
    }
    HeapChecks.requireForList(query);
    this.grammar = grammar;
    this.query = query;
    this.strategy = strategy;
    this.tuning = tuning;
    this.network = network;
    kind = Ranking.Kind.of(query, strategy.seed());
    curried = grammar.curry(query.maxSize(), query.scoring().ruleFactor());
    problem = new Problem(network, labels, curried, query);
    missChance = new MissChance(query.maxSize(), query.top(), strategy.epsilon());
  }

  /** The tree's score, if it is a result of this search, whatever its rank. */
  public OptionalDouble score(NamedTree named) {
    Optional<ScoredTree> tree = rescored(named);
    return tree.isEmpty()
        ? OptionalDouble.empty()
        : OptionalDouble.of(problem.explain(tree.get()).score());
  }

  /** The trees with their derivations, or nothing if one is no result of this search. */
  public Optional<List<Match>> explain(List<NamedTree> namedTrees) {
    List<ScoredTree> trees = new ArrayList<>();
    for (NamedTree named : namedTrees) {
      Optional<ScoredTree> tree = rescored(named);
      if (tree.isEmpty()) {
        return Optional.empty();
      }
      trees.add(tree.get());
    }
    return Optional.of(problem.explain(trees));
  }

  /** For each match, the vertices from which it scores as it does from its root, rising. */
  public List<int[]> tiedRoots(List<Match> matches) {
    return problem.tiedRoots(matches, kind);
  }

  public Outcome run(Engine engine, Progress progress) {
    return run(engine, progress, Checkpointing.NONE, List.of());
  }

  /** Searches on the calling thread alone, as a piece of {@code Work} must. */
  public Outcome runAlone() {
    return run(Engine.alone(), Progress.SILENT);
  }

  /** The k best trees alone, which spares their derivations. It runs as {@link #runAlone} does. */
  public List<ScoredTree> rankAlone() {
    Ranking ranking = new Ranking(kind);
    methods(ranking, Engine.alone(), Progress.SILENT, Checkpointing.NONE).search();
    return ranking.trees().subList(0, Math.min(query.top(), ranking.size()));
  }

  /**
   * Searches, or goes on from a checkpoint if there is one.
   *
   * @param earlier trees that, scored afresh, give the first threshold; they change no score
   */
  public Outcome run(
      Engine engine, Progress progress, Checkpointing checkpointing, List<NamedTree> earlier) {

    Ranking ranking = new Ranking(kind);
    for (NamedTree named : earlier) {
      ranking.offerAll(rescored(named).map(List::of).orElse(List.of()));
    }
    Methods methods = methods(ranking, engine, progress, checkpointing);
    Count count;
    boolean complete = false;
    try {
      engine.expect(false); // A wrong master should show before any work.
      progress.report("bounds", Double.NaN);
      count = methods.search();
      complete = true;
    } catch (CancellationException | SparkFailure e) {
      count = methods.stopped();
      // On Ctrl-C, Spark stops under its job.
      if (!checkpointing.wantsStop()) {
        throw e;
      }
    }
    List<ScoredTree> trees = ranking.trees();
    int shown = Math.min(query.top(), trees.size());
    List<Match> matches = problem.explain(trees.subList(0, shown));
    UpperBound bound = methods.bound();
    if (count.errorBound() == 0) {
      bound.lowerTo(Fixed.NONE);
    }
    return new Outcome(
        matches,
        trees.size() > shown && trees.get(shown).compareScores(trees.get(shown - 1)) == 0,
        shown > 0 ? Optional.empty() : Optional.of(whyEmpty(complete)),
        methods.finishedBy(),
        engine.usedSpark(),
        count.errorBound(),
        shown > 0 && bound.isReached() ? matches.get(0).score() : bound.value(),
        count.colors(),
        count.iterations(),
        missChance.paperIterations(),
        methods.kernelVertices(),
        methods.steps(),
        complete,
        count.resumed());
  }

  private String whyEmpty(boolean complete) {
    return complete
        ? EmptyResult.why(grammar, curried, problem, query, network.isDirected())
        : "The search was stopped before it found one.";
  }

  private Optional<ScoredTree> rescored(NamedTree named) {
    int[] vertices = new int[named.vertices().size()];
    int[] parents = new int[vertices.length];
    IntOpenHashSet seen = new IntOpenHashSet(vertices.length);
    for (int i = 0; i < vertices.length; i++) {
      vertices[i] = network.vertex(named.vertices().get(i));
      if (vertices[i] < 0 || !seen.add(vertices[i])) {
        return Optional.empty();
      }
      parents[i] = vertices[Math.max(0, named.parents().get(i))];
    }
    return problem.score(vertices, parents, kind);
  }

  /** Plans the search on this process's threads, without starting Spark. */
  public Forecast forecast(Engine engine) {
    return methods(new Ranking(kind), engine.withoutSpark(), Progress.SILENT, Checkpointing.NONE)
        .forecast();
  }

  private Methods methods(
      Ranking ranking, Engine engine, Progress progress, Checkpointing checkpointing) {
    return new Methods(
        problem, strategy, tuning, missChance, ranking, engine, progress, checkpointing);
  }
}
