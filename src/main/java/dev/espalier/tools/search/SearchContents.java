package dev.espalier.tools.search;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.espalier.base.SparkLibrary;
import dev.espalier.solver.plan.Search;
import dev.espalier.store.Bytes;
import dev.espalier.store.Content;
import dev.espalier.store.FileErrors;
import dev.espalier.store.Location;
import dev.espalier.store.ResultFile;
import dev.espalier.tool.FolderContents;
import dev.espalier.tool.JobContext;
import dev.espalier.tool.Page;
import dev.espalier.tools.search.changes.Changes;
import dev.espalier.tools.search.page.SearchPage;
import dev.espalier.tools.search.result.ContextFile;
import dev.espalier.tools.search.result.ResultTable;
import dev.espalier.tools.search.result.RunJson;
import dev.espalier.tools.search.result.SearchFiles;
import dev.espalier.tools.search.result.SearchRun;
import dev.espalier.tools.search.result.Stability;
import dev.espalier.tools.search.result.StoredEnrichment;
import dev.espalier.tools.search.result.StoredSearch;
import dev.espalier.tools.search.result.TreeCatalog;
import dev.espalier.tools.search.result.TreeContext;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A search's result folder, as it is about to be written.
 *
 * <p>Where the folder's own result was reused, its trees stay the same. So what was added to them
 * stays too: the enrichment, the changes and the Parquet tables.
 */
final class SearchContents implements FolderContents {
  private final SearchRun run;
  private final List<String> summary;
  private final Map<ResultFile, Bytes> files;
  private final SearchPage page;

  /** Reads from the reused result whatever stays, so that the folder may then be replaced. */
  SearchContents(
      SearchRun run,
      Search search,
      List<String> summary,
      Optional<Changes> changes,
      Optional<StoredSearch> reusedHere,
      JobContext job) {
    this.run = run;
    this.summary = summary;
    TreeCatalog catalog = TreeCatalog.of(run);
    boolean hadParquet = reusedHere.filter(old -> SearchFiles.hasParquet(old.folder())).isPresent();
    if (hadParquet) {
      SparkLibrary.PARQUET.require("A folder with Parquet tables", "Give another --out");
    }
    files = SearchFiles.of(run, catalog, run.request().parquet() || hadParquet);
    TreeContext context = TreeContext.of(run, catalog, search::tiedRoots);
    files.put(ContextFile.FILE, ContextFile.content(context, catalog, run));
    page =
        new SearchPage(
            catalog,
            context,
            run.request().thinning().maxOverlap() < 1,
            out -> job.runFile(this).writeTo(out));
    if (changes.isPresent()) {
      addTable(SearchFiles.CHANGES, changes.get()::write);
    } else if (reusedHere.isPresent() && SearchFiles.CHANGES.isIn(reusedHere.get().folder())) {
      addTable(SearchFiles.CHANGES, reusedHere.get().run().file(SearchFiles.CHANGES.name()));
    }
    if (!run.significance().isEmpty()) {
      addTable(SearchFiles.PERMUTATIONS, out -> ResultTable.writeSignificance(run, out));
    }
    if (run.stability().isPresent()) {
      files.put(Stability.FILE, run.stability().get().content(catalog));
      page.show(run.stability().get());
    }
    Optional<StoredEnrichment> enrichment = reusedHere.flatMap(StoredEnrichment::find);
    if (enrichment.isPresent()) {
      files.put(StoredEnrichment.FILE, enrichment.get().content(reusedHere.orElseThrow()));
      page.show(enrichment.get(), reusedHere.orElseThrow());
    }
    files.putAll(page.tables());
  }

  private void addTable(ResultFile file, Content table) {
    files.put(file, table);
    page.show(file, file.name(), table);
  }

  /** Whether every one of these files is in the folder, or has its place taken by a user's. */
  boolean areIn(Location folder) {
    return Stream.concat(files.keySet().stream(), Stream.of(Page.FILE))
        .allMatch(file -> FileErrors.exists(folder.resolve(file.name())));
  }

  @Override
  public List<String> summary() {
    return summary;
  }

  @Override
  public void writeTable(Writer out) throws IOException {
    ResultTable.write(run, out);
  }

  @Override
  public Map<ResultFile, Bytes> files() {
    return files;
  }

  @Override
  public void writeRun(JsonGenerator json) throws IOException {
    RunJson.write(run, json);
  }

  @Override
  public Page page() {
    return page.page();
  }

  @Override
  public boolean complete() {
    return run.complete();
  }
}
