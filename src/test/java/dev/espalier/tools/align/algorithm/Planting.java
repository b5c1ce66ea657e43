package dev.espalier.tools.align.algorithm;

import dev.espalier.network.Network;
import dev.espalier.read.networks.NetworkReader;
import dev.espalier.solver.color.Restriction;
import dev.espalier.store.Location;
import dev.espalier.tools.align.SimilarityOptions;
import dev.espalier.tools.align.SimilarityReader;
import dev.espalier.tools.align.algorithm.QueryGraph.Edge;
import dev.espalier.tools.consensus.RandomTrees;
import dev.espalier.tools.consensus.RandomTrees.GrownTree;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * QNet's synthetic queries (section 5.1): random subtrees of the yeast network, disguised.
 *
 * <p>An insertion is planted by smoothing a node of degree 2 out of the query, and a deletion by
 * adding a node that is similar to nothing, as a leaf or on an edge. There are no sequences to
 * mutate, so each hit's score is multiplied by the share that is kept, and by a random factor of
 * its own. A hit that falls below the cutoff is lost.
 */
public final class Planting {
  private static final double CUTOFF = 7;
  private static final String NOVEL = "novel";

  private final Network yeast;
  private final Similarities hits;

  /**
   * How similarities are weakened.
   *
   * @param kept the share of each score that is left
   * @param noise how far from 1 each hit's own factor may be
   */
  public record Weakening(double kept, double noise) {}

  /** A query, and the proteins that it was made from. */
  public record Planted(QueryGraph query, TargetNetwork target, Set<String> original) {
    /** The size of the symmetric difference to the original. */
    public int distance(Collection<String> found) {
      Set<String> union = new HashSet<>(original);
      union.addAll(found);
      return 2 * union.size() - original.size() - new HashSet<>(found).size();
    }

    /** Each node's most similar vertex. */
    public Set<String> bestHits() {
      Set<String> best = new HashSet<>();
      for (Candidates own : target.candidates(query)) {
        if (own.count() > 0) {
          best.add(target.network().name(own.vertex(0)));
        }
      }
      return best;
    }

    public Restriction restriction() {
      return TreeDerivations.restriction(target.problem(query, target.candidates(query)));
    }
  }

  /** Reads the yeast network and its hits on itself from that folder. */
  public Planting(Path crossSpecies) {
    yeast = NetworkReader.read(crossSpecies.resolve("yeast-network.tsv"), false).network();
    Location table = Location.of(crossSpecies.resolve("yeast-yeast.tsv"));
    hits = SimilarityReader.read(List.of(table), SimilarityOptions.DEFAULT).similarities();
  }

  /** A subtree of that size, with exactly these insertions and deletions planted. */
  public Planted tree(int size, int insertions, int deletions, Weakening weakening, Random random) {
    while (true) {
      GrownTree original = subtree(size, random);
      List<List<String>> edges = named(original.asQuery(yeast));
      if (smoothOut(edges, insertions, random)) {
        addNovel(edges, deletions, random);
        return planted(edges, original, weakening, random);
      }
    }
  }

  /**
   * A subtree of that size with all the edges among its proteins, if they close that many cycles.
   */
  public Planted cyclic(int size, int cycles, Weakening weakening, Random random) {
    while (true) {
      GrownTree original = subtree(size, random);
      int[] vertices = original.vertices().stream().mapToInt(Integer::intValue).toArray();
      List<List<String>> edges = named(QueryGraph.induced(yeast, vertices));
      if (edges.size() == size - 1 + cycles) {
        return planted(edges, original, weakening, random);
      }
    }
  }

  /** Only proteins with a sequence, and so with a hit, can be found again. */
  private GrownTree subtree(int size, Random random) {
    while (true) {
      int start = random.nextInt(yeast.vertexCount());
      GrownTree tree = RandomTrees.grow(yeast, start, size, this::hasHits, random);
      if (tree.size() == size && hasHits(start)) {
        return tree;
      }
    }
  }

  private boolean hasHits(int vertex) {
    return !hits.listedFor(yeast.name(vertex)).isEmpty();
  }

  private static List<List<String>> named(QueryGraph query) {
    List<List<String>> edges = new ArrayList<>();
    for (Edge edge : query.edges()) {
      edges.add(List.of(query.names().get(edge.from()), query.names().get(edge.to())));
    }
    return edges;
  }

  private static boolean smoothOut(List<List<String>> edges, int count, Random random) {
    for (int i = 0; i < count; i++) {
      List<String> inner =
          new ArrayList<>(new TreeSet<>(edges.stream().flatMap(List::stream).toList()));
      inner.removeIf(node -> edges.stream().filter(edge -> edge.contains(node)).count() != 2);
      if (inner.isEmpty()) {
        return false;
      }
      String node = inner.get(random.nextInt(inner.size()));
      List<List<String>> own = edges.stream().filter(edge -> edge.contains(node)).toList();
      edges.removeAll(own);
      edges.add(own.stream().flatMap(List::stream).filter(end -> !end.equals(node)).toList());
    }
    return true;
  }

  private static void addNovel(List<List<String>> edges, int count, Random random) {
    for (int i = 0; i < count; ) {
      List<String> edge = edges.get(random.nextInt(edges.size()));
      int side = random.nextInt(2);
      if (edge.get(side).startsWith(NOVEL)) {
        continue; // A leaf there would give it a degree of 3.
      }
      String node = NOVEL + i++;
      edges.add(List.of(edge.get(side), node));
      if (random.nextBoolean()) {
        edges.remove(edge);
        edges.add(List.of(node, edge.get(1 - side)));
      }
    }
  }

  private Planted planted(
      List<List<String>> edges, GrownTree original, Weakening weakening, Random random) {
    QueryGraph.Builder builder = new QueryGraph.Builder(false);
    edges.forEach(edge -> builder.edge(edge.get(0), edge.get(1)));
    QueryGraph query = builder.build();
    Similarities.Builder weakened = new Similarities.Builder();
    for (String node : query.names()) {
      new TreeMap<>(hits.listedFor(node))
          .forEach(
              (vertex, score) -> {
                double left =
                    score * weakening.kept * (1 + weakening.noise * (2 * random.nextDouble() - 1));
                if (left >= CUTOFF) {
                  weakened.pair(node, vertex, left);
                }
              });
    }
    Similarities similar = weakened.build();
    double factor =
        AlignScoring.balancedEdgeFactor(similar.median(), 1, 1, AlignScoring.DEFAULT_PENALTY);
    TargetNetwork target = new TargetNetwork(yeast, similar, AlignScoring.paper(factor));
    return new Planted(query, target, Set.copyOf(original.names(yeast)));
  }
}
