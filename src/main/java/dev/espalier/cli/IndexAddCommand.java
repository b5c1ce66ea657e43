package dev.espalier.cli;

import dev.espalier.base.InputException;
import dev.espalier.store.Location;
import dev.espalier.tools.align.SimilarityFiles;
import dev.espalier.tools.align.SimilarityOptions;
import dev.espalier.tools.align.SimilarityReader;
import dev.espalier.tools.index.IndexSummary;
import dev.espalier.tools.index.IndexWriter;
import dev.espalier.tools.index.NetworkFolder;
import dev.espalier.tools.index.algorithm.NetworkIndex;
import dev.espalier.tools.index.algorithm.NetworkListing;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Adds networks to an index. */
@Command(
    name = "add",
    description = "Add networks to an index, without a rebuild.",
    customSynopsis = "espalier index add --index DIR --networks DIR [OPTION]...",
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // Picocli sets the required options and the spec.
final class IndexAddCommand implements Callable<Integer> {
  @Option(names = "--index", required = true, paramLabel = "DIR", description = "The index.")
  Location location;

  @Option(
      names = "--networks",
      required = true,
      paramLabel = "DIR",
      description = IndexBuildCommand.NETWORKS)
  List<Location> networks;

  @Option(
      names = "--similarity",
      paramLabel = "FILE",
      description = "Further similarities, such as those of new genes. The index keeps them.")
  List<Location> similarities = new ArrayList<>();

  @Option(names = "--replace", description = "Replace networks whose names the index has.")
  boolean replace;

  @ArgGroup(validate = false, heading = "%nReading the networks (direction is the index's):%n")
  ReadingFlags reading = new ReadingFlags();

  @ArgGroup(validate = false, heading = "%nRunning:%n")
  IndexEngineFlags engine = new IndexEngineFlags();

  @Spec CommandSpec spec;

  @Override
  public Integer call() throws IOException {
    try (Console console = new Console(spec, engine.quiet);
        IndexWriter writer = IndexWriter.change(location)) {
      NetworkFolder folder = new NetworkFolder(networks, similarities);
      NetworkIndex index = writer.before().index();
      refuseConflicts(index, folder);
      SimilarityOptions options = writer.before().similarityOptions();
      if (!similarities.isEmpty()) {
        SimilarityFiles more = SimilarityReader.read(similarities, options);
        console.warn(more.warnings());
        index = index.withSimilarities(more.similarities());
      }
      NetworkFolder.Packed packed =
          folder.read(reading.options().withDirected(index.directed()), index.tables(), console);
      console.warn(packed.warnings());
      console.warn(IndexSummary.unreachable(packed.parts(), index.tables()));
      NetworkIndex rest = index.minus(Set.copyOf(folder.names()));
      NetworkIndex after = rest.plus(packed.parts(), engine.workers(console));
      writer.commit(after, options);
      console.print(IndexSummary.figures(after));
      int replaced = index.size() - rest.size();
      console.summarize(
          List.of(
              "Added:   "
                  + IndexSummary.counted(after.size() - rest.size(), "network")
                  + (replaced > 0 ? ", in place of " + replaced + "." : ".")));
    }
    return ExitCode.OK;
  }

  private void refuseConflicts(NetworkIndex index, NetworkFolder folder) {
    if (reading.directed && !index.directed()) {
      throw new InputException(
          "The index " + location + " is undirected. Drop --directed, or build it again with it.");
    }
    Set<String> coming = Set.copyOf(folder.names());
    List<String> taken =
        index.listings().stream().map(NetworkListing::name).filter(coming::contains).toList();
    if (!replace && !taken.isEmpty()) {
      throw new InputException(
          "The index already has "
              + IndexSummary.examples(taken)
              + ". Give --replace, or rename the files.");
    }
  }
}
