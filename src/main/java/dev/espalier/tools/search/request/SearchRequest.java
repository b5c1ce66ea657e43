package dev.espalier.tools.search.request;

import dev.espalier.base.InputException;
import dev.espalier.read.grammars.DataOutlines;
import dev.espalier.read.grammars.GrammarChoice;
import dev.espalier.read.labels.LabelOptions;
import dev.espalier.read.labels.LabelReader;
import dev.espalier.read.labels.Labelling;
import dev.espalier.read.names.GivenNames;
import dev.espalier.read.networks.NetworkFile;
import dev.espalier.read.table.TableSource;
import dev.espalier.solver.Constraints;
import dev.espalier.solver.Query;
import dev.espalier.solver.plan.Strategy;
import dev.espalier.store.Location;
import dev.espalier.tool.EngineOptions;
import dev.espalier.tool.JobContext;
import dev.espalier.tool.NetworkRequest;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * A search as it was asked for, with the defaults filled in.
 *
 * @param timeLimit for the search and its repeats together
 * @param out the result folder
 * @param checkpointInterval the least time between two checkpoints in that folder
 * @param previous an earlier result folder
 * @param parquet whether the folder also gets Parquet tables
 */
public record SearchRequest(
    NetworkRequest network,
    List<TableSource> labels,
    LabelOptions labelOptions,
    GrammarChoice grammar,
    Query query,
    GivenNames required,
    List<Constraints.Count> counts,
    Thinning thinning,
    Repeats repeats,
    EngineOptions engine,
    Optional<Duration> timeLimit,
    Optional<Location> out,
    Duration checkpointInterval,
    Optional<Location> previous,
    boolean parquet) {
  public static final int DEFAULT_CHECKPOINT_SECONDS = JobContext.DEFAULT_CHECKPOINT_SECONDS;

  /** The driver keeps every score of every shuffle. */
  private static final long MOST_SCORES = 20_000_000;

  public SearchRequest {
    requireRoom(repeats.permutations(), query.top());
    if (repeats.permutations() > 0 && labels.isEmpty()) {
      throw new InputException(
          "--permutations shuffles the labels, but there are none. Give --labels.");
    }

    requirePositive(timeLimit);
    labels = List.copyOf(labels);
    counts = List.copyOf(counts);
  }

  /** Refuses a time limit that leaves no time. */
  public static void requirePositive(Optional<Duration> timeLimit) {
    if (timeLimit.isPresent() && timeLimit.get().compareTo(Duration.ZERO) <= 0) {
      throw new InputException(
          "--time-limit is " + seconds(timeLimit.get()) + " seconds, but must be above 0.");
    }
  }

  /** The duration in the unit of the flags. */
  public static double seconds(Duration time) {
    return BigDecimal.valueOf(time.getSeconds())
        .add(BigDecimal.valueOf(time.getNano(), 9))
        .doubleValue();
  }

  /** Refuses a number of shuffles that is too large for lists of that length. */
  private static void requireRoom(int shuffles, int top) {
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

  public Constraints constraints(SearchInputs inputs) {
    return new Constraints(
        inputs.required().names(), counts, thinning.thins() ? 1 : thinning.maxOverlap());
  }

  public int permutations() {
    return repeats.permutations();
  }

  public Strategy strategy() {
    return engine.strategy();
  }

  /** Reads the inputs afresh. It holds nothing open, and starts no Spark of its own. */
  public SearchInputs read() {
    // The grammar goes first, so that a typing error does not wait for a large network.
    GrammarChoice.Loaded rules = grammar.loader().get();
    NetworkFile networkFile = network.read();
    Labelling labelling = LabelReader.merge(labels, networkFile, labelOptions);
    return new SearchInputs(
        networkFile,
        labelling,
        rules.forData(DataOutlines.of(networkFile.network(), labelling)),
        rules.source(),
        RequiredVertices.read(required, networkFile));
  }
}
