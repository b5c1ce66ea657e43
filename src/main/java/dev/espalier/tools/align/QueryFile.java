package dev.espalier.tools.align;

import dev.espalier.base.InputException;
import dev.espalier.network.EdgeSink;
import dev.espalier.network.Network;
import dev.espalier.read.names.NameList;
import dev.espalier.read.networks.EdgeFile;
import dev.espalier.read.networks.NetworkOptions;
import dev.espalier.read.networks.NetworkReader;
import dev.espalier.read.table.InputFile;
import dev.espalier.read.table.TableSource;
import dev.espalier.store.Location;
import dev.espalier.store.Source;
import dev.espalier.tools.align.algorithm.QueryGraph;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** A query, and how its file was read. */
public record QueryFile(QueryGraph query, Source source, List<String> warnings) {
  private static final String LIST_HINT =
      " If the query is a list of genes, give --source-network for its edges.";

  private static final int MOST_NAMED = 10;

  public QueryFile {
    warnings = List.copyOf(warnings);
  }

  /** Reads a network file of any format. Its weights and edge types play no part. */
  public static QueryFile read(Location file, boolean directed, UnaryOperator<String> rename) {
    QuerySink edges = new QuerySink(directed, rename);
    EdgeFile read;
    try {
      read =
          NetworkReader.read(
              TableSource.of(file), NetworkOptions.DEFAULT.withDirected(directed), edges);
    } catch (InputException e) {
      throw isList(file) ? new InputException(file + " has no edges." + LIST_HINT, e) : e;
    }
    QueryGraph query = named(file, edges.builder::build);
    if (query.size() > 1 && query.edges().isEmpty()) {
      throw new InputException(file + " has no edges." + LIST_HINT);
    }
    List<String> warnings = new ArrayList<>(read.warnings());
    warn(warnings, file, "self-loops are dropped, at ", edges.looped);
    warn(warnings, file, "edges without direction count as one each way: ", edges.twoWay);
    return new QueryFile(query, read.source(), warnings);
  }

  /** Reads a list of genes, and takes all the edges among them from the source network. */
  public static QueryFile read(Location file, Network source, UnaryOperator<String> rename) {
    NameList list = NameList.read(file);
    SortedSet<String> absent = new TreeSet<>();
    BitSet listed = new BitSet();
    for (String name : list.names()) {
      int vertex = source.vertex(rename.apply(name));
      if (vertex < 0) {
        absent.add(name);
      } else {
        listed.set(vertex);
      }
    }
    BitSet joined = listed.cardinality() == 1 ? listed : joined(source, listed);
    if (joined.isEmpty()) {
      throw new InputException(
          file
              + (listed.isEmpty()
                  ? ": none of its genes is in the source network. Check that both use one kind of name."
                  : ": the source network has no edge between its genes. Add the genes that join them."));
    }
    SortedSet<String> alone = new TreeSet<>();
    listed.stream().filter(v -> !joined.get(v)).forEach(v -> alone.add(source.name(v)));
    List<String> warnings = new ArrayList<>(list.warnings());
    warn(warnings, file, "left out, since the source network lacks them: ", absent);
    warn(warnings, file, "left out, since they have no edge to the others: ", alone);
    QueryGraph query = named(file, () -> QueryGraph.induced(source, joined.stream().toArray()));
    return new QueryFile(query, list.source(), warnings);
  }

  /** The vertices that have an edge to or from another of them. */
  private static BitSet joined(Network network, BitSet vertices) {
    BitSet joined = new BitSet();
    for (int v = vertices.nextSetBit(0); v >= 0; v = vertices.nextSetBit(v + 1)) {
      for (int arc = network.firstArc(v); arc < network.firstArc(v + 1); arc++) {
        if (vertices.get(network.target(arc))) {
          joined.set(v);
          joined.set(network.target(arc));
        }
      }
    }
    return joined;
  }

  /** Whether the file has one word to a line. A pipe has no size, and cannot be read again. */
  private static boolean isList(Location file) {
    try {
      if (file.size() == 0) {
        return false;
      }
      try (InputFile input = InputFile.open(file)) {
        return input.firstLines().stream()
            .allMatch(line -> line.strip().matches("#.*|[^\\s,;<{]*"));
      }
    } catch (IOException | InputException e) {
      return false;
    }
  }

  private static QueryGraph named(Location file, Supplier<QueryGraph> query) {
    try {
      return query.get();
    } catch (InputException e) {
      throw new InputException(file + ": " + e.getMessage(), e);
    }
  }

  private static void warn(
      List<String> warnings, Location file, String what, SortedSet<String> names) {
    if (!names.isEmpty()) {
      String more =
          names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "";
      String some = String.join(", ", names.stream().limit(MOST_NAMED).toList());
      warnings.add(file + ": " + what + some + more + ".");
    }
  }

  private static final class QuerySink implements EdgeSink {
    final QueryGraph.Builder builder;
    final SortedSet<String> looped = new TreeSet<>();
    final SortedSet<String> twoWay = new TreeSet<>();
    private final boolean directed;
    private final UnaryOperator<String> rename;

    QuerySink(boolean directed, UnaryOperator<String> rename) {
      this.directed = directed;
      this.rename = rename;
      builder = new QueryGraph.Builder(directed);
    }

    @Override
    public void add(String source, String target, double weight, String type, Direction direction) {
      String from = rename.apply(source);
      String to = rename.apply(target);
      builder.edge(from, to);
      if (from.equals(to)) {
        looped.add(from);
      } else if (directed && direction == Direction.UNDIRECTED) {
        builder.edge(to, from);
        twoWay.add(from + " - " + to);
      }
    }

    @Override
    public void vertex(String name) {
      builder.node(rename.apply(name));
    }
  }
}
