package dev.espalier;

import static dev.espalier.Arguments.locate;

import dev.espalier.read.names.NameMapChoice;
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
  private Optional<Location> sourceMap = Optional.empty();
  private String sourceMapFrom = "";
  private String sourceMapTo = "";
  private String querySpecies = "";
  private String networkSpecies = "";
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

  /** Translates the names of the queries' species. Without it, the network's table does. */
  public B sourceMap(Path file) {
    sourceMap = Optional.of(Location.of(file));
    return self();
  }

  public B sourceMap(String uri) {
    sourceMap = Optional.of(locate(uri));
    return self();
  }

  /** That table's column of the names in the inputs, by its heading or its number from 1. */
  public B sourceMapFrom(String column) {
    sourceMapFrom = column;
    return self();
  }

  /** Its column of their translations. */
  public B sourceMapTo(String column) {
    sourceMapTo = column;
    return self();
  }

  /** The queries' column in a table of orthologs. By default the genes' names tell. */
  public B querySpecies(String column) {
    querySpecies = column;
    return self();
  }

  /** The network's column in it. */
  public B networkSpecies(String column) {
    networkSpecies = column;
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
        network.request(),
        source,
        new NameMapChoice(sourceMap, sourceMapFrom, sourceMapTo),
        querySpecies,
        networkSpecies,
        similarity(),
        engine(plan, epsilon, colors),
        out);
  }
}
