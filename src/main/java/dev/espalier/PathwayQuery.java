package dev.espalier;

import static dev.espalier.Arguments.locate;
import static dev.espalier.Arguments.required;

import dev.espalier.store.Location;
import dev.espalier.tool.JobContext;
import dev.espalier.tools.pathways.PathwayQueryJob;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Finds the pathways in which genes act on each other as a query says: what {@code espalier
 * pathways} does.
 */
public final class PathwayQuery extends CollectionOperation<PathwayQuery> {
  private final List<Location> maps = new ArrayList<>();
  private Optional<Location> query = Optional.empty();
  private Optional<Location> out = Optional.empty();
  private boolean keepCycles;
  private int top = Integer.MAX_VALUE;
  private int ties = PathwayQueryJob.DEFAULT_TIES;

  /** The query, as acyclic SIF. Required. */
  public PathwayQuery query(Path file) {
    query = Optional.of(Location.of(file));
    return this;
  }

  public PathwayQuery query(String uri) {
    query = Optional.of(locate(uri));
    return this;
  }

  /** Adds a table of other names for the query's genes. */
  public PathwayQuery addNameMap(Path file) {
    maps.add(Location.of(file));
    return this;
  }

  public PathwayQuery addNameMap(String uri) {
    maps.add(locate(uri));
    return this;
  }

  /** Whether no edges are removed from the pathways. */
  public PathwayQuery keepCycles(boolean keep) {
    keepCycles = keep;
    return this;
  }

  /** How many results to list; by default all. */
  public PathwayQuery top(int results) {
    top = results;
    return this;
  }

  /** The most equally good choices of paths to list for one pathway; 20 by default. */
  public PathwayQuery ties(int most) {
    ties = most;
    return this;
  }

  /** Writes the result folder here. */
  public PathwayQuery outputFolder(Path folder) {
    out = Optional.of(Location.of(folder));
    return this;
  }

  public PathwayQuery outputFolder(String uri) {
    out = Optional.of(locate(uri));
    return this;
  }

  @Override
  TableResult execute(JobContext job) {
    Location file = required(query, "--query", "it a SIF file, or see 'espalier pathways --help'");
    return new TableResult(
        new PathwayQueryJob(file, collection(), List.copyOf(maps), keepCycles, top, ties, out)
            .run(job));
  }
}
