package dev.espalier;

import static dev.espalier.Arguments.locate;
import static dev.espalier.Arguments.required;

import dev.espalier.store.Location;
import dev.espalier.tool.JobContext;
import dev.espalier.tools.index.IndexRemoveJob;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Removes networks from an index, without a rebuild: what {@code espalier index remove} does. */
public final class IndexRemove extends Operation<IndexRemove, FactsResult> {
  private final List<String> names = new ArrayList<>();
  private Optional<Location> index = Optional.empty();

  /** The index's folder. Required. */
  public IndexRemove index(Path folder) {
    index = Optional.of(Location.of(folder));
    return this;
  }

  public IndexRemove index(String uri) {
    index = Optional.of(locate(uri));
    return this;
  }

  /** Names a network to remove, as {@link IndexList} shows it. One is required. */
  public IndexRemove addName(String network) {
    names.add(network);
    return this;
  }

  @Override
  FactsResult execute(JobContext job) {
    return new FactsResult(
        new IndexRemoveJob(
                required(index, "--index", "the folder that 'index build' wrote"),
                required(names, "NETWORK", "a name that 'index list' shows"))
            .run(job));
  }
}
