package dev.espalier;

import dev.espalier.changes.Changes;
import dev.espalier.formats.search.Inputs;
import dev.espalier.formats.search.Request;
import dev.espalier.formats.search.ResultFiles;
import dev.espalier.formats.search.Run;
import dev.espalier.formats.search.ShownTree;
import dev.espalier.formats.search.StoredResult;
import dev.espalier.solver.Match;
import dev.espalier.solver.NamedTree;
import dev.espalier.solver.plan.Outcome;
import dev.espalier.solver.plan.Search;
import dev.espalier.stats.Significance;
import dev.espalier.store.ResultFolder;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** One run of a search: it reads, locks the folder, searches and writes. */
final class Job {
  private final Request request;
  private final InputReader reader;
  private final SearchListener listener;

  Job(Request request, InputReader reader, SearchListener listener) {
    this.request = request;
    this.reader = reader;
    this.listener = listener;
  }

  SearchResult run() {
    long start = System.nanoTime();
    Inputs inputs = read();
    Duration readTime = Duration.ofNanos(System.nanoTime() - start);
    List<String> warnings = warn(inputs);
    Optional<StoredResult> previous = request.previous().map(StoredResult::read);
    try (ResultFolder folder =
        request.out().map(out -> ResultFiles.prepare(out, request)).orElse(null)) {
      listener.progress("starting the search", Double.NaN);
      Ledger ledger = new Ledger(request, inputs, listener, Optional.ofNullable(folder), previous);
      start = System.nanoTime();
      Search search = search(inputs);
      Optional<Outcome> reused = ledger.reusable(search);
      List<NamedTree> earlier =
          reused.isEmpty() && previous.isPresent() ? previous.get().sketches() : List.of();
      Outcome outcome =
          reused.isPresent()
              ? reused.get()
              : search.run(request.placement(), listener::progress, ledger.supervisor(), earlier);
      Duration searchTime = Duration.ofNanos(System.nanoTime() - start);

      listener.progress("preparing the results", Double.NaN);
      List<ShownTree> trees = thinned(ShownTree.rank(outcome.matches(), inputs.network()));
      List<Significance> significance =
          request.permutations() > 0 && outcome.complete() && !trees.isEmpty()
              ? new Shuffling(request, inputs, listener).test(trees)
              : List.of();
      Run run =
          new Run(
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

  Estimate estimate() {
    Inputs inputs = read();
    warn(inputs);
    listener.progress("planning", Double.NaN);
    return new Estimate(search(inputs).forecast(request.placement()), Summary.of(inputs));
  }

  private List<ShownTree> thinned(List<ShownTree> trees) {
    return request
        .thinning()
        .choose(
            trees,
            tree -> tree.match().nodes().stream().mapToInt(Match.Node::vertex).toArray(),
            request.query().top());
  }

  private Inputs read() {
    listener.progress("reading", Double.NaN);
    return reader.read();
  }

  private List<String> warn(Inputs inputs) {
    List<String> warnings = inputs.findWarnings();
    for (String warning : warnings) {
      listener.warning(warning);
    }
    return warnings;
  }

  private Search search(Inputs inputs) {
    return new Search(
        inputs.network(),
        inputs.labels(),
        inputs.grammar(),
        request.searched(),
        request.strategy());
  }
}
