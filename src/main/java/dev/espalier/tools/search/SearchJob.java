package dev.espalier.tools.search;

import dev.espalier.base.Decimals;
import dev.espalier.base.ScoreGap;
import dev.espalier.network.Network;
import dev.espalier.solver.Match;
import dev.espalier.solver.plan.Forecast;
import dev.espalier.solver.plan.Outcome;
import dev.espalier.solver.plan.Search;
import dev.espalier.store.Content;
import dev.espalier.tool.JobContext;
import dev.espalier.tool.JobResult;
import dev.espalier.tools.search.changes.Changes;
import dev.espalier.tools.search.repeats.LabelShuffle;
import dev.espalier.tools.search.repeats.PerturbedSearches;
import dev.espalier.tools.search.repeats.RepeatedSearch;
import dev.espalier.tools.search.repeats.ShuffledSearches;
import dev.espalier.tools.search.request.SearchInputs;
import dev.espalier.tools.search.request.SearchRequest;
import dev.espalier.tools.search.result.RunJson;
import dev.espalier.tools.search.result.SearchRun;
import dev.espalier.tools.search.result.ShownTree;
import dev.espalier.tools.search.result.Significance;
import dev.espalier.tools.search.result.Stability;
import dev.espalier.tools.search.result.StoredSearch;
import dev.espalier.tools.search.result.TreeCatalog;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/** One run of a search: it reads, locks the folder, searches, repeats and writes. */
public final class SearchJob {
  /** A shuffle's tree that is this far below the last real one can tie with none. */
  private static final double CLEARLY_LOWER = 1e-6;

  private final SearchRequest request;
  private final JobContext job;
  private final SearchInputs inputs;

  /** A result, with what a search has to add to it. */
  public record Found<T>(T details, JobResult result) {}

  /** Reads the inputs. */
  public SearchJob(SearchRequest request, JobContext job) {
    this.request = request;
    this.job = job;
    inputs = request.read();
    job.warn(inputs.findWarnings());
    request
        .counts()
        .forEach(count -> job.warn(count.test().warnings(inputs.network(), inputs.labels())));
  }

  /**
   * A stop does not end this job at once, as it does others: the best trees so far are a result.
   */
  public Found<SearchRun> run() {
    EarlierResults earlier = new EarlierResults(request, inputs, job);
    request.timeLimit().ifPresent(job::limitTime);
    job.monitor().report("starting the search", Double.NaN);
    Search search = search();
    Optional<Outcome> reused = earlier.reusable(search);
    Outcome outcome =
        reused.isPresent()
            ? reused.get()
            : search.run(
                job.engine(request.engine()),
                job.monitor(),
                earlier.checkpointing(),
                earlier.previous().map(StoredSearch::namedTrees).orElse(List.of()));
    job.endSearch();

    job.monitor().report("preparing the results", Double.NaN);
    List<ShownTree> trees = listed(outcome.matches());
    boolean repeats = outcome.complete() && !trees.isEmpty();
    SearchRun tested =
        new SearchRun(
            request,
            inputs,
            outcome,
            trees,
            repeats && request.permutations() > 0 ? significance(trees) : List.of(),
            Optional.empty(),
            reused.isPresent());
    boolean perturbs = tested.stoppedIn().equals(Optional.of(RunJson.STABILITY));
    SearchRun run = perturbs ? tested.with(stability(TreeCatalog.of(tested))) : tested;
    job.warn(Sameness.warnings(run));
    Optional<Changes> changes =
        earlier
            .previous()
            .filter(old -> outcome.complete())
            .map(old -> Changes.between(old, run, search::score));
    changes.ifPresent(found -> found.warnings().forEach(job.monitor()::warning));
    return new Found<>(run, earlier.finish(run, search, changes).explaining(outcome.whyEmpty()));
  }

  /** Plans the search, and writes nothing. */
  public Found<Forecast> estimate() {
    job.monitor().report("planning", Double.NaN);
    Forecast forecast = search().forecast(job.engine(request.engine()));
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("plan", forecast.plan().name().toLowerCase(Locale.ROOT));
    facts.put("engine", forecast.usesSpark() ? "spark" : "threads");
    facts.put("kernel_vertices", forecast.kernelVertices());
    facts.put("colors", forecast.colors());
    facts.put("iterations", forecast.iterations());
    facts.put("paper_iterations", forecast.paperIterations());
    OptionalDouble steps = forecast.steps();
    facts.put(
        "estimated_steps",
        steps.isPresent() ? String.format(Locale.ROOT, "%.2g", steps.getAsDouble()) : "unknown");
    facts.put(
        "best_score",
        Double.isFinite(forecast.bestScore()) ? Decimals.score(forecast.bestScore()) : "unknown");
    facts.put(
        "upper_bound",
        Double.isFinite(forecast.upperBound())
            ? new ScoreGap(forecast.bestScore(), forecast.upperBound()).shownBound()
            : "unknown");
    facts.put("out_of_reach", forecast.looksOutOfReach() ? "yes" : "no");
    return new Found<>(
        forecast, job.result(SearchSummary.of(inputs, forecast), Content.ofFacts(facts)));
  }

  private Search search() {
    return new Search(
        inputs.network(),
        inputs.labels(),
        inputs.grammar(),
        request.searched(),
        request.constraints(inputs),
        request.strategy());
  }

  /**
   * Trees that were found one after another keep their order, since each may overlap the later ones
   * more.
   */
  private List<ShownTree> listed(List<Match> matches) {
    Network network = inputs.network();
    if (request.constraints(inputs).maxOverlap() < 1) {
      return matches.stream().map(match -> ShownTree.of(match, network)).toList();
    }
    Set<String> required = Set.copyOf(inputs.required().names());
    return request
        .thinning()
        .choose(
            ShownTree.rank(matches, network),
            tree ->
                tree.match().nodes().stream()
                    .mapToInt(Match.Node::vertex)
                    .filter(vertex -> !required.contains(network.name(vertex)))
                    .toArray(),
            request.query().top());
  }

  /** Returns each tree's significance, or nothing if the job was stopped. */
  private List<Significance> significance(List<ShownTree> trees) {
    double[] scores = trees.stream().mapToDouble(tree -> tree.match().score()).toArray();
    RepeatedSearch search = RepeatedSearch.of(request, inputs);
    LabelShuffle shuffle = new LabelShuffle(search, request.repeats().scope());
    job.warn(shuffle.warnings());
    if (request.out().isEmpty()) {
      // Only a folder shows the shuffles' own scores. For p it is enough to know which reach the
      // real ones.
      search = search.reaching(Arrays.stream(scores).min().orElseThrow() - CLEARLY_LOWER);
    }
    Optional<List<double[]>> shuffled =
        job.runUnlessStopped(
            request.engine(),
            "permutations",
            new ShuffledSearches(search, shuffle, request.permutations()));
    if (shuffled.isEmpty()) {
      job.warn("Stopped during the permutations, so there are no p-values.");
      return List.of();
    }
    return Significance.of(scores, shuffled.get());
  }

  /** Returns nothing if the job was stopped. */
  private Optional<Stability> stability(TreeCatalog catalog) {
    PerturbedSearches searches =
        new PerturbedSearches(
            RepeatedSearch.of(request, inputs), catalog, request.repeats().stability());
    Optional<List<BitSet>> held = job.runUnlessStopped(request.engine(), "stability", searches);
    if (held.isEmpty()) {
      job.warn("Stopped during the repeats for stability, so there is none.");
    }
    return held.map(searches::stability);
  }
}
