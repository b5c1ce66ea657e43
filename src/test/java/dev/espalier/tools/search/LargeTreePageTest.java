package dev.espalier.tools.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.testing.Browser;
import dev.espalier.testing.Integration;
import dev.espalier.testing.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Trees of 150 genes in a browser, at a laptop's width. */
@Integration
class LargeTreePageTest {
  private static final List<String> NAMES =
      IntStream.range(0, LargeTree.SIZE).mapToObj(LargeTree::name).toList();

  /** Counts the genes that another gene or a line covers, or that lie outside the picture. */
  private static final String COVERED =
      """
      (picture => {
        const all = (selector) => [...picture.querySelectorAll(selector)];
        const boxes = all(".node").map((node) => node.getBoundingClientRect());
        const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
        const frame = picture.getBoundingClientRect();
        const lines = all("path").filter((path) => !path.closest(".legend, [opacity]"));
        const crosses = (path, { x, y, width, height }) => d3.pairs(
          path.getAttribute("d").slice(1).split("L").map((point) => point.split(",").map(Number))
        ).some(([a, b]) => meet({ left: x + 1, right: x + width - 1, top: y + 1, bottom: y + height - 1 }, {
          left: Math.min(a[0], b[0]), right: Math.max(a[0], b[0]),
          top: Math.min(a[1], b[1]), bottom: Math.max(a[1], b[1]) }));
        return boxes.filter((a) => boxes.some((b) => a !== b && meet(a, b)) ||
            a.left < frame.left || a.right > frame.right || a.top < frame.top || a.bottom > frame.bottom).length +
          all(".node").map((node) => node.getBBox()).filter((box) => lines.some((path) => crosses(path, box))).length;
      })
      """;

  @TempDir Path scratch;

  @ParameterizedTest
  @EnumSource
  void everyNameIsLegible(LargeTree shape) throws IOException {
    Path out = scratch.resolve("out");
    LargeTree.search(shape.write(scratch.resolve("network.tsv")), out, "-k", 3);
    try (Browser page = open(out)) {
      for (String part : List.of("#chosen", "#union", "#module")) {
        assertLegible(page, part);
        assertThat(page.texts(part + " .edge")).hasSize(LargeTree.SIZE - 1);
      }
      assertThat(page.download("#chosen .download", scratch)).content().contains(NAMES);
    }
  }

  @Test
  void theTableShowsHowTreesDifferAndTheirTextsOnRequest() throws IOException {
    Path network =
        LargeTree.STAR.write(scratch.resolve("network.tsv"), "G1\tG2\t1.0015", "G3\tOTHER\t1");
    Path out = scratch.resolve("out");
    LargeTree.search(network, out, "-k", 4);
    String text = Files.readAllLines(out.resolve("results.tsv")).get(1).split("\t")[3];
    try (Browser page = open(out)) {
      String cell = "#trees .selectable td:last-child";
      assertThat(page.texts("#trees .selectable td:nth-child(5)"))
          .contains("gains OTHER, lacks G1")
          .anyMatch(change -> change.matches("gains \\w+ – \\w+, lacks G\\d – G\\d"));
      assertThat(page.text(cell)).hasSizeLessThan(80).startsWith(text.substring(0, 30));
      page.click(cell + " .action");
      assertThat(page.text(cell)).startsWith(text);
      assertThat(page.download("#trees .controls button", scratch)).content().contains(text);

      page.type("#vertices input", "G149");
      assertThat(page.texts("#vertices td:first-child")).containsExactly("G149");
      assertThat(page.texts("#union .node text")).contains("OTHER");
      assertThat(page.texts("#union .edge")).hasSize(LargeTree.SIZE + 1);

      page.resize(400, 800);
      assertThat(page.run("document.documentElement.scrollWidth").asInt()).isEqualTo(400);
    }
  }

  @Test
  void aScreenDrawsALargeTree() throws IOException {
    Path network = LargeTree.RANDOM.write(scratch.resolve("network.tsv"));
    Path genes = Files.write(scratch.resolve("genes.txt"), NAMES);
    Path out = scratch.resolve("out");
    Invocation.of(
            "screen",
            "--network",
            network,
            "--sets",
            genes,
            "--hits",
            genes,
            "--grammar",
            "tree",
            "-m",
            LargeTree.SIZE,
            "--out",
            out)
        .assertDone();
    try (Browser page = open(out)) {
      assertLegible(page, "#tree");
    }
  }

  private static void assertLegible(Browser page, String part) {
    String picture = "document.querySelector('" + part + " .picture > svg')";
    double height = page.run(picture + ".getBoundingClientRect().height").asDouble();
    assertThat(page.texts(part + " .node text")).containsExactlyInAnyOrderElementsOf(NAMES);
    assertThat(page.run(COVERED + "(" + picture + ")").asInt(-1)).as("covered in " + part).isZero();
    assertThat(height / page.run(picture + ".viewBox.baseVal.height").asDouble())
        .as("scale")
        .isGreaterThan(0.95);
    assertThat(height).isLessThan(1300);
  }

  private static Browser open(Path folder) throws IOException {
    Browser page = Browser.open(folder.resolve("report.html"));
    page.resize(1280, 800);
    return page;
  }
}
