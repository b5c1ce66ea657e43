package dev.espalier.cli;

import dev.espalier.store.Location;
import dev.espalier.tools.report.Reports;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Writes a result folder's report anew. */
@Command(
    name = "report",
    description = "Write a result's report.html, a page that works offline.",
    customSynopsis = "espalier report DIR [OPTION]...",
    sortOptions = false,
    parameterListHeading = "%n",
    footer = {
      "",
      "A search with --out writes its report itself. This command is for folders of",
      "earlier releases, and for a report that was removed. It needs no input files.",
      "",
      "Examples:",
      "  espalier report cascades",
      "  espalier report hdfs:/results/cascades --out ."
    })
@SuppressWarnings("NullAway.Init") // Picocli sets the parameter and the spec.
final class ReportCommand implements Callable<Integer> {
  @Parameters(paramLabel = "DIR", description = "A result folder.")
  Location folder;

  @Option(names = "--out", paramLabel = "DIR", description = "Write there (default: into DIR).")
  @Nullable Location out;

  @Option(
      names = {"-q", "--quiet"},
      description = Console.QUIET)
  boolean quiet;

  @Spec CommandSpec spec;

  @Override
  public Integer call() {
    try (Console console = new Console(spec, quiet)) {
      console.report("writing the report", Double.NaN);
      console.summarize(Reports.write(folder, out == null ? folder : out));
    }
    return ExitCode.OK;
  }
}
