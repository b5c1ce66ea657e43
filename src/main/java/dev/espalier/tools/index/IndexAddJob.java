package dev.espalier.tools.index;

import dev.espalier.base.InputException;
import dev.espalier.base.Words;
import dev.espalier.read.networks.NetworkOptions;
import dev.espalier.store.Location;
import dev.espalier.tool.EngineOptions;
import dev.espalier.tool.JobContext;
import dev.espalier.tool.JobResult;
import dev.espalier.tools.align.SimilarityFiles;
import dev.espalier.tools.align.SimilarityReader;
import dev.espalier.tools.index.algorithm.NetworkIndex;
import dev.espalier.tools.index.algorithm.NetworkListing;
import java.util.List;
import java.util.Set;

/**
 * Adds networks to an index.
 *
 * @param similarities further ones, which the index keeps
 * @param replace whether a network may have the name of one that is there
 */
public record IndexAddJob(
    Location folder,
    List<Location> networks,
    NetworkOptions reading,
    List<Location> similarities,
    boolean replace,
    EngineOptions options) {
  public JobResult run(JobContext job) {
    try (IndexWriter writer = IndexWriter.change(folder)) {
      job.keepCheckpoints(writer.folder(), "index");
      NetworkFolder coming = new NetworkFolder(networks, similarities);
      Set<String> names = Set.copyOf(coming.names());
      NetworkIndex index = writer.before().index();
      refuseConflicts(index, names);
      if (!similarities.isEmpty()) {
        SimilarityFiles more =
            SimilarityReader.read(similarities, writer.before().similarityOptions());
        job.warn(more.warnings());
        index = index.withSimilarities(more.similarities());
      }
      NetworkFolder.Packed packed =
          coming.read(reading.withDirected(index.directed()), index.tables(), job, job::warn);
      NetworkIndex rest = index.minus(names);
      NetworkIndex after = rest.plus(packed.parts(), job.engine(options));
      job.report("writing the index", Double.NaN);
      writer.commit(after, writer.before().similarityOptions());
      int replaced = index.size() - rest.size();
      String added = Words.groupedCount(after.size() - rest.size(), "network");
      return job.result(
          List.of("Added:   " + added + (replaced > 0 ? ", in place of " + replaced + "." : ".")),
          IndexSummary.figures(after));
    }
  }

  private void refuseConflicts(NetworkIndex index, Set<String> coming) {
    if (reading.directed() && !index.directed()) {
      throw new InputException(
          "The index " + folder + " is undirected. Drop --directed, or build it again with it.");
    }
    List<String> taken =
        index.listings().stream().map(NetworkListing::name).filter(coming::contains).toList();
    if (!replace && !taken.isEmpty()) {
      throw new InputException(
          "The index already has " + Words.some(taken) + ". Give --replace, or rename the files.");
    }
  }
}
