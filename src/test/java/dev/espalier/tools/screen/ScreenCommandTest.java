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
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScreenCommandTest {
  private static final Path FIXTURE = Path.of("src/test/resources/screen-v1");
  private static final String TABLE =
      """
      hits\tset\tscore\tsize\ttree
      flu\t<b>relay</b>\t9.000000\t4\tA(B(C,V))
      flu\t'=pair\t4.000000\t1\tV
      flu\tempty\t\t\t
      pox\t<b>relay</b>\t\t\t
      pox\t'=pair\t8.000000\t2\tD(V)
      pox\tempty\t\t\t
      """;

  @TempDir Path folder;

  @BeforeEach
  void writeInputs() throws IOException {
    Files.writeString(folder.resolve("net.tsv"), "A\tB\nB\tC\nB\tV\nV\tD\n");
    Files.writeString(
        folder.resolve("sets.gmt"), "<b>relay</b>\t\tA\tB\tC\n=pair\t\tD\tV\nempty\t\n");
    Files.writeString(
        folder.resolve("hits.tsv"),
        "virus\tgene\nflu\tA\nflu\tC\nflu\tV\npox\tD\npox\tV\npox\tb\n");
  }

  @Test
  void everyPairHasARow() {
    Invocation run = screen().assertDone();

    assertThat(run.out()).isEqualTo(TABLE);
    assertThat(run.err())
        .contains("Of their 5 genes, 4 are in the network", "3 of 6 pairs", "case");
  }

  @Integration
  @Test
  void theFolderHasTheMatrixAndAHeatMapThatOpensTrees() throws IOException {
    Path out = folder.resolve("out");
    assertThat(screen("--out", out).assertDone().out()).isEmpty();

    assertThat(out.resolve("results.tsv")).hasContent(TABLE);
    assertThat(out.resolve("matrix.tsv")).hasSameTextualContentAs(FIXTURE.resolve("matrix.tsv"));
    assertThat(out.resolve("unmatched.tsv")).content().contains("b\t");
    try (Browser page = Browser.open(out.resolve("report.html"))) {
      assertThat(page.text("#tree h3")).isEqualTo("flu and <b>relay</b>: score 9");
      assertThat(page.texts(".cell text")).containsExactly("9", "4", "8");
      assertThat(page.run("document.querySelector('td.wide').innerHTML").asText())
          .as("a tree wraps between its names")
          .isEqualTo("A<wbr>(B<wbr>(C,<wbr>V))<wbr>");
      page.click(".cell:nth-of-type(3)");
      assertThat(page.text("#tree h3")).isEqualTo("pox and =pair: score 8");
    }
  }

  @Test
  void aFolderOfTheFirstFormatIsReplacedButNotTakenForASearch() throws IOException {
    Path out = Files.createDirectory(folder.resolve("old"));
    for (String name : List.of("results.tsv", "matrix.tsv", "run.json")) {
      Files.copy(FIXTURE.resolve(name), out.resolve(name));
    }
    Invocation.of("diff", out, out).assertRefused("the result of 'screen'");

    screen("--out", out, "-m", 1).assertDone();

    assertThat(out.resolve("matrix.tsv")).content().doesNotContain("9.000000");
  }

  @Test
  void hitsThatMatchNothingAreRefused() throws IOException {
    Files.writeString(folder.resolve("hits.tsv"), "virus\tgene\nflu\tENSG1\n");

    screen().assertRefused("hits.tsv", "ENSG1", "--map");
    screen("--grammar", "virl").assertRefused("--grammar", "viral");
  }

  private Invocation screen(Object... more) {
    List<Object> args = new ArrayList<>(List.of("screen", "--network", folder.resolve("net.tsv")));
    args.addAll(
        List.of("--sets", folder.resolve("sets.gmt"), "--hits", folder.resolve("hits.tsv")));
    args.addAll(List.of(more));
    return Invocation.of(args.toArray());
  }
}
