package dev.espalier;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.espalier.read.labels.LabelOptions;
import dev.espalier.read.networks.NetworkOptions;
import dev.espalier.store.Location;
import dev.espalier.tools.inspect.Inspection;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Spark writes the Parquet that is read here, and reads what is written. */
class ParquetTest {
  private static SparkSession spark;

  @TempDir Path folder;

  @BeforeAll
  static void startSpark() {
    spark = Sessions.on("local[2]").getOrCreate();
  }

  @AfterAll
  static void stopSpark() {
    spark.stop();
  }

  @Test
  void foldersWithAndWithoutPartitionsGiveTheResultOfTheTextTables() {
    Path network = folder.resolve("network");
    Sessions.read(spark, Sessions.NETWORK)
        .repartition(2)
        .write()
        .partitionBy("type")
        .parquet(network.toString());
    Path labels = write(Sessions.read(spark, Sessions.LABELS));

    SearchResult result =
        Sessions.signalling(TreeSearch.in(network).addLabels(labels)).build().run();

    assertThat(Sessions.describe(result))
        .isNotEmpty()
        .isEqualTo(Sessions.describe(Sessions.fromText()));
  }

  @Test
  void aFileIsKnownByItsContentAndHashedAsStored() throws Exception {
    Path file =
        Files.copy(
            onlyFile(write("7157 `from`, ' B ' `to`, 0.95F score, 2 year")),
            folder.resolve("net.tsv"));
    Path out = folder.resolve("out");

    TreeSearch.in(file).builtInGrammar("path").outputFolder(out).build().run();

    assertThat(inspect(file))
        .containsEntry("format", "parquet")
        .containsEntry("weight_max", "0.95")
        .containsEntry("ignored_columns", "year");
    assertThat(out.resolve("results.tsv")).content().containsPattern("7157\\(B\\)|B\\(7157\\)");
    byte[] digest = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file));
    assertThat(out.resolve("run.json")).content().contains(HexFormat.of().formatHex(digest));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          cast(-1.25 as decimal(5,2))  | -1.25
          cast(1.25 as decimal(15,4))  | 1.25
          cast(-1.25 as decimal(30,9)) | -1.25
          3000000000L                  | 3000000000
          '1e-3'                       | 0.001
          cast(null as double)         | 1
          """)
  void readsEachKindOfWeight(String weight, String expected) {
    assertThat(inspect(write("'A' source, 'B' target, " + weight + " weight")))
        .containsEntry("weight_max", expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          'A' source, string(null) target                  | has no target
          7157.0D source, 'B' target                       | number 7157.0
          array('A') source, 'B' target                    | cast or explode
          'A' source, concat('B', char(10), 'C') target    | line break
          'A' source, 'B' target, double('NaN') weight     | not a finite number
          'A' source, 'B' target, '0,5' weight             | has a comma
          'A' source, 'B' target, date'2020-01-01' weight  | of the type date
          'A' source, 'B' target, true weight              | of the type boolean
          'A' source, 'B' target, 1 score, 2 confidence    | could be the weight
          1 id, 'A' src, 'B' dst                           | no column named source
          'A' vertex, 'kinase' label                       | Give it to --labels
          'A' source, 'B' target where false               | is empty
          """)
  void parquetAndDatasetsRefuseTheSame(String columns, String words) {
    Path table = write(columns);
    assertRefused(TreeSearch.in(table), table.toString(), words);
    assertRefused(Datasets.search(spark.sql("select " + columns)), "network Dataset", words);
  }

  @Test
  void refusesDamagedFilesAndDoubtfulFolders() throws IOException {
    Path table = write("'ALPHA' source, 'B' target");
    byte[] whole = Files.readAllBytes(onlyFile(table));
    Path cut = Files.write(table.resolve("second"), Arrays.copyOf(whole, whole.length / 2));
    assertRefused(TreeSearch.in(cut), "Parquet", "whole");
    assertRefused(TreeSearch.in(table), "second", "no whole Parquet file");

    whole[new String(whole, ISO_8859_1).indexOf("ALPHA")]++;
    assertRefused(TreeSearch.in(Files.write(cut, whole)), "Cannot read", "as Parquet");

    Files.delete(cut);
    Files.copy(onlyFile(write("'A' source, 'B' target, 5 weight")), cut);
    assertRefused(TreeSearch.in(table), "second", "one table in a folder");

    Files.createDirectory(table.resolve("_delta_log"));
    assertRefused(TreeSearch.in(table), "_delta_log");
  }

  @Test
  void writesTheTablesThatTheApiReturnsAndRemovesThemWhenStale() {
    TreeSearch.Builder search = Sessions.inText().outputFolder(folder);

    SearchResult result = search.parquet(true).build().run();

    assertSameRows("trees", Datasets.trees(spark, result));
    assertSameRows("vertices", Datasets.vertices(spark, result));
    assertSameRows("edges", Datasets.edges(spark, result));
    search.parquet(false).top(3).build().run();
    assertThat(folder).isDirectoryNotContaining("glob:**.parquet");
  }

  @Test
  void leavesAUsersFileOfATablesName() throws IOException {
    Path own =
        Files.copy(onlyFile(write("'A' source, 'B' target")), folder.resolve("edges.parquet"));
    TreeSearch.Builder search = TreeSearch.in(own).builtInGrammar("path").outputFolder(folder);

    search.build().run();

    assertRefused(search.parquet(true), "edges.parquet", "not replaced");
    assertThat(inspect(own)).containsEntry("edges", "1");
  }

  private void assertSameRows(String name, Dataset<Row> expected) {
    Dataset<Row> stored = spark.read().parquet(folder.resolve(name + ".parquet").toString());
    assertThat(stored.schema().catalogString()).isEqualTo(expected.schema().catalogString());
    assertThat(stored.collectAsList()).isNotEmpty().isEqualTo(expected.collectAsList());
  }

  private static void assertRefused(TreeSearch.Builder search, String... words) {
    assertThatThrownBy(search.builtInGrammar("path").build()::run)
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(words);
  }

  private static Map<String, String> inspect(Path table) {
    return Inspection.ofEither(Location.of(table), NetworkOptions.DEFAULT, LabelOptions.DEFAULT)
        .facts();
  }

  private Path write(String columns) {
    return write(spark.sql("select " + columns));
  }

  private Path write(Dataset<Row> rows) {
    Path table = folder.resolve("table" + folder.toFile().list().length);
    rows.write().parquet(table.toString());
    return table;
  }

  private static Path onlyFile(Path table) throws IOException {
    try (Stream<Path> files = Files.list(table)) {
      return files.filter(file -> file.toString().endsWith(".parquet")).findAny().orElseThrow();
    }
  }
}
