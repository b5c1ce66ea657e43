package dev.espalier.tools.search;

import dev.espalier.Estimate;
import dev.espalier.SearchListener;
import dev.espalier.SearchResult;
import dev.espalier.exec.Engine;
import dev.espalier.solver.Match;
import dev.espalier.solver.NamedTree;
import dev.espalier.solver.plan.Outcome;
import dev.espalier.solver.plan.Search;
import dev.espalier.store.ResultFolder;
import dev.espalier.tools.search.changes.Changes;
import dev.espalier.tools.search.request.SearchInputs;
import dev.espalier.tools.search.request.SearchRequest;
import dev.espalier.tools.search.result.SearchFiles;
import dev.espalier.tools.search.result.SearchRun;
import dev.espalier.tools.search.result.ShownTree;
import dev.espalier.tools.search.result.Significance;
import dev.espalier.tools.search.result.StoredSearch;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** One run of a search: it reads, locks the folder, searches and writes. */
public final class SearchJob {
  private final SearchRequest request;
  private final InputReader reader;
  private final SearchListener listener;

  public SearchJob(SearchRequest request, InputReader reader, SearchListener listener) {
    this.request = request;
    this.reader = reader;
    this.listener = listener;
  }

  public SearchResult run() {
    long start = System.nanoTime();
    SearchInputs inputs = read();
    Duration readTime = Duration.ofNanos(System.nanoTime() - start);
    List<String> warnings = warn(inputs);
    Optional<StoredSearch> previous = request.previous().map(StoredSearch::read);
    try (ResultFolder folder =
        request.out().map(out -> SearchFiles.prepare(out, request)).orElse(null)) {
      listener.progress("starting the search", Double.NaN);
      EarlierResults ledger =
          new EarlierResults(request, inputs, listener, Optional.ofNullable(folder), previous);
      start = System.nanoTime();
      Search search = search(inputs);
      Optional<Outcome> reused = ledger.reusable(search);
      List<NamedTree> earlier =
          reused.isEmpty() && previous.isPresent() ? previous.get().sketches() : List.of();
      Outcome outcome =
          reused.isPresent()
              ? reused.get()
              : search.run(
                  new Engine(
                      request.placement(), request.strategy().taskMegabytes(), listener::progress),
                  listener::progress,
                  ledger.supervisor(),
                  earlier);
      Duration searchTime = Duration.ofNanos(System.nanoTime() - start);

      listener.progress("preparing the results", Double.NaN);
      List<ShownTree> trees = thinned(ShownTree.rank(outcome.matches(), inputs.network()));
      List<Significance> significance =
          request.permutations() > 0 && outcome.complete() && !trees.isEmpty()
              ? new Shuffling(request, inputs, listener).test(trees)
              : List.of();
      SearchRun run =
          new SearchRun(
              request,
              inputs,
              warnings,
              outcome,
              trees,
              significance,
              readTime,
              searchTime,
              reused.isPresent());
      Optional<Changes> changes =
          previous
              .filter(old -> outcome.complete())
              .map(old -> Changes.between(old, run, search::score));
      changes.ifPresent(found -> found.warnings().forEach(listener::warning));
      List<String> remarks = ledger.record(run, changes);
      return new SearchResult(run, remarks);
    }
  }

  public Estimate estimate() {
    SearchInputs inputs = read();
    warn(inputs);
    listener.progress("planning", Double.NaN);
    return new Estimate(
        search(inputs)
            .forecast(
                new Engine(
                    request.placement(), request.strategy().taskMegabytes(), listener::progress)),
        SearchSummary.of(inputs));
  }

  private List<ShownTree> thinned(List<ShownTree> trees) {
    return request
        .thinning()
        .choose(
            trees,
            tree -> tree.match().nodes().stream().mapToInt(Match.Node::vertex).toArray(),
            request.query().top());
  }

  private SearchInputs read() {
    listener.progress("reading", Double.NaN);
    return reader.read();
  }

  private List<String> warn(SearchInputs inputs) {
    List<String> warnings = inputs.findWarnings();
    for (String warning : warnings) {
      listener.warning(warning);
    }
    return warnings;
  }

  private Search search(SearchInputs inputs) {
    return new Search(
        inputs.network(),
        inputs.labels(),
        inputs.grammar(),
        request.searched(),
        request.strategy());
  }
}
