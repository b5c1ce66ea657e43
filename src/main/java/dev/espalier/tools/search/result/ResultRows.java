package dev.espalier.tools.search.result;

import dev.espalier.base.Decimals;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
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
  Stream<List<@Nullable Object>> of(TreeCatalog catalog) {
    return IntStream.rangeClosed(1, catalog.trees().size())
        .boxed()
        .flatMap(
            rank -> {
              TreeCatalog.Tree tree = catalog.trees().get(rank - 1);
              return switch (this) {
                case TREES -> Stream.of(tree(rank, tree));
                case VERTICES ->
                    IntStream.range(0, tree.steps().size())
                        .mapToObj(
                            at ->
                                vertex(
                                    rank, at, catalog.steps().get(tree.steps().get(at)), catalog));
                case EDGES ->
                    tree.steps().stream()
                        .skip(1)
                        .map(step -> edge(rank, catalog.steps().get(step), catalog));
              };
            });
  }

  private static List<@Nullable Object> tree(int rank, TreeCatalog.Tree tree) {
    return row(
        rank,
        tree.score().doubleValue(),
        tree.steps().size(),
        tree.text(),
        Decimals.score(tree.vertexPart()).doubleValue(),
        Decimals.score(tree.edgePart()).doubleValue(),
        Decimals.score(tree.rulePart()).doubleValue());
  }

  private static List<@Nullable Object> vertex(
      int rank, int position, TreeCatalog.Step step, TreeCatalog catalog) {
    TreeCatalog.Vertex vertex = catalog.vertices().get(step.vertex());
    return row(
        rank, position, vertex.name(), vertex.labels(), vertex.weight(), step.head(), step.rule());
  }

  private static List<@Nullable Object> edge(int rank, TreeCatalog.Step step, TreeCatalog catalog) {
    TreeCatalog.Edge edge = catalog.edges().get(step.edge());
    return row(
        rank,
        catalog.vertices().get(step.parent()).name(),
        catalog.vertices().get(step.vertex()).name(),
        edge.weight(),
        edge.type());
  }

  private static List<@Nullable Object> row(@Nullable Object... values) {
    return Arrays.asList(values);
  }
}
