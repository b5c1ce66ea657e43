package dev.espalier;

import dev.espalier.tools.search.result.Stability;
import dev.espalier.tools.search.result.TreeCatalog;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** One result: a subtree of the network, with its best derivation. Immutable. */
public final class Tree {
  private final TreeCatalog catalog;
  private final TreeCatalog.Tree tree;
  private final int rank;
  private final double score;
  private final double p;
  private final Optional<Stability> stability;

  Tree(TreeCatalog catalog, int index, double score, double p, Optional<Stability> stability) {
    this.stability = stability;
    this.catalog = catalog;
    tree = catalog.trees().get(index);
    rank = index + 1;
    this.score = score;
    this.p = p;
  }

  /** The place in the result, from 1. */
  public int rank() {
    return rank;
  }

  /** The sum of the three parts. */
  public double score() {
    return score;
  }

  /** With permutations, the chance that shuffled labels give as high a score at this rank. */
  public OptionalDouble pValue() {
    return Double.isNaN(p) ? OptionalDouble.empty() : OptionalDouble.of(p);
  }

  /** What the vertex weights add to the score, after their factor and any mean. */
  public double vertexPart() {
    return tree.vertexPart();
  }

  /** What the edge weights add to the score, after their transform, factor and any mean. */
  public double edgePart() {
    return tree.edgePart();
  }

  /** What the rules add to the score, after their factor and any mean. */
  public double rulePart() {
    return tree.rulePart();
  }

  /** The vertices in the order of the tree's text, so the root is first. */
  public List<Vertex> vertices() {
    return tree.steps().stream()
        .map(step -> new Vertex(catalog, catalog.steps().get(step), stability))
        .toList();
  }

  /** The edge to each vertex but the root, in the same order. */
  public List<Edge> edges() {
    return tree.steps().stream()
        .skip(1)
        .map(step -> new Edge(catalog, catalog.steps().get(step), stability))
        .toList();
  }

  /** The tree as {@code ROOT(CHILD,CHILD(GRANDCHILD))}. */
  @Override
  public String toString() {
    return tree.text();
  }

  /** A vertex of a tree, and the rule that it matched. */
  public static final class Vertex {
    private final TreeCatalog.Step step;
    private final Optional<Stability> stability;
    private final TreeCatalog.Vertex vertex;

    private Vertex(TreeCatalog catalog, TreeCatalog.Step step, Optional<Stability> stability) {
      this.stability = stability;
      this.step = step;
      vertex = catalog.vertices().get(step.vertex());
    }

    public String name() {
      return vertex.name();
    }

    /** All of the vertex's labels, sorted. */
    public List<String> labels() {
      return List.copyOf(vertex.labels());
    }

    /** The weight from the label tables, before its factor. */
    public double weight() {
      return vertex.weight();
    }

    /** With repeats for stability, the share of their lists that hold this vertex. */
    public OptionalDouble stability() {
      return stability.stream().mapToDouble(all -> all.ofGene(step.vertex())).findAny();
    }

    /** The grammar's head from which this vertex's subtree is derived. */
    public String head() {
      return step.head();
    }

    /** The rule as it was written. */
    public String rule() {
      return step.rule();
    }

    @Override
    public String toString() {
      return name();
    }
  }

  /** An edge of a tree, from parent to child. */
  public static final class Edge {
    private final TreeCatalog catalog;
    private final TreeCatalog.Step step;
    private final Optional<Stability> stability;

    private Edge(TreeCatalog catalog, TreeCatalog.Step step, Optional<Stability> stability) {
      this.stability = stability;
      this.catalog = catalog;
      this.step = step;
    }

    /** The parent's name. */
    public String source() {
      return catalog.vertices().get(step.parent()).name();
    }

    /** The child's name. */
    public String target() {
      return catalog.vertices().get(step.vertex()).name();
    }

    /** The weight from the network's table, before its transform and factor. */
    public double weight() {
      return catalog.edges().get(step.edge()).weight();
    }

    /** With repeats for stability, the share of their lists that hold this edge. */
    public OptionalDouble stability() {
      return stability.stream().mapToDouble(all -> all.ofEdge(step.edge())).findAny();
    }

    public Optional<String> type() {
      return Optional.ofNullable(catalog.edges().get(step.edge()).type());
    }

    @Override
    public String toString() {
      return source() + " -> " + target();
    }
  }
}
