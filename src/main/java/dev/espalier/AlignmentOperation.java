package dev.espalier;

import static dev.espalier.Arguments.locate;

import dev.espalier.store.Location;
import dev.espalier.tools.align.AlignRequest;
import dev.espalier.tools.align.algorithm.AlignmentSearch;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;

/** An operation that aligns queries of one species to the network of another. */
public abstract class AlignmentOperation<B extends AlignmentOperation<B>>
    extends SimilarityOperation<B, TableResult> {
  private final NetworkSource network;
  private Optional<Location> source = Optional.empty();
  private Plan plan = Plan.AUTO;
  private double epsilon = AlignmentSearch.DEFAULT_EPSILON;
  private OptionalInt colors = OptionalInt.empty();

  AlignmentOperation(NetworkSource network) {
    this.network = network;
  }

  /** The network of the queries' species, which gives a list of genes its edges. */
  public B sourceNetwork(Path file) {
    source = Optional.of(Location.of(file));
    return self();
  }

  public B sourceNetwork(String uri) {
    source = Optional.of(locate(uri));
    return self();
  }

  /** How a query that is a tree is aligned; {@link Plan#AUTO} by default. */
  public B plan(Plan plan) {
    this.plan = plan;
    return self();
  }

  /** The greatest allowed chance of missing one of the best alignments. */
  public B epsilon(double epsilon) {
    this.epsilon = epsilon;
    return self();
  }

  /** Fixes the number of colors, which implies {@link Plan#COLOR}. */
  public B colors(int colors) {
    this.colors = OptionalInt.of(colors);
    return self();
  }

  AlignRequest request() {
    return new AlignRequest(
        network.request(), source, similarity(), engine(plan, epsilon, colors), out);
  }
}
