package dev.espalier.cli;

import dev.espalier.base.InputException;
import dev.espalier.base.Spelling;
import dev.espalier.store.Location;
import dev.espalier.tools.index.IndexSummary;
import dev.espalier.tools.index.IndexWriter;
import dev.espalier.tools.index.algorithm.NetworkIndex;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Removes networks from an index. */
@Command(
    name = "remove",
    description = "Remove networks from an index, without a rebuild.",
    customSynopsis = "espalier index remove --index DIR NETWORK...",
    parameterListHeading = "%n",
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // Picocli sets the required options and the spec.
final class IndexRemoveCommand implements Callable<Integer> {
  @Option(names = "--index", required = true, paramLabel = "DIR", description = "The index.")
  Location location;

  @Parameters(arity = "1..*", paramLabel = "NETWORK", description = "A name, as 'list' shows it.")
  List<String> names;

  @Option(
      names = {"-q", "--quiet"},
      description = Console.QUIET)
  boolean quiet;

  @Spec CommandSpec spec;

  @Override
  public Integer call() throws IOException {
    try (Console console = new Console(spec, quiet);
        IndexWriter writer = IndexWriter.change(location)) {
      NetworkIndex index = writer.before().index();
      requireKnown(index);
      NetworkIndex after = index.minus(Set.copyOf(names));
      writer.commit(after, writer.before().similarityOptions());
      console.print(IndexSummary.figures(after));
      console.summarize(
          List.of(
              "Removed: " + IndexSummary.counted(index.size() - after.size(), "network") + "."));
    }
    return ExitCode.OK;
  }

  private void requireKnown(NetworkIndex index) {
    Set<String> known = new TreeSet<>();
    index.listings().forEach(listing -> known.add(listing.name()));
    for (String name : names) {
      if (!known.contains(name)) {
        throw new InputException(
            "The index has no network "
                + name
                + ", so nothing was removed."
                + Spelling.suggestion(name, known)
                + " 'espalier index list' shows the names.");
      }
    }
  }
}
