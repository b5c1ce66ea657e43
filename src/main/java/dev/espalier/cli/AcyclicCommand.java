package dev.espalier.cli;

import dev.espalier.base.InputException;
import dev.espalier.tools.pathways.CycleTable;
import dev.espalier.tools.pathways.PreparedCollection;
import dev.espalier.tools.pathways.Selection;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Shows what breaking the cycles of pathways takes. */
@Command(
    name = "acyclic",
    description = "Count the edges that are removed to break each pathway's cycles.",
    customSynopsis = "espalier pathways acyclic --pathways DIR [OPTION]...",
    sortOptions = false,
    footer = {
      "",
      "Example:",
      "  espalier pathways acyclic --pathways data-samples/pathways --compare"
    })
@SuppressWarnings("NullAway.Init") // Picocli sets the spec.
final class AcyclicCommand implements Callable<Integer> {
  @Mixin CollectionFlags collection = new CollectionFlags();

  @Option(
      names = "--compare",
      description = "Add the minimum, the heuristic's count and a plain depth-first search's.")
  boolean compare;

  @Option(names = "--edges", description = "List the removed edges instead.")
  boolean edges;

  @Option(
      names = {"-q", "--quiet"},
      description = Console.QUIET)
  boolean quiet;

  @Mixin EngineFlags engine = new EngineFlags();

  @Spec CommandSpec spec;

  @Override
  public Integer call() throws IOException {
    PathwaysCommand.refuseFlagsBefore(spec);
    if (compare && edges) {
      throw new InputException("--compare and --edges exclude each other. Give one.");
    }
    Selection selection = collection.selection();
    try (Console console = new Console(spec, quiet);
        PreparedCollection pathways = collection.open(engine, console)) {
      CycleTable table = new CycleTable(pathways, selection);
      console.warn(table.warnings());
      console.print(edges ? table::writeEdges : out -> table.write(out, compare));
      console.summarize(table.summary());
    }
    return ExitCode.OK;
  }
}
