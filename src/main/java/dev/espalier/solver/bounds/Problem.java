package dev.espalier.solver.bounds;

import dev.espalier.base.Fixed;
import dev.espalier.base.InputException;
import dev.espalier.grammar.CurriedGrammar;
import dev.espalier.network.Labels;
import dev.espalier.network.Network;
import dev.espalier.solver.Charges;
import dev.espalier.solver.Distinct;
import dev.espalier.solver.Match;
import dev.espalier.solver.Query;
import dev.espalier.solver.Ranking;
import dev.espalier.solver.ScoredTree;
import dev.espalier.solver.Threshold;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToLongFunction;

/** A network, a grammar and a query, joined and checked. Immutable. */
public final class Problem {
  public final Query query;
  public final Threshold limits;
  public final Rules rules;
  public final SearchGraph graph;
  final Weights weights;
  private final Network network;
  private final List<String> heads;

  public Problem(Network network, Labels labels, CurriedGrammar grammar, Query query) {
    if (network.vertexCount() >= Choices.MAX_VERTICES) {
      throw new InputException(
          "The network has "
              + network.vertexCount()
              + " vertices, but a search takes fewer than "
              + Choices.MAX_VERTICES
              + ". Search a part of it.");
    }
    this.query = query;
    limits = Threshold.of(query);
    weights = new Weights(network, labels, query.scoring());
    rules = Rules.of(grammar, network, labels, weights);
    graph = SearchGraph.of(network, weights, rules);
    this.network = network;
    heads = grammar.heads();
  }

  Problem(Network network, Weights weights, Rules rules, List<String> heads, Query query) {
    this.network = network;
    this.weights = weights;
    this.rules = rules;
    this.heads = heads;
    this.query = query;
    limits = Threshold.of(query);
    graph = SearchGraph.of(network, weights, rules);
  }

  private Problem(Problem other, Query query, Weights weights, SearchGraph graph) {
    this.query = query;
    this.weights = weights;
    this.graph = graph;
    limits = Threshold.of(query);
    rules = other.rules;
    network = other.network;
    heads = other.heads;
  }

  /** The same for a query with the same scoring and largest size. */
  public Problem asking(Query other) {
    return new Problem(this, other, weights, graph);
  }

  /** The same with totals that include the charges. */
  public Problem charged(Charges charges) {
    Weights charged = weights.charged(charges);
    return new Problem(this, query, charged, SearchGraph.of(network, charged, rules));
  }

  /** By size, the {@link VertexBound} on a tree's total, which takes one pass over the arcs. */
  public IntToLongFunction vertexBound() {
    return new VertexBound(graph, rules, query.maxSize())::total;
  }

  public boolean isDirected() {
    return network.isDirected();
  }

  public int arcCount() {
    return network.arcCount();
  }

  public Ranking emptyRanking(long seed) {
    return new Ranking(Ranking.Kind.of(query, seed));
  }

  /**
   * Scores a given tree, if it is a result: in the network, of the grammar, and within the query's
   * limits. Unless roots tell results apart, it gets the root at which it scores best, and of
   * several such the first.
   *
   * @param parents each vertex's parent, and for the root, which is first, itself
   */
  public Optional<ScoredTree> score(int[] vertices, int[] parents, Ranking.Kind kind) {
    if (vertices.length > query.maxSize()) {
      return Optional.empty();
    }
    long needed = limits.needed(vertices.length);
    TreeParser parser = parser();
    ScoredTree shape = ScoredTree.of(0, vertices, parents, kind);
    int root = vertices[0];
    long best = Fixed.NONE;
    if (query.distinct() == Distinct.TREES) {
      best = parser.total(shape);
    } else {
      long[] totals = parser.totalsByRoot(shape);
      for (int i = 0; i < vertices.length; i++) {
        long link = ScoredTree.link(vertices[i], parents[i]);
        long total = totals[Arrays.binarySearch(shape.links, link)];
        if (total > best) {
          best = total;
          root = vertices[i];
        }
      }
    }
    return best >= needed && kind.quotas.admit(shape.links)
        ? Optional.of(new ScoredTree(best, shape.linksFrom(root), kind))
        : Optional.empty();
  }

  /** The tree with its best derivation. */
  public Match explain(ScoredTree tree) {
    return parser().parse(tree);
  }

  /** The same for many trees, which is faster. */
  public List<Match> explain(List<ScoredTree> trees) {
    TreeParser parser = parser();
    List<Match> matches = new ArrayList<>(trees.size());
    for (ScoredTree tree : trees) {
      matches.add(parser.parse(tree));
    }
    return matches;
  }

  /** For each match, the vertices from which it scores as it does from its root, rising. */
  public List<int[]> tiedRoots(List<Match> matches, Ranking.Kind kind) {
    TreeParser parser = parser();
    List<int[]> roots = new ArrayList<>(matches.size());
    for (Match match : matches) {
      List<Match.Node> nodes = match.nodes();
      int[] vertices = new int[nodes.size()];
      int[] parents = new int[nodes.size()];
      for (int i = 0; i < vertices.length; i++) {
        vertices[i] = nodes.get(i).vertex();
        parents[i] = vertices[Math.max(0, nodes.get(i).parent())];
      }
      roots.add(parser.tiedRoots(ScoredTree.of(0, vertices, parents, kind)));
    }
    return roots;
  }

  private TreeParser parser() {
    return new TreeParser(network, weights, rules, heads);
  }

  /** How many vertices pass the test of some rule for the start symbol. */
  public int possibleRoots() {
    BitSet roots = new BitSet();
    for (Rules.Seed seed : rules.seeds) {
      if (rules.startHeads.get(seed.head())) {
        roots.or(seed.vertices());
      }
    }
    return roots.cardinality();
  }
}
