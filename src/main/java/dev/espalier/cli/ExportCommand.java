package dev.espalier.cli;

import dev.espalier.Export;
import dev.espalier.Operation;
import dev.espalier.tools.export.ExportFormat;
import picocli.CommandLine.Command;

/** Writes a result's trees as a network. */
@Command(
    name = "export",
    description = "Write a result's trees as a network for Cytoscape, NDEx, networkx or igraph.",
    customSynopsis = "espalier export DIR --format cx2|graphml|sif [OPTION]...",
    footer = {
      "",
      "It writes trees.cx2, trees.graphml, or trees.sif with two tables of attributes.",
      "",
      "Example:",
      "  espalier export cascades --format cx2 --top 20"
    })
final class ExportCommand extends BaseCommand {

  @Override
  Operation<?, ?> declare(Flags flags) {
    Export export = new Export();
    SharedFlags.bestTrees(flags, export::result, export::top);
    flags
        .text("--format FORMAT", ExportFormat.class, "cx2, graphml or sif.", export::format)
        .toggle(
            "--other-edges",
            "Add the network's other edges among each tree's genes.",
            export::otherEdges)
        .file("--out DIR", "Where to write (default: DIR).", export::outputFolder);
    return export;
  }
}
