package dev.espalier.cli;

import dev.espalier.Operation;
import dev.espalier.PathwayQuery;
import dev.espalier.tools.pathways.PathwayQueryJob;
import picocli.CommandLine.Command;

/** Answers a hierarchical query over a collection of pathways. */
@Command(
    name = "pathways",
    description = "Find the pathways in which genes act on each other as a query says.",
    customSynopsis = {
      "espalier pathways --query FILE --pathways DIR [OPTION]...",
      "       espalier pathways COMMAND [OPTION]..."
    },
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
final class PathwaysCommand extends BaseCommand {

  @Override
  Operation<?, ?> declare(Flags flags) {
    PathwayQuery query = new PathwayQuery();
    flags.file("--query FILE", "The query, as acyclic SIF.", query::query);
    SharedFlags.collection(flags, query);
    flags
        .file(
            "--map FILE...",
            "A table of other names for the query's genes; may be repeated.",
            query::addNameMap)
        .toggle("--keep-cycles", "Remove no edges from the pathways.", query::keepCycles)
        .count("-k --top K", "How many results (default: all).", query::top)
        .count(
            "--ties N",
            "The most equally good choices of paths to show for one pathway (default: "
                + PathwayQueryJob.DEFAULT_TIES
                + ").",
            query::ties)
        .file("--out DIR", "Write a result folder with a report.", query::outputFolder);
    SharedFlags.engine(flags.section("Running"), query);
    return query;
  }
}
