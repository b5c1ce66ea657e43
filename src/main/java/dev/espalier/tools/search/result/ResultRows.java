package dev.espalier.tools.search.result;

import dev.espalier.base.Decimals;
import dev.espalier.network.Labels;
import dev.espalier.network.Network;
import dev.espalier.solver.Match;
import dev.espalier.tools.search.request.SearchInputs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A result as three flat tables that join on the rank, for Parquet files and Datasets alike. */
public enum ResultRows {
  TREES,
  VERTICES,
  EDGES;

  /** The type of a column's values. */
  enum Kind {
    INTEGER,
    DOUBLE,
    TEXT,
    OPTIONAL_TEXT,
    TEXTS
  }

  record Field(String name, Kind kind) {}

  String fileName() {
    return name().toLowerCase(Locale.ROOT) + ".parquet";
  }

  List<Field> fields() {
    Field rank = new Field("rank", Kind.INTEGER);
    return switch (this) {
      case TREES ->
          List.of(
              rank,
              new Field("score", Kind.DOUBLE),
              new Field("size", Kind.INTEGER),
              new Field("tree", Kind.TEXT),
              new Field("vertex_part", Kind.DOUBLE),
              new Field("edge_part", Kind.DOUBLE),
              new Field("rule_part", Kind.DOUBLE));
      case VERTICES ->
          List.of(
              rank,
              new Field("position", Kind.INTEGER),
              new Field("vertex", Kind.TEXT),
              new Field("labels", Kind.TEXTS),
              new Field("weight", Kind.DOUBLE),
              new Field("head", Kind.TEXT),
              new Field("rule", Kind.TEXT));
      case EDGES ->
          List.of(
              rank,
              new Field("source", Kind.TEXT),
              new Field("target", Kind.TEXT),
              new Field("weight", Kind.DOUBLE),
              new Field("type", Kind.OPTIONAL_TEXT));
    };
  }

  /** The rows in order of rank, each with a value for each field. */
  Stream<List<@Nullable Object>> of(SearchRun run) {
    // The same few vertices recur in all trees, and finding their labels takes a scan.
    Map<Integer, List<String>> labelsSeen = new HashMap<>();
    return IntStream.rangeClosed(1, run.trees().size())
        .boxed()
        .flatMap(
            rank -> {
              ShownTree tree = run.trees().get(rank - 1);
              return switch (this) {
                case TREES -> Stream.of(tree(rank, tree));
                case VERTICES -> vertices(rank, tree.match(), run.inputs(), labelsSeen).stream();
                case EDGES -> edges(rank, tree.match(), run.inputs().network()).stream();
              };
            });
  }

  private static List<@Nullable Object> tree(int rank, ShownTree tree) {
    Match match = tree.match();
    return row(
        rank,
        tree.score().doubleValue(),
        match.nodes().size(),
        tree.text(),
        Decimals.score(match.vertexPart()).doubleValue(),
        Decimals.score(match.edgePart()).doubleValue(),
        Decimals.score(match.rulePart()).doubleValue());
  }

  private static List<List<@Nullable Object>> vertices(
      int rank, Match match, SearchInputs inputs, Map<Integer, List<String>> labelsSeen) {
    Labels labels = inputs.labels();
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (Match.Node node : match.nodes()) {
      rows.add(
          row(
              rank,
              rows.size(),
              inputs.network().name(node.vertex()),
              labelsSeen.computeIfAbsent(node.vertex(), labels::of),
              labels.weight(node.vertex()),
              node.head(),
              node.rule()));
    }
    return rows;
  }

  private static List<List<@Nullable Object>> edges(int rank, Match match, Network network) {
    List<Match.Node> nodes = match.nodes();
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (Match.Node child : nodes.subList(1, nodes.size())) {
      int type = network.type(child.arc());
      rows.add(
          row(
              rank,
              network.name(nodes.get(child.parent()).vertex()),
              network.name(child.vertex()),
              network.weight(child.arc()),
              type == Network.UNTYPED ? null : network.types().get(type)));
    }
    return rows;
  }

  private static List<@Nullable Object> row(@Nullable Object... values) {
    return Arrays.asList(values);
  }
}
