package dev.espalier.tools.screen;

import dev.espalier.base.InputException;
import dev.espalier.exec.Engine;
import dev.espalier.read.grammars.GrammarChoice;
import dev.espalier.read.names.UnmatchedNames;
import dev.espalier.solver.Query;
import dev.espalier.store.Location;
import dev.espalier.tool.EngineOptions;
import dev.espalier.tool.FolderFormat;
import dev.espalier.tool.JobContext;
import dev.espalier.tool.JobResult;
import dev.espalier.tool.NetworkRequest;
import dev.espalier.tool.StoredPage;
import java.util.List;
import java.util.Optional;

/** Finds the best tree for every pair of a hit list and a gene set. */
public record ScreenJob(
    NetworkRequest network,
    Location hits,
    Location sets,
    GrammarChoice grammar,
    Query query,
    int permutations,
    EngineOptions options,
    Optional<Location> out) {
  public static final FolderFormat FORMAT =
      new FolderFormat(
          "screen",
          1,
          List.of(ScreenTable.PAIRS, ScreenTable.MATRIX, UnmatchedNames.FILE),
          List.of(StoredPage.FILE));

  private static final int MOST_PERMUTATIONS = 20_000_000;

  public ScreenJob {
    if (permutations < 0 || permutations > MOST_PERMUTATIONS) {
      throw new InputException(
          "--permutations is " + permutations + ", but must be from 0 to 20,000,000.");
    }
  }

  public JobResult run(JobContext job) {
    ScreenInputs inputs = ScreenInputs.read(grammar, network, hits, sets);
    job.warn(inputs.warnings());
    PairSearches screen =
        new PairSearches(
            inputs.network(),
            inputs.hits().sets(),
            inputs.sets().sets(),
            inputs.grammar(),
            query,
            options.strategy());
    job.lock(out, FORMAT, inputs.files());
    Engine engine = job.engine(options);
    List<PairSearches.Cell> cells = engine.run("screening", screen);
    Optional<ScreenSignificance> significance = Optional.empty();
    if (permutations > 0) {
      PairTests tests = new PairTests(screen, cells, permutations);
      significance =
          Optional.of(new ScreenSignificance(permutations, engine.run("shuffling", tests)));
      job.warn(significance.get().warnings());
    }
    ScreenTable table = new ScreenTable(screen, cells, significance);
    return job.finish(
        new ScreenRun(inputs, network.options(), grammar.name(), table, engine.usedSpark()));
  }
}
