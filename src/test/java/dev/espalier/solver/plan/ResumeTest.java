package dev.espalier.solver.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.exec.Progress;
import dev.espalier.grammar.BuiltIn;
import dev.espalier.network.Labels;
import dev.espalier.network.Network;
import dev.espalier.solver.Constraints;
import dev.espalier.solver.Distinct;
import dev.espalier.solver.Match;
import dev.espalier.solver.NamedTree;
import dev.espalier.solver.Query;
import dev.espalier.solver.Scoring;
import dev.espalier.solver.TaskResults;
import dev.espalier.solver.color.MissChance;
import dev.espalier.solver.plan.Checkpoint.ColorMark;
import dev.espalier.solver.plan.Checkpoint.ExactMark;
import dev.espalier.testing.BruteForce;
import dev.espalier.testing.Engines;
import dev.espalier.testing.Networks;
import dev.espalier.testing.RandomCase;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A search that is taken up from any of its checkpoints ends as it would have. */
class ResumeTest {
  private static final Network TIED =
      Networks.random(5, 120, 400, random -> 1 + random.nextInt(9)).build();

  /** Makes stages long enough to keep their marks, and batches smaller than rounds. */
  private static final Tuning SHRUNK = new Tuning(1000, Tuning.Method.FORESTS);

  /** Keeps a checkpoint after every batch, and stops after so many. */
  private static final class Recorder implements Checkpointing {
    final List<Checkpoint> kept = new ArrayList<>();
    private final Optional<Checkpoint> from;
    private final int stopAfter;
    private volatile boolean stop;

    Recorder(Optional<Checkpoint> from, int stopAfter) {
      this.from = from;
      this.stopAfter = stopAfter;
    }

    static Recorder fresh() {
      return new Recorder(Optional.empty(), Integer.MAX_VALUE);
    }

    static Recorder from(Checkpoint checkpoint) {
      return new Recorder(Optional.of(checkpoint), Integer.MAX_VALUE);
    }

    @Override
    public Optional<Checkpoint> resumeFrom() {
      return from;
    }

    @Override
    public Duration interval() {
      return Duration.ZERO;
    }

    @Override
    public void keep(Checkpoint checkpoint) {
      kept.add(checkpoint);
      stop = kept.size() >= stopAfter;
    }

    @Override
    public boolean wantsStop() {
      return stop;
    }

    Checkpoint last() {
      return kept.get(kept.size() - 1);
    }
  }

  @Test
  void coloringsResumeAlsoWithinARound() {
    Search search = search(4, 100, Plan.PAPER, 0.05);
    Recorder recorder = Recorder.fresh();
    Outcome whole = run(search, recorder);

    List<ColorMark> marks =
        recorder.kept.stream().map(kept -> (ColorMark) kept.marks().get(0)).toList();
    assertThat(marks.stream().map(ColorMark::first).distinct().count())
        .isLessThan(marks.size() - 1);
    for (int i = 0; i < marks.size(); i += 1 + marks.size() / 8) {
      ColorMark mark = marks.get(i);
      Outcome resumed = run(search, Recorder.from(new Checkpoint(List.of(mark))));
      assertThat(resumed.resumedIterations()).isEqualTo(mark.iterations());
      assertThat(resumed)
          .usingRecursiveComparison()
          .ignoringFields("resumedIterations", "steps")
          .isEqualTo(whole);
    }
  }

  @Test
  void anExactPassResumesFromEarlyAndLateCheckpoints() {
    Search search = search(9, 2000, Plan.EXACT, 0.05);
    Recorder recorder = Recorder.fresh();
    Outcome whole = run(search, recorder);

    assertThat(whole.tiedAtCutoff()).isTrue();
    assertThat(recorder.kept).anyMatch(kept -> ((ExactMark) kept.marks().get(0)).steps() > 0);
    for (int i = 0; i < recorder.kept.size(); i += 1 + recorder.kept.size() / 5) {
      assertThat(run(search, Recorder.from(recorder.kept.get(i)))).isEqualTo(whole);
    }
    Recorder fromLast = Recorder.from(recorder.last());
    assertThat(run(search, fromLast)).isEqualTo(whole);
    assertThat(fromLast.kept.size()).isLessThan(recorder.kept.size());
  }

  /** The path keeps a wide gap, and so is annealed between its rounds. */
  @ParameterizedTest
  @CsvSource({"TREE, 40, 150, BRANCHES", "PATH, 7, 5, BRANCHES", "TREE, 9, 300, EITHER"})
  void branchesResumeFromEarlyAndLateCheckpoints(
      BuiltIn grammar, int maxSize, int top, Tuning.Method method) {
    Network network = Networks.random(5, 60, 150, random -> random.nextInt(40) - 9).build();
    Search search =
        new Search(
            network,
            new Labels.Builder(network).build(),
            grammar.grammar(List.of()),
            new Query(1, maxSize, top, Scoring.SUM, Distinct.EDGES, Double.NEGATIVE_INFINITY),
            Strategy.of(Plan.EXACT),
            new Tuning(1000, method));
    Recorder recorder = Recorder.fresh();
    Outcome whole = run(search, recorder);
    assertThat(recorder.kept).anyMatch(kept -> ((ExactMark) kept.marks().get(0)).stage() < 0);

    for (int i = 0; i < recorder.kept.size(); i += 1 + recorder.kept.size() / 6) {
      assertThat(run(search, Recorder.from(recorder.kept.get(i)))).isEqualTo(whole);
    }
    Recorder fromLast = Recorder.from(recorder.last());
    assertThat(run(search, fromLast)).isEqualTo(whole);
    assertThat(fromLast.kept.size()).isLessThan(recorder.kept.size());
  }

  @Test
  void aListOfTreesThatDifferResumesAtAnyOfThem() {
    Network network = Networks.random(5, 60, 150, random -> random.nextInt(40) - 9).build();
    Search search =
        new Search(
            network,
            new Labels.Builder(network).build(),
            BuiltIn.TREE.grammar(List.of()),
            new Query(1, 12, 6, Scoring.SUM, Distinct.EDGES, Double.NEGATIVE_INFINITY),
            new Constraints(List.of(), List.of(), 0.3),
            Strategy.of(Plan.AUTO),
            new Tuning(1000));
    Recorder recorder = Recorder.fresh();
    Outcome whole = run(search, recorder);
    assertThat(whole.matches()).hasSize(6);
    assertThat(recorder.kept).anyMatch(kept -> kept.marks().size() > 1);

    for (int i = 0; i < recorder.kept.size(); i += 1 + recorder.kept.size() / 6) {
      assertThat(run(search, Recorder.from(recorder.kept.get(i)))).isEqualTo(whole);
    }
    Recorder fromLast = Recorder.from(recorder.last());
    assertThat(run(search, fromLast)).isEqualTo(whole);
    assertThat(fromLast.kept.size()).isLessThan(recorder.kept.size() / 2);
  }

  @Test
  void aMarkOfAnotherForestLendsOnlyItsTrees() {
    Search search = search(9, 500, Plan.EXACT, 0.05);
    Recorder recorder = Recorder.fresh();
    Outcome whole = run(search, recorder);
    ExactMark mark = (ExactMark) recorder.last().marks().get(0);
    List<int[]> nonsense = List.of(new int[] {9, 1 << 30});
    ExactMark foreign = new ExactMark(0, 42, 0, nonsense, mark.known(), mark.done());

    Outcome resumed = run(search, Recorder.from(new Checkpoint(List.of(foreign))));
    assertThat(scores(resumed)).isEqualTo(scores(whole));
  }

  @Test
  void aColoringPastTheMemoryCapRestartsTheCountWithFewerColors() {
    Search roomy = search(6, 10_000, Plan.EXACT, 0.05);
    Search tight = search(6, 10_000, new Strategy(Plan.COLOR, 1e-4, 1, OptionalInt.empty(), 1));
    ColorMark tooWide = new ColorMark(64, 3, List.of(), TaskResults.NOTHING);

    Outcome outcome = run(tight, Recorder.from(new Checkpoint(List.of(tooWide))));
    assertThat(outcome.colors()).isBetween(6, 63);
    assertThat(outcome.resumedIterations()).isZero();
    assertThat(outcome.iterations())
        .isEqualTo(new MissChance(6, 10_000, 1e-4).iterations(outcome.colors()));
    assertThat(scores(outcome)).isEqualTo(scores(run(roomy, Checkpointing.NONE)));
  }

  @Test
  void aStoppedSearchGivesTheBoundThatItReached() {
    Outcome stopped = run(search(5, 300, Plan.PAPER, 0.05), new Recorder(Optional.empty(), 2));
    assertThat(stopped.complete()).isFalse();
    assertThat(stopped.matches()).hasSize(300);
    assertThat(stopped.iterations()).isBetween(1L, stopped.paperIterations() - 1);
    double miss = Math.pow(1 - 120.0 / 3125, (double) stopped.iterations());
    assertThat(stopped.errorBound() / Math.min(1, 300 * miss)).isBetween(0.999, 1.001);

    Outcome exact = run(search(9, 2000, Plan.EXACT, 0.05), new Recorder(Optional.empty(), 2));
    assertThat(exact.complete()).isFalse();
    assertThat(exact.errorBound()).isEqualTo(1);
  }

  @Test
  void aSmallerEpsilonAddsOnlyTheMissingColorings() {
    Recorder first = Recorder.fresh();
    Outcome loose = run(search(4, 100, Plan.PAPER, 0.05), first);
    Recorder second = Recorder.from(first.last());
    Outcome tight = run(search(4, 100, Plan.PAPER, 1e-6), second);

    assertThat(tight.resumedIterations()).isEqualTo(loose.iterations());
    assertThat(second.kept)
        .allMatch(kept -> ((ColorMark) kept.marks().get(0)).iterations() > loose.iterations());
    assertThat(tight)
        .usingRecursiveComparison()
        .ignoringFields("resumedIterations", "steps")
        .isEqualTo(run(search(4, 100, Plan.PAPER, 1e-6), Recorder.fresh()));
  }

  /** The trees of one case are often trees of the next too, with other scores, and often not. */
  @Test
  void earlierTreesChangeNoScore() {
    List<NamedTree> earlier = List.of();
    int stillResults = 0;
    for (int seed = 5000; seed < 5100; seed++) {
      RandomCase given = new RandomCase(seed);
      Plan plan = seed % 2 == 0 || given.query.top() > 200 ? Plan.AUTO : Plan.COLOR;
      Strategy strategy = new Strategy(plan, 1e-7, seed, OptionalInt.empty(), 64);
      Search search =
          new Search(
              given.network,
              given.labels,
              given.grammar,
              given.query,
              strategy,
              seed % 4 == 0 && given.query.top() <= 200
                  ? new Tuning(1, Tuning.Method.BRANCHES)
                  : Tuning.DEFAULT);
      BruteForce truth = new BruteForce(given);
      Outcome outcome = search.run(Engines.threads(), Progress.SILENT, Checkpointing.NONE, earlier);
      truth.verify(outcome.matches());
      stillResults += earlier.stream().anyMatch(named -> search.score(named).isPresent()) ? 1 : 0;
      earlier = outcome.matches().stream().map(match -> named(match, given.network)).toList();
      truth.verify(
          search.run(Engines.threads(), Progress.SILENT, Checkpointing.NONE, earlier).matches());
    }
    assertThat(stillResults).isGreaterThan(20);
  }

  private static NamedTree named(Match match, Network network) {
    return new NamedTree(
        match.nodes().stream().map(node -> network.name(node.vertex())).toList(),
        match.nodes().stream().map(Match.Node::parent).toList());
  }

  private static List<Double> scores(Outcome outcome) {
    return outcome.matches().stream().map(Match::score).toList();
  }

  private static Search search(int maxSize, int top, Plan plan, double epsilon) {
    return search(maxSize, top, new Strategy(plan, epsilon, 1, OptionalInt.empty(), 512));
  }

  private static Search search(int maxSize, int top, Strategy strategy) {
    return new Search(
        TIED,
        new Labels.Builder(TIED).build(),
        BuiltIn.TREE.grammar(List.of()),
        new Query(1, maxSize, top, Scoring.SUM, Distinct.EDGES, Double.NEGATIVE_INFINITY),
        strategy,
        SHRUNK);
  }

  private static Outcome run(Search search, Checkpointing checkpointing) {
    return search.run(Engines.threads(), Progress.SILENT, checkpointing, List.of());
  }
}
