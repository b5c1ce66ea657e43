package dev.espalier.tools.pathways.algorithm;

import dev.espalier.tools.pathways.algorithm.GeneQuery.Relation;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a query lies in one pathway (QSEA, section 2.5).
 *
 * <p>A gene has any number of places, which are vertices. A pair of the query's closure is found if
 * a place of the first gene leads to another vertex that is a place of the second. A result holds
 * every place, and one best path for each two places that a pair joins; for a direct pair, only the
 * edges. Unlike the paper, which counts pairs of places, this counts the pairs of genes that are
 * missing, so that a pathway loses no rank by drawing a gene twice. And a combination of paths is
 * left out if it holds a smaller result and shows no new path.
 */
public final class Embedding {
  /** The most results that one pathway can give. */
  public static final int MAX_RESULTS = PathUnions.LIMIT;

  /**
   * A pair of the query's closure that the pathway lacks.
   *
   * @param cut an edge that was removed to break a cycle, if the pair is found with the cycles kept
   *     and then passes along it; else {@link #NOT_CUT}
   */
  public record Missing(Relation pair, int cut) {
    public static final int NOT_CUT = -1;

    public boolean isCut() {
      return cut != NOT_CUT;
    }
  }

  private record Joined(BestPaths paths, int target) {}

  private final AcyclicPathway pathway;
  private final int[][] places;
  private final @Nullable BestPaths[] pathsFrom;
  private final @Nullable BestPaths[] cyclicPathsFrom;
  private final List<Missing> missing = new ArrayList<>();
  private final List<Joined> joined = new ArrayList<>();
  private final BitSet directEdges = new BitSet();

  /**
   * Matches the pairs.
   *
   * @param pairs the {@link GeneQuery#pairs} of an acyclic query
   * @param places the vertices of each of the query's genes; taken over
   */
  public Embedding(List<Relation> pairs, AcyclicPathway pathway, int[][] places) {
    this.pathway = pathway;
    this.places = places;
    pathsFrom = new BestPaths[pathway.graph().vertexCount()];
    cyclicPathsFrom = new BestPaths[pathsFrom.length];
    for (Relation pair : pairs) {
      if (!(pair.direct() ? joinByEdges(pair) : joinByPaths(pair))) {
        missing.add(new Missing(pair, pathway.hadCycles() ? cut(pair) : Missing.NOT_CUT));
      }
    }
  }

  /** Whether every direct pair is found. */
  public boolean isResult() {
    for (Missing lack : missing) {
      if (lack.pair.direct()) {
        return false;
      }
    }
    return true;
  }

  /** Whether it is no result, and would be one with the cycles kept. */
  public boolean isLostToCycles() {
    for (Missing lack : missing) {
      if (lack.pair.direct() && !lack.isCut()) {
        return false;
      }
    }
    return !isResult();
  }

  public int[] places(int gene) {
    return places[gene].clone();
  }

  /** How many of the query's genes have no place. */
  public int unmapped() {
    int count = 0;
    for (int[] ofGene : places) {
      count += ofGene.length == 0 ? 1 : 0;
    }
    return count;
  }

  /** Those with an unmapped gene are among them. */
  public List<Missing> missing() {
    return List.copyOf(missing);
  }

  /**
   * The vertices of the results, smallest first.
   *
   * @param complete false if there are more results than these
   */
  public record Results(List<BitSet> vertices, boolean complete) {}

  public Results results(int most) {
    PathUnions unions = new PathUnions(pathway.graph());
    for (int[] ofGene : places) {
      for (int place : ofGene) {
        unions.require(place);
      }
    }
    for (Joined pair : joined) {
      unions.requirePath(pair.paths, pair.target);
    }
    List<BitSet> sets = unions.sets();
    return new Results(
        sets.subList(0, Math.min(most, sets.size())), unions.isComplete() && sets.size() <= most);
  }

  /** The edges of the result with those vertices: of every best path that keeps within them. */
  public BitSet edges(BitSet vertices) {
    BitSet edges = (BitSet) directEdges.clone();
    for (Joined pair : joined) {
      pair.paths.addEdgesWithin(pair.target, vertices, edges);
    }
    return edges;
  }

  private boolean joinByEdges(Relation pair) {
    boolean found = false;
    for (int from : places[pair.from()]) {
      for (int to : places[pair.to()]) {
        int edge = pathway.graph().edge(from, to);
        if (edge >= 0 && !pathway.isRemoved(edge)) {
          directEdges.set(edge);
          found = true;
        }
      }
    }
    return found;
  }

  private boolean joinByPaths(Relation pair) {
    int before = joined.size();
    for (int from : places[pair.from()]) {
      for (int to : places[pair.to()]) {
        BestPaths paths = bestPaths(pathway, from, pathsFrom);
        if (paths.reaches(to)) {
          joined.add(new Joined(paths, to));
        }
      }
    }
    return joined.size() > before;
  }

  private int cut(Relation pair) {
    for (int from : places[pair.from()]) {
      for (int to : places[pair.to()]) {
        for (int edge : wayWithCycles(from, to, pair.direct())) {
          if (pathway.isRemoved(edge)) {
            return edge;
          }
        }
      }
    }
    return Missing.NOT_CUT;
  }

  private int[] wayWithCycles(int from, int to, boolean direct) {
    if (direct) {
      int edge = pathway.graph().edge(from, to);
      return edge < 0 ? new int[0] : new int[] {edge};
    }
    BestPaths paths = bestPaths(pathway.keepingCycles(), from, cyclicPathsFrom);
    return paths.reaches(to) ? paths.to(to, 1).get(0) : new int[0];
  }

  private static BestPaths bestPaths(
      AcyclicPathway pathway, int from, @Nullable BestPaths[] known) {
    BestPaths paths = known[from];
    if (paths == null) {
      paths = new BestPaths(pathway, from);
      known[from] = paths;
    }
    return paths;
  }
}
