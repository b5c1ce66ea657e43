package dev.espalier;

import dev.espalier.exec.spark.Logging;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** A caller's own Spark session, and one search of the samples to compare the ways in by. */
final class Sessions {
  static final String NETWORK = "data-samples/interferon-network.tsv";
  static final String LABELS = "data-samples/interferon-labels.tsv";

  private Sessions() {}

  static SparkSession.Builder on(String master) {
    Logging.silence();
    return SparkSession.builder()
        .master(master)
        .config("spark.ui.enabled", false)
        .config("spark.driver.host", "127.0.0.1")
        .config("spark.sql.shuffle.partitions", 2);
  }

  static Dataset<Row> read(SparkSession spark, String sample) {
    return spark
        .read()
        .option("sep", "\t")
        .option("comment", "#")
        .option("header", true)
        .schema(
            sample.equals(NETWORK)
                ? "source string, target string, weight double, type string"
                : "vertex string, label string, weight double")
        .csv(Path.of(sample).toAbsolutePath().toString());
  }

  static TreeSearch.Builder signalling(TreeSearch.Builder search) {
    return search.grammarFile("data-samples/grammars/signalling.grammar").maxSize(6).top(20);
  }

  static TreeSearch.Builder inText() {
    return signalling(TreeSearch.in(NETWORK).addLabels(LABELS));
  }

  static SearchResult fromText() {
    return inText().build().run();
  }

  static List<String> describe(SearchResult result) {
    return result.trees().stream()
        .map(
            tree -> tree.score() + " " + tree + tree.edges().stream().map(Tree.Edge::type).toList())
        .toList();
  }
}
