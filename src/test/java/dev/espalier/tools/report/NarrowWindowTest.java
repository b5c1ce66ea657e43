package dev.espalier.tools.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.testing.Browser;
import dev.espalier.testing.Integration;
import dev.espalier.testing.SampleCommands;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** No page, and no table on it, scrolls sideways. */
@Integration
class NarrowWindowTest {
  private static final String TOO_WIDE =
      """
      new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done))).then(() =>
        [...document.querySelectorAll("html, .rows")]
          .filter(box => box.scrollWidth > box.clientWidth).map(box => box.closest("section")?.id ?? "page").join())
      """;

  @ParameterizedTest
  @EnumSource
  void tablesFit(SampleCommands command, @TempDir Path out) throws IOException {
    command.run("--out", out).assertDone();
    try (Browser page = Browser.open(out.resolve("report.html"))) {
      assertThat(page.texts(".rows td")).isNotEmpty();
      for (int width : new int[] {700, 400}) {
        page.resize(width, 800);
        assertThat(page.run(TOO_WIDE).asText()).as("too wide at %d", width).isEmpty();
      }
    }
  }
}
