package dev.espalier.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.espalier.testing.Invocation;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The flags that shape a network, through whole commands. */
class NetworkFlagsTest {
  private static final String LINKS =
      "protein1 protein2 combined_score\n1.a 1.b 900\n1.b 1.c 700\n1.c 1.d 699\n1.d 1.e 800\n";
  private static final String INFO =
      "#string_protein_id\tpreferred_name\tprotein_size\tannotation\n"
          + "1.a\tA\t1\t\"Odd quote\n1.b\tB\t1\tx\n1.c\tC\t1\tx\n1.d\tD\t1\tx\n";
  private static final String OMNIPATH =
      "source,target,is_directed,is_stimulation,is_inhibition\nA,B,1,1,0\nC,B,0,0,0\nC,D,1,0,1\n";

  @TempDir Path folder;

  @Test
  void translatesFiltersAndMerges() throws IOException {
    Invocation run =
        Invocation.of(
            "inspect",
            write("links", LINKS),
            write("more.sif", "A pp X\nX pp UBC"),
            "--map",
            write("info", INFO),
            "--min-weight",
            "0.7",
            "--exclude",
            write("sticky", "UBC\n1.a\nZ\n"),
            "--labels",
            write("labels", "1.b t1\nC t2\n"));

    assertThat(run.assertDone().out().lines())
        .contains(
            "format\tstring-links | sif",
            "vertices\t4",
            "edges\t2",
            "dropped_excluded_edges\t3",
            "dropped_light_edges\t1",
            "translated_names\t4",
            "unknown_examples\t1.e, X, UBC",
            "excluded_names\t2",
            "matched_names\t2");
    assertThat(run.err()).contains("more.sif has no weights");
  }

  @Test
  void saysWhenFilesDoNotMeet() throws IOException {
    Path links = write("links", LINKS);
    Path other = write("other", "A B 0.5\n2-Sep B 1");

    assertThat(Invocation.of("inspect", links, other).err())
        .contains("other has no vertex in common", "2-Sep");
    assertThat(Invocation.of("inspect", links, other, "--map", write("info", INFO)).err())
        .doesNotContain("in common");
    assertThat(Invocation.of("inspect", links, "--map", write("map", "x X\ny Y")).err())
        .contains("has none of the network's names");
    assertThat(Invocation.of("inspect", links, "--exclude", write("list", "A\n")).err())
        .contains("leaves nothing out");
    Invocation.of("inspect", links, "--min-weight", "700").assertRefused("weighs 0.9");
    Invocation.of("inspect", links, "--max-degree", "0").assertRefused("--max-degree");
    Invocation.of("inspect", links, "--drop", "all").assertRefused("genetic");
    Invocation.of("inspect", links, "--format", "xml").assertRefused("biogrid");
    Invocation.of("inspect", links, "--map-to", "2").assertRefused("Give --map");
  }

  @Test
  void followsUndirectedEdgesBothWaysInADirectedSearch() throws IOException {
    Path network = write("omnipath", OMNIPATH);
    Path grammar =
        write(
            "grammar",
            "S -> _(<activation>T)\nT -> _(<undirected>U)\nU -> _(<inhibition>V)\nV -> _");
    Path out = folder.resolve("out");

    Invocation run = search(grammar, "--network", network, "--directed", "--out", out);

    assertThat(run.err()).contains("2 directed edges and 1 undirected edge.");
    assertThat(Files.readString(out.resolve("results.tsv"))).contains("\tA(B(C(D)))\n");
    JsonNode edges = new ObjectMapper().readTree(out.resolve("trees.jsonl").toFile()).get("edges");
    assertThat(edges.findValuesAsText("type"))
        .containsExactly("activation", "undirected", "inhibition");
    assertThat(search("path", "--network", network, "--directed", "--min-size", 3).out())
        .contains("A(B(C))", "B(C(D))")
        .doesNotContain("(A");
  }

  @Test
  void recordsEveryInputAndExplainsChangesWithTheStoredFlags() throws Exception {
    Path info = write("info", INFO);
    Path list = write("sticky", "E\n");
    List<Object> common =
        List.of(
            "--network",
            write("links", LINKS),
            "--network",
            write("more", "D E 1\nA Q 1"),
            "--labels",
            write("genes", "q\n"),
            "--loose-names",
            "--map",
            info,
            "--exclude",
            list,
            "--min-size",
            2,
            "-m",
            2,
            "--out");
    Path old = folder.resolve("old");
    Path now = folder.resolve("now");
    search("path", with(common, old));
    search("path", with(common, now, "--min-weight", 0.7));

    JsonNode inputs = runJson(now).get("inputs");
    assertThat(inputs.findValuesAsText("role"))
        .containsExactly("network", "network", "map", "exclude", "labels");
    assertThat(inputs.get(2).get("sha256").asText())
        .isEqualTo(
            HexFormat.of()
                .formatHex(MessageDigest.getInstance("SHA-256").digest(INFO.getBytes(UTF_8))));
    Invocation diff = Invocation.of("diff", old, now, "--reasons").assertDone();
    assertThat(diff.out().lines().filter(line -> line.startsWith("gone")))
        .singleElement()
        .asString()
        .containsPattern("C -- D|D -- C");
    assertThat(diff.err()).contains("--min-weight (not given, now 0.7)");
    write("sticky", "F\n");
    assertThat(Invocation.of("diff", old, now).err()).contains("Say where with --exclude");
  }

  @Test
  void everyFlagThatIsGivenChangesTheSearchKey() throws IOException {
    Path network = write("links", LINKS);
    List<List<Object>> variants =
        List.of(
            List.of(),
            List.of("--min-weight", 0.1),
            List.of("--min-weight", 0.2),
            List.of("--max-degree", 9),
            List.of("--drop", "genetic"),
            List.of("--format", "string"),
            List.of("--weight-column", "none"),
            List.of("--exclude", write("list", "Z\n")),
            List.of("--map", write("info", INFO)),
            List.of("--map", write("other", INFO.replace("\tA\t", "\tZ\t"))),
            List.of("--max-p", 0.01));
    Set<String> keys = new HashSet<>();
    for (List<Object> flags : variants) {
      Path out = folder.resolve("out");
      search("path", with(flags, "--network", network, "--out", out));
      keys.add(runJson(out).get("searchKey").asText());
    }
    assertThat(keys).hasSameSizeAs(variants);
  }

  @Test
  void aPlainSearchLoadsNoClassOfTheOtherFormats() throws Exception {
    Path log = folder.resolve("classes.txt");
    Invocation.inNewJvm(
            List.of("-XX:TieredStopAtLevel=1", "-Xlog:class+load:file=" + log),
            "search",
            "--network",
            "data-samples/interferon-network.tsv",
            "--labels",
            "data-samples/interferon-labels.tsv",
            "--grammar",
            "cascade",
            "-m",
            4)
        .assertDone();

    String others =
        String.join(
            "|",
            "espalier\\.(tools\\.(?!search)|store\\.Hadoop)",
            "read\\.\\w+\\.((Database|Graph|Sif)Edges|XmlFile|JsonFile|Kgml|Gpml|Unzip|Workbook|Parquet)",
            "jackson|fastexcel|javax\\.xml|apache\\.(spark|hadoop|parquet)");
    List<String> loaded =
        Files.readAllLines(log).stream().map(line -> line.split(" source:", 2)[0]).toList();
    assertThat(loaded).anyMatch(line -> line.endsWith("read.networks.PlainEdges"));
    assertThat(loaded.stream().filter(line -> line.matches(".*(" + others + ").*"))).isEmpty();
  }

  @Test
  void refusesANetworkTooLargeForTheHeapBeforeItIsFull() throws Exception {
    Path file = folder.resolve("large.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write("A\tB\t1\n".repeat(1_000_000).getBytes(UTF_8));
    }

    Invocation.inNewJvm(List.of("-XX:TieredStopAtLevel=1", "-Xmx48m"), "inspect", file)
        .assertRefused("large.gz: the network passes the limit for a heap", "--min-weight");
  }

  private static Object[] with(List<Object> flags, Object... more) {
    List<Object> all = new ArrayList<>(flags);
    all.addAll(List.of(more));
    return all.toArray();
  }

  private static Invocation search(Object grammar, Object... flags) {
    return Invocation.of(with(List.of("search", "--grammar", grammar), flags)).assertDone();
  }

  private static JsonNode runJson(Path result) throws IOException {
    return new ObjectMapper().readTree(result.resolve("run.json").toFile());
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
