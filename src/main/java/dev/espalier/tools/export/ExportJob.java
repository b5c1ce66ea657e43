package dev.espalier.tools.export;

import dev.espalier.base.InputException;
import dev.espalier.base.Words;
import dev.espalier.store.Content;
import dev.espalier.store.Location;
import dev.espalier.store.ResultFile;
import dev.espalier.tool.JobContext;
import dev.espalier.tool.JobResult;
import dev.espalier.tool.ResultWriter;
import dev.espalier.tools.search.result.ContextFile;
import dev.espalier.tools.search.result.StoredSearch;
import dev.espalier.tools.search.result.TreeCatalog;
import dev.espalier.tools.search.result.TreeContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Writes a search's best trees as one network, in place of an earlier export in that format. */
public record ExportJob(
    Location folder, int top, boolean otherEdges, ExportFormat format, Location out) {
  public JobResult run(JobContext job) {
    StoredSearch result = StoredSearch.readBest(folder, top, job);
    TreeCatalog catalog = result.catalog();
    TreeContext context = ContextFile.read(result, catalog);
    if (otherEdges && !context.isKnown() && !catalog.trees().isEmpty()) {
      throw new InputException(
          folder
              + " has no "
              + ContextFile.FILE.name()
              + " as Espalier wrote it for these trees, so the network's other edges are not known. Run the search again, or drop --other-edges.");
    }
    TreeUnion union = new TreeUnion(catalog, context, top, otherEdges);
    job.warn(format.warnings(union));
    // SIF has no mark of its writer, so an export is known by the table beside it.
    if (format == ExportFormat.SIF && SifWriter.FILE.isIn(out) && !SifWriter.NODES.isIn(out)) {
      throw new InputException(
          out.resolve(SifWriter.FILE.name())
              + " is no export of Espalier's. Move it away, or give --out another folder.");
    }
    List<String> summary = new ArrayList<>();
    summary.add(
        String.format(
            Locale.ROOT,
            "Trees:   %,d, with %,d vertices and %,d edges between them.",
            union.trees(),
            union.vertices().size(),
            union.edges().size() - union.otherEdges()));
    if (otherEdges) {
      summary.add(
          "Added:   "
              + Words.count(union.otherEdges(), "other edge")
              + " of the network among a tree's genes.");
    }
    Map<ResultFile, Content> files = format.files(union);
    job.report("writing", Double.NaN);
    try (ResultWriter writer =
        ResultWriter.lock(out, List.copyOf(files.keySet()), List.of(), result.run().inputs())) {
      summary.addAll(writer.write(files));
    }
    return job.result(summary);
  }
}
