package dev.espalier.tools.search.changes;

import dev.espalier.store.Location;
import dev.espalier.tool.JobContext;
import dev.espalier.tool.JobResult;
import dev.espalier.tools.search.result.StoredSearch;

/**
 * Compares two searches' result folders.
 *
 * @param moved where the newer search's inputs are now
 * @param reasons whether the table says why each gone tree went
 */
public record DiffJob(Location older, Location newer, MovedInputs moved, boolean reasons) {
  public JobResult run(JobContext job) {
    Changes changes = Changes.between(StoredSearch.read(older), StoredSearch.read(newer), moved);
    job.warn(changes.warnings());
    return job.result(changes.summary(), reasons ? changes::write : changes::writeWithoutReasons);
  }
}
