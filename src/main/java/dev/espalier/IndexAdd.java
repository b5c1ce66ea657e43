package dev.espalier;

import static dev.espalier.Arguments.locate;
import static dev.espalier.Arguments.required;

import dev.espalier.store.Location;
import dev.espalier.tool.JobContext;
import dev.espalier.tools.index.IndexAddJob;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Adds networks to an index, without a rebuild: what {@code espalier index add} does. */
public final class IndexAdd extends EngineOperation<IndexAdd, FactsResult> {
  private final NetworkInput networks;
  private final List<Location> similarities = new ArrayList<>();
  private Optional<Location> index = Optional.empty();
  private boolean replace;

  private IndexAdd(NetworkInput networks) {
    this.networks = networks;
  }

  /** As in {@link IndexBuild#of}. Whether they are directed is for the index to say. */
  public static IndexAdd of(NetworkInput networks) {
    return new IndexAdd(networks);
  }

  /** The index's folder. Required. */
  public IndexAdd index(Path folder) {
    index = Optional.of(Location.of(folder));
    return this;
  }

  public IndexAdd index(String uri) {
    index = Optional.of(locate(uri));
    return this;
  }

  /** Adds similarities, such as those of new genes. The index keeps them. */
  public IndexAdd addSimilarity(Path file) {
    similarities.add(Location.of(file));
    return this;
  }

  public IndexAdd addSimilarity(String uri) {
    similarities.add(locate(uri));
    return this;
  }

  /** Whether a network may replace one of the same name. */
  public IndexAdd replace(boolean replace) {
    this.replace = replace;
    return this;
  }

  @Override
  FactsResult execute(JobContext job) {
    return new FactsResult(
        new IndexAddJob(
                required(index, "--index", "the folder that 'index build' wrote"),
                networks.separateFiles(),
                networks.options(),
                List.copyOf(similarities),
                replace,
                engine())
            .run(job));
  }
}
