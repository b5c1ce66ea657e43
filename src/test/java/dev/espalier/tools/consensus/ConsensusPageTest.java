package dev.espalier.tools.consensus;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.testing.Browser;
import dev.espalier.testing.Integration;
import dev.espalier.testing.SampleCommands;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Integration
class ConsensusPageTest {
  @Test
  void aComplexIsShownWithItsName(@TempDir Path out) throws IOException {
    SampleCommands.CONSENSUS.run("--out", out).assertDone();
    try (Browser page = Browser.open(out.resolve("report.html"))) {
      assertThat(page.texts("#complexes td")).containsSequence("sensing", "From viral RNA to IRF3");
      assertThat(page.text("figcaption")).contains("The receptor with its kinases (receptor)");
    }
  }
}
