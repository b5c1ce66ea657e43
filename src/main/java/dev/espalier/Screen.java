package dev.espalier;

import static dev.espalier.Arguments.locate;
import static dev.espalier.Arguments.required;

import dev.espalier.read.grammars.GrammarChoice;
import dev.espalier.store.Location;
import dev.espalier.tool.JobContext;
import dev.espalier.tools.screen.ScreenJob;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The best tree for every pair of a hit list and a gene set: what {@code espalier screen} does. A
 * gene is labelled x if it is in the set and a hit, g if it is only in the set, and v if it is only
 * a hit. The grammar is {@code viral} by default.
 */
public final class Screen extends TreeOperation<Screen, TableResult> {
  private Optional<Location> sets = Optional.empty();
  private Optional<Location> hits = Optional.empty();
  private int permutations;

  private Screen(NetworkSource network) {
    super(network, 8);
  }

  public static Screen in(NetworkSource network) {
    return new Screen(network);
  }

  /** The gene sets, such as pathways. Required. */
  public Screen sets(Path file) {
    sets = Optional.of(Location.of(file));
    return this;
  }

  public Screen sets(String uri) {
    sets = Optional.of(locate(uri));
    return this;
  }

  /** The hit lists: a table of list and gene, a GMT file, or one bare list. Required. */
  public Screen hits(Path file) {
    hits = Optional.of(Location.of(file));
    return this;
  }

  public Screen hits(String uri) {
    hits = Optional.of(locate(uri));
    return this;
  }

  /**
   * Gives each pair a p-value and a false discovery rate, from up to so many random hit lists of
   * the same length and degrees.
   */
  public Screen permutations(int shuffles) {
    permutations = shuffles;
    return this;
  }

  @Override
  TableResult execute(JobContext job) {
    GrammarChoice rules = grammar.orElse(GrammarChoice.builtIn("viral"));
    return new TableResult(
        new ScreenJob(
                networkRequest(),
                required(hits, "--hits", "a table of list and gene"),
                required(sets, "--sets", "a GMT file"),
                rules,
                query(rules, 1, Distinct.EDGES, Double.NEGATIVE_INFINITY),
                permutations,
                engine(Plan.AUTO, epsilon, OptionalInt.empty()),
                out)
            .run(job));
  }
}
