package dev.espalier.tools.index;

import dev.espalier.base.InputException;
import dev.espalier.exec.Engine;
import dev.espalier.store.Location;
import dev.espalier.store.RunInputs;
import dev.espalier.store.Source;
import dev.espalier.tool.EngineOptions;
import dev.espalier.tool.FolderFormat;
import dev.espalier.tool.JobContext;
import dev.espalier.tool.JobResult;
import dev.espalier.tool.StoredPage;
import dev.espalier.tools.align.SimilarityFiles;
import dev.espalier.tools.align.SimilarityReader;
import dev.espalier.tools.align.algorithm.AlignScoring;
import dev.espalier.tools.index.algorithm.Bound;
import dev.espalier.tools.index.algorithm.IndexSearch;
import dev.espalier.tools.index.algorithm.MatchCountChance;
import dev.espalier.tools.index.algorithm.MatchCriteria;
import dev.espalier.tools.index.algorithm.NetworkIndex;
import dev.espalier.tools.index.algorithm.QueryMatches;
import java.util.List;
import java.util.Optional;

/**
 * Asks an index which of its networks align to one query, or to each of a folder.
 *
 * @param similarities for new genes, beside the index's own
 * @param randomQueries how many give the number of matches a p-value, or 0
 */
public record IndexQueryJob(
    Location folder,
    Location query,
    MatchCriteria demand,
    List<Location> similarities,
    Bound bound,
    int randomQueries,
    EngineOptions options,
    Optional<Location> out) {
  public static final FolderFormat FORMAT =
      new FolderFormat("index query", 1, IndexQueryFiles.ALL, List.of(StoredPage.FILE));

  private static final int MOST_RANDOM_QUERIES = 100_000;

  public IndexQueryJob {
    AlignScoring.requireCount("--random-queries", randomQueries, 0, MOST_RANDOM_QUERIES);
    if (randomQueries > 0 && !demand.hasThreshold()) {
      throw new InputException(
          "--random-queries counts the matches above a threshold. Give --min-score or --min-share.");
    }
  }

  public JobResult run(JobContext job) {
    StoredIndex stored = StoredIndex.read(folder);
    NetworkIndex index = stored.index();
    List<Source> brought = List.of();
    if (!similarities.isEmpty()) {
      SimilarityFiles more = SimilarityReader.read(similarities, stored.similarityOptions());
      job.warn(more.warnings());
      index = index.withSimilarities(more.similarities());
      brought = more.sources();
    }
    QueryFiles files = QueryFiles.read(query, index);
    job.warn(files.warnings());
    RunInputs inputs =
        new RunInputs()
            .add("index", folder.toString(), stored::sha256)
            .add("query", files.sources())
            .add("similarity", brought);
    job.lock(out, FORMAT, inputs);

    Engine engine = job.engine(options);
    long seed = options.strategy().seed();
    IndexSearch search = new IndexSearch(index);
    List<QueryMatches> answers = search.answer(files.queries(), demand, bound, engine);
    List<MatchCountChance> chances =
        randomQueries == 0
            ? List.of()
            : MatchCountChance.of(files.queries(), search, demand, randomQueries, seed, engine);
    IndexQueryRun run = new IndexQueryRun(stored, files, inputs, demand, bound, answers, chances);
    job.warn(run.warnings());
    return job.finish(new IndexQueryFiles(run, seed, engine.usedSpark()));
  }
}
