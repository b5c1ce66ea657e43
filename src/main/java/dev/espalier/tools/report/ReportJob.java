package dev.espalier.tools.report;

import dev.espalier.base.InputException;
import dev.espalier.store.Location;
import dev.espalier.store.RunFile;
import dev.espalier.tool.JobContext;
import dev.espalier.tool.JobResult;
import dev.espalier.tool.Page;
import dev.espalier.tool.ResultWriter;
import dev.espalier.tool.StoredPage;
import dev.espalier.tool.StoredRun;
import dev.espalier.tools.align.AlignPage;
import dev.espalier.tools.align.StoredAlignments;
import dev.espalier.tools.consensus.ConsensusJob;
import dev.espalier.tools.index.IndexPage;
import dev.espalier.tools.index.IndexQueryJob;
import dev.espalier.tools.motif.MotifJob;
import dev.espalier.tools.pathways.PathwayQueryJob;
import dev.espalier.tools.pathways.PathwaysPage;
import dev.espalier.tools.screen.ScreenJob;
import dev.espalier.tools.screen.ScreenPage;
import dev.espalier.tools.search.changes.DiffJob;
import dev.espalier.tools.search.page.SearchPage;
import dev.espalier.tools.search.result.Recurrence;
import dev.espalier.tools.search.result.StoredSearch;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Makes the page of any command's result folder, from the folder alone.
 *
 * @param out where it goes, which may be the result's own folder
 */
public record ReportJob(Location folder, Location out) {
  /** More would make the page slow to open. */
  private static final int MOST_ROWS = 100_000;

  public JobResult run(JobContext job) {
    StoredRun found = StoredRun.read(folder);
    boolean isSearch = found.command().equals(RunFile.SEARCH);
    job.report("writing the report", Double.NaN);
    try (ResultWriter writer =
        ResultWriter.lock(
            out, List.of(Page.FILE), isSearch ? Recurrence.FILES : List.of(), found.inputs())) {
      StoredRun run =
          StoredRun.read(folder); // A run may have replaced it before the lock was held.
      return job.result(
          isSearch
              ? SearchPage.write(new StoredSearch(run), writer)
              : writer.write(Map.of(Page.FILE, page(run, job))));
    }
  }

  private static Page page(StoredRun run, JobContext job) {
    return switch (run.command()) {
      case "align" -> AlignPage.of(StoredAlignments.read(run));
      case "motif" -> stored(run.require(MotifJob.FORMAT), MotifJob.PAGE_SCRIPTS, job);
      case "diff" -> stored(run.require(DiffJob.FORMAT), DiffJob.PAGE_SCRIPTS, job);
      case "screen" -> stored(run.require(ScreenJob.FORMAT), ScreenPage.SCRIPTS, job);
      case "consensus" -> stored(run.require(ConsensusJob.FORMAT), ConsensusJob.PAGE_SCRIPTS, job);
      case "pathways" -> stored(run.require(PathwayQueryJob.FORMAT), PathwaysPage.SCRIPTS, job);
      case "index query" -> stored(run.require(IndexQueryJob.FORMAT), IndexPage.SCRIPTS, job);
      default ->
          throw new InputException(
              run.folder()
                  + " holds the result of '"
                  + run.command()
                  + "', which this Espalier does not know. Use the release that wrote it.");
    };
  }

  private static Page stored(StoredRun run, List<String> scripts, JobContext job) {
    Optional<Page> page =
        StoredPage.find(run.folder(), scripts)
            .filter(found -> !found.title().equals(plainTitle(run)));
    if (page.isEmpty()) {
      job.warn(
          run.folder()
              + " has no "
              + StoredPage.FILE.name()
              + ", so the page shows its table without drawings. Run '"
              + run.command()
              + "' again for those.");
    }
    return page.orElseGet(() -> plain(run));
  }

  private static String plainTitle(StoredRun run) {
    return "The result of " + run.command();
  }

  /** For a folder that has lost the data of its drawings. */
  private static Page plain(StoredRun run) {
    List<String> lines = run.result().table().text().lines().toList();
    return new Page(
        plainTitle(run),
        List.of("report/page.js"),
        json -> {
          run.inputs().writeTo(json);
          RunFile.writeTexts(json, "warnings", run.warnings());
          json.writeNumberField("rowCount", Math.max(0, lines.size() - 1));
          RunFile.writeTexts(
              json, "lines", lines.subList(0, Math.min(lines.size(), MOST_ROWS + 1)));
        });
  }
}
