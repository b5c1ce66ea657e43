package dev.espalier.cli;

import dev.espalier.store.Content;
import dev.espalier.store.Location;
import dev.espalier.tools.index.IndexSummary;
import dev.espalier.tools.index.StoredIndex;
import dev.espalier.tools.index.algorithm.NetworkIndex;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Shows what an index holds. */
@Command(
    name = "list",
    description = "Check an index's files, and list its networks.",
    customSynopsis = "espalier index list --index DIR [--summary]",
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // Picocli sets the required option and the spec.
final class IndexListCommand implements Callable<Integer> {
  @Option(names = "--index", required = true, paramLabel = "DIR", description = "The index.")
  Location location;

  @Option(names = "--summary", description = "Show its counts and scoring options instead.")
  boolean summary;

  @Spec CommandSpec spec;

  @Override
  public Integer call() throws IOException {
    NetworkIndex index = StoredIndex.read(location).index();
    Content content = summary ? IndexSummary.figures(index) : IndexSummary.listing(index);
    content.writeTo(spec.commandLine().getOut());
    return ExitCode.OK;
  }
}
