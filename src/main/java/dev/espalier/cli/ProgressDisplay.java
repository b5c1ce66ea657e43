package dev.espalier.cli;

import dev.espalier.SearchListener;
import dev.espalier.base.Decimals;
import dev.espalier.base.ScoreGap;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Shows warnings at once, and progress only when a run is slow: as a bar on a terminal, and as ever
 * rarer lines in a log. A timer draws, so reports are cheap and a silent stage still shows life.
 */
final class ProgressDisplay implements SearchListener, AutoCloseable {
  private static final long TICK_MILLIS = 200;
  private static final long FIRST_BAR_MILLIS = 1_000;
  private static final long FIRST_LINE_MILLIS = 2_000;
  private static final long LONGEST_SILENCE_MILLIS = 60_000;

  /** A stage's pace over less time than this says little. */
  private static final long LEAST_SAMPLE_MILLIS = 500;

  private static final int BAR_WIDTH = 24;
  private static final String ERASE_LINE = "\r\033[K";

  /** A line that wrapped in a narrow window could not be erased. */
  private static final String WRAP_OFF = "\033[?7l";

  private static final String WRAP_ON = "\033[?7h";

  private final PrintWriter err;
  private final boolean terminal;
  private final LongSupplier clockMillis;
  private final long startMillis;
  private @Nullable Timer timer;
  private long nextMillis;
  private boolean barIsShown;
  private boolean hasShown;

  private String stage = "starting";
  private double fraction = Double.NaN;
  private @Nullable ScoreGap gap;

  /** When the stage first told how far it was, and how far that was. */
  private long baseMillis;

  private double baseFraction = Double.NaN;

  ProgressDisplay(PrintWriter err, boolean terminal, LongSupplier clockMillis) {
    this.err = err;
    this.terminal = terminal;
    this.clockMillis = clockMillis;
    startMillis = clockMillis.getAsLong();
    nextMillis = terminal ? FIRST_BAR_MILLIS : FIRST_LINE_MILLIS;
  }

  /** Only the launcher can tell whether standard error is a terminal. */
  static ProgressDisplay on(PrintWriter err) {
    return new ProgressDisplay(
        err, Boolean.getBoolean("espalier.terminal"), () -> System.nanoTime() / 1_000_000);
  }

  /** Begins to show progress. Until then, only warnings show. */
  synchronized void start() {
    TimerTask draw =
        new TimerTask() {
          @Override
          public void run() {
            tick();
          }
        };
    timer = new Timer("progress", true);
    timer.schedule(draw, FIRST_BAR_MILLIS, TICK_MILLIS);
  }

  @Override
  public synchronized void warning(String message) {
    eraseBar();
    err.println("warning: " + message);
  }

  @Override
  public synchronized void note(String message) {
    eraseBar();
    err.println(message);
  }

  @Override
  public synchronized void progress(String stage, double fraction) {
    if (!stage.equals(this.stage) || Double.isNaN(baseFraction) || fraction < baseFraction) {
      baseMillis = elapsedMillis();
      baseFraction = fraction;
    }
    this.stage = stage;
    this.fraction = fraction;
  }

  @Override
  public synchronized void scores(double best, double bound) {
    gap = Double.isFinite(bound) ? new ScoreGap(best, bound) : null;
  }

  /** Draws, if it is time to. */
  synchronized void tick() {
    long now = elapsedMillis();
    if (now < nextMillis) {
      return;
    }
    hasShown = true;
    if (terminal) {
      err.print(ERASE_LINE + WRAP_OFF + describe(now) + WRAP_ON);
      err.flush();
      barIsShown = true;
    } else {
      err.println(describe(now));
      nextMillis = now + Math.min(now, LONGEST_SILENCE_MILLIS);
    }
  }

  /** The line that would be drawn now. */
  synchronized String line() {
    return describe(elapsedMillis());
  }

  /** Whether the run was slow enough for progress to show. */
  synchronized boolean hasShown() {
    return hasShown;
  }

  @Override
  public void close() {
    stop();
  }

  /** Ends the progress, to make way for the results. Warnings and notes still show. */
  synchronized void stop() {
    nextMillis = Long.MAX_VALUE;
    if (timer != null) {
      timer.cancel();
    }
    eraseBar();
  }

  private String describe(long now) {
    return describeStage(now) + (gap == null ? "" : "  " + describe(gap));
  }

  private static String describe(ScoreGap gap) {
    if (gap.isClosed()) {
      return "best " + gap.shownBound() + ", proven";
    }
    String best =
        Double.isFinite(gap.best()) ? "best " + Decimals.score(gap.best()) : "no tree yet";
    return best + ", bound " + gap.shownBound() + gap.percent().map(", gap "::concat).orElse("");
  }

  private String describeStage(long now) {
    String line = clock(now) + "  " + stage;
    if (Double.isNaN(fraction)) {
      return line;
    }
    double done = Math.max(0, Math.min(1, fraction));
    if (terminal) {
      int filled = (int) (done * BAR_WIDTH);
      line += " [" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "]";
    }
    line += " " + (int) (100 * done) + "%";
    if (done > baseFraction && now - baseMillis >= LEAST_SAMPLE_MILLIS) {
      line +=
          ", " + clock((long) ((now - baseMillis) * (1 - done) / (done - baseFraction))) + " left";
    }
    return line;
  }

  private static String clock(long millis) {
    long seconds = Math.round(millis / 1000.0);
    return seconds < 3600
        ? String.format(Locale.ROOT, "%d:%02d", seconds / 60, seconds % 60)
        : String.format(
            Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
  }

  private void eraseBar() {
    if (barIsShown) {
      err.print(ERASE_LINE);
      err.flush();
      barIsShown = false;
    }
  }

  private long elapsedMillis() {
    return clockMillis.getAsLong() - startMillis;
  }
}
