package dev.espalier.cli;

import dev.espalier.base.InputException;
import dev.espalier.exec.Engine;
import dev.espalier.store.Content;
import dev.espalier.store.Location;
import dev.espalier.store.ResultFile;
import dev.espalier.store.ResultFolder;
import dev.espalier.store.RunFile;
import dev.espalier.store.Source;
import dev.espalier.tool.Page;
import dev.espalier.tools.align.SimilarityFiles;
import dev.espalier.tools.align.SimilarityReader;
import dev.espalier.tools.index.IndexPage;
import dev.espalier.tools.index.IndexQueryFiles;
import dev.espalier.tools.index.IndexQueryRun;
import dev.espalier.tools.index.QueryFiles;
import dev.espalier.tools.index.StoredIndex;
import dev.espalier.tools.index.algorithm.Answer;
import dev.espalier.tools.index.algorithm.Bound;
import dev.espalier.tools.index.algorithm.Demand;
import dev.espalier.tools.index.algorithm.IndexSearch;
import dev.espalier.tools.index.algorithm.MatchCountChance;
import dev.espalier.tools.index.algorithm.NetworkIndex;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Asks an index which of its networks align to one query, or to each of a folder. */
@Command(
    name = "query",
    description = "List the networks that align to a query, each with its best alignment.",
    customSynopsis = "espalier index query --index DIR --query FILE --min-score S [OPTION]...",
    sortOptions = false,
    footer = {"", "Give at least one of --min-score, --min-share and -k."})
@SuppressWarnings("NullAway.Init") // Picocli sets the required options and the spec.
final class IndexQueryCommand implements Callable<Integer> {
  private static final int MOST_RANDOM_QUERIES = 100_000;

  @Option(names = "--index", required = true, paramLabel = "DIR", description = "The index.")
  Location location;

  @Option(
      names = "--query",
      required = true,
      paramLabel = "FILE",
      description = "A small network in any format, or a folder of them.")
  Location query;

  @Option(names = "--min-score", paramLabel = "S", description = "Networks that score at least S.")
  @Nullable Double minScore;

  @Option(
      names = "--min-share",
      paramLabel = "F",
      description = "Networks with at least this share of the best possible score, such as 0.8.")
  @Nullable Double minShare;

  @Option(
      names = {"-k", "--top"},
      paramLabel = "K",
      description = "The best K networks.")
  @Nullable Integer top;

  @Option(
      names = "--similarity",
      paramLabel = "FILE",
      description = "Similarities for new genes, beside the index's own. It may be repeated.")
  List<Location> similarities = new ArrayList<>();

  @Option(
      names = "--bound",
      paramLabel = "NAME",
      description = "sound (the default) loses no match; paper may; none aligns every network.")
  Bound bound = Bound.SOUND;

  @Option(
      names = "--random-queries",
      paramLabel = "N",
      description = "A p-value for the number of matches, from N random queries.")
  int randomQueries;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write the results and a report there.")
  @Nullable Location out;

  @ArgGroup(validate = false, heading = "%nRunning:%n")
  IndexEngineFlags engine = new IndexEngineFlags();

  @Spec CommandSpec spec;

  private record Timed(IndexQueryRun result, RunFile.Fields engineAndTimes) {}

  @Override
  public Integer call() throws IOException {
    Demand demand = demand();
    try (Console console = new Console(spec, engine.quiet)) {
      if (out == null) {
        IndexQueryRun result = search(demand, console).result;
        console.print(new IndexQueryFiles(result)::writeTable);
        console.summarize(result.summary());
      } else {
        console.summarize(searchInto(out, demand, console));
      }
    }
    return ExitCode.OK;
  }

  private List<String> searchInto(Location into, Demand demand, Console console) {
    List<ResultFile> coming = new ArrayList<>(IndexQueryFiles.coming(into));
    coming.add(Page.FILE);
    try (ResultFolder folder = ResultFolder.prepare(into, coming)) {
      Timed run = search(demand, console);
      Map<ResultFile, Content> files =
          new IndexQueryFiles(run.result).files(into, run.engineAndTimes);
      files.put(Page.FILE, IndexPage.of(run.result));
      folder.write(files, List.of());
      List<String> lines = new ArrayList<>(run.result.summary());
      lines.add("Wrote:   " + into + ". Open " + into.resolve(Page.FILE.name()) + " in a browser.");
      return lines;
    }
  }

  private Timed search(Demand demand, Console console) {
    long start = System.nanoTime();
    Engine workers = engine.workers(console);
    StoredIndex stored = StoredIndex.read(location);
    NetworkIndex index = stored.index();
    List<Source> brought = List.of();
    if (!similarities.isEmpty()) {
      SimilarityFiles more = SimilarityReader.read(similarities, stored.similarityOptions());
      console.warn(more.warnings());
      index = index.withSimilarities(more.similarities());
      brought = more.sources();
    }
    QueryFiles files = QueryFiles.read(query, index);
    console.warn(files.warnings());
    Duration read = Duration.ofNanos(System.nanoTime() - start);
    IndexSearch search = new IndexSearch(index);
    List<Answer> answers = search.answer(files.queries(), demand, bound, workers);
    List<MatchCountChance> significances =
        randomQueries == 0
            ? List.of()
            : MatchCountChance.of(
                files.queries(), search, demand, randomQueries, engine.seed, workers);
    Duration searched = Duration.ofNanos(System.nanoTime() - start).minus(read);
    IndexQueryRun result =
        new IndexQueryRun(stored, files, brought, demand, bound, answers, significances);
    console.warn(result.warnings());
    return new Timed(
        result,
        json -> {
          json.writeNumberField("seed", engine.seed);
          json.writeStringField("engine", workers.usedSpark() ? "spark" : "threads");
          RunFile.writeSeconds(json, read, searched);
        });
  }

  private Demand demand() {
    if (minScore == null && minShare == null && top == null) {
      throw new InputException("Say which networks to list: give --min-score, --min-share or -k.");
    }
    Demand demand =
        new Demand(
            Objects.requireNonNullElse(minScore, Double.NEGATIVE_INFINITY),
            Objects.requireNonNullElse(minShare, 0.0),
            Objects.requireNonNullElse(top, Demand.ALL));
    if (randomQueries < 0 || randomQueries > MOST_RANDOM_QUERIES) {
      throw new InputException(
          "--random-queries is "
              + randomQueries
              + ", but must be from 0 to "
              + MOST_RANDOM_QUERIES
              + ".");
    }
    if (randomQueries > 0 && !demand.hasThreshold()) {
      throw new InputException(
          "--random-queries counts the matches above a threshold. Give --min-score or --min-share.");
    }
    return demand;
  }
}
