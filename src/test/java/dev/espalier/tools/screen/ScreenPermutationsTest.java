package dev.espalier.tools.screen;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.testing.Browser;
import dev.espalier.testing.Integration;
import dev.espalier.testing.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A ring is cut into 50 sets. One list fills the first set, and the other touches them all. */
class ScreenPermutationsTest {
  @TempDir Path folder;

  @BeforeEach
  void writeInputs() throws IOException {
    Files.write(
        folder.resolve("net.tsv"),
        IntStream.range(0, 200).mapToObj(i -> "n" + i + "\tn" + (i + 1) % 200).toList());
    Files.write(
        folder.resolve("sets.gmt"),
        IntStream.range(0, 50).mapToObj(i -> line("set" + i, 4 * i, 4, 1)).toList());
    Files.write(
        folder.resolve("hits.gmt"), List.of(line("focused", 0, 4, 1), line("spread", 0, 50, 4)));
  }

  @Test
  void everyPairGetsAPValueAndARate() {
    Invocation run = screen("--permutations", 1999).assertDone();

    assertThat(run.out().lines())
        .startsWith(
            "hits\tset\tscore\tsize\ttree\tp\tfdr",
            screen().out().lines().toList().get(1) + "\t0.0005\t0.05",
            "focused\tset1\t\t\t\t1\t1");
    assertThat(run.err())
        .contains("1 of 100 pairs at an FDR", "Null:")
        .doesNotContain("a lone pair");
  }

  @Test
  void tooFewShufflesAreToldWithHowManyWouldDo() {
    assertThat(screen("--permutations", 99).assertDone().err())
        .contains("though 1 pair beat every shuffle. Give 1999", "only if 20 or more pairs pass");
    assertThat(screen("--permutations", 9).assertDone().err()).contains("too few for any pair");
    screen("--permutations", -1).assertRefused("--permutations is -1");
  }

  @Test
  void aPValueDependsOnTheSeedButNotOnTheOtherPairs() throws IOException {
    List<String> all = pValues(screen("--permutations", 99));
    assertThat(pValues(screen("--permutations", 99, "--seed", 2))).isNotEqualTo(all);

    Files.write(folder.resolve("hits.gmt"), List.of(line("spread", 0, 50, 4)));

    assertThat(pValues(screen("--permutations", 99))).isEqualTo(all.subList(50, 100));
  }

  @Integration
  @Test
  void sparkGivesTheSameBytes() {
    assertThat(
            screen("--permutations", 99, "--master", "local[2]", "--partitions", 7)
                .assertDone()
                .out())
        .isEqualTo(screen("--permutations", 99).out());
  }

  @Integration
  @Test
  void theHeatMapFitsAPageAndMarksWhatIsSignificant() throws IOException {
    Path out = folder.resolve("out");
    screen("--out", out).assertDone();
    screen("--permutations", 1999, "--out", out).assertDone();
    Invocation.of("report", out).assertDone();

    try (Browser page = Browser.open(out.resolve("report.html"))) {
      assertThat(page.text("#tree h3"))
          .isEqualTo("focused and set0: score 16, p = 5.0e-4, FDR = 0.05");
      assertThat(page.text("#query")).contains("Random hit lists of the same length and degrees");
      assertThat(page.texts(".cell text"))
          .hasSize(41)
          .containsOnlyOnce("16*")
          .containsOnly("16*", "4");
      page.run(
          "const list = document.querySelector('#map select'); list.selectedIndex = 1;"
              + "list.dispatchEvent(new Event('change'))");
      assertThat(page.texts(".cell text")).hasSize(51);
    }
  }

  private static List<String> pValues(Invocation run) {
    return run.assertDone().out().lines().skip(1).map(row -> row.split("\t")[5]).toList();
  }

  private static String line(String name, int first, int count, int step) {
    List<String> genes = IntStream.range(0, count).mapToObj(i -> "n" + (first + i * step)).toList();
    return name + "\t\t" + String.join("\t", genes);
  }

  private Invocation screen(Object... more) {
    List<Object> args = new ArrayList<>(List.of("screen", "--network", folder.resolve("net.tsv")));
    args.addAll(
        List.of("--sets", folder.resolve("sets.gmt"), "--hits", folder.resolve("hits.gmt")));
    args.addAll(List.of(more));
    return Invocation.of(args.toArray());
  }
}
