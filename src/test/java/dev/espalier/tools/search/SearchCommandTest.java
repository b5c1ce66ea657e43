package dev.espalier.tools.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.testing.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** On the path A - B - C - D, whose edges weigh 4, 2 and 0.5, and whose vertex A weighs 10. */
class SearchCommandTest {
  @TempDir Path folder;
  private Path network;
  private Path labels;
  private String grammar;

  @BeforeEach
  void writeInputs() throws IOException {
    network = write("net.tsv", "A B 4\nB C 2\nC D 0.5\nD D 1\n");
    labels = write("labels.tsv", "A start 10\nZ start 1\n");
    grammar = write("path.grammar", "S -> start(P?) : 100\nP -> _(P?)\n").toString();
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "exact", "color", "paper"})
  void printsTheTableInAnyLocale(String plan) {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      assertThat(search("-m 3 --epsilon 1e-6 --plan " + plan).assertDone().out())
          .isEqualTo(
              """
              rank\tscore\tsize\ttree
              1\t116.000000\t3\tA(B(C))
              2\t114.000000\t2\tA(B)
              3\t110.000000\t1\tA
              """);
    } finally {
      Locale.setDefault(before);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "'', 116.5 116 114 110",
    "-k 1, 116.5",
    "--min-size 2 --max-size 3, 116 114",
    "--min-score 116, 116.5 116",
    "-k 1 --vertex-factor 2, 126.5",
    "-k 1 --edge-factor -1, 110",
    "-k 1 --rule-factor 0, 16.5",
    "-k 2 --mean, 114 58",
    "-k 1 --edge-transform log, 112.079442",
    "-k 1 --colors 12 --partitions 3 --seed 9 --task-memory 64 --epsilon 1e-6, 116.5",
  })
  void appliesEachFlag(String flags, String expected) {
    assertThat(scores(search(flags)))
        .containsExactlyElementsOf(Stream.of(expected.split(" ")).map(Double::valueOf).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "'', 3",
    "--distinct vertices, 1",
    "--distinct trees, 9",
    "--distinct trees --directed, 3"
  })
  void countsTheTreesOfATriangle(String flags, int count) throws IOException {
    network = write("triangle.tsv", "A B\nB C\nC A\n");
    grammar = "tree";

    assertThat(scores(search("-m 3 --min-size 3 " + flags))).hasSize(count);
  }

  @Test
  void mergesLabelFiles() throws IOException {
    Path more = write("more.tsv", "B other 1000\n");

    assertThat(scores(search("-k 1", "--labels", more))).containsExactly(1116.5);
  }

  @Test
  void scoresTheViralGrammarByItsRulesUnlessToldOtherwise() throws IOException {
    labels = write("virus.tsv", "A x 10\nB x 10\n");
    grammar = "viral";

    assertThat(scores(search("-k 1"))).containsExactly(8.0);
    assertThat(scores(search("-k 1 --edge-factor 1"))).containsExactly(12.0);
  }

  @Test
  void summarizesOnStandardErrorUnlessQuiet() throws IOException {
    grammar = write("typo.grammar", "S -> start\nS -> stert\n").toString();

    assertThat(search("--plan exact").assertDone().err())
        .contains(
            "warning: ",
            "stert",
            "1 self-loop",
            "1 of 2 names",
            "network: Z",
            "Proven exact",
            "Took:");
    assertThat(search("--quiet").assertDone().err().lines())
        .singleElement()
        .asString()
        .contains("stert");
  }

  @Test
  void saysThatTreesTieAtTheCutoff() throws IOException {
    network = write("even.tsv", "A B\nB C\nC D\n");
    grammar = "path";

    assertThat(search("-m 2 -k 2 --vertex-factor 0").err()).contains("tie at rank 2");
    assertThat(search("-m 2 -k 3 --vertex-factor 0").err()).doesNotContain("tie at rank");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-m 2", "-m 2 --quiet"})
  void explainsAnEmptyResult(String flags) throws IOException {
    grammar = write("three.grammar", "S -> _(L L)\nL -> _\n").toString();

    Invocation run = search(flags).assertDone();

    assertThat(run.out()).isEqualTo("rank\tscore\tsize\ttree\n");
    assertThat(run.err()).containsPattern("No tree\\. .*3");
  }

  @Test
  void writesTheSameTableIntoAFolder() {
    Path out = folder.resolve("out");

    assertThat(search("--seed 7", "--out", out).assertDone().out()).isEmpty();

    assertThat(out.resolve("results.tsv")).hasContent(search("--seed 7").out());
    assertThat(out.resolve("run.json"))
        .content()
        .contains("\"seed\": 7", "\"engine\": \"threads\"");
    assertThat(out.resolve("trees.jsonl")).content().hasLineCount(4).contains("\"head\":\"P\"");
  }

  @Test
  void aDryRunShowsThePlanAndWritesNothing() {
    Path out = folder.resolve("out");

    Invocation run = search("-m 3 -k 1 --plan paper --dry-run", "--out", out).assertDone();

    assertThat(run.out().lines()).contains("plan\tpaper", "colors\t3", "iterations\t61");
    assertThat(out).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({
    "-m 501, -m is 501",
    "-k 0, -k is 0",
    "-k 1 --top 2, --top is given twice",
    "--grammar tree, --grammar is given twice",
    "-m many, many",
    "--epsilon 1, --epsilon",
    "--plan fast, fast",
    "--plan exact --colors 9, --colors",
    "--partitions 0, --partitions",
    "--edge-factor NaN, --edge-factor",
    "--task-memory 0, --task-memory"
  })
  void refusesABadOption(String flags, String words) {
    search(flags).assertRefused(words);
  }

  @Test
  void refusesBadInputs() throws IOException {
    Invocation.of("search", "--grammar", "tree").assertRefused("--network is missing");
    Invocation.of("search", "--network", network).assertRefused("--grammar is missing");
    search("", "--out", "").assertRefused("--out", "empty");
    search("", "--out", network).assertRefused("--out", "in the way");
    grammar = write("bad.grammar", "S -> a(").toString();
    search("").assertRefused("bad.grammar");
    grammar = "cascades";
    search("").assertRefused("cascades", "neither a file nor");
  }

  @Test
  void theManualListsEveryFlag() throws IOException {
    String help = Invocation.of("search", "--help").assertDone().out();
    List<String> flags =
        Pattern.compile("--[a-z-]+").matcher(help).results().map(MatchResult::group).toList();

    assertThat(flags).contains("--master");
    String reference = Files.readString(Path.of("docs/reference.md"));
    assertThat(reference + Files.readString(Path.of("docs/administration.md"))).contains(flags);
  }

  private Invocation search(String flags, Object... more) {
    List<Object> args =
        new ArrayList<>(
            List.of("search", "--network", network, "--labels", labels, "--grammar", grammar));
    if (!flags.isBlank()) {
      args.addAll(List.of(flags.split(" ")));
    }
    args.addAll(List.of(more));
    return Invocation.of(args.toArray());
  }

  private static List<Double> scores(Invocation run) {
    return run.assertDone()
        .out()
        .lines()
        .skip(1)
        .map(row -> Double.valueOf(row.split("\t")[1]))
        .toList();
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
