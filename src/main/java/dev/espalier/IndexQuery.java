package dev.espalier;

import static dev.espalier.Arguments.choice;
import static dev.espalier.Arguments.locate;
import static dev.espalier.Arguments.required;

import dev.espalier.base.InputException;
import dev.espalier.store.Location;
import dev.espalier.tool.JobContext;
import dev.espalier.tools.index.IndexQueryJob;
import dev.espalier.tools.index.algorithm.Bound;
import dev.espalier.tools.index.algorithm.MatchCriteria;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * Lists the networks of an index that align to a query: what {@code espalier index query} does. It
 * requires a least score, a least share or a top.
 */
public final class IndexQuery extends FolderOperation<IndexQuery, TableResult> {
  private final List<Location> similarities = new ArrayList<>();
  private Optional<Location> index = Optional.empty();
  private Optional<Location> query = Optional.empty();
  private OptionalDouble minScore = OptionalDouble.empty();
  private OptionalDouble minShare = OptionalDouble.empty();
  private OptionalInt top = OptionalInt.empty();
  private Bound bound = Bound.SOUND;
  private int randomQueries;

  /** The index's folder. Required. */
  public IndexQuery index(Path folder) {
    index = Optional.of(Location.of(folder));
    return this;
  }

  public IndexQuery index(String uri) {
    index = Optional.of(locate(uri));
    return this;
  }

  /** A small network in any format, or a folder of them. Required. */
  public IndexQuery query(Path file) {
    query = Optional.of(Location.of(file));
    return this;
  }

  public IndexQuery query(String uri) {
    query = Optional.of(locate(uri));
    return this;
  }

  /** Lists the networks that score at least this. */
  public IndexQuery minScore(double score) {
    minScore = OptionalDouble.of(score);
    return this;
  }

  /** Lists those with at least this share of the best possible score. */
  public IndexQuery minShare(double share) {
    minShare = OptionalDouble.of(share);
    return this;
  }

  /** Lists only so many of the best. */
  public IndexQuery top(int networks) {
    top = OptionalInt.of(networks);
    return this;
  }

  /** Adds similarities for new genes, beside the index's own. */
  public IndexQuery addSimilarity(Path file) {
    similarities.add(Location.of(file));
    return this;
  }

  public IndexQuery addSimilarity(String uri) {
    similarities.add(locate(uri));
    return this;
  }

  /** How networks are ruled out: {@code sound}, the default, {@code paper} or {@code none}. */
  public IndexQuery bound(String name) {
    bound = choice(Bound.class, "--bound", name);
    return this;
  }

  /** Gives the number of matches a p-value, from so many random queries. */
  public IndexQuery randomQueries(int count) {
    randomQueries = count;
    return this;
  }

  @Override
  TableResult execute(JobContext job) {
    if (minScore.isEmpty() && minShare.isEmpty() && top.isEmpty()) {
      throw new InputException("Say which networks to list: give --min-score, --min-share or -k.");
    }
    MatchCriteria demand =
        new MatchCriteria(
            minScore.orElse(Double.NEGATIVE_INFINITY),
            minShare.orElse(0),
            top.orElse(MatchCriteria.ALL));
    return new TableResult(
        new IndexQueryJob(
                required(index, "--index", "the folder that 'index build' wrote"),
                required(query, "--query", "a small network"),
                demand,
                List.copyOf(similarities),
                bound,
                randomQueries,
                engine(),
                out)
            .run(job));
  }
}
