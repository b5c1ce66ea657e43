package dev.espalier.tools.search;

import dev.espalier.SearchListener;
import dev.espalier.base.InputException;
import dev.espalier.read.names.UnmatchedNames;
import dev.espalier.solver.Ranking;
import dev.espalier.solver.plan.Checkpoint;
import dev.espalier.solver.plan.Checkpointing;
import dev.espalier.solver.plan.Outcome;
import dev.espalier.solver.plan.Search;
import dev.espalier.store.CheckpointStore;
import dev.espalier.store.Content;
import dev.espalier.store.ResultFile;
import dev.espalier.store.ResultFolder;
import dev.espalier.store.SearchKey;
import dev.espalier.tool.Page;
import dev.espalier.tool.ReportFiles;
import dev.espalier.tools.search.changes.Changes;
import dev.espalier.tools.search.page.SearchPage;
import dev.espalier.tools.search.request.SearchInputs;
import dev.espalier.tools.search.request.SearchKeys;
import dev.espalier.tools.search.request.SearchRequest;
import dev.espalier.tools.search.result.ResultTable;
import dev.espalier.tools.search.result.SearchFiles;
import dev.espalier.tools.search.result.SearchRun;
import dev.espalier.tools.search.result.StoredSearch;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What earlier runs have stored that this one can use, and what it stores in turn. */
final class EarlierResults {
  private final SearchRequest request;
  private final SearchListener listener;
  private final Optional<ResultFolder> folder;
  private final Optional<StoredSearch> previous;

  /** The result that the folder holds now. */
  private final Optional<StoredSearch> present;

  private final Optional<SearchKey> key;
  private final Optional<CheckpointStore> checkpoints;
  private Optional<StoredSearch> reused = Optional.empty();

  EarlierResults(
      SearchRequest request,
      SearchInputs inputs,
      SearchListener listener,
      Optional<ResultFolder> folder,
      Optional<StoredSearch> previous) {
    this.request = request;
    this.listener = listener;
    this.folder = folder;
    this.previous = previous;
    // A search that stores nothing need not hash its inputs.
    key =
        folder.isEmpty() && previous.isEmpty()
            ? Optional.empty()
            : Optional.of(SearchKeys.of(request, inputs));
    checkpoints = folder.map(out -> new CheckpointStore(out, key.orElseThrow(), listener::warning));
    present = folder.flatMap(this::resultIn);
  }

  /** The outcome of the result in the folder, or else of the previous one, if it will do. */
  Optional<Outcome> reusable(Search search) {
    Optional<Outcome> outcome = Optional.empty();
    try {
      outcome = reuse(present, search);
    } catch (InputException e) {
      warnOfDamage(e);
    }
    return outcome.isPresent() ? outcome : reuse(previous, search);
  }

  private Optional<Outcome> reuse(Optional<StoredSearch> stored, Search search) {
    Optional<Outcome> outcome =
        stored.flatMap(old -> Reuse.of(old, key.orElseThrow(), request.strategy(), search));
    reused = outcome.isPresent() ? stored : reused;
    return outcome;
  }

  /** Loads the checkpoint, and says so if the search will go on from it. */
  Checkpointing supervisor() {
    Ranking.Kind kind = Ranking.Kind.of(request.searched(), request.strategy().seed());
    Optional<String> finished =
        present.filter(StoredSearch::complete).flatMap(StoredSearch::searchKey);
    Optional<Checkpoint> checkpoint = checkpoints.flatMap(store -> store.load(kind, finished));
    if (checkpoint.isPresent()) {
      long colorings = checkpoint.get().iterations();
      listener.note(
          "Resuming from the checkpoint "
              + checkpoints.orElseThrow().file()
              + (colorings > 0 ? ", with " + colorings + " colorings done." : "."));
    }
    return new CheckpointKeeper(listener, checkpoints, checkpoint, request.checkpointInterval());
  }

  /** Writes the run into the folder, and returns lines for the summary. */
  List<String> record(SearchRun run, Optional<Changes> changes) {
    List<String> lines = new ArrayList<>();
    reused.ifPresent(
        old ->
            lines.add(
                "Reused:  The inputs and options are unchanged since the result in "
                    + old.folder()
                    + ", so no search was run."));
    changes.ifPresent(found -> lines.addAll(found.summary()));
    if (folder.isEmpty() || isUpToDate()) {
      return lines;
    }
    Outcome outcome = run.outcome();
    if (outcome.complete() || !wouldLoseResult(outcome)) {
      Map<ResultFile, Content> tables = new LinkedHashMap<>();
      changes.ifPresent(found -> tables.put(SearchFiles.CHANGES, found::write));
      if (!run.significance().isEmpty()) {
        tables.put(SearchFiles.PERMUTATIONS, out -> ResultTable.writeSignificance(run, out));
      }
      lines.addAll(write(folder.get(), run, tables));
    } else {
      lines.add("Kept:    The complete result in " + folder.get().location() + " stays as it was.");
    }
    if (!outcome.complete()) {
      lines.add("Resume:  The same command goes on from " + checkpoints.orElseThrow().file() + ".");
    } else if (outcome.errorBound() == 0 && !run.reused()) {
      checkpoints.orElseThrow().delete();
    }
    return lines;
  }

  /** Writes the run, further tables and the report on them all. */
  private List<String> write(ResultFolder out, SearchRun run, Map<ResultFile, Content> tables) {
    Map<ResultFile, Content> wanted = SearchPage.of(run, tables).files();
    List<UnmatchedNames.Miss> misses = run.inputs().misses();
    if (!misses.isEmpty() || !request.labels().isEmpty()) {
      wanted.put(UnmatchedNames.FILE, UnmatchedNames.content(misses));
    }
    ReportFiles report = ReportFiles.choose(wanted, out.location());
    Map<ResultFile, Content> extras = new LinkedHashMap<>(tables);
    extras.putAll(report.files());
    SearchFiles.write(out, run, extras);
    StringBuilder wrote = new StringBuilder("Wrote:   results.tsv, trees.jsonl");
    extras.keySet().forEach(file -> wrote.append(", ").append(file.name()));
    wrote.append(request.parquet() ? ", three Parquet tables" : "");
    List<String> lines = new ArrayList<>(List.of(wrote + " and run.json in " + out.location()));
    lines.addAll(report.remarks());
    return lines;
  }

  /** Whether the folder already holds all that this run would write. */
  private boolean isUpToDate() {
    return reused.isPresent()
        && reused.equals(present)
        && previous.isEmpty()
        && !request.parquet()
        && request.permutations() == 0
        && !SearchFiles.PERMUTATIONS.isIn(present.get().folder())
        && Page.FILE.isIn(present.get().folder())
        && present.get().epsilon() == request.strategy().epsilon();
  }

  /** A partial list must not take the place of a finished one that is surer. */
  private boolean wouldLoseResult(Outcome partial) {
    return present
        .filter(old -> old.complete() && old.errorBound() < partial.errorBound())
        .isPresent();
  }

  private Optional<StoredSearch> resultIn(ResultFolder out) {
    try {
      return StoredSearch.find(out.location());
    } catch (InputException e) {
      warnOfDamage(e);
      return Optional.empty();
    }
  }

  private void warnOfDamage(InputException damage) {
    listener.warning(
        "The result in --out cannot be read, and will be replaced. " + damage.getMessage());
  }
}
