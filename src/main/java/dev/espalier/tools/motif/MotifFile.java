package dev.espalier.tools.motif;

import dev.espalier.base.InputException;
import dev.espalier.base.Words;
import dev.espalier.network.EdgeMeaning;
import dev.espalier.network.EdgeSink;
import dev.espalier.read.networks.EdgeFile;
import dev.espalier.read.networks.NetworkOptions;
import dev.espalier.read.networks.NetworkReader;
import dev.espalier.read.table.TableSource;
import dev.espalier.store.Location;
import dev.espalier.store.Source;
import dev.espalier.tools.motif.algorithm.MotifGraph;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** A motif's file, in any format of networks. Its weights play no part. */
final class MotifFile {
  private static final String ANY_TYPE = "_";

  /** What SIF files have in the middle when they mean no type, unless the network has that type. */
  private static final Set<String> FILLERS = Set.of("pp", "-", "--", "->");

  private static final String SMALLER = ". Query a part of it, or give a tree to espalier search.";

  private final Location file;
  private final boolean directed;
  private final SortedSet<String> nodes = new TreeSet<>();
  private final Set<Row> rows = new LinkedHashSet<>();
  private final EdgeFile read;

  private record Row(String source, String target, String type, boolean directed) {}

  MotifFile(Location file, boolean directed) {
    this.file = file;
    this.directed = directed;
    read =
        NetworkReader.read(
            TableSource.of(file), NetworkOptions.DEFAULT.withDirected(directed), new Sink());
    if (rows.isEmpty()) {
      throw new InputException(file + " has no edges. Write one to a line, as in: X activation Y");
    }
  }

  Source source() {
    return read.source();
  }

  List<String> nodes() {
    return List.copyOf(nodes);
  }

  /** The motif, for a network with these types. Repeated edges count once. */
  MotifGraph graph(List<String> types) {
    List<String> names = nodes();
    Set<MotifGraph.Edge> edges = new LinkedHashSet<>();
    for (Row row : rows) {
      int from = names.indexOf(row.source);
      int to = names.indexOf(row.target);
      boolean any =
          row.type.equals(ANY_TYPE) || (FILLERS.contains(row.type) && !types.contains(row.type));
      String type = any ? MotifGraph.ANY_TYPE : row.type;
      if (row.directed || !edges.contains(new MotifGraph.Edge(to, from, type, false))) {
        edges.add(new MotifGraph.Edge(from, to, type, row.directed));
      }
    }
    return new MotifGraph(names, List.copyOf(edges));
  }

  List<String> warnings(MotifGraph motif) {
    List<String> warnings = new ArrayList<>(read.warnings());
    if (!motif.isConnected()) {
      warnings.add(
          file
              + " has parts that no edge joins, so each is matched anywhere. Check the nodes' names.");
    }
    for (Row row : rows) {
      if (!directed
          && EdgeMeaning.of(row.type, rows.stream().map(other -> other.type).toList())
              .hasDirection()) {
        warnings.add(
            file
                + " has an edge '"
                + row.type
                + "', which runs one way. Without --directed, it also fits backwards.");
        break;
      }
    }
    return warnings;
  }

  /** Refuses at once, since a whole network may have been given by mistake. */
  private final class Sink implements EdgeSink {
    @Override
    public void add(String source, String target, double weight, String type, Direction direction) {
      if (source.equals(target)) {
        throw new InputException(
            file
                + " joins "
                + Words.excerpt(source)
                + " to itself, but networks are read without self-loops. Remove that edge.");
      }
      vertex(source);
      vertex(target);
      rows.add(new Row(source, target, type, directed && direction != Direction.UNDIRECTED));
      if (rows.size() > MotifGraph.MAX_EDGES) {
        throw new InputException(
            file + " passes the limit of " + MotifGraph.MAX_EDGES + " edges for a motif" + SMALLER);
      }
    }

    @Override
    public void vertex(String name) {
      nodes.add(name);
      if (nodes.size() > MotifGraph.MAX_NODES) {
        throw new InputException(
            file + " passes the limit of " + MotifGraph.MAX_NODES + " nodes for a motif" + SMALLER);
      }
    }
  }
}
