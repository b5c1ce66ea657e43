package dev.espalier.tools.learn;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.testing.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LearnCommandTest {
  @TempDir Path folder;
  private PlantedCase planted;

  @BeforeEach
  void plant() throws IOException {
    planted = new PlantedCase(1, 2, folder);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        PlantedCase.GRAMMAR + "|--rule-factor=2",
        "S -> a(B+) : 1; B -> b; B -> c(B) : -1; B -> b : -3|--mean",
        "S->A@B,1\nS->S@B,0.5\nA->a,1\nB->b,0\nB->c,1|--edge-transform=log",
        "module|--min-size=3"
      })
  void searchFindsWhatTheCommentsSay(String grammarAndFlag) throws IOException {
    String[] given = grammarAndFlag.split("\\|");
    Path known = write("one.tsv", rowsOf(planted.examples, "p0", "source\ttarget"));
    Path labels = write("own.tsv", rowsOf(planted.labels, "p0", "vertex\tlabel\tweight"));
    String text = learn(given[0], known, labels, given[1]).assertDone().out();

    Path out = folder.resolve("result");
    List<Object> words =
        new ArrayList<>(List.of("search", "--network", planted.network, "--labels", labels));
    words.addAll(List.of("--grammar", write("learned.grammar", text), "--out", out));
    words.addAll(List.of(comment(text, "Flags: ").split(" ")));
    Invocation.of(words.toArray()).assertDone();
    Set<Set<String>> edges =
        cells(known).stream().map(row -> Set.of(row[0], row[1])).collect(Collectors.toSet());
    List<Set<String>> ranked =
        cells(out.resolve("edges.tsv")).stream()
            .sorted(Comparator.comparingInt(row -> Integer.parseInt(row[6])))
            .map(row -> Set.of(row[0], row[1]))
            .toList();
    String[] counts = comment(text, "fitted\t(all)\t").split("\t");
    assertThat(counts[0]).isEqualTo(Integer.toString(edges.size()));
    assertThat(ranked).hasSizeLessThanOrEqualTo(200);
    assertThat(Long.parseLong(counts[4]))
        .isPositive()
        .isEqualTo(ranked.stream().filter(edges::contains).count());
  }

  @Test
  void takesTheColumnsThatMatchTheNetworkAndTellsNoOtherMember() throws IOException {
    StringBuilder edges = new StringBuilder("Pathway,source,target,source_symbol,target_symbol\n");
    cells(planted.examples)
        .forEach(row -> edges.append(row[0] + ",P1,," + row[2] + "," + row[1] + "\n"));
    StringBuilder roles = new StringBuilder("uniprot,pathway,symbol,role,weight\nP2,p0,v7,none,\n");
    cells(planted.labels).forEach(row -> roles.append("P1," + String.join(",", row) + "\n"));

    Invocation run =
        learn(PlantedCase.GRAMMAR, write("e.csv", edges), write("r.csv", roles)).assertDone();

    assertThat(run.out())
        .isEqualTo(learn().assertDone().out())
        .contains("Cross-validated in 2 folds");
    assertThat(run.err()).contains("source_symbol and target_symbol match", "Labels:  a, b, c.");
  }

  @Test
  void takesANetworkFileForEachPathway() throws IOException {
    Path first =
        write("p0.sif", rowsOf(planted.examples, "p0", "").strip().replace("\t", "\tpp\t"));
    Path second = write("p1.tsv", rowsOf(planted.examples, "p1", "source\ttarget"));

    assertThat(
            learn(PlantedCase.GRAMMAR, first, planted.labels, "--examples", second)
                .assertDone()
                .out())
        .isEqualTo(learn().out());
  }

  @Test
  void namesThePathwaysThatItLeavesOut() throws IOException {
    String edge = rowsOf(planted.examples, "p0", "").strip().lines().findFirst().orElseThrow();
    Path more = write("more.tsv", "pathway\tfrom\tto\nfar\tx\ty\nbare\t" + edge + "\n");

    assertThat(learn("--examples", more).assertDone().err())
        .contains(
            "no edge in the network are left out: far",
            "no labels of their own are left out: bare");
  }

  @Test
  void refusesWhatItCannotLearnFrom() throws IOException {
    String grammar = PlantedCase.GRAMMAR;
    Invocation.of("learn", "--network", planted.network, "--grammar", grammar)
        .assertRefused("--examples is missing");
    learn("--folds", 3).assertRefused("--folds is 3", "2 pathways");
    learn("--folds", 1).assertRefused("--folds is 1");
    learn("--rounds", 0).assertRefused("--rounds is 0");
    learn(grammar, write("a.tsv", "pathway\tsource\ttarget\np0\tx\ty\n"), planted.labels)
        .assertRefused("No edge of", "a.tsv", "--map");
    learn(grammar, write("b.tsv", "pathway\tsource\ttarget\np0\tv1\n"), planted.labels)
        .assertRefused("b.tsv", "line 2", "no target");
    learn(grammar, planted.labels, planted.labels).assertRefused("roles.tsv", "an edge's ends");
    learn(grammar, planted.examples, planted.examples)
        .assertRefused("edges.tsv", "lacks a vertex or a label");
    learn(grammar, planted.examples, write("c.tsv", "pathway\tgene\trole\nother\tv1\ta\n"))
        .assertRefused("p0", "other", "same names");
    learn("S -> a(b b b b)", planted.examples, planted.labels).assertRefused("No tree fits");
  }

  private Invocation learn(Object... more) {
    return learn(PlantedCase.GRAMMAR, planted.examples, planted.labels, more);
  }

  private Invocation learn(String grammar, Path examples, Path labels, Object... more) {
    List<Object> words =
        new ArrayList<>(List.of("learn", "--network", planted.network, "-m", 3, "-k", 60));
    words.addAll(List.of("--grammar", grammar, "--examples", examples, "--labels", labels));
    words.addAll(List.of(more));
    return Invocation.of(words.toArray());
  }

  private static String comment(String text, String start) {
    return text.lines()
        .filter(line -> line.startsWith("# " + start))
        .findFirst()
        .orElseThrow()
        .substring(start.length() + 2);
  }

  /** One pathway's rows, without their first cell. */
  private static String rowsOf(Path file, String pathway, String header) throws IOException {
    return Files.readAllLines(file).stream()
        .filter(line -> line.startsWith(pathway + "\t"))
        .map(line -> line.substring(pathway.length() + 1))
        .collect(Collectors.joining("\n", header + "\n", "\n"));
  }

  private static List<String[]> cells(Path file) throws IOException {
    return Files.readAllLines(file).stream().skip(1).map(line -> line.split("\t", -1)).toList();
  }

  private Path write(String name, CharSequence text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
