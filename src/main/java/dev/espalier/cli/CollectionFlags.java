package dev.espalier.cli;

import dev.espalier.base.InputException;
import dev.espalier.exec.Engine;
import dev.espalier.exec.Progress;
import dev.espalier.solver.plan.Plan;
import dev.espalier.solver.plan.Strategy;
import dev.espalier.store.Location;
import dev.espalier.tools.pathways.PreparedCollection;
import dev.espalier.tools.pathways.Selection;
import dev.espalier.tools.pathways.algorithm.CycleMethod;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that choose pathways and say how they are preprocessed. */
final class CollectionFlags {
  @Option(
      names = "--pathways",
      paramLabel = "DIR",
      description = "A folder of KGML, GPML or network files, subfolders included.")
  @Nullable Location pathways;

  @Option(
      names = "--organism",
      paramLabel = "NAME",
      split = ",",
      description = "Only these organisms, such as hsa,mmu or yeast.")
  List<String> organisms = new ArrayList<>();

  @Option(
      names = "--kind",
      paramLabel = "KIND",
      split = ",",
      description =
          "Only these kinds: metabolic, non-metabolic, genetic, signalling, disease, other.")
  List<String> kinds = new ArrayList<>();

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      description = "How cycles are broken: exact (default) or heuristic.")
  CycleMethod method = CycleMethod.EXACT;

  @Option(
      names = "--cache",
      paramLabel = "DIR",
      description = "Keep the preprocessed pathways here%n(default: ~/.cache/espalier).")
  @Nullable Location cache;

  @Option(names = "--no-cache", description = "Preprocess afresh, and keep nothing.")
  boolean noCache;

  Selection selection() {
    return new Selection(organisms, kinds);
  }

  Location root() {
    if (pathways == null) {
      throw new InputException("--pathways is missing. Give it a folder of pathways.");
    }
    return pathways;
  }

  PreparedCollection open(EngineFlags engine, Progress progress) {
    if (noCache && cache != null) {
      throw new InputException("--cache and --no-cache exclude each other. Give one.");
    }
    Optional<Location> folder =
        noCache
            ? Optional.empty()
            : Optional.of(cache != null ? cache : PreparedCollection.usualCache());
    Strategy strategy = engine.strategy(Plan.AUTO, Strategy.DEFAULT_EPSILON, OptionalInt.empty());
    return new PreparedCollection(
        root(),
        method,
        folder,
        new Engine(engine.placement(), strategy.taskMegabytes(), progress),
        progress);
  }
}
