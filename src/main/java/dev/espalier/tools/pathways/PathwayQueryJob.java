package dev.espalier.tools.pathways;

import dev.espalier.base.InputException;
import dev.espalier.store.Location;
import dev.espalier.store.RunInputs;
import dev.espalier.tool.FolderFormat;
import dev.espalier.tool.JobContext;
import dev.espalier.tool.JobResult;
import dev.espalier.tool.StoredPage;
import dev.espalier.tools.pathways.algorithm.Embedding;
import java.util.List;
import java.util.Optional;

/**
 * Answers a hierarchical query over a collection of pathways.
 *
 * @param maps tables of other names for the query's genes
 * @param top the most results in all
 * @param ties the most results of one pathway
 */
public record PathwayQueryJob(
    Location query,
    CollectionRequest collection,
    List<Location> maps,
    boolean keepCycles,
    int top,
    int ties,
    Optional<Location> out) {
  public static final int DEFAULT_TIES = 20;
  public static final FolderFormat FORMAT =
      new FolderFormat("pathways", 1, PathwayQueryFiles.ALL, List.of(StoredPage.FILE));

  public PathwayQueryJob {
    if (top < 1) {
      throw new InputException("-k is " + top + ", but must be at least 1.");
    }
    if (ties < 1 || ties > Embedding.MAX_RESULTS) {
      throw new InputException(
          "--ties is " + ties + ", but must be from 1 to " + Embedding.MAX_RESULTS + ".");
    }
  }

  public JobResult run(JobContext job) {
    GeneQueryFile file = GeneQueryFile.read(query);
    Synonyms synonyms = new Synonyms(file.query().genes(), maps);
    try (PreparedCollection pathways = collection.open(job)) {
      job.lock(
          out,
          FORMAT,
          new RunInputs()
              .add("query", file.source())
              .add("pathways", collection.root().toString(), pathways.catalog()::sha256)
              .add("map", synonyms.sources()));
      job.report("matching", Double.NaN);
      PathwayMatches findings = new PathwayMatches(file.query(), synonyms, pathways, this);
      job.warn(findings.warnings());
      return job.finish(new PathwayQueryFiles(findings));
    }
  }
}
