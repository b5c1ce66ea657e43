package dev.espalier.tools.search.page;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.espalier.read.table.TextFile;
import dev.espalier.store.Content;
import dev.espalier.store.FileErrors;
import dev.espalier.store.Location;
import dev.espalier.store.ResultFile;
import dev.espalier.store.ResultFolder;
import dev.espalier.store.RunFile;
import dev.espalier.tool.Page;
import dev.espalier.tool.ReportFiles;
import dev.espalier.tools.search.result.Recurrence;
import dev.espalier.tools.search.result.SearchFiles;
import dev.espalier.tools.search.result.SearchRun;
import dev.espalier.tools.search.result.StoredEnrichment;
import dev.espalier.tools.search.result.StoredSearch;
import dev.espalier.tools.search.result.TreeCatalog;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A search's report.html and its tables of modules, genes and edges. They are the same whether they
 * are made as the search ends or from its folder.
 */
public final class SearchPage {
  private static final List<String> SCRIPTS =
      List.of(
          "search/result.js",
          "search/query.js",
          "search/drawing.js",
          "search/trees.js",
          "search/variety.js",
          "search/scores.js",
          "search/enrichment.js",
          "search/changes.js",
          "search/main.js");

  private final Recurrence variety;

  /** Each writes what the page shows of a file other than the trees. */
  private final List<RunFile.Fields> parts = new ArrayList<>();

  private final List<String> remarks = new ArrayList<>();

  private SearchPage(TreeCatalog catalog, Content runJson) {
    variety = Recurrence.of(catalog);
    parts.add(json -> JsonData.writeRun(runJson, json));
  }

  /** The report on a run that is written with those further tables, such as changes.tsv. */
  public static SearchPage of(SearchRun run, Map<ResultFile, Content> tables) {
    SearchPage report = new SearchPage(TreeCatalog.of(run), SearchFiles.runJson(run));
    tables.forEach((file, content) -> report.show(file, file.name(), content));
    return report;
  }

  /** The report on all that a folder holds. */
  public static SearchPage of(StoredSearch result) {
    Location folder = result.folder();
    SearchPage report = new SearchPage(result.catalog(), textOf(folder.resolve(RunFile.NAME)));
    for (ResultFile file : List.of(SearchFiles.CHANGES, SearchFiles.PERMUTATIONS)) {
      Location place = folder.resolve(file.name());
      if (file.isIn(folder)) {
        report.show(file, place.toString(), textOf(place));
      } else if (exists(place)) {
        report.remarks.add(
            "Skipped: " + place + " is not as Espalier writes it, so it is not shown.");
      }
    }
    StoredEnrichment.find(result)
        .ifPresent(
            found -> report.parts.add(json -> JsonData.writeEnrichment(found, result, json)));
    return report;
  }

  private void show(ResultFile file, String name, Content table) {
    if (file.name().equals(SearchFiles.CHANGES.name())) {
      parts.add(json -> TableData.writeChanges(name, table, variety.catalog(), json));
    } else if (file.name().equals(SearchFiles.PERMUTATIONS.name())) {
      parts.add(json -> TableData.writePermutations(name, table, variety.catalog(), json));
    }
  }

  private static boolean exists(Location file) {
    try {
      return file.exists();
    } catch (IOException e) {
      throw FileErrors.unreadable(file.toString(), e);
    }
  }

  private static Content textOf(Location file) {
    return out -> {
      try (TextFile lines = TextFile.open(file)) {
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
          out.write(line + '\n');
        }
      }
    };
  }

  /** The page and the three tables, in a new map. */
  public Map<ResultFile, Content> files() {
    Map<ResultFile, Content> files = new LinkedHashMap<>();
    files.put(Page.FILE, new Page("Search report", SCRIPTS, this::writeData));
    files.put(Recurrence.MODULES, variety::writeModules);
    files.put(Recurrence.GENES, variety::writeGenes);
    files.put(Recurrence.EDGES, variety::writeEdges);
    return files;
  }

  /** Writes the report into a folder, and returns lines for the summary. */
  public List<String> writeTo(ResultFolder folder) {
    ReportFiles report = ReportFiles.choose(files(), folder.location());
    folder.write(report.files(), List.of());
    List<String> lines = new ArrayList<>(report.remarks());
    lines.addAll(remarks);
    List<String> names = report.files().keySet().stream().map(ResultFile::name).toList();
    if (!names.isEmpty()) {
      lines.add(0, "Wrote:   " + String.join(", ", names) + " in " + folder.location());
    }
    return lines;
  }

  private void writeData(JsonGenerator json) throws IOException {
    TreeData.write(variety, json);
    for (RunFile.Fields part : parts) {
      part.writeTo(json);
    }
  }
}
