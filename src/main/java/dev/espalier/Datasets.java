package dev.espalier;

import dev.espalier.tools.search.result.DatasetTables;
import dev.espalier.tools.search.result.ResultRows;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * Searches from and to Spark's Datasets, in the caller's own session, which is left running. The
 * rest of the API loads no class of Spark's for a short job.
 *
 * <pre>{@code
 * SearchResult result = Datasets.search(edges).builtInGrammar("path").maxSize(5).build().run();
 * Datasets.trees(spark, result).show();
 * }</pre>
 */
public final class Datasets {
  private Datasets() {}

  /**
   * Begins a search in the columns {@code source, target[, weight[, type]]}. It runs on the
   * Dataset's session, and evaluates the Dataset once in each run.
   */
  public static TreeSearch.Builder search(Dataset<Row> network) {
    return TreeSearch.in(
            new NetworkInput().addTable(DatasetTables.source("(network Dataset)", network)))
        .master(network.sparkSession().sparkContext().master());
  }

  /** The same, with labels in the columns {@code vertex, label[, weight]}. */
  public static TreeSearch.Builder search(Dataset<Row> network, Dataset<Row> labels) {
    return search(network).addLabels(DatasetTables.source("(labels Dataset)", labels));
  }

  /** A row for each tree: {@code rank, score, size, tree, vertex_part, edge_part, rule_part}. */
  public static Dataset<Row> trees(SparkSession session, SearchResult result) {
    return DatasetTables.of(ResultRows.TREES, result.catalog(), session);
  }

  /** A row for each tree's vertex: {@code rank, position, vertex, labels, weight, head, rule}. */
  public static Dataset<Row> vertices(SparkSession session, SearchResult result) {
    return DatasetTables.of(ResultRows.VERTICES, result.catalog(), session);
  }

  /**
   * A row for each tree's edge, from parent to child: {@code rank, source, target, weight, type}.
   */
  public static Dataset<Row> edges(SparkSession session, SearchResult result) {
    return DatasetTables.of(ResultRows.EDGES, result.catalog(), session);
  }
}
