package dev.espalier.network;

import java.util.List;

/**
 * Collects edges into one {@link Network}. Self-loops are dropped, and of repeated edges of one
 * type the heaviest stays. Building takes linear time, apart from sorting the names.
 */
public final class NetworkBuilder {
  /** No less than an added edge takes at the peak of building, with room for the collector. */
  private static final int BYTES_PER_EDGE = 120;

  private final boolean directed;
  private final boolean keepsLightest;
  private final Numbering vertices = new Numbering();
  private final Numbering typeNames = new Numbering();
  private final EdgeLog edges = new EdgeLog();
  private int selfLoops;
  private boolean built;

  public NetworkBuilder(boolean directed) {
    this(directed, false);
  }

  /** With {@code keepsLightest}, the lightest of repeated edges stays, as suits costs. */
  public NetworkBuilder(boolean directed, boolean keepsLightest) {
    this.directed = directed;
    this.keepsLightest = keepsLightest;
  }

  /** Adds an edge; an empty type means none. */
  public NetworkBuilder add(String source, String target, double weight, String type) {
    add(vertex(source), vertex(target), weight, type, false);
    return this;
  }

  /**
   * Adds an edge between two numbers that {@link #vertex} gave.
   *
   * @param undirected whether it runs both ways even in a directed network
   */
  public void add(int source, int target, double weight, String type, boolean undirected) {
    if (source == target) {
      selfLoops++;
    } else {
      int typeNumber = type.isEmpty() ? Network.UNTYPED : typeNames.number(type);
      edges.add(source, target, EdgeKind.of(typeNumber, undirected || !directed), weight);
    }
  }

  /** The name's number in this builder. Only a vertex that is on an edge gets into the network. */
  public int vertex(String name) {
    return vertices.number(name);
  }

  public int selfLoops() {
    return selfLoops;
  }

  /** How many edges were added, with repeats and without self-loops. */
  public int added() {
    return edges.size();
  }

  /** How many names have a number. */
  public int vertexCount() {
    return vertices.size();
  }

  /** How much heap it takes to build what has been added. */
  public long bytesNeeded() {
    return (long) BYTES_PER_EDGE * added() + vertices.bytes() + typeNames.bytes();
  }

  /** Ends the builder, which gives up its edges on the way to make room for the network. */
  public Network build() {
    if (built) {
      throw new IllegalStateException("A builder makes one network");
    }
    built = true;
    boolean[] joined = edges.joined(vertices.size());
    String[] names = vertices.sortedNames(vertex -> joined[vertex]);
    String[] types = typeNames.sortedNames(type -> true);
    ArcRows rows = edges.drainByTarget(vertices.ranks(names), names.length, typeNames.ranks(types));
    rows.mergeRepeats(keepsLightest);
    rows = rows.transposed(); // One variable, so that the rows by target can be collected.
    return rows.toNetwork(names, List.of(types), directed);
  }
}
