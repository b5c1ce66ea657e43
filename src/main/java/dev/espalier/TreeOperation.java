package dev.espalier;

import static dev.espalier.Arguments.checked;
import static dev.espalier.Arguments.locate;

import dev.espalier.read.grammars.GrammarChoice;
import dev.espalier.solver.Query;
import dev.espalier.solver.Scoring;
import dev.espalier.solver.plan.Strategy;
import dev.espalier.store.Location;
import dev.espalier.tool.NetworkRequest;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;

/** An operation that finds the best trees of a grammar: a search or a screen. */
public abstract class TreeOperation<B extends TreeOperation<B, R>, R extends Result>
    extends FolderOperation<B, R> {
  final NetworkSource network;
  Optional<GrammarChoice> grammar = Optional.empty();
  double epsilon = Strategy.DEFAULT_EPSILON;
  private int minSize = 1;
  private int maxSize;
  private OptionalDouble vertexFactor = OptionalDouble.empty();
  private OptionalDouble edgeFactor = OptionalDouble.empty();
  private double ruleFactor = 1;
  private boolean logEdgeWeights;
  private boolean mean;
  private double hubPenalty;
  private double vertexCost;

  TreeOperation(NetworkSource network, int maxSize) {
    this.network = network;
    this.maxSize = maxSize;
  }

  /** Uses a built-in grammar's name, a file, or rules, as {@code --grammar} does. */
  public B grammar(String nameOrUri) {
    grammar = Optional.of(checked(() -> GrammarChoice.of(nameOrUri, "--grammar ")));
    return self();
  }

  /**
   * Uses the grammar {@code tree}, {@code path}, {@code cascade}, {@code viral}, {@code module} or
   * {@code signalling}.
   */
  public B builtInGrammar(String name) {
    grammar = Optional.of(checked(() -> GrammarChoice.builtIn(name)));
    return self();
  }

  /** Uses the grammar in a file. */
  public B grammarFile(Path file) {
    grammar = Optional.of(GrammarChoice.file(Location.of(file)));
    return self();
  }

  public B grammarFile(String uri) {
    grammar = Optional.of(GrammarChoice.file(locate(uri)));
    return self();
  }

  /** Uses these rules as the grammar. */
  public B grammarText(String rules) {
    grammar = Optional.of(GrammarChoice.text(rules));
    return self();
  }

  /** The fewest vertices in a tree; 1 by default. */
  public B minSize(int vertices) {
    minSize = vertices;
    return self();
  }

  /** The most vertices in a tree, m; by default 9 in a search and 8 in a screen. */
  public B maxSize(int vertices) {
    maxSize = vertices;
    return self();
  }

  /** Multiplies the sum of vertex weights; 1 by default, but 0 for the viral grammar. */
  public B vertexFactor(double factor) {
    vertexFactor = OptionalDouble.of(factor);
    return self();
  }

  /** Multiplies the sum of edge weights; 1 by default, but 0 for viral, module and signalling. */
  public B edgeFactor(double factor) {
    edgeFactor = OptionalDouble.of(factor);
    return self();
  }

  /** Multiplies the sum of rule scores; 1 by default. */
  public B ruleFactor(double factor) {
    ruleFactor = factor;
    return self();
  }

  /** What a vertex costs for each of its neighbors in the network. No factor scales it. */
  public B hubPenalty(double perNeighbor) {
    hubPenalty = perNeighbor;
    return self();
  }

  /** What each vertex costs, so that the data choose a tree's size. No factor scales it. */
  public B vertexCost(double cost) {
    vertexCost = cost;
    return self();
  }

  /** Whether an edge counts as ln(weight), which ranks products of probabilities. */
  public B logEdgeWeights(boolean log) {
    logEdgeWeights = log;
    return self();
  }

  /** Whether the score is divided by the number of edges. */
  public B mean(boolean mean) {
    this.mean = mean;
    return self();
  }

  /** The greatest allowed chance of missing one of the best trees; 0.05 by default. */
  public B epsilon(double epsilon) {
    this.epsilon = epsilon;
    return self();
  }

  Query query(GrammarChoice rules, int top, Distinct distinct, double minScore) {
    Scoring scoring =
        new Scoring(
            vertexFactor.orElse(rules.vertexFactor()),
            edgeFactor.orElse(rules.edgeFactor()),
            ruleFactor,
            logEdgeWeights,
            mean,
            hubPenalty,
            vertexCost);
    var sameness = dev.espalier.solver.Distinct.valueOf(distinct.name());
    return new Query(minSize, maxSize, top, scoring, sameness, minScore);
  }

  NetworkRequest networkRequest() {
    return edgeFactor.orElse(0) < 0 ? network.requestForCosts() : network.request();
  }
}
