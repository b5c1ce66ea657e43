package dev.espalier.tools.learn;

import dev.espalier.base.Heap;
import dev.espalier.base.InputException;
import dev.espalier.base.Words;
import dev.espalier.read.grammars.GrammarChoice;
import dev.espalier.read.labels.LabelOptions;
import dev.espalier.read.table.TableSource;
import dev.espalier.solver.Query;
import dev.espalier.store.Location;
import dev.espalier.tool.EngineOptions;
import dev.espalier.tool.JobContext;
import dev.espalier.tool.JobResult;
import dev.espalier.tool.NetworkRequest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Fits a grammar's scores to known pathways.
 *
 * @param query its scoring is where the learning starts
 * @param rounds how often the scores are fitted
 * @param folds of the cross-validation, or 0 for none
 * @param checkpoints a folder for the finished searches
 */
public record LearnJob(
    NetworkRequest network,
    List<TableSource> examples,
    List<TableSource> labels,
    LabelOptions labelOptions,
    GrammarChoice grammar,
    Query query,
    int rounds,
    OptionalInt folds,
    Optional<Location> checkpoints,
    EngineOptions options) {

  public static final int DEFAULT_ROUNDS = 3;
  public static final int DEFAULT_FOLDS = 5;
  private static final int MOST_ROUNDS = 20;

  /** What a kept tree takes, roughly. */
  private static final long BYTES_PER_VERTEX = 40;

  private static final long BYTES_PER_TREE = 200;

  /**
   * A learned grammar, with the settings of its searches as flags and as a query.
   *
   * @param without by pathway, what the fold that left it out has learned
   */
  public record Output(
      JobResult result,
      String grammar,
      List<String> flags,
      Query query,
      Map<String, Output> without) {}

  public LearnJob {
    if (examples.isEmpty()) {
      throw new InputException(
          "--examples is missing. Give a table of pathway, source and target.");
    }
    if (rounds < 1 || rounds > MOST_ROUNDS) {
      throw new InputException(
          "--rounds is " + rounds + ", but must be from 1 to " + MOST_ROUNDS + ".");
    }
    if (folds.isPresent() && (folds.getAsInt() < 0 || folds.getAsInt() == 1)) {
      throw new InputException(
          "--folds is "
              + folds.getAsInt()
              + ", but must be at least 2, or 0 for no cross-validation.");
    }
    if (query.maxSize() < 2) {
      throw new InputException("-m is 1, but scores are learned from edges. Give -m 2 or more.");
    }
    examples = List.copyOf(examples);
    labels = List.copyOf(labels);
  }

  public Output run(JobContext job) {
    LearnInputs inputs = LearnInputs.read(this);
    job.warn(inputs.warnings());
    Scores given = Scores.of(inputs.grammar(), query);
    if (given.rules().stream().anyMatch(rule -> !rule.matchesVertex())) {
      job.warn("Curried rules with @ keep their scores. Only the other rules are learned.");
    }
    int pathways = inputs.examples().size();
    int foldCount = foldsFor(pathways);
    requireRoom(
        (long) pathways * (given.rules().size() + 1 + (rounds - 1) * Math.max(1, foldCount)));
    checkpoints.ifPresent(folder -> job.keepCheckpointsIn(folder, "learn"));
    Learner learner =
        new Learner(
            inputs.network(),
            inputs.examples(),
            given,
            options.strategy(),
            job.engine(options),
            job);
    LearnedText printed =
        new LearnedText(inputs.examples(), learner.learn(rounds, foldCount), foldCount);
    job.warn(printed.warnings());
    List<String> summary = new ArrayList<>(inputs.summary());
    summary.add(printed.summary());
    Map<String, Output> without = new HashMap<>();
    for (int i = 0; i < printed.learned().without().size(); i++) {
      Scores scores = printed.learned().without().get(i);
      without.put(
          inputs.examples().get(i).name(),
          output(job, List.of(), LearnedText.bare(scores), scores, Map.of()));
    }
    return output(job, summary, printed.text(), printed.learned().scores(), without);
  }

  private static Output output(
      JobContext job,
      List<String> summary,
      String text,
      Scores scores,
      Map<String, Output> without) {
    JobResult result = job.result(summary, out -> out.write(text));
    return new Output(
        result, text, List.copyOf(scores.flags()), scores.query(), Map.copyOf(without));
  }

  private int foldsFor(int pathways) {
    if (folds.isPresent() && folds.getAsInt() > pathways) {
      throw new InputException(
          "--folds is "
              + folds.getAsInt()
              + ", but the examples have "
              + Words.count(pathways, "pathway")
              + ". Give at most as many folds, or 0 for none.");
    }
    return folds.orElse(pathways < 2 ? 0 : Math.min(pathways, DEFAULT_FOLDS));
  }

  /** The driver keeps every tree of every search. */
  private void requireRoom(long searches) {
    long bytes = searches * query.top() * (BYTES_PER_TREE + BYTES_PER_VERTEX * query.maxSize());
    Heap.require(
        bytes, "The trees of " + searches + " searches need", " Or lower -k, --folds or --rounds.");
  }
}
