package dev.espalier.tools.search.changes;

import dev.espalier.base.InputException;
import dev.espalier.read.table.TextFile;
import dev.espalier.store.Location;
import dev.espalier.store.RunFile;
import dev.espalier.store.RunInputs;
import dev.espalier.store.Source;
import dev.espalier.tool.FolderFormat;
import dev.espalier.tool.JobContext;
import dev.espalier.tool.JobResult;
import dev.espalier.tool.StoredPage;
import dev.espalier.tools.search.result.Findings;
import dev.espalier.tools.search.result.StoredSearch;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Compares two searches' result folders.
 *
 * @param moved where the newer search's inputs are now
 * @param findings if present, only the best trees of so many findings are compared
 * @param reasons whether the table says why each gone tree went
 */
public record DiffJob(
    Location older,
    Location newer,
    Unit by,
    OptionalInt findings,
    MovedInputs moved,
    boolean reasons,
    Optional<Location> out) {
  public static final FolderFormat FORMAT =
      new FolderFormat("diff", 1, List.of(DiffRun.TABLE), List.of(StoredPage.FILE));
  public static final List<String> PAGE_SCRIPTS = List.of("search/changes/page.js");

  /** What a row of the table is. */
  public enum Unit {
    TREES,
    GENES,
    EDGES
  }

  public DiffJob {
    if (findings.isPresent() && findings.getAsInt() < 1) {
      throw new InputException(
          "--findings is " + findings.getAsInt() + ", but must be at least 1.");
    }
    if (findings.isPresent() && by == Unit.TREES) {
      throw new InputException(
          "--findings compares the findings' genes or edges. Add --by genes or --by edges.");
    }
    if (reasons && by != Unit.TREES) {
      throw new InputException(
          "--reasons says why trees went. Leave it out, or compare --by trees.");
    }
  }

  public JobResult run(JobContext job) {
    StoredSearch old = StoredSearch.read(older);
    StoredSearch current = StoredSearch.read(newer);
    ComparedList before = compared(old);
    ComparedList now = compared(current);
    job.lock(
        out,
        FORMAT,
        out.isEmpty()
            ? new RunInputs()
            : new RunInputs().add("old", runFile(older)).add("new", runFile(newer)));
    Optional<Changes> trees =
        by == Unit.TREES ? Optional.of(Changes.between(old, current, moved)) : Optional.empty();
    List<String> warnings =
        trees.map(Changes::warnings).orElseGet(() -> now.warningsAgainst(before));
    job.warn(warnings);
    return job.finish(
        new DiffRun(
            this,
            before,
            now,
            trees,
            Shares.ofGenes(before, now),
            Shares.ofEdges(before, now),
            warnings));
  }

  private ComparedList compared(StoredSearch result) {
    ComparedList list = ComparedList.of(result);
    return findings.isPresent() ? list.with(Findings.bestTrees(result, findings.getAsInt())) : list;
  }

  /** A folder's run.json stands for it. */
  private static Source runFile(Location folder) {
    try (TextFile file = TextFile.open(folder.resolve(RunFile.NAME))) {
      for (String line = file.readLine(); line != null; ) {
        line = file.readLine(); // The digest is of what has been read.
      }
      return file.source();
    }
  }
}
