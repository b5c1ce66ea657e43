package dev.espalier.solver.plan;

import dev.espalier.exec.Engine;
import dev.espalier.exec.Partitions;
import dev.espalier.exec.Placement;
import dev.espalier.exec.Progress;
import dev.espalier.solver.Ranking;
import dev.espalier.solver.TaskResults;
import dev.espalier.solver.Tasks;
import dev.espalier.solver.plan.Checkpoint.ExactMark;
import dev.espalier.testing.Engines;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Measures the driver's time for one round of a very long branch and bound, cut as for many cores.
 * Such a round is hours of work. So a short search shows what real branches look like and what
 * share of its steps a task uses, and the round then sends as many such branches to real executors,
 * which hand them back unsearched. In a search too, each branch goes each way once.
 */
public final class BranchHarness {
  /** The steps after which rounds and tasks have stopped growing. */
  private static final long LONG_SEARCH =
      Tuning.DEFAULT.maxTaskSteps() * Tuning.MAX_TASK_GROWTH * Tuning.LEAST_TASKS_DONE;

  /** The short search ends once one guess has taken so many steps. */
  private static final long SHORT_SEARCH = 20 * Tuning.DEFAULT.maxTaskSteps();

  private BranchHarness() {}

  /**
   * One round.
   *
   * @param shareUsed of the steps that they may take, what the short search's tasks took
   * @param taskSeconds what searching the branches would take, at that share and the measured pace
   */
  public record Costs(
      int branches,
      int partitions,
      double shareUsed,
      double nanosPerStep,
      double taskSeconds,
      DriverCost driver) {}

  /** Tasks that hand back the branch that they are given. */
  private record Unsearched(List<int[]> branches) implements Tasks<String> {
    @Override
    public int count() {
      return branches.size();
    }

    @Override
    public IntFunction<TaskResults> runner(String searched, Ranking known) {
      return index -> TaskResults.ofTask(List.of(), List.of(branches.get(index)), 0);
    }
  }

  /** Watches the rounds of the first long guess, on the thread that searches. */
  private static final class Watcher implements Checkpointing {
    private final TreeMap<Long, ExactMark> rounds = new TreeMap<>();
    private long firstNanos;
    private long lastNanos;
    private long firstSteps;
    private long lastSteps;

    @Override
    public Duration interval() {
      return Duration.ZERO;
    }

    @Override
    public void keep(Checkpoint checkpoint) {
      // Guesses are numbered downward, so the newest is first.
      if (!wantsStop()
          && !checkpoint.marks().isEmpty()
          && checkpoint.marks().get(0) instanceof ExactMark mark
          && mark.stage() < 0) {
        lastNanos = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        lastSteps = mark.steps() + mark.done().steps();
        if (rounds.isEmpty() || rounds.firstEntry().getValue().stage() != mark.stage()) {
          rounds.clear();
          firstNanos = lastNanos;
          firstSteps = lastSteps;
        }
        rounds.put(mark.steps(), mark);
      }
    }

    @Override
    public boolean wantsStop() {
      return lastSteps >= SHORT_SEARCH;
    }
  }

  public static Costs costs(Search search, Ranking.Kind kind, String master, int cores) {
    Tuning tuning = Tuning.DEFAULT;
    Watcher watcher = new Watcher();
    search.run(Engines.threads().onThisThread(), Progress.SILENT, watcher, List.of());
    if (!watcher.wantsStop()) {
      throw new IllegalStateException("No guess of the search was long enough to measure.");
    }
    double taken = 0;
    double allowed = 0;
    for (ExactMark round : watcher.rounds.tailMap(SHORT_SEARCH / 8).values()) {
      taken += (double) round.done().steps();
      allowed +=
          (double) round.done().tasks()
              * Math.min(tuning.maxTaskSteps(), round.steps() / Tuning.MIN_BRANCHES);
    }
    double nanosPerStep =
        (double) (watcher.lastNanos - watcher.firstNanos)
            / (watcher.lastSteps - watcher.firstSteps);
    ExactMark last = watcher.rounds.lastEntry().getValue();
    List<int[]> real = last.branches().subList(0, last.branches().size() - 1);
    int count = tuning.mostBranches(LONG_SEARCH);
    Unsearched tasks =
        new Unsearched(
            IntStream.range(0, count).mapToObj(i -> real.get(i % real.size()).clone()).toList());
    double steps = taken / allowed * tuning.mostTaskSteps(LONG_SEARCH) * count;
    int partitions = Partitions.ofFold(steps, cores);
    Ranking known = new Ranking(kind);
    known.offerAll(last.known());
    try (Engine spark =
        Engines.on(new Placement(Optional.of(master), OptionalInt.of(partitions)))) {
      DriverCost driver =
          DriverCost.of(1, () -> spark.fold("", new Round<>(known, tasks, 0, count), done -> {}));
      return new Costs(
          count, partitions, taken / allowed, nanosPerStep, steps * nanosPerStep / 1e9, driver);
    }
  }
}
