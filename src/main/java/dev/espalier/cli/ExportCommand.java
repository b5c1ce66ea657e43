package dev.espalier.cli;

import dev.espalier.store.Location;
import dev.espalier.tools.export.ExportFormat;
import dev.espalier.tools.export.TreeUnion;
import dev.espalier.tools.search.result.StoredSearch;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Writes a result's trees as a network. */
@Command(
    name = "export",
    description = "Write a result's trees as a network for Cytoscape, NDEx, networkx or igraph.",
    customSynopsis = "espalier export DIR --format cx2|graphml|sif [OPTION]...",
    sortOptions = false,
    parameterListHeading = "%n",
    footer = {
      "",
      "It writes trees.cx2, trees.graphml, or trees.sif with two tables of attributes.",
      "",
      "Example:",
      "  espalier export cascades --format cx2 --top 20"
    })
@SuppressWarnings("NullAway.Init") // Picocli sets the mixin, the format and the spec.
final class ExportCommand implements Runnable {
  @Mixin BestTrees best;

  @Option(
      names = "--format",
      required = true,
      paramLabel = "FORMAT",
      description = "cx2, graphml or sif.")
  ExportFormat format;

  @Option(names = "--out", paramLabel = "DIR", description = "Where to write (default: DIR).")
  @Nullable Location out;

  @Option(
      names = {"-q", "--quiet"},
      description = Console.QUIET)
  boolean quiet;

  @Spec CommandSpec spec;

  @Override
  public void run() {
    try (Console console = new Console(spec, quiet)) {
      StoredSearch result = best.open(console);
      TreeUnion union = new TreeUnion(result.catalog(), best.top);
      Location folder = out == null ? result.folder() : out;
      console.warn(format.warnings(union));
      List<String> files = format.write(union, folder);
      console.summarize(
          List.of(
              String.format(
                  Locale.ROOT,
                  "Trees:   %,d, with %,d vertices and %,d edges between them.",
                  union.trees(),
                  union.vertices().size(),
                  union.edges().size()),
              "Wrote:   " + String.join(", ", files) + " in " + folder));
    }
  }
}
