package dev.espalier.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProgressDisplayTest {
  private static final String ERASE_LINE = "\r\033[K";

  private final StringWriter shown = new StringWriter();
  private long millis;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void showsNothingOfAShortRunOrAfterItsEnd(boolean terminal) {
    ProgressDisplay display = display(terminal);
    display.progress("Coloring", 0.5);
    tickAt(900, display);
    display.close();
    tickAt(5_000, display);

    assertThat(shown.toString()).isEmpty();
  }

  @Test
  void drawsABarWithTheTimeLeftOfItsStage() {
    ProgressDisplay display = display(true);
    display.progress("Bounds", 0);
    millis = 10_000;
    display.progress("Coloring", 0);
    display.progress("Coloring", 0.25);
    tickAt(40_000, display);

    assertThat(shown.toString())
        .contains("0:40  Coloring [######------------------] 25%, 1:30 left")
        .doesNotContain("\n");
  }

  @Test
  void erasesTheBarForAWarningAndAtTheEnd() {
    ProgressDisplay display = display(true);
    tickAt(1_000, display);
    display.warning("Mind this.");
    tickAt(1_200, display);
    display.close();

    assertThat(shown.toString()).contains(ERASE_LINE + "warning: Mind this.").endsWith(ERASE_LINE);
  }

  @Test
  void logsPlainLinesEverMoreRarely() {
    ProgressDisplay display = display(false);
    display.progress("Exact pass", Double.NaN);
    for (long now = 0; now <= 190_000; now += 200) {
      tickAt(now, display);
    }

    assertThat(shown.toString().lines())
        .allMatch(line -> line.endsWith("  Exact pass"))
        .extracting(line -> line.substring(0, 4))
        .containsExactly("0:02", "0:04", "0:08", "0:16", "0:32", "1:04", "2:04", "3:04");
  }

  @Test
  void showsTheBestScoreTheBoundAndTheGap() {
    ProgressDisplay display = display(false);
    display.progress("Bounds", Double.NaN);
    display.scores(Double.NEGATIVE_INFINITY, 12.0000001);
    tickAt(2_000, display);
    display.scores(-8, -7.01);
    tickAt(4_000, display);
    display.scores(0, 2);
    tickAt(8_000, display);
    display.scores(1.0000001, 1.0000001);
    tickAt(16_000, display);

    assertThat(shown.toString().lines())
        .containsExactly(
            "0:02  Bounds  no tree yet, bound 12.000001",
            "0:04  Bounds  best -8.000000, bound -7.010000, gap 13%",
            "0:08  Bounds  best 0.000000, bound 2.000000",
            "0:16  Bounds  best 1.000000, proven");
  }

  private ProgressDisplay display(boolean terminal) {
    return new ProgressDisplay(new PrintWriter(shown, true), terminal, () -> millis);
  }

  private void tickAt(long now, ProgressDisplay display) {
    millis = now;
    display.tick();
  }
}
