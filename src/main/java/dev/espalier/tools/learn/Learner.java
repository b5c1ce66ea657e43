package dev.espalier.tools.learn;

import dev.espalier.base.InputException;
import dev.espalier.exec.Engine;
import dev.espalier.exec.Progress;
import dev.espalier.network.Network;
import dev.espalier.solver.plan.Strategy;
import dev.espalier.tools.learn.ExampleSearches.Trial;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Learns scores from growing lists of the best trees, as minimum error rate training does (Och, ACL
 * 2003): search, {@linkplain Fit fit} the scores to all trees so far, and search again.
 *
 * <p>Each fold learns on its own. Folds share only the trees of the first searches, whose scores
 * depend on no known edge.
 */
record Learner(
    Network network,
    List<Example> examples,
    Scores given,
    Strategy strategy,
    Engine engine,
    Progress progress) {

  /** How far a rule is favored in its first search, in units of the largest term of a score. */
  private static final int FAVOR = 10;

  /**
   * The scores from all examples, and accuracies by example.
   *
   * @param without by example, the scores from the other folds; empty without folds
   * @param heldOut under those
   */
  record Learned(
      Scores scores,
      List<Scores> without,
      List<Accuracy> given,
      List<Accuracy> fitted,
      List<Accuracy> heldOut) {}

  /** The learning from some of the examples. */
  private static final class Training {
    final List<Fit.Pool> pools = new ArrayList<>();
    Scores scores;

    Training(Scores scores) {
      this.scores = scores;
    }
  }

  /** Example i is left out of fold i modulo the number of folds, which may be 0. */
  Learned learn(int rounds, int folds) {
    List<Scores> probes = probes();
    List<Trial> trials = new ArrayList<>();
    examples.forEach(example -> probes.forEach(probe -> trials.add(new Trial(example, probe))));
    List<List<Candidate>> found = search("trying each rule", trials);

    List<Training> trainings = new ArrayList<>();
    for (int fold = 0; fold <= folds; fold++) {
      trainings.add(new Training(given));
    }
    List<Accuracy> before = new ArrayList<>();
    boolean anyKnown = false;
    for (int i = 0; i < examples.size(); i++) {
      Example example = examples.get(i);
      List<List<Candidate>> own = found.subList(i * probes.size(), (i + 1) * probes.size());
      before.add(Accuracy.of(example, own.get(0)));
      List<Candidate> trees = own.stream().flatMap(List::stream).toList();
      anyKnown |=
          trees.stream()
              .flatMapToLong(tree -> LongStream.of(tree.edges))
              .anyMatch(example.edges()::contains);
      for (int fold = 0; fold <= folds; fold++) {
        if (fold == folds || fold != i % folds) {
          trainings.get(fold).pools.add(new Fit.Pool(example, new LinkedHashSet<>(trees)));
        }
      }
    }
    if (!anyKnown) {
      throw nothingToLearn(found.stream().allMatch(List::isEmpty));
    }

    for (int round = 1; round <= rounds; round++) {
      String stage = "round " + round + " of " + rounds;
      for (Training training : trainings) {
        progress.report("fitting, " + stage, Double.NaN);
        training.scores = given.withRounded(Fit.of(training.pools, given.values()));
      }
      if (round < rounds) {
        addTrees("searching, " + stage, trainings);
      }
    }
    Scores learned = trainings.get(folds).scores;
    List<Scores> without =
        IntStream.range(0, folds == 0 ? 0 : examples.size())
            .mapToObj(i -> trainings.get(i % folds).scores)
            .toList();
    return new Learned(
        learned,
        without,
        before,
        judge("checking the fit", i -> learned),
        folds == 0 ? List.of() : judge("cross-validating", without::get));
  }

  /**
   * The given scores, and then some that favor each rule in turn, so that the fit sees trees of all
   * kinds. Those have a hub penalty, or their lists could be all of one hub.
   */
  private List<Scores> probes() {
    double[] values = given.values();
    double unit = largestTerm(values);
    double ends = 0;
    double degreesAtEnds = 0;
    for (int vertex = 0; vertex < network.vertexCount(); vertex++) {
      ends += network.degree(vertex);
      degreesAtEnds += (double) network.degree(vertex) * network.degree(vertex);
    }
    values[Scores.HUB_PENALTY] = Math.max(values[Scores.HUB_PENALTY], unit * ends / degreesAtEnds);
    List<Scores> probes = new ArrayList<>(List.of(given));
    for (int rule = 0; rule < given.rules().size(); rule++) {
      if (given.rules().get(rule).matchesVertex()) {
        double[] favoring = values.clone();
        favoring[Scores.FIRST_RULE + rule] += FAVOR * unit;
        probes.add(given.withRounded(favoring));
      }
    }
    return probes;
  }

  /** The most that one vertex, edge or rule adds to a score or takes from it; 1 if none counts. */
  private double largestTerm(double[] values) {
    double largest = 0;
    for (int i = Scores.VERTEX_COST; i < values.length; i++) {
      largest = Math.max(largest, Math.abs(values[i]));
    }
    for (int arc = 0; arc < network.arcCount(); arc++) {
      double term = given.edgeTerm(network.weight(arc));
      if (!Double.isFinite(term)) {
        throw new InputException(
            "--edge-transform log needs weights above 0, but an edge of "
                + network.name(network.target(arc))
                + " weighs "
                + network.weight(arc)
                + ". Remove such edges from the network, or drop the flag.");
      }
      largest = Math.max(largest, Math.abs(values[Scores.EDGE_FACTOR] * term));
    }
    for (Example example : examples) {
      for (int vertex = 0; vertex < network.vertexCount(); vertex++) {
        largest =
            Math.max(
                largest, Math.abs(values[Scores.VERTEX_FACTOR] * example.labels().weight(vertex)));
      }
    }
    return largest == 0 ? 1 : largest;
  }

  private void addTrees(String stage, List<Training> trainings) {
    List<Trial> trials = new ArrayList<>();
    for (Training training : trainings) {
      training.pools.forEach(pool -> trials.add(new Trial(pool.example(), training.scores)));
    }
    Iterator<List<Candidate>> found = search(stage, trials).iterator();
    for (Training training : trainings) {
      training.pools.forEach(pool -> pool.trees().addAll(found.next()));
    }
  }

  private List<Accuracy> judge(String stage, IntFunction<Scores> byExample) {
    List<Trial> trials =
        IntStream.range(0, examples.size())
            .mapToObj(i -> new Trial(examples.get(i), byExample.apply(i)))
            .toList();
    List<List<Candidate>> found = search(stage, trials);
    return IntStream.range(0, examples.size())
        .mapToObj(i -> Accuracy.of(examples.get(i), found.get(i)))
        .toList();
  }

  private List<List<Candidate>> search(String stage, List<Trial> trials) {
    return engine.run(stage, new ExampleSearches(network, trials, strategy));
  }

  private static InputException nothingToLearn(boolean noTrees) {
    return new InputException(
        noTrees
            ? "No tree fits the grammar for any pathway, so there is nothing to learn from. Run"
                + " espalier search with one pathway's labels, which gives the cause."
            : "None of the best trees holds a known edge, so there is nothing to learn from. Raise"
                + " -k, or give --labels that lead the grammar to each pathway.");
  }
}
