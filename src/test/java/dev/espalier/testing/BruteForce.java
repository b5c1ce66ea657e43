package dev.espalier.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.espalier.solver.Match;
import dev.espalier.solver.Query;
import dev.espalier.solver.Scoring;
import dev.espalier.testing.RandomGrammar.Child;
import dev.espalier.testing.RandomGrammar.CurriedRule;
import dev.espalier.testing.RandomGrammar.Either;
import dev.espalier.testing.RandomGrammar.Pattern;
import dev.espalier.testing.RandomGrammar.Repeat;
import dev.espalier.testing.RandomGrammar.Rule;
import dev.espalier.testing.RandomGrammar.Sequence;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The answer to a {@link RandomCase}, sharing no code with the product. It lists every rooted
 * subtree, and matches each vertex's children against the rules as written, by trying every way to
 * share them out.
 */
public final class BruteForce {
  private static final double REFUSED = Double.NEGATIVE_INFINITY;
  private static final double ROUNDING = 1e-7;

  private final RandomCase given;
  private final Query query;
  private final Scoring scoring;

  /** By parent, child and type: the heaviest such edge. */
  private final Map<String, Map<String, Map<String, Double>>> arcs = new HashMap<>();

  private final Map<String, Double> rootedScores = new HashMap<>();
  private final Map<String, Double> resultScores = new HashMap<>();
  private final Map<Set<String>, Double> byVertices = new HashMap<>();
  private final List<Double> scores;

  /** By a root's name and its children: the subtree, which is scored once for all its trees. */
  private final Map<List<Object>, Vertex> subtrees = new HashMap<>();

  public BruteForce(RandomCase given) {
    this.given = given;
    query = given.query;
    scoring = query.scoring();
    for (RandomCase.Edge edge : given.edges) {
      if (!edge.source().equals(edge.target())) {
        addArc(edge.source(), edge.target(), edge);
        if (!given.directed) {
          addArc(edge.target(), edge.source(), edge);
        }
      }
    }
    Collection<Map<String, String>> trees =
        given.weightOf.keySet().stream().map(root -> Map.of(root, "")).toList();
    for (int size = 1; size <= query.maxSize(); size++) {
      if (size >= Math.max(query.minSize(), scoring.mean() ? 2 : 1)) {
        trees.forEach(this::record);
      }
      trees = size < query.maxSize() ? grown(trees) : trees;
    }
    scores = resultScores.values().stream().sorted(Comparator.reverseOrder()).toList();
  }

  /** The scores of all results, best first. */
  public List<Double> scores() {
    return scores;
  }

  /** Checks that the matches are the best results, each once, and each with its own true score. */
  public void verify(List<Match> matches) {

    boolean differ = given.constraints.maxOverlap() < 1;
    List<Set<String>> listed = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (int rank = 0; rank < matches.size(); rank++) {
      Match match = matches.get(rank);
      Map<String, String> tree = new TreeMap<>();
      double vertexSum = 0;
      for (Match.Node node : match.nodes()) {
        int parent = node.parent() < 0 ? -1 : match.nodes().get(node.parent()).vertex();
        String name = given.network.name(node.vertex());
        tree.put(name, parent < 0 ? "" : given.network.name(parent));
        vertexSum += worth(name);
      }
      assertThat(tree).as("%s", given).hasSameSizeAs(match.nodes());
      assertThat(seen.add(key(tree))).as("%s repeats %s", given, tree).isTrue();
      assertThat(match.score())
          .as("%s at rank %d", given, rank)
          .isCloseTo(differ ? bestAfter(listed) : scores.get(rank), within(ROUNDING))
          .isCloseTo(rootedScores.get(tree.toString()), within(ROUNDING))
          .isCloseTo(match.vertexPart() + match.edgePart() + match.rulePart(), within(ROUNDING));
      assertThat(match.vertexPart()).isCloseTo(vertexSum / divisor(tree), within(ROUNDING));
      assertThat(!differ || mayFollow(tree.keySet(), listed))
          .as("%s at rank %d", given, rank)
          .isTrue();
      listed.add(tree.keySet());
    }
    int results = differ ? matches.size() + (bestAfter(listed) > REFUSED ? 1 : 0) : scores.size();
    assertThat(matches).as("%s", given).hasSize(Math.min(query.top(), results));
  }

  /** The best score of the results that may be listed after those. */
  private double bestAfter(List<Set<String>> listed) {
    double best = REFUSED;
    for (Map.Entry<Set<String>, Double> result : byVertices.entrySet()) {
      best = mayFollow(result.getKey(), listed) ? Math.max(best, result.getValue()) : best;
    }
    return best;
  }

  private boolean mayFollow(Set<String> vertices, List<Set<String>> listed) {
    List<String> own =
        vertices.stream().filter(name -> !given.constraints.required().contains(name)).toList();
    return !listed.contains(vertices)
        && listed.stream()
            .allMatch(
                earlier ->
                    own.stream().filter(earlier::contains).count()
                        <= given.constraints.maxOverlap() * own.size() + ROUNDING);
  }

  private double worth(String name) {
    long neighbors =
        given.weightOf.keySet().stream()
            .filter(
                other ->
                    arcs.getOrDefault(name, Map.of()).containsKey(other)
                        || arcs.getOrDefault(other, Map.of()).containsKey(name))
            .count();
    return scoring.vertexFactor() * given.weightOf.get(name)
        - scoring.vertexCost()
        - scoring.hubPenalty() * (double) neighbors;
  }

  private void addArc(String parent, String child, RandomCase.Edge edge) {
    arcs.computeIfAbsent(parent, unused -> new HashMap<>())
        .computeIfAbsent(child, unused -> new HashMap<>())
        .merge(edge.type(), edge.weight(), Math::max);
  }

  /** A tree maps each vertex to its parent, and the root to the empty name. */
  private Collection<Map<String, String>> grown(Collection<Map<String, String>> trees) {
    Map<String, Map<String, String>> larger = new HashMap<>();
    for (Map<String, String> tree : trees) {
      for (String parent : tree.keySet()) {
        for (String child : arcs.getOrDefault(parent, Map.of()).keySet()) {
          if (!tree.containsKey(child)) {
            Map<String, String> copy = new TreeMap<>(tree);
            copy.put(child, parent);
            larger.put(copy.toString(), copy);
          }
        }
      }
    }
    return larger.values();
  }

  private void record(Map<String, String> tree) {
    double score = childrenOf("", tree).get(0).byHead[0] / divisor(tree);
    if (score > REFUSED
        && score >= query.minScore() - ROUNDING
        && given.meetsConstraints.test(tree.keySet())) {
      byVertices.merge(tree.keySet(), score, Math::max);
      rootedScores.put(tree.toString(), score);
      resultScores.merge(key(tree), score, Math::max);
    }
  }

  private int divisor(Map<String, String> tree) {
    return scoring.mean() ? tree.size() - 1 : 1;
  }

  private String key(Map<String, String> tree) {
    return switch (query.distinct()) {
      case VERTICES -> tree.keySet().toString();
      case EDGES -> tree.keySet() + " " + pairs(tree);
      case TREES -> tree.toString();
    };
  }

  private static Set<String> pairs(Map<String, String> tree) {
    Set<String> pairs = new TreeSet<>();
    tree.forEach(
        (child, parent) -> {
          if (!parent.isEmpty()) {
            pairs.add(child.compareTo(parent) < 0 ? child + "-" + parent : parent + "-" + child);
          }
        });
    return pairs;
  }

  private List<Vertex> childrenOf(String parent, Map<String, String> tree) {
    List<Vertex> children = new ArrayList<>();
    for (Map.Entry<String, String> link : tree.entrySet()) {
      if (link.getValue().equals(parent)) {
        String name = link.getKey();
        List<Vertex> below = childrenOf(name, tree);
        children.add(
            subtrees.computeIfAbsent(List.of(name, below), unused -> new Vertex(name, below)));
      }
    }
    return children;
  }

  /** A vertex of a tree. Sets of its children are bit masks. */
  private final class Vertex {
    private final String name;
    private final List<Vertex> children;
    private final double[] byHead = new double[given.rules.headCount];

    Vertex(String name, List<Vertex> children) {
      this.name = name;
      this.children = children;
      double[][] partial = new double[1 << children.size()][byHead.length];
      // Only a curried rule asks for the trees with some of the children.
      int firstSet = given.rules.curriedRules.isEmpty() ? partial.length - 1 : 0;
      for (int set = firstSet; set < partial.length; set++) {
        for (int head = 0; head < byHead.length; head++) {
          partial[set][head] = derive(head, set, partial);
        }
      }
      System.arraycopy(partial[partial.length - 1], 0, byHead, 0, byHead.length);
    }

    private double derive(int head, int set, double[][] partial) {
      double best = REFUSED;
      for (Rule rule : given.rules.rules) {
        if (rule.head() == head && rule.test().test(name, given.labelsOf.get(name))) {
          double own = worth(name);
          best =
              Math.max(
                  best, own + scoring.ruleFactor() * rule.score() + match(rule.children(), set));
        }
      }
      for (CurriedRule rule : given.rules.curriedRules) {
        for (int last = 1; last <= set && rule.head() == head; last *= 2) {
          if ((set & last) != 0) {
            double parts =
                partial[set - last][rule.partial()] + match(new Child(rule.child(), ""), last);
            best = Math.max(best, scoring.ruleFactor() * rule.score() + parts);
          }
        }
      }
      return best;
    }

    private double match(Pattern pattern, int set) {
      if (pattern instanceof Child child) {
        return Integer.bitCount(set) == 1
            ? attach(children.get(Integer.numberOfTrailingZeros(set)), child)
            : REFUSED;
      }
      if (pattern instanceof Either either) {
        return Math.max(match(either.first(), set), match(either.second(), set));
      }
      if (pattern instanceof Sequence sequence) {
        return share(sequence.first(), sequence.second(), set, true);
      }
      Repeat repeat = (Repeat) pattern;
      if (repeat.fewest() <= 0 && (set == 0 || repeat.most() == 0)) {
        return set == 0 ? 0 : REFUSED;
      }
      Repeat rest = new Repeat(repeat.body(), repeat.fewest() - 1, repeat.most() - 1);
      return share(repeat.body(), rest, set, repeat.fewest() > 0);
    }

    private double share(Pattern first, Pattern second, int set, boolean firstMayBeEmpty) {
      double best = REFUSED;
      for (int part = firstMayBeEmpty ? 0 : 1; part <= set; part++) {
        double score = (part & ~set) == 0 ? match(first, part) : REFUSED;
        best = score == REFUSED ? best : Math.max(best, score + match(second, set - part));
      }
      return best;
    }

    private double attach(Vertex vertex, Child wanted) {
      double best = REFUSED;
      for (Map.Entry<String, Double> edge : arcs.get(name).get(vertex.name).entrySet()) {
        if (wanted.type().isEmpty() || wanted.type().equals(edge.getKey())) {
          double weight = scoring.logEdges() ? Math.log(edge.getValue()) : edge.getValue();
          best = Math.max(best, scoring.edgeFactor() * weight + vertex.byHead[wanted.head()]);
        }
      }
      return best;
    }
  }
}
