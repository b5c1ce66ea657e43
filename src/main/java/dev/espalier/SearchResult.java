package dev.espalier;

import static dev.espalier.Arguments.checked;
import static dev.espalier.Arguments.locate;

import dev.espalier.store.Location;
import dev.espalier.tool.JobResult;
import dev.espalier.tools.search.SearchJob;
import dev.espalier.tools.search.result.SearchRun;
import dev.espalier.tools.search.result.Stability;
import dev.espalier.tools.search.result.StoredSearch;
import dev.espalier.tools.search.result.TreeCatalog;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/**
 * The trees that a search found, and how sure it is of them. Immutable. Its table is {@code rank
 * score size tree}, and with permutations has a last column {@code p}.
 */
public final class SearchResult extends TableResult {
  private final double errorBound;
  private final double upperBound;
  private final boolean tiedAtCutoff;

  /** Asked when the trees first are, as most runs only print them. */
  private final Supplier<Details> source;

  private @Nullable Details details;

  private record Details(TreeCatalog catalog, List<Tree> trees) {
    /** A tree without a p-value has NaN. */
    static Details of(
        TreeCatalog catalog,
        Optional<Stability> stability,
        IntToDoubleFunction score,
        IntToDoubleFunction p) {
      return new Details(
          catalog,
          IntStream.range(0, catalog.trees().size())
              .mapToObj(
                  at ->
                      new Tree(
                          catalog, at, score.applyAsDouble(at), p.applyAsDouble(at), stability))
              .toList());
    }
  }

  private SearchResult(
      JobResult result,
      double errorBound,
      double upperBound,
      boolean tiedAtCutoff,
      Supplier<Details> source) {
    super(result);
    this.errorBound = errorBound;
    this.upperBound = upperBound;
    this.tiedAtCutoff = tiedAtCutoff;
    this.source = source;
  }

  static SearchResult of(SearchJob.Found<SearchRun> found) {
    SearchRun run = found.details();
    return new SearchResult(
        found.result(),
        run.outcome().errorBound(),
        run.outcome().upperBound(),
        run.outcome().tiedAtCutoff(),
        () ->
            Details.of(
                TreeCatalog.of(run),
                run.stability(),
                at -> run.trees().get(at).match().score(),
                at -> run.significance().isEmpty() ? Double.NaN : run.significance().get(at).p()));
  }

  /**
   * Opens a search's result folder. It needs none of the inputs. The numbers have the digits that
   * the folder keeps.
   */
  public static SearchResult open(Path folder) {
    return checked(() -> open(StoredSearch.read(Location.of(folder))));
  }

  public static SearchResult open(String uri) {
    return checked(() -> open(StoredSearch.read(locate(uri))));
  }

  private static SearchResult open(StoredSearch stored) {
    TreeCatalog catalog = stored.catalog();
    Optional<Stability> stability = Stability.find(stored, catalog);
    JobResult result = stored.run().result();
    List<Row> rows =
        stored.repeats().permutations() > 0 ? new TableResult(result).rows() : List.of();
    return new SearchResult(
        result,
        stored.errorBound(),
        stored.upperBound(),
        stored.tiedAtCutoff(),
        () ->
            Details.of(
                catalog,
                stability,
                at -> catalog.trees().get(at).score().doubleValue(),
                at -> rows.isEmpty() ? Double.NaN : rows.get(at).number("p")));
  }

  /** At most k trees, best first, and ties in the order of their text. */
  public List<Tree> trees() {
    return details().trees();
  }

  /** A bound on the chance that one of the k best trees was missed; 0 if none can have been. */
  public double errorBound() {
    return errorBound;
  }

  /**
   * No tree scores more. It is the first tree's score if that is proven the best, and negative
   * infinity if there is proven to be no tree. For an unproven result whose folder has no bound, as
   * those of older releases, it is positive infinity.
   */
  public double upperBound() {
    return upperBound;
  }

  /** Whether a tree that ties with the last one was left out. The seed decides which. */
  public boolean tiedAtCutoff() {
    return tiedAtCutoff;
  }

  TreeCatalog catalog() {
    return details().catalog();
  }

  private synchronized Details details() {
    if (details == null) {
      details = source.get();
    }
    return details;
  }
}
