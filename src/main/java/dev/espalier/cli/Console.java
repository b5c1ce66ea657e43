package dev.espalier.cli;

import dev.espalier.exec.Progress;
import dev.espalier.store.Content;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;

/** What a running command shows: progress and warnings at once, then results, then a summary. */
final class Console implements Progress, AutoCloseable {
  static final String QUIET = "No progress and no summary; warnings still show.";

  private final Usage usage = new Usage();
  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean quiet;
  private final ProgressDisplay display;

  Console(CommandSpec command, boolean quiet) {
    out = command.commandLine().getOut();
    err = command.commandLine().getErr();
    this.quiet = quiet;
    display = ProgressDisplay.on(err);
    if (!quiet) {
      display.start();
    }
  }

  @Override
  public void report(String stage, double fraction) {
    display.progress(stage, fraction);
  }

  void warn(List<String> warnings) {
    warnings.forEach(display::warning);
  }

  /** Ends the progress, and writes results to standard output. */
  void print(Content results) throws IOException {
    display.stop();
    results.writeTo(out);
  }

  /** Ends the progress, and writes the lines and the time taken to standard error. */
  void summarize(List<String> lines) {
    display.stop();
    out.flush(); // On a terminal, the summary belongs below the table.
    if (!quiet) {
      lines.forEach(err::println);
      err.println("Took:    " + usage.soFar() + ".");
    }
  }

  @Override
  public void close() {
    display.stop();
  }
}
