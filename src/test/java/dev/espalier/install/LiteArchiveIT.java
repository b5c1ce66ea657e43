package dev.espalier.install;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.espalier.base.Version;
import dev.espalier.cli.Main;
import dev.espalier.testing.Invocation;
import dev.espalier.testing.Packing;
import dev.espalier.testing.SampleCommands;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import picocli.CommandLine;

/** Compares the archive without Spark with the Espalier in this JVM, which has Spark. */
class LiteArchiveIT {
  private static final String NETWORK = "data-samples/interferon-network.tsv";

  /** The commands that are not among the samples, in order. HERE is a folder for each Espalier. */
  private static final List<String> OTHER_COMMANDS =
      List.of(
          "inspect @interferon-network.tsv --labels @interferon-labels.tsv",
          "grammar @grammars/signalling.grammar",
          "labels time-course @interferon-timecourse.tsv",
          "labels virus --sets @interferon-sets.gmt --pathway feedback --hits @align/feedback-genes.txt",
          "labels roles --annotations HERE/annotations.tsv",
          "search --network @interferon-network.tsv --labels @interferon-labels.tsv --grammar cascade -m 5 -k 5 --plan color --permutations 9 --out HERE/trees",
          "enrich HERE/trees --sets @interferon-sets.gmt",
          "report HERE/trees",
          "learn --network @interferon-network.tsv --grammar tree -m 3 --examples @pathways/amplification.sif",
          "export HERE/trees --format graphml",
          "pathways acyclic --pathways @pathways --cache HERE/cache",
          "index build --networks @index/networks --similarity @index/orthologs.tsv --directed --references 3 --out HERE/index",
          "index remove --index HERE/index cel-egf",
          "index add --index HERE/index --networks @index/networks/cel-egf.xml",
          "index list --index HERE/index");

  @TempDir static Path shared;
  private static LiteArchive lite;

  @TempDir Path folder;

  @BeforeAll
  static void unpack() throws Exception {
    lite = LiteArchive.unpackInto(shared);
  }

  @Test
  void isSmallAndHoldsCompletion() throws Exception {
    assertThat(Files.size(LiteArchive.FILE)).isLessThanOrEqualTo(30_000_000);
    assertThat(lite.home().resolve("jars")).doesNotExist();
    assertThat(lite.home().resolve("completion/espalier.bash")).content().contains("--max-size");
    assertThat(lite.home().resolve("completion/_espalier")).content().contains("--max-size");
  }

  @Test
  void theReadmeStartsFromTheArchiveAndItsSearchPrintsWhatItShows() throws Exception {
    String readme = Files.readString(lite.home().resolve("README.md"));

    assertThat(readme).contains(LiteArchive.FILE.getFileName().toString()).doesNotContain("mvn");
    assertThat(lite.runAtHome("bash", "-c", block(readme, "sh")).assertDone().out())
        .isEqualTo(block(readme, "tsv"));
    assertThat(Pattern.compile("]\\(([^)#]+)").matcher(readme).results())
        .isNotEmpty()
        .allSatisfy(link -> assertThat(lite.home().resolve(link.group(1))).exists());
  }

  @ParameterizedTest
  @EnumSource
  void writesTheFolderOfEachSample(SampleCommands sample) throws Exception {
    Path expected = folder.resolve("full");
    Path actual = folder.resolve("lite");
    sample.run("--out", expected).assertDone();

    lite.espalier(sample.words("--out", actual)).assertDone();

    assertThat(actual.toFile().list()).containsExactlyInAnyOrder(expected.toFile().list());
    try (Stream<Path> files = Files.list(expected)) {
      assertThat(files.filter(file -> file.toString().endsWith(".tsv")))
          .isNotEmpty()
          .allSatisfy(
              table ->
                  assertThat(actual.resolve(table.getFileName())).hasSameBinaryContentAs(table));
    }
  }

  @Test
  void runsTheOtherCommands() throws Exception {
    for (String name : List.of("full", "lite")) {
      Path here = Files.createDirectory(folder.resolve(name));
      Files.writeString(here.resolve("annotations.tsv"), "gene\tterm\nJAK1\tGO:0004672\n");
    }
    for (String command : OTHER_COMMANDS) {
      Invocation expected = Invocation.of(words(command, folder.resolve("full"))).assertDone();
      Invocation actual = lite.espalier(words(command, folder.resolve("lite"))).assertDone();

      assertThat(actual.out().replace(folder + "/lite", folder + "/full"))
          .as(command)
          .isEqualTo(expected.out());
    }
  }

  @Test
  void downloadsFromAStandInForKegg() throws Exception {
    Map<String, String> answers =
        Map.of(
            "/list/pathway/abc", "abc00010\tOne\n",
            "/list/abc", "abc:1\tCDS\t1\tONE; first\n",
            "/get/abc00010/kgml",
                "<pathway org='abc'><entry id='1' name='abc:1' type='gene'/></pathway>");
    HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    server.createContext(
        "/",
        exchange -> {
          byte[] body =
              answers.getOrDefault(exchange.getRequestURI().getPath(), "\n").getBytes(UTF_8);
          exchange.sendResponseHeaders(200, body.length);
          exchange.getResponseBody().write(body);
          exchange.close();
        });
    server.start();
    try {
      String address = "http://127.0.0.1:" + server.getAddress().getPort();
      lite.espalier(
              words("pathways download --organism abc --out HERE --server " + address, folder))
          .assertDone();
    } finally {
      server.stop(0);
    }

    assertThat(folder).isDirectoryRecursivelyContaining("glob:**abc00010*");
  }

  @Test
  void noCommandIsLeftUntried() {
    List<String> tried = new ArrayList<>(OTHER_COMMANDS);
    tried.add("pathways download ");
    Stream.of(SampleCommands.values()).forEach(sample -> tried.add(sample.command() + ' '));

    assertThat(lastSubcommands(Main.withCommands(new String[0])))
        .as("Add a new command to OTHER_COMMANDS")
        .contains("index list")
        .allMatch(name -> tried.stream().anyMatch(line -> line.startsWith(name + ' ')));
  }

  @Test
  void readsCompressedFilesAndWorkbooks() throws Exception {
    String table = "source\ttarget\tweight\nA\tB\t0.5\nB\tC\t2\n";
    byte[] zipped = Packing.zip(Map.of("a.tsv.gz", Packing.gzip(table.getBytes(UTF_8))));
    for (byte[] bytes : List.of(zipped, Packing.workbook(table))) {
      Path network = Files.write(folder.resolve("network"), bytes);

      assertThat(lite.espalier(search(network, "-m 3 -k 1")).assertDone().out())
          .contains("2.500000\t3");
    }
  }

  @Test
  void keepsALongJobOnThreads() throws Exception {
    Object[] plan = search(NETWORK, "-m 14 --plan paper --dry-run");

    assertThat(Invocation.of(plan).assertDone().out()).contains("engine\tspark");
    assertThat(lite.espalier(plan).assertDone().out()).contains("engine\tthreads");
  }

  @Test
  void saysWhatToInstallForAMasterAUriOrParquet() throws Exception {
    String full = "espalier-" + Version.current() + ".tar.gz";
    Object[] withParquet = search(NETWORK, "-m 3 -k 5 --parquet --out HERE/trees");

    lite.espalier(search(NETWORK, "--master local[2]")).assertRefused("--master", full);
    lite.espalier(search("hdfs:///network.tsv", "-m 3")).assertRefused("hdfs:///network.tsv", full);
    lite.espalier(withParquet).assertRefused("--parquet", full);
    assertThat(folder).isEmptyDirectory();

    Invocation.of(withParquet).assertDone();
    Path edges = folder.resolve("trees/edges.parquet");
    lite.espalier("inspect", edges).assertRefused("edges.parquet", full);
    lite.espalier(search(NETWORK, "-m 3 -k 5 --out HERE/trees")).assertRefused("Parquet", full);
    assertThat(edges).exists();
    lite.runAtHome("submit-scripts/submit.sh", "--", "search").assertRefused("SPARK_HOME");
  }

  private Object[] search(Object network, String flags) {
    return Stream.concat(
            Stream.of("search", "--grammar", "tree", "--network", network),
            Stream.of(words(flags, folder)))
        .toArray();
  }

  private static Object[] words(String line, Path here) {
    return Stream.of(line.replace("@", "data-samples/").split(" "))
        .map(word -> word.replace("HERE", here.toString()))
        .toArray();
  }

  private static Stream<String> lastSubcommands(CommandLine command) {
    return command.getSubcommands().isEmpty()
        ? Stream.of(command.getCommandSpec().qualifiedName().substring("espalier ".length()))
        : command.getSubcommands().values().stream().flatMap(LiteArchiveIT::lastSubcommands);
  }

  private static String block(String markdown, String language) {
    Matcher block = Pattern.compile("(?s)```" + language + "\n(.*?)```").matcher(markdown);
    assertThat(block.find()).isTrue();
    return block.group(1);
  }
}
