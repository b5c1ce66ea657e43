package dev.espalier.tools.search.request;

import dev.espalier.base.InputException;
import dev.espalier.exec.Placement;
import dev.espalier.read.labels.LabelOptions;
import dev.espalier.read.networks.NetworkOptions;
import dev.espalier.solver.Query;
import dev.espalier.solver.plan.Strategy;
import dev.espalier.store.Location;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * A search as it was asked for, with the defaults filled in.
 *
 * @param networks what messages call each network: its location, or a name for a caller's table
 * @param labels the same for each label table
 * @param grammar a built-in grammar's name, or what messages call the grammar's text
 * @param permutations how many shuffles of the labels give the p-values, or 0
 * @param out the result folder
 * @param checkpointInterval the least time between two checkpoints in that folder
 * @param previous an earlier result folder
 * @param parquet whether the folder also gets Parquet tables
 */
public record SearchRequest(
    List<String> networks,
    List<String> labels,
    String grammar,
    NetworkOptions reading,
    LabelOptions labelOptions,
    Query query,
    Thinning thinning,
    int permutations,
    Strategy strategy,
    Placement placement,
    Optional<Location> out,
    Duration checkpointInterval,
    Optional<Location> previous,
    boolean parquet) {
  public static final int DEFAULT_CHECKPOINT_SECONDS = 60;

  /** The driver keeps every score of every shuffle. */
  private static final long MOST_SCORES = 20_000_000;

  public SearchRequest {
    requireRoom(permutations, query.top());
    if (permutations > 0 && labels.isEmpty()) {
      throw new InputException(
          "--permutations shuffles the labels, but there are none. Give --labels.");
    }
    networks = List.copyOf(networks);
    labels = List.copyOf(labels);
  }

  /** Refuses a number of shuffles that is negative, or too large for lists of that length. */
  private static void requireRoom(int shuffles, int top) {
    if (shuffles < 0) {
      throw new InputException("--permutations is " + shuffles + ", but cannot be negative.");
    }
    if ((long) shuffles * top > MOST_SCORES) {
      throw new InputException(
          "--permutations "
              + shuffles
              + " times -k "
              + top
              + " passes the limit of 20,000,000 scores. Lower one of the two.");
    }
  }

  /** What the search itself looks for, which is more trees if they are to be thinned. */
  public Query searched() {
    return thinning.widened(query);
  }
}
