package dev.espalier;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.testing.Integration;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Integration
class DatasetsTest {
  @TempDir Path folder;

  @Test
  void searchesOnTheCallersExecutorsAndLeavesThemRunning() throws IOException {
    SparkSession spark =
        Sessions.on("local-cluster[2,1,1024]")
            .config("spark.executor.extraClassPath", System.getProperty("java.class.path"))
            .getOrCreate();
    try {
      SearchResult result = search(spark, 3, folder);

      assertThat(folder.resolve("run.json")).content().contains("\"engine\": \"spark\"");
      Tree best = result.trees().get(0);
      Row first = Datasets.trees(spark, result).first();
      assertThat(first.<String>getAs("tree")).isEqualTo(best.toString());
      Tree.Vertex root = best.vertices().get(0);
      Row vertex = Datasets.vertices(spark, result).first();
      assertThat(vertex.<String>getAs("vertex")).isEqualTo(root.name());
      assertThat(vertex.getList(vertex.fieldIndex("labels"))).isEqualTo(root.labels());
      Tree.Edge edge = best.edges().get(0);
      assertThat(Datasets.edges(spark, result).first())
          .isEqualTo(
              RowFactory.create(
                  1, edge.source(), edge.target(), edge.weight(), edge.type().orElse(null)));
      assertThat(spark.range(5).count()).isEqualTo(5);
    } finally {
      spark.stop();
    }
  }

  @Test
  void neitherKryoNorTheOrderOfRowsChangesTheResultOrTheDigests() throws IOException {
    SparkSession spark =
        Sessions.on("local[2]")
            .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
            .getOrCreate();
    try {
      search(spark, 1, folder.resolve("one"));
      search(spark, 4, folder.resolve("four"));
    } finally {
      spark.stop();
    }
    assertThat(digests("four")).doesNotHaveDuplicates().hasSize(3).isEqualTo(digests("one"));
  }

  @Test
  void aSearchUsesTheCallersContextOnlyWhenItsMasterIsGiven() {
    SparkSession spark = Sessions.on("local[2]").getOrCreate();
    try {
      TreeSearch.Builder longJob =
          TreeSearch.in(Sessions.NETWORK).builtInGrammar("tree").plan(Plan.PAPER).maxSize(14);
      assertThat(longJob.build().estimate().usesSpark()).isFalse();
      assertThat(longJob.master("local[2]").build().estimate().usesSpark()).isTrue();
    } finally {
      spark.stop();
    }
    assertThat(
            TreeSearch.in(Sessions.NETWORK)
                .builtInGrammar("tree")
                .plan(Plan.PAPER)
                .maxSize(14)
                .build()
                .estimate()
                .usesSpark())
        .isTrue();
  }

  /** Also checks the result against that of the text tables. */
  private static SearchResult search(SparkSession spark, int partitions, Path out) {
    Dataset<Row> network = Sessions.read(spark, Sessions.NETWORK).repartition(partitions);
    TreeSearch.Builder search = Datasets.search(network, Sessions.read(spark, Sessions.LABELS));
    SearchResult result =
        Sessions.signalling(search).plan(Plan.PAPER).outputFolder(out).build().run();
    assertThat(Sessions.describe(result))
        .isNotEmpty()
        .isEqualTo(Sessions.describe(Sessions.fromText()));
    return result;
  }

  private List<String> digests(String run) throws IOException {
    return Files.readAllLines(folder.resolve(run).resolve("run.json")).stream()
        .filter(line -> line.contains("\"sha256\""))
        .toList();
  }
}
