package dev.espalier.tools.search;

import dev.espalier.base.InputException;
import dev.espalier.solver.Ranking;
import dev.espalier.solver.plan.Checkpoint;
import dev.espalier.solver.plan.Checkpointing;
import dev.espalier.solver.plan.Outcome;
import dev.espalier.solver.plan.Search;
import dev.espalier.store.CheckpointStore;
import dev.espalier.store.Content;
import dev.espalier.store.SearchKey;
import dev.espalier.tool.JobContext;
import dev.espalier.tool.JobResult;
import dev.espalier.tools.search.changes.Changes;
import dev.espalier.tools.search.request.SearchInputs;
import dev.espalier.tools.search.request.SearchKeys;
import dev.espalier.tools.search.request.SearchRequest;
import dev.espalier.tools.search.result.ResultTable;
import dev.espalier.tools.search.result.SearchFiles;
import dev.espalier.tools.search.result.SearchRun;
import dev.espalier.tools.search.result.StoredSearch;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What earlier runs have stored that this one can use, and what it stores in turn. */
final class EarlierResults {
  private final SearchRequest request;
  private final JobContext job;
  private final Optional<StoredSearch> previous;
  private final Optional<SearchKey> key;
  private final Optional<CheckpointStore> checkpoints;

  /** The result that the folder holds now. */
  private Optional<StoredSearch> present = Optional.empty();

  private Optional<StoredSearch> reused = Optional.empty();

  /** Locks the result folder, if there is one. */
  EarlierResults(SearchRequest request, SearchInputs inputs, JobContext job) {
    this.request = request;
    this.job = job;
    previous = request.previous().map(StoredSearch::read);
    // A search that stores nothing need not hash its inputs.
    key =
        request.out().isEmpty() && previous.isEmpty()
            ? Optional.empty()
            : Optional.of(SearchKeys.of(request, inputs));
    job.checkpointEvery(request.checkpointInterval());
    checkpoints =
        job.lock(request.out(), SearchFiles.formatFor(request), inputs.files())
            .map(out -> new CheckpointStore(out, key.orElseThrow(), job.monitor()::warning));
  }

  /** The result of {@code --previous}. */
  Optional<StoredSearch> previous() {
    return previous;
  }

  /** The outcome of the result in the folder, or else of the previous one, if it will do. */
  Optional<Outcome> reusable(Search search) {
    Optional<Outcome> outcome = Optional.empty();
    try {
      present = request.out().flatMap(StoredSearch::find);
      outcome = reuse(present, search);
    } catch (InputException e) {
      job.monitor()
          .warning("The result in --out cannot be read, and will be replaced. " + e.getMessage());
    }
    return outcome.isPresent() ? outcome : reuse(previous, search);
  }

  private Optional<Outcome> reuse(Optional<StoredSearch> stored, Search search) {
    Optional<Outcome> outcome =
        stored.flatMap(old -> old.outcomeFor(key.orElseThrow(), request.strategy(), search));
    reused = outcome.isPresent() ? stored : reused;
    return outcome;
  }

  /** Loads the checkpoint, and says so if the search will go on from it. */
  Checkpointing checkpointing() {
    Ranking.Kind kind = Ranking.Kind.of(request.searched(), request.strategy().seed());
    Optional<String> finished =
        present.filter(StoredSearch::searchEnded).flatMap(StoredSearch::searchKey);
    Optional<Checkpoint> checkpoint = checkpoints.flatMap(store -> store.load(kind, finished));
    if (checkpoint.isPresent()) {
      long colorings = checkpoint.get().iterations();
      job.monitor()
          .note(
              "Resuming from the checkpoint "
                  + checkpoints.orElseThrow().file()
                  + (colorings > 0 ? ", with " + colorings + " colorings done." : "."));
    }
    return new FolderCheckpointing(job, checkpoints, checkpoint, request.checkpointInterval());
  }

  private record FolderCheckpointing(
      JobContext job,
      Optional<CheckpointStore> store,
      Optional<Checkpoint> resumeFrom,
      Duration interval)
      implements Checkpointing {
    @Override
    public void keep(Checkpoint checkpoint) {
      store.ifPresent(folder -> folder.save(checkpoint));
    }

    @Override
    public boolean wantsStop() {
      return job.wantsStop();
    }
  }

  /**
   * Writes the run into the folder, unless that holds the same already, or finished work that this
   * is not.
   */
  JobResult finish(SearchRun run, Search search, Optional<Changes> changes) {
    List<String> summary = new ArrayList<>(SearchSummary.of(run));
    reused.ifPresent(
        old ->
            summary.add(
                "Reused:  The inputs and options are unchanged since the result in "
                    + old.folder()
                    + ", so no search was run."));
    changes.ifPresent(found -> summary.addAll(found.summary()));
    boolean timedOut = !run.complete() && !job.monitor().wantsStop();
    if (timedOut) {
      summary.add(SearchSummary.ofTimeLimit(run));
    }
    Content table = out -> ResultTable.write(run, out);
    if (checkpoints.isEmpty()) {
      return job.result(run.complete(), summary, table);
    }
    if (!run.outcome().complete()) {
      summary.add(
          "Resume:  The same command "
              + (timedOut ? "with a longer limit " : "")
              + "goes on from "
              + checkpoints.get().file()
              + ".");
    }
    if (!run.complete() && present.filter(StoredSearch::searchEnded).isPresent()) {
      job.monitor()
          .warning(
              "This run was cut short, so its trees are not written. "
                  + present.get().folder()
                  + " still holds the earlier, finished result.");
      summary.add(
          "Kept:    The complete result in " + present.get().folder() + " stays as it was.");
      return job.result(false, summary, table);
    }
    Optional<StoredSearch> reusedHere = reused.equals(present) ? present : Optional.empty();
    SearchContents contents = new SearchContents(run, search, summary, changes, reusedHere, job);
    if (reusedHere.filter(old -> describes(old, run) && contents.areIn(old.folder())).isPresent()) {
      return job.result(summary, table);
    }
    JobResult result = job.finish(contents);
    if (run.outcome().complete() && run.outcome().errorBound() == 0 && !run.reused()) {
      checkpoints.get().delete();
    }
    return result;
  }

  /** Whether a reused result's run.json is true of this run as well. */
  private boolean describes(StoredSearch old, SearchRun run) {
    return previous.isEmpty()
        && old.run().complete()
        && old.repeats().equals(request.repeats())
        && old.epsilon() == request.strategy().epsilon()
        && old.run().inputs().paths().equals(run.inputs().files().paths());
  }
}
