package dev.espalier;

import dev.espalier.tool.JobContext;
import dev.espalier.tools.pathways.CyclesJob;

/**
 * Counts the edges that are removed to break each pathway's cycles: what {@code espalier pathways
 * acyclic} does.
 */
public final class PathwayCycles extends CollectionOperation<PathwayCycles> {
  private boolean compare;
  private boolean edges;

  /** Whether the table adds the minimum, the heuristic's count and a plain depth-first search's. */
  public PathwayCycles compare(boolean compare) {
    this.compare = compare;
    return this;
  }

  /** Whether it lists the removed edges instead. */
  public PathwayCycles edges(boolean edges) {
    this.edges = edges;
    return this;
  }

  @Override
  TableResult execute(JobContext job) {
    return new TableResult(new CyclesJob(collection(), compare, edges).run(job));
  }
}
