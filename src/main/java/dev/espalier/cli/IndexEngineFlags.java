package dev.espalier.cli;

import dev.espalier.exec.Engine;
import dev.espalier.solver.plan.Plan;
import dev.espalier.solver.plan.Strategy;
import java.util.OptionalInt;
import picocli.CommandLine.Option;

/** The flags that the index's long commands share. */
final class IndexEngineFlags extends EngineFlags {
  @Option(
      names = {"-q", "--quiet"},
      description = Console.QUIET)
  boolean quiet;

  /** Alignments in an index are exact, so no error bound applies. */
  Engine workers(Console console) {
    Strategy strategy = strategy(Plan.EXACT, Strategy.DEFAULT_EPSILON, OptionalInt.empty());
    return new Engine(placement(), strategy.taskMegabytes(), console);
  }
}
