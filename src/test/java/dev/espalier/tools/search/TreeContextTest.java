package dev.espalier.tools.search;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.espalier.testing.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** context.json, and what reports and exports take from it. */
class TreeContextTest {
  private static final Path FIXTURE = Path.of("src/test/resources/context-v1");
  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir Path scratch;

  @Test
  void rootsAndOtherEdgesAgreeWithEnumeration() throws IOException {
    Path grammar =
        Files.writeString(scratch.resolve("g.grammar"), "S -> a(T*) : 1\nS -> b(T+)\nT -> _(T*)\n");
    for (int seed = 0; seed < 8; seed++) {
      Random random = new Random(seed);
      boolean directed = seed % 2 == 1;
      Map<String, Integer> arcs = new HashMap<>();
      List<String> labels = new ArrayList<>();
      for (int v = 0; v < 7; v++) {
        labels.add(v + "\t" + "abc".charAt(v < 2 ? v : random.nextInt(3)));
        for (int w = directed ? 0 : v; w < 7; w++) {
          if (w != v && (w == v + 1 || random.nextInt(3) == 0)) {
            arcs.put(v + "\t" + w, 1 + random.nextInt(2));
          }
        }
      }
      Path network =
          Files.write(
              scratch.resolve("network.tsv"),
              arcs.keySet().stream().map(arc -> arc + "\t" + arcs.get(arc)).toList());
      Path out = scratch.resolve("out" + seed);
      List<Object> words =
          new ArrayList<>(
              List.of("search", "--network", network, "--grammar", grammar, "--out", out));
      words.addAll(
          List.of(
              "--labels", Files.write(scratch.resolve("labels.tsv"), labels), "-m", 4, "-k", 6));
      words.addAll(directed ? List.of("--directed") : List.of());
      Invocation.of(words.toArray()).assertDone();
      check(out, arcs, labels, directed);
    }
  }

  private static void check(
      Path out, Map<String, Integer> arcs, List<String> labels, boolean directed)
      throws IOException {
    JsonNode context = JSON.readTree(out.resolve("context.json").toFile());
    Set<String> among = new HashSet<>();
    Set<String> used = new HashSet<>();
    int index = 0;
    for (String line : Files.readAllLines(out.resolve("trees.jsonl"))) {
      JsonNode tree = JSON.readTree(line);
      List<String> genes = tree.get("vertices").findValuesAsText("name");
      arcs.keySet().stream()
          .filter(arc -> genes.containsAll(List.of(arc.split("\t"))))
          .forEach(among::add);
      tree.get("edges").forEach(edge -> used.add(pair(edge, directed)));
      List<String> tied = new ArrayList<>();
      for (String root : genes) {
        double ofRule =
            labels.contains(root + "\ta") ? 1 : labels.contains(root + "\tb") ? 0 : Double.NaN;
        if (ofRule + below(root, "", tree, arcs, directed) == tree.get("score").asDouble()) {
          tied.add(root);
        }
      }
      assertThat(context.get("trees").get(index++).get("roots"))
          .map(JsonNode::asText)
          .containsExactlyInAnyOrderElementsOf(tied);
    }
    among.removeAll(used);
    assertThat(context.get("otherEdges"))
        .map(edge -> pair(edge, directed))
        .containsExactlyInAnyOrderElementsOf(among);
  }

  /** The weight of the edges below a gene, or NaN if one of them does not run that way. */
  private static double below(
      String gene, String parent, JsonNode tree, Map<String, Integer> arcs, boolean directed) {
    double sum = 0;
    for (JsonNode edge : tree.get("edges")) {
      List<String> ends = List.of(edge.get("source").asText(), edge.get("target").asText());
      if (ends.contains(gene) && !ends.contains(parent)) {
        String child = ends.get(1 - ends.indexOf(gene));
        Integer weight = arcs.get(directed ? gene + "\t" + child : pair(edge, false));
        sum += (weight == null ? Double.NaN : weight) + below(child, gene, tree, arcs, directed);
      }
    }
    return sum;
  }

  private static String pair(JsonNode edge, boolean directed) {
    Stream<String> ends = Stream.of(edge.get("source").asText(), edge.get("target").asText());
    return String.join("\t", (directed ? ends : ends.sorted()).toList());
  }

  @Test
  void aFoldChangeKeepsItsSignAndNeedsNoLabel() throws IOException {
    Path network = Files.writeString(scratch.resolve("network.tsv"), "A\tB\nB\tC\nC\tD\n");
    Path table =
        Files.writeString(
            scratch.resolve("de.csv"),
            "gene,log2FoldChange,pvalue,padj\nA,0.1,0.9,0.9\nA,-2.5,0.001,0.01\nB,0.25,0.5,0.8\nC,NA,NA,NA\n");
    Path out = scratch.resolve("out");
    Invocation.of(
            "search",
            "--network",
            network,
            "--labels",
            table,
            "--grammar",
            "path",
            "-m",
            4,
            "-k",
            1,
            "--out",
            out)
        .assertDone();
    assertThat(Files.readAllLines(out.resolve("genes.tsv")))
        .contains(
            "A\tdown\t2.5\t1\t1.000000\t1\t1\t-2.5",
            "B\t\t0\t1\t1.000000\t1\t2\t0.25",
            "C\t\t0\t1\t1.000000\t1\t2\t");
  }

  @Test
  void theFirstFormatGivesAnExportItsOtherEdges() throws IOException {
    Invocation.of(
            "export", FIXTURE, "--format", "sif", "--top", 1, "--other-edges", "--out", scratch)
        .assertDone();
    assertThat(Files.readAllLines(scratch.resolve("trees-edges.tsv")))
        .hasSize(4)
        .last()
        .asString()
        .matches("(A\tC|C\tA)\t.*\tbinds\t0.5\tfalse\t\t\t\t0\t");
    assertThat(Files.readAllLines(scratch.resolve("trees-nodes.tsv")))
        .anyMatch(row -> row.endsWith("\tdegree\tlog_fold_change"))
        .anyMatch(row -> row.matches("B\tdown\t.*\t2\t-1.5"));

    Invocation.of("export", FIXTURE, "--format", "sif", "--top", 1, "--out", scratch).assertDone();
    assertThat(Files.readAllLines(scratch.resolve("trees-edges.tsv"))).hasSize(3);
  }

  @Test
  void theContextOfAnotherResultIsNotUsed() throws IOException {
    Path folder = copyWith("\"result\":\"", "\"result\":\"0");
    Invocation.of("report", folder).assertDone();
    assertThat(Files.readAllLines(folder.resolve("genes.tsv")).get(1)).endsWith("\t\t");
    Invocation.of("export", folder, "--format", "cx2", "--other-edges")
        .assertRefused("context.json", "Run the search again");
  }

  @Test
  void aDamagedOrNewerContextIsRefused() throws IOException {
    Invocation.of("report", copyWith("\"target\":\"", "\"target\":\"Z"))
        .assertRefused("context.json, line 1", "in no tree");
    Invocation.of("report", copyWith("\"formatVersion\":1", "\"formatVersion\":2"))
        .assertRefused("format 2", "newer release");
  }

  private Path copyWith(String text, String inItsPlace) throws IOException {
    for (String name : List.of("run.json", "results.tsv", "trees.jsonl", "context.json")) {
      String content = Files.readString(FIXTURE.resolve(name));
      Files.writeString(
          scratch.resolve(name),
          name.equals("context.json") ? content.replace(text, inItsPlace) : content);
    }
    return scratch;
  }
}
