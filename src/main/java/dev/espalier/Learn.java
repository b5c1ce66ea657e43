package dev.espalier;

import static dev.espalier.Arguments.locate;
import static dev.espalier.Arguments.required;

import dev.espalier.base.InputException;
import dev.espalier.read.grammars.GrammarChoice;
import dev.espalier.read.table.TableSource;
import dev.espalier.store.Location;
import dev.espalier.tool.JobContext;
import dev.espalier.tools.learn.LearnJob;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Fits a grammar's rule scores, the factors, the hub penalty and the vertex cost, so that the edges
 * of known pathways rank first: what {@code espalier learn} does. The scores that are set here are
 * where the learning starts. It writes no result folder.
 */
public final class Learn extends TreeOperation<Learn, LearnedGrammar> {
  private final List<TableSource> examples = new ArrayList<>();
  private final List<TableSource> labels = new ArrayList<>();
  private LabelReading labelReading = LabelReading.DEFAULT;
  private int top = 1000;
  private int rounds = LearnJob.DEFAULT_ROUNDS;
  private OptionalInt folds = OptionalInt.empty();
  private Optional<Location> checkpoints = Optional.empty();

  private Learn(NetworkSource network) {
    super(network, 9);
  }

  public static Learn in(NetworkSource network) {
    return new Learn(network);
  }

  /** Adds a table of pathway, source and target, or one pathway as a network. Required. */
  public Learn addExamples(Path file) {
    examples.add(TableSource.of(Location.of(file)));
    return this;
  }

  public Learn addExamples(String uri) {
    examples.add(TableSource.of(locate(uri)));
    return this;
  }

  /** Adds a table of pathway, vertex and label, or any file of labels, which holds for all. */
  public Learn addLabels(Path file) {
    labels.add(TableSource.of(Location.of(file)));
    return this;
  }

  public Learn addLabels(String uri) {
    labels.add(TableSource.of(locate(uri)));
    return this;
  }

  /** How the label files are read. */
  public Learn labelReading(LabelReading reading) {
    labelReading = reading;
    return this;
  }

  /** How many trees each search lists; 1,000 by default. */
  public Learn top(int trees) {
    top = trees;
    return this;
  }

  /** How often the scores are fitted, with new searches in between; 3 by default. */
  public Learn rounds(int rounds) {
    this.rounds = rounds;
    return this;
  }

  /** The folds of the cross-validation, or 0 for none; by default 5, or one for each pathway. */
  public Learn folds(int folds) {
    this.folds = OptionalInt.of(folds);
    return this;
  }

  /** Keeps the finished searches in this folder, so that a run that is cut short can resume. */
  public Learn checkpoints(Path folder) {
    checkpoints = Optional.of(Location.of(folder));
    return this;
  }

  public Learn checkpoints(String uri) {
    checkpoints = Optional.of(locate(uri));
    return this;
  }

  @Override
  LearnedGrammar execute(JobContext job) {
    if (out.isPresent()) {
      throw new InputException(
          "The learning writes no folder. Drop outputFolder, and keep the result's text.");
    }
    GrammarChoice rules = required(grammar, "--grammar", "a file of rules, or a built-in name");
    return new LearnedGrammar(
        new LearnJob(
                network.request(),
                examples,
                labels,
                labelReading.options(),
                rules,
                query(rules, top, Distinct.EDGES, Double.NEGATIVE_INFINITY),
                rounds,
                folds,
                checkpoints,
                engine(Plan.AUTO, epsilon, OptionalInt.empty()))
            .run(job));
  }
}
