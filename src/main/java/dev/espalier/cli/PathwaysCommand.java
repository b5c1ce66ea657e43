package dev.espalier.cli;

import dev.espalier.base.InputException;
import dev.espalier.store.Content;
import dev.espalier.store.Location;
import dev.espalier.store.ResultFile;
import dev.espalier.store.ResultFolder;
import dev.espalier.tool.Page;
import dev.espalier.tools.pathways.Findings;
import dev.espalier.tools.pathways.FindingsFiles;
import dev.espalier.tools.pathways.GeneQueryFile;
import dev.espalier.tools.pathways.HitTable;
import dev.espalier.tools.pathways.PathwaysPage;
import dev.espalier.tools.pathways.PreparedCollection;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Answers a hierarchical query over a collection of pathways. */
@Command(
    name = "pathways",
    description = "Find the pathways in which genes act on each other as a query says.",
    customSynopsis = {
      "espalier pathways --query FILE --pathways DIR [OPTION]...",
      "       espalier pathways COMMAND [OPTION]..."
    },
    sortOptions = false,
    subcommands = {AcyclicCommand.class, DownloadCommand.class},
    commandListHeading = "%nCommands:%n",
    footer = {
      "",
      "In a query, 'A = B' asks for an edge from A to B, and 'A - B' for a path.",
      "",
      "Example:",
      "  espalier pathways --query data-samples/pathways-query.sif \\",
      "    --pathways data-samples/pathways --out found"
    })
@SuppressWarnings("NullAway.Init") // Picocli sets the spec.
final class PathwaysCommand implements Callable<Integer> {
  @Option(names = "--query", paramLabel = "FILE", description = "The query, as acyclic SIF.")
  @Nullable Location query;

  @Mixin CollectionFlags collection = new CollectionFlags();

  @Option(
      names = "--map",
      paramLabel = "FILE",
      description = "A table of other names for the query's genes; may be repeated.")
  List<Location> maps = new ArrayList<>();

  @Option(names = "--keep-cycles", description = "Remove no edges from the pathways.")
  boolean keepCycles;

  @Option(
      names = {"-k", "--top"},
      paramLabel = "K",
      description = "How many results (default: all).")
  int top = Integer.MAX_VALUE;

  @Option(
      names = "--ties",
      paramLabel = "N",
      description =
          "The most equally good choices of paths to show for one pathway (default: "
              + Findings.DEFAULT_TIES
              + ").")
  int ties = Findings.DEFAULT_TIES;

  @Option(names = "--out", paramLabel = "DIR", description = "Write a result folder with a report.")
  @Nullable Location out;

  @Option(
      names = {"-q", "--quiet"},
      description = Console.QUIET)
  boolean quiet;

  @Mixin EngineFlags engine = new EngineFlags();

  @Spec CommandSpec spec;

  @Override
  public Integer call() throws IOException {
    if (query == null) {
      throw new InputException(
          "--query is missing. Give it a SIF file, or see 'espalier pathways --help'.");
    }
    long start = System.nanoTime();
    Findings.Options options =
        new Findings.Options(collection.selection(), maps, keepCycles, top, ties);
    try (Console console = new Console(spec, quiet)) {
      GeneQueryFile file = GeneQueryFile.read(query);
      try (ResultFolder folder = out == null ? null : prepare(out);
          PreparedCollection pathways = collection.open(engine, console)) {
        long read = System.nanoTime();
        Findings findings = new Findings(file, pathways, options);
        List<String> summary = findings.summary();
        if (folder != null) {
          write(findings, folder, read - start, System.nanoTime() - read);
          summary.add("Wrote:   " + folder.location().resolve(Page.FILE.name()));
        }
        console.warn(findings.warnings());
        if (folder == null) {
          console.print(new HitTable(findings.hits()));
        }
        console.summarize(summary);
      }
    }
    return ExitCode.OK;
  }

  /**
   * Picocli would give this command the flags before a subcommand's name, and they would be lost.
   */
  static void refuseFlagsBefore(CommandSpec subcommand) {
    List<OptionSpec> early = subcommand.parent().commandLine().getParseResult().matchedOptions();
    if (!early.isEmpty()) {
      throw new InputException(
          early.get(0).longestName()
              + " comes before "
              + subcommand.name()
              + ". Put all flags after it.");
    }
  }

  private static ResultFolder prepare(Location out) {
    List<ResultFile> coming = new ArrayList<>(FindingsFiles.ALL);
    coming.add(Page.FILE);
    return ResultFolder.prepare(out, coming);
  }

  private void write(Findings findings, ResultFolder folder, long readNanos, long searchNanos) {
    Map<ResultFile, Content> files =
        FindingsFiles.of(
            findings, engine.seed, Duration.ofNanos(readNanos), Duration.ofNanos(searchNanos));
    files.put(Page.FILE, PathwaysPage.of(findings));
    folder.write(files, List.of());
  }
}
