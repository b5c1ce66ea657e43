package dev.espalier;

import static dev.espalier.Arguments.locate;
import static dev.espalier.Arguments.required;

import dev.espalier.store.Location;
import dev.espalier.tool.JobContext;
import dev.espalier.tool.JobResult;
import dev.espalier.tools.index.IndexListJob;
import java.nio.file.Path;
import java.util.Optional;

/** Checks an index's files, and lists its networks: what {@code espalier index list} does. */
public final class IndexList extends Operation<IndexList, TableResult> {
  private Optional<Location> index = Optional.empty();

  /** The index's folder. Required. */
  public IndexList index(Path folder) {
    index = Optional.of(Location.of(folder));
    return this;
  }

  public IndexList index(String uri) {
    index = Optional.of(locate(uri));
    return this;
  }

  /** Runs it for the index's counts and scoring options instead. */
  public FactsResult figures() {
    return run(monitor(), job -> new FactsResult(list(true, job)));
  }

  @Override
  TableResult execute(JobContext job) {
    return new TableResult(list(false, job));
  }

  private JobResult list(boolean figures, JobContext job) {
    return new IndexListJob(
            required(index, "--index", "the folder that 'index build' wrote"), figures)
        .run(job);
  }
}
