package dev.espalier;

import dev.espalier.network.Network;
import dev.espalier.solver.Match;
import dev.espalier.tools.search.request.SearchInputs;
import dev.espalier.tools.search.result.SearchRun;
import dev.espalier.tools.search.result.Significance;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** One result: a subtree of the network, with its best derivation. Immutable. */
public final class Tree {
  private final int rank;
  private final String text;
  private final Match match;
  private final SearchInputs inputs;
  private final OptionalDouble p;

  Tree(int index, SearchRun run) {
    rank = index + 1;
    text = run.trees().get(index).text();
    match = run.trees().get(index).match();
    inputs = run.inputs();
    List<Significance> tested = run.significance();
    p = tested.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(tested.get(index).p());
  }

  /** The place in the result, from 1. */
  public int rank() {
    return rank;
  }

  /** The sum of the three parts. */
  public double score() {
    return match.score();
  }

  /** With permutations, the chance that shuffled labels give as high a score at this rank. */
  public OptionalDouble pValue() {
    return p;
  }

  /** What the vertex weights add to the score, after their factor and any mean. */
  public double vertexPart() {
    return match.vertexPart();
  }

  /** What the edge weights add to the score, after their transform, factor and any mean. */
  public double edgePart() {
    return match.edgePart();
  }

  /** What the rules add to the score, after their factor and any mean. */
  public double rulePart() {
    return match.rulePart();
  }

  /** The vertices in the order of the tree's text, so the root is first. */
  public List<Vertex> vertices() {
    List<Vertex> vertices = new ArrayList<>();
    for (Match.Node node : match.nodes()) {
      vertices.add(new Vertex(node, inputs));
    }
    return List.copyOf(vertices);
  }

  /** The edge to each vertex but the root, in the same order. */
  public List<Edge> edges() {
    List<Match.Node> nodes = match.nodes();
    List<Edge> edges = new ArrayList<>();
    for (Match.Node child : nodes.subList(1, nodes.size())) {
      edges.add(new Edge(nodes.get(child.parent()).vertex(), child.arc(), inputs.network()));
    }
    return List.copyOf(edges);
  }

  /** The tree as {@code ROOT(CHILD,CHILD(GRANDCHILD))}. */
  @Override
  public String toString() {
    return text;
  }

  /** A vertex of a tree, and the rule that it matched. */
  public static final class Vertex {
    private final Match.Node node;
    private final SearchInputs inputs;

    private Vertex(Match.Node node, SearchInputs inputs) {
      this.node = node;
      this.inputs = inputs;
    }

    public String name() {
      return inputs.network().name(node.vertex());
    }

    /** All of the vertex's labels, sorted. */
    public List<String> labels() {
      return List.copyOf(inputs.labels().of(node.vertex()));
    }

    /** The weight from the label tables, before its factor. */
    public double weight() {
      return inputs.labels().weight(node.vertex());
    }

    /** The grammar's head from which this vertex's subtree is derived. */
    public String head() {
      return node.head();
    }

    /** The rule as it was written. */
    public String rule() {
      return node.rule();
    }

    @Override
    public String toString() {
      return name();
    }
  }

  /** An edge of a tree, from parent to child. */
  public static final class Edge {
    private final int parent;
    private final int arc;
    private final Network network;

    private Edge(int parent, int arc, Network network) {
      this.parent = parent;
      this.arc = arc;
      this.network = network;
    }

    /** The parent's name. */
    public String source() {
      return network.name(parent);
    }

    /** The child's name. */
    public String target() {
      return network.name(network.target(arc));
    }

    /** The weight from the network's table, before its transform and factor. */
    public double weight() {
      return network.weight(arc);
    }

    public Optional<String> type() {
      int type = network.type(arc);
      return type == Network.UNTYPED ? Optional.empty() : Optional.of(network.types().get(type));
    }

    @Override
    public String toString() {
      return source() + " -> " + target();
    }
  }
}
