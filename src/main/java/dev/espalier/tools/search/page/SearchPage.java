package dev.espalier.tools.search.page;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.espalier.store.Content;
import dev.espalier.store.FileErrors;
import dev.espalier.store.Location;
import dev.espalier.store.ResultFile;
import dev.espalier.store.RunFile;
import dev.espalier.tool.Page;
import dev.espalier.tool.ResultWriter;
import dev.espalier.tools.search.result.ContextFile;
import dev.espalier.tools.search.result.Recurrence;
import dev.espalier.tools.search.result.SearchFiles;
import dev.espalier.tools.search.result.Stability;
import dev.espalier.tools.search.result.StoredEnrichment;
import dev.espalier.tools.search.result.StoredSearch;
import dev.espalier.tools.search.result.TreeCatalog;
import dev.espalier.tools.search.result.TreeContext;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A search's report.html and its tables of modules, genes and edges. They are the same whether they
 * are made as the search ends or from its folder.
 */
public final class SearchPage {
  private static final List<String> SCRIPTS =
      List.of(
          "search/folded.js",
          "search/result.js",
          "search/query.js",
          "search/colors.js",
          "search/unrooted.js",
          "search/drawing.js",
          "search/findings.js",
          "search/trees.js",
          "search/recurrence.js",
          "search/scores.js",
          "search/enrichment.js",
          "search/changes.js",
          "search/methods.js",
          "search/main.js");

  private final Recurrence recurrence;
  private final TreeContext context;
  private final boolean differing;

  private Optional<Stability> stability = Optional.empty();

  /** Each writes what the page shows of a file other than the trees. */
  private final List<RunFile.Fields> parts = new ArrayList<>();

  /**
   * The report on those trees and their run.json, so far.
   *
   * @param differing whether the search asked for trees that differ
   */
  public SearchPage(TreeCatalog catalog, TreeContext context, boolean differing, Content runJson) {
    recurrence = Recurrence.of(catalog);
    this.context = context;
    this.differing = differing;
    parts.add(json -> JsonData.writeRun(runJson, json));
  }

  /** Writes the report on all that a result's folder holds, and returns lines for the summary. */
  public static List<String> write(StoredSearch result, ResultWriter writer) {
    TreeCatalog catalog = result.catalog();
    SearchPage report =
        new SearchPage(
            catalog,
            ContextFile.read(result, catalog),
            result.differing(),
            result.run().file(RunFile.NAME));
    List<String> skipped = new ArrayList<>();
    for (ResultFile file : List.of(SearchFiles.CHANGES, SearchFiles.PERMUTATIONS)) {
      Location place = result.folder().resolve(file.name());
      if (file.isIn(result.folder())) {
        report.show(file, place.toString(), result.run().file(file.name()));
      } else if (FileErrors.exists(place)) {
        skipped.add("Skipped: " + place + " is not as Espalier writes it, so it is not shown.");
      }
    }
    Stability.find(result, catalog).ifPresent(report::show);
    StoredEnrichment.find(result).ifPresent(found -> report.show(found, result));
    Map<ResultFile, Content> files = report.tables();
    files.put(Page.FILE, report.page());
    List<String> lines = new ArrayList<>(writer.write(files));
    lines.addAll(skipped);
    return lines;
  }

  /** Adds changes.tsv or permutations.tsv, under a name for messages. */
  public void show(ResultFile file, String name, Content table) {
    if (file.name().equals(SearchFiles.CHANGES.name())) {
      parts.add(json -> TableData.writeChanges(name, table, recurrence.catalog(), json));
    } else {
      parts.add(json -> TableData.writePermutations(name, table, recurrence.catalog(), json));
    }
  }

  /** Adds what {@code enrich} found on these trees. */
  public void show(StoredEnrichment enrichment, StoredSearch result) {
    parts.add(json -> JsonData.writeEnrichment(enrichment, result, json));
  }

  /** Adds each gene's and edge's stability, also to their tables. */
  public void show(Stability measured) {
    stability = Optional.of(measured);
    parts.add(json -> JsonData.writeStability(measured, json));
  }

  public Page page() {
    return new Page("Search report", SCRIPTS, this::writeData);
  }

  /** The three tables, in a new map. */
  public Map<ResultFile, Content> tables() {
    Map<ResultFile, Content> files = new LinkedHashMap<>();
    files.put(Recurrence.MODULES, recurrence::writeModules);
    files.put(Recurrence.GENES, out -> recurrence.writeGenes(context, stability, out));
    files.put(Recurrence.EDGES, out -> recurrence.writeEdges(stability, out));
    return files;
  }

  private void writeData(JsonGenerator json) throws IOException {
    TreeData.write(recurrence, context, differing, json);
    for (RunFile.Fields part : parts) {
      part.writeTo(json);
    }
  }
}
