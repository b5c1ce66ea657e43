package dev.espalier.cli;

import dev.espalier.Estimate;
import dev.espalier.SearchResult;
import dev.espalier.TreeSearch;
import dev.espalier.store.Location;
import dev.espalier.tools.search.request.SearchRequest;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The main job. It is a thin layer over {@link TreeSearch}. */
@Command(
    name = "search",
    description = "Find the k best subtrees of a network that a grammar accepts.",
    customSynopsis = "espalier search --network FILE --grammar FILE|NAME [OPTION]...",
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  espalier search --network ppi.tsv.gz --grammar path -m 6 -k 20",
      "  espalier search --network ppi.tsv.gz --labels stages.tsv \\",
      "    --grammar cascade -m 9 -k 1000 --out cascades",
      "  espalier search --network signalling.tsv --labels roles.tsv --directed \\",
      "    --grammar relay.grammar --edge-transform log --min-size 4"
    })
final class SearchCommand implements Callable<Integer> {
  @Mixin SearchOptions options = new SearchOptions();

  @ArgGroup(heading = "%nOutput:%n", validate = false, order = 5)
  Output output = new Output();

  @SuppressWarnings("NullAway.Init") // Set by picocli.
  @Spec
  CommandSpec spec;

  private final Usage usage = new Usage();

  static final class Output {
    @Option(
        names = "--out",
        paramLabel = "DIR",
        description =
            "Write results.tsv, report.html and more there (default: the table on standard output).")
    @Nullable Location folder;

    @Option(
        names = "--parquet",
        description = "With --out, also write trees, vertices and edges as Parquet tables.")
    boolean parquet;

    @Option(
        names = "--checkpoint-seconds",
        paramLabel = "S",
        description =
            "With --out, save progress every S seconds; the same command resumes (default: "
                + SearchRequest.DEFAULT_CHECKPOINT_SECONDS
                + ").")
    @Nullable Double checkpointSeconds;

    @Option(
        names = "--previous",
        paramLabel = "DIR",
        description = "An earlier result: start from its trees, and write what has changed.")
    @Nullable Location previous;

    @Option(names = "--dry-run", description = "Show the plan and its estimated work, and stop.")
    boolean dryRun;

    @Option(
        names = {"-q", "--quiet"},
        description = "No progress and no summary; warnings still show.")
    boolean quiet;
  }

  @Override
  public Integer call() throws IOException {
    TreeSearch.Builder search = options.toBuilder().parquet(output.parquet);
    if (output.folder != null) {
      search.outputFolder(output.folder.toString());
    }
    if (output.checkpointSeconds != null) {
      search.checkpointSeconds(output.checkpointSeconds);
    }
    if (output.previous != null) {
      search.previous(output.previous.toString());
    }
    try (ProgressDisplay display = ProgressDisplay.on(spec.commandLine().getErr());
        Interruption listener = new Interruption(display)) {
      if (!output.quiet) {
        display.start();
      }
      TreeSearch built = search.listener(listener).build();
      if (output.dryRun) {
        Estimate estimate = built.estimate();
        display.stop();
        show(estimate);
        return ExitCode.OK;
      }
      SearchResult result = built.run();
      display.stop();
      show(result);
      return result.complete() ? ExitCode.OK : Interruption.STATUS;
    }
  }

  private void show(SearchResult result) throws IOException {
    if (output.folder == null) {
      result.writeTable(spec.commandLine().getOut());
    }
    if (output.quiet && !result.complete()) {
      spec.commandLine().getErr().println("warning: Stopped early. Better trees may be missing.");
    } else if (output.quiet && result.whyEmpty().isPresent()) {
      spec.commandLine().getErr().println("warning: No tree. " + result.whyEmpty().get());
    }
    summarize(result.summary());
  }

  private void show(Estimate estimate) {
    PrintWriter out = spec.commandLine().getOut();
    out.print("plan\t" + estimate.plan().name().toLowerCase(Locale.ROOT) + '\n');
    out.print("engine\t" + (estimate.usesSpark() ? "spark" : "threads") + '\n');
    out.print("kernel_vertices\t" + estimate.kernelVertices() + '\n');
    out.print("colors\t" + estimate.colors() + '\n');
    out.print("iterations\t" + estimate.iterations() + '\n');
    out.print("paper_iterations\t" + estimate.paperIterations() + '\n');
    OptionalDouble steps = estimate.steps();
    out.print(
        "estimated_steps\t"
            + (steps.isPresent()
                ? String.format(Locale.ROOT, "%.2g", steps.getAsDouble())
                : "unknown")
            + '\n');
    summarize(estimate.summary());
  }

  private void summarize(List<String> lines) {
    spec.commandLine().getOut().flush(); // On a terminal, the summary belongs below the table.
    if (!output.quiet) {
      PrintWriter err = spec.commandLine().getErr();
      for (String line : lines) {
        err.println(line);
      }
      err.println("Took:    " + usage.soFar() + ".");
    }
  }
}
