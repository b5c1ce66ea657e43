package dev.espalier.tools.index;

import dev.espalier.store.Location;
import dev.espalier.tool.JobContext;
import dev.espalier.tool.JobResult;
import dev.espalier.tools.index.algorithm.NetworkIndex;
import java.util.List;

/**
 * Checks an index's files, and lists its networks.
 *
 * @param figures whether it shows the counts and the scoring instead
 */
public record IndexListJob(Location folder, boolean figures) {
  public JobResult run(JobContext job) {
    NetworkIndex index = StoredIndex.read(folder).index();
    return job.result(
        List.of(), figures ? IndexSummary.figures(index) : IndexSummary.listing(index));
  }
}
