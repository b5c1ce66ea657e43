package dev.espalier.tools.pathways;

import dev.espalier.base.InputException;
import dev.espalier.tool.JobContext;
import dev.espalier.tool.JobResult;

/**
 * Shows what breaking the cycles of pathways takes.
 *
 * @param compare whether the table also has the counts of the other methods
 * @param edges whether it lists the removed edges instead
 */
public record CyclesJob(CollectionRequest collection, boolean compare, boolean edges) {
  public CyclesJob {
    if (compare && edges) {
      throw new InputException("--compare and --edges exclude each other. Give one.");
    }
  }

  public JobResult run(JobContext job) {
    try (PreparedCollection pathways = collection.open(job)) {
      CycleTable table = new CycleTable(pathways, collection.selection());
      job.warn(table.warnings());
      return job.result(
          table.summary(), edges ? table::writeEdges : out -> table.write(out, compare));
    }
  }
}
