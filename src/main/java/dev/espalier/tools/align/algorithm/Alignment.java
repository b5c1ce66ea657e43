package dev.espalier.tools.align.algorithm;

import dev.espalier.base.Words;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.StringJoiner;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A query laid onto a network. The three parts add up to the score.
 *
 * @param edgePart the edges' weights, times the edge factor
 * @param pairs every query node, in order of name
 * @param paths one for each edge that the query has once its deleted nodes are smoothed away
 */
public record Alignment(
    double score,
    double similarityPart,
    double edgePart,
    double penaltyPart,
    List<Pair> pairs,
    List<Path> paths)
    implements Serializable {

  private static final String DELETED = "-";

  public Alignment {
    pairs = List.copyOf(pairs);
    paths = List.copyOf(paths);
  }

  /** A query node with its vertex. A deleted node has none, and a similarity of 0. */
  public record Pair(String node, @Nullable String vertex, double similarity)
      implements Serializable {}

  /**
   * The way through the network between the vertices of two query nodes.
   *
   * @param vertices both ends and, between them, the insertions
   * @param weights the network's weight for each step
   */
  public record Path(String from, String to, List<String> vertices, List<Double> weights)
      implements Serializable {
    public Path {
      vertices = List.copyOf(vertices);
      weights = List.copyOf(weights);
    }
  }

  /** The inserted vertices, path by path. */
  public List<String> inserted() {
    List<String> inserted = new ArrayList<>();
    for (Path path : paths) {
      inserted.addAll(path.vertices.subList(1, path.vertices.size() - 1));
    }
    return inserted;
  }

  public int insertions() {
    return inserted().size();
  }

  public int deletions() {
    return (int) pairs.stream().filter(pair -> pair.vertex == null).count();
  }

  /** The matched and the inserted vertices. */
  public SortedSet<String> vertices() {
    SortedSet<String> vertices = new TreeSet<>(inserted());
    for (Pair pair : pairs) {
      if (pair.vertex != null) {
        vertices.add(pair.vertex);
      }
    }
    return vertices;
  }

  /** Such as {@code q1=v1;q2=-}. A name that could be misread is quoted as in Newick. */
  public String mapping() {
    StringJoiner text = new StringJoiner(";");
    for (Pair pair : pairs) {
      text.add(
          Words.inMapping(pair.node)
              + "="
              + (pair.vertex == null ? DELETED : Words.inMapping(pair.vertex)));
    }
    return text.toString();
  }
}
