package dev.espalier;

import static dev.espalier.Arguments.locate;
import static dev.espalier.Arguments.required;

import dev.espalier.store.Location;
import dev.espalier.tool.JobContext;
import dev.espalier.tools.consensus.ConsensusJob;
import dev.espalier.tools.consensus.ConsensusOptions;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Finds protein complexes in another species' network, and tests their function: what {@code
 * espalier consensus} does. It requires a source network.
 */
public final class Consensus extends AlignmentOperation<Consensus> {
  private Optional<Location> complexes = Optional.empty();
  private Optional<Location> sets = Optional.empty();
  private int trees = ConsensusOptions.PAPER.trees();
  private int minSize = ConsensusOptions.PAPER.minSize();
  private int maxSize = ConsensusOptions.PAPER.maxSize();
  private int randomSets = ConsensusOptions.PAPER.randomSets();

  private Consensus(NetworkSource network) {
    super(network);
  }

  public static Consensus in(NetworkSource network) {
    return new Consensus(network);
  }

  /** A GMT file of each complex's members. Required. */
  public Consensus complexes(Path file) {
    complexes = Optional.of(Location.of(file));
    return this;
  }

  public Consensus complexes(String uri) {
    complexes = Optional.of(locate(uri));
    return this;
  }

  /** GO terms or other gene sets of the searched species, which give each consensus a p-value. */
  public Consensus sets(Path file) {
    sets = Optional.of(Location.of(file));
    return this;
  }

  public Consensus sets(String uri) {
    sets = Optional.of(locate(uri));
    return this;
  }

  /** How many random subtrees of each complex are aligned; 40 by default. */
  public Consensus trees(int count) {
    trees = count;
    return this;
  }

  /** The fewest nodes in a subtree; 3 by default. */
  public Consensus minSize(int nodes) {
    minSize = nodes;
    return this;
  }

  /** The most nodes in a subtree; 8 by default. */
  public Consensus maxSize(int nodes) {
    maxSize = nodes;
    return this;
  }

  /** How many random sets of genes each consensus is compared with; 10,000 by default. */
  public Consensus randomSets(int count) {
    randomSets = count;
    return this;
  }

  @Override
  TableResult execute(JobContext job) {
    Location file = required(complexes, "--complexes", "a GMT file of their members");
    ConsensusOptions options = new ConsensusOptions(trees, minSize, maxSize, randomSets);
    return new TableResult(new ConsensusJob(file, sets, options, request()).run(job));
  }
}
