package dev.espalier.cli;

import dev.espalier.Operation;
import dev.espalier.PathwayCycles;
import picocli.CommandLine.Command;

/** Shows what breaking the cycles of pathways takes. */
@Command(
    name = "acyclic",
    description = "Count the edges that are removed to break each pathway's cycles.",
    customSynopsis = "espalier pathways acyclic --pathways DIR [OPTION]...",
    footer = {
      "",
      "Example:",
      "  espalier pathways acyclic --pathways data-samples/pathways --compare"
    })
final class AcyclicCommand extends BaseCommand {

  @Override
  Operation<?, ?> declare(Flags flags) {
    PathwayCycles cycles = new PathwayCycles();
    SharedFlags.collection(flags, cycles);
    flags
        .toggle(
            "--compare",
            "Add the minimum, the heuristic's count and a plain depth-first search's.",
            cycles::compare)
        .toggle("--edges", "List the removed edges instead.", cycles::edges);
    SharedFlags.engine(flags.section("Running"), cycles);
    return cycles;
  }
}
