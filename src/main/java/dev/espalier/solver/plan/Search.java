package dev.espalier.solver.plan;

import dev.espalier.base.Fixed;
import dev.espalier.base.InputException;
import dev.espalier.exec.Engine;
import dev.espalier.exec.Progress;
import dev.espalier.grammar.CurriedGrammar;
import dev.espalier.grammar.Grammar;
import dev.espalier.network.Labels;
import dev.espalier.network.Network;
import dev.espalier.solver.Constraints;
import dev.espalier.solver.Match;
import dev.espalier.solver.NamedTree;
import dev.espalier.solver.Query;
import dev.espalier.solver.Ranking;
import dev.espalier.solver.ScoredTree;
import dev.espalier.solver.bounds.Problem;
import dev.espalier.solver.branch.Lead;
import dev.espalier.solver.color.MissChance;
import dev.espalier.solver.forest.Forest;
import dev.espalier.solver.plan.ColorRounds.Count;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/** The entry point: one search, from a network and a grammar to the k best trees. */
public final class Search {
  private final Grammar grammar;
  private final CurriedGrammar curried;
  private final Query query;
  private final Strategy strategy;
  private final Tuning tuning;
  private final Network network;
  private final Labels labels;
  private final Ranking.Kind kind;
  private final Problem problem;
  private final Constraints constraints;

  /** Checks the search against every limit that can be told beforehand. */
  public Search(Network network, Labels labels, Grammar grammar, Query query, Strategy strategy) {
    this(network, labels, grammar, query, Constraints.NONE, strategy);
  }

  public Search(
      Network network,
      Labels labels,
      Grammar grammar,
      Query query,
      Constraints constraints,
      Strategy strategy) {
    this(network, labels, grammar, query, constraints, strategy, Tuning.DEFAULT);
  }

  Search(
      Network network,
      Labels labels,
      Grammar grammar,
      Query query,
      Strategy strategy,
      Tuning tuning) {
    this(network, labels, grammar, query, Constraints.NONE, strategy, tuning);
  }

  Search(
      Network network,
      Labels labels,
      Grammar grammar,
      Query query,
      Constraints constraints,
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
    this.labels = labels;
    this.constraints = constraints;
    kind = Ranking.Kind.of(query, strategy.seed()).within(constraints.quotas(network, labels));
    curried = grammar.curry(query.maxSize(), query.scoring().ruleFactor());
    problem = new Problem(network, labels, curried, query);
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

  /**
   * Searches on the calling thread alone, as a piece of {@code Work} must. It spends no time on the
   * cause of an empty result.
   */
  public Outcome runAlone() {
    return run(
        Engine.alone(), Progress.SILENT, Checkpointing.NONE, List.of(), () -> "No tree fits.");
  }

  /** The k best trees alone, which spares their derivations. It runs as {@link #runAlone} does. */
  public List<ScoredTree> rankAlone() {
    return find(new Surroundings(Engine.alone(), Progress.SILENT, Checkpointing.NONE), List.of())
        .trees();
  }

  /**
   * Searches, or goes on from a checkpoint if there is one.
   *
   * @param earlier trees that, scored afresh, give the first threshold; they change no score
   */
  public Outcome run(
      Engine engine, Progress progress, Checkpointing checkpointing, List<NamedTree> earlier) {
    return run(
        engine,
        progress,
        checkpointing,
        earlier,
        () -> EmptyResult.why(grammar, curried, problem, constraints, network, labels));
  }

  private Outcome run(
      Engine engine,
      Progress progress,
      Checkpointing checkpointing,
      List<NamedTree> earlier,
      Supplier<String> whyNone) {
    List<ScoredTree> known =
        earlier.stream().map(this::rescored).flatMap(Optional::stream).toList();
    Found found = find(new Surroundings(engine, progress, checkpointing), known);
    List<Match> matches = problem.explain(found.trees());
    boolean bestIsProven =
        !matches.isEmpty() && found.upperBound() <= found.trees().get(0).score() / Fixed.SCALE;
    Count count = found.count();
    return new Outcome(
        matches,
        found.tiedAtCutoff(),
        matches.isEmpty()
            ? Optional.of(
                found.complete() ? whyNone.get() : "The search was stopped before it found one.")
            : Optional.empty(),
        found.plan(),
        engine.usedSpark(),
        count.errorBound(),
        bestIsProven ? matches.get(0).score() : found.upperBound(),
        count.colors(),
        count.iterations(),
        new MissChance(query.maxSize(), query.top(), strategy.epsilon()).paperIterations(),
        found.kernelVertices(),
        found.steps(),
        found.complete(),
        count.resumed());
  }

  private Found find(Surroundings where, List<ScoredTree> known) {
    return constraints.maxOverlap() < 1
        ? new DifferingTrees(
                problem, strategy, tuning, kind.quotas, constraints.maxOverlap(), known, where)
            .search()
        : new Methods(problem, strategy, tuning, kind.quotas, Lead.NONE, known, where).search();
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

  /**
   * Plans the search on this process's threads, without starting Spark. Of trees that are to
   * differ, it plans the first.
   */
  public Forecast forecast(Engine engine) {
    Problem first = constraints.maxOverlap() < 1 ? problem.asking(query.withTop(1)) : problem;
    return new Methods(
            first,
            strategy,
            tuning,
            kind.quotas,
            Lead.NONE,
            List.of(),
            new Surroundings(engine.withoutSpark(), Progress.SILENT, Checkpointing.NONE))
        .forecast();
  }
}
