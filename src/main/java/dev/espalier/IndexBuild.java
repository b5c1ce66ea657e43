package dev.espalier;

import static dev.espalier.Arguments.required;

import dev.espalier.tool.JobContext;
import dev.espalier.tools.index.IndexBuildJob;
import dev.espalier.tools.index.algorithm.ReferencePlan;
import java.util.OptionalInt;

/**
 * Indexes many networks into the output folder, which is required: what {@code espalier index
 * build} does.
 */
public final class IndexBuild extends SimilarityOperation<IndexBuild, FactsResult> {
  private final NetworkInput networks;
  private int references;
  private int referenceSize = ReferencePlan.DEFAULT_SIZE;
  private OptionalInt candidates = OptionalInt.empty();
  private int trainingQueries = ReferencePlan.DEFAULT_TRAINING_QUERIES;

  private IndexBuild(NetworkInput networks) {
    this.networks = networks;
  }

  /** Each of its files is a network or a folder of them. They are not merged. */
  public static IndexBuild of(NetworkInput networks) {
    return new IndexBuild(networks);
  }

  /** How many references the index keeps, for the bound {@code paper}; 0 by default. */
  public IndexBuild references(int count) {
    references = count;
    return this;
  }

  /** The nodes of each; 7 by default. */
  public IndexBuild referenceSize(int nodes) {
    referenceSize = nodes;
    return this;
  }

  /** How many random walks they are chosen from; 200 by default. */
  public IndexBuild candidates(int count) {
    candidates = OptionalInt.of(count);
    return this;
  }

  /** How many random queries guide the choice; 50 by default. With 0 it is random. */
  public IndexBuild trainingQueries(int count) {
    trainingQueries = count;
    return this;
  }

  @Override
  FactsResult execute(JobContext job) {
    int walks = candidates.orElse(Math.max(references, ReferencePlan.DEFAULT_CANDIDATES));
    ReferencePlan plan = new ReferencePlan(references, referenceSize, walks, trainingQueries);
    return new FactsResult(
        new IndexBuildJob(
                networks.separateFiles(),
                networks.options(),
                similarity(),
                plan,
                engine(),
                required(out, "--out", "a folder for the index"))
            .run(job));
  }
}
