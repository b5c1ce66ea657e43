package dev.espalier.tools.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.cli.Main;
import dev.espalier.testing.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The built-in grammars for a first search, rules in a flag, and the warnings on direction. */
class FirstGrammarsTest {
  private static final String PATH = "A L 0.9/L B 0.9/B M 0.9/M N 0.9/N C 0.9";

  @TempDir Path folder;

  /** C is two linkers away, and so stays out. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          de.tsv    ~ gene log2FoldChange pvalue padj/A 2 1e-9 1e-8/B -3 1e-9 1e-8/C 4 1e-9 1e-8/L 5 0.5 0.9 ~ 4.5
          genes.txt ~ A/B/C ~ 1.5
          sets.gmt  ~ one na A C/two na B C ~ 1.5
          many.gmt  ~ s1 na A C/s2 na A C/s3 na A C/s4 na A C/s5 na A C/s6 na A C/s7 na A C/s8 na A C/s9 na B C ~ 1.5
          signed.tsv ~ vertex weight/A 2/B 3/C 1/L -1/M -1 ~ 3.5
          mixed.tsv ~ vertex label weight/A up 2/B known /L kinase / ~ 2.5
          """)
  void moduleJoinsHitsThroughSingleLinkers(String name, String labels, double score)
      throws IOException {
    Invocation run =
        Invocation.of(
                "search",
                "--network",
                file("net.tsv", PATH),
                "--labels",
                file(name, labels),
                "--grammar",
                "module",
                "-k",
                1)
            .assertDone();
    String[] best = run.out().lines().toList().get(1).split("\t", -1);
    assertThat(Double.parseDouble(best[1])).isEqualTo(score);
    assertThat(best[3]).isIn("A(L(B))", "B(L(A))");
    assertThat(run.err()).doesNotContain("warning");
  }

  @ParameterizedTest
  @CsvSource({
    "activation, inhibition",
    "up-regulates, down-regulates",
    "->, -|",
    "stimulates, inactivates",
    "1, -1"
  })
  void signallingFollowsSigns(String plus, String minus) throws IOException {
    String edges =
        "source target type/R K %2$s/K U %2$s/K D %1$s/K X %1$s/Y R %1$s".formatted(plus, minus);
    Path network = file("net.tsv", edges);
    Path labels = file("labels.tsv", "vertex label/R receptor/U up/D down/X up/Y up");
    Invocation run =
        Invocation.of(
                "search",
                "--network",
                network,
                "--labels",
                labels,
                "--grammar",
                "signalling",
                "--directed",
                "-k",
                1)
            .assertDone();
    assertThat(run.out()).endsWith("1.500000\t4\tR(K(D,U))\n");
    assertThat(run.err()).doesNotContain("warning");
    assertThat(
            Invocation.of(
                    "search", "--network", network, "--labels", labels, "--grammar", "signalling")
                .err())
        .contains("may use them backwards. Give --directed.");
  }

  @Test
  void builtInsSayWhatTheyLack() throws IOException {
    Path plain = file("net.tsv", PATH);
    Path signed = file("signed.sif", "A activates B");
    Invocation.of("search", "--network", plain, "--grammar", "module")
        .assertRefused("Give --labels");
    Invocation.of("search", "--network", plain, "--grammar", "signalling")
        .assertRefused("no edge has a type");
    Invocation.of("search", "--network", signed, "--grammar", "signalling")
        .assertRefused("labels roles");
    Invocation.of(
            "search",
            "--network",
            signed,
            "--grammar",
            "signalling",
            "--labels",
            file("receptor.txt", "A"))
        .assertRefused("up and down");
  }

  @Test
  void aFileWinsOverANewName() throws Exception {
    Files.writeString(folder.resolve("module"), "Own -> a");
    Invocation run =
        Invocation.await(
            Invocation.java(List.of(), Main.class, "grammar", "module").directory(folder.toFile()));
    assertThat(run.assertDone().out()).contains("Own -> a");
  }

  @Test
  void aResultHoldsTheRulesOfItsFlag() throws IOException {
    Path network = file("net.tsv", PATH);
    Path old = folder.resolve("old");
    Path now = folder.resolve("new");
    String rules = "S -> [=B](N); N -> _(hit)";
    Invocation.of(
            "search",
            "--network",
            network,
            "--labels",
            file("a.tsv", "vertex label/A hit/N hit"),
            "--grammar",
            rules,
            "--out",
            old)
        .assertDone();
    Invocation.of(
            "search",
            "--network",
            network,
            "--labels",
            file("b.tsv", "vertex label/A hit"),
            "--grammar",
            rules,
            "--out",
            now)
        .assertDone();
    assertThat(Invocation.of("diff", old, now, "--reasons").out())
        .contains("B(M(N))", "the grammar no longer accepts it");
    Invocation.of("report", now).assertDone();
    Invocation.of("search", "--network", network, "--grammar", rules)
        .assertRefused("'hit' has no rule, and no vertex has such a label");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          net.sif ~ A pp B/B pp C ~ its only edge types are pp
          net.tsv ~ source target/A B/B A ~ every edge of the network runs both ways
          net.tsv ~ protein1 protein2 combined_score/9606.A 9606.B 900 ~ every edge of the network runs both ways
          net.tsv ~ geneA geneB/B A/B C ~ its headings name two partners
          net.sif ~ A pp B/B pd C ~
          net.tsv ~ source target/A B/B C ~
          """)
  void warnsOfDirectedPairs(String name, String rows, String warning) throws IOException {
    Path network = file(name, rows);
    String said =
        Invocation.of("search", "--network", network, "--grammar", "path", "--directed")
            .assertDone()
            .err();
    assertThat(said.contains("--directed")).as(said).isEqualTo(warning != null);
    assertThat(said).contains(warning == null ? "Found" : warning);
    assertThat(Invocation.of("search", "--network", network, "--grammar", "path").err())
        .doesNotContain("--directed");
  }

  @ParameterizedTest
  @CsvSource({"300, 1, alphabetical order", "21000, -1, none is also listed the other way round"})
  void warnsOfLongListsOfPairs(int edges, int step, String warning) throws IOException {
    StringBuilder rows = new StringBuilder("source target");
    for (int i = 100_001; i <= 100_000 + edges; i++) {
      rows.append("/g" + i + " g" + (i + step));
    }
    assertThat(
            Invocation.of("inspect", file("net.tsv", rows.toString()), "--directed")
                .assertDone()
                .err())
        .contains(warning);
  }

  private Path file(String name, String rows) throws IOException {
    return Files.writeString(
        folder.resolve(name), rows.replace(' ', '\t').replace('/', '\n') + "\n");
  }
}
