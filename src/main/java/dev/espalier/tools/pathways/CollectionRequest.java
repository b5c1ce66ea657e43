package dev.espalier.tools.pathways;

import dev.espalier.store.Location;
import dev.espalier.tool.EngineOptions;
import dev.espalier.tool.JobContext;
import dev.espalier.tools.pathways.algorithm.CycleMethod;
import java.util.Optional;

/**
 * Which pathways a job looks at, and how they are preprocessed.
 *
 * @param cache the folder for the preprocessed file; without one, nothing is kept
 */
public record CollectionRequest(
    Location root,
    PathwaySelection selection,
    CycleMethod method,
    Optional<Location> cache,
    EngineOptions engine) {
  PreparedCollection open(JobContext job) {
    return new PreparedCollection(root, method, cache, job.engine(engine), job);
  }
}
