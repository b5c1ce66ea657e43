package dev.espalier.tool;

import dev.espalier.exec.Placement;
import dev.espalier.solver.plan.Strategy;

/** How a job's tasks are seeded and bounded, and where they run. */
public record EngineOptions(Strategy strategy, Placement placement) {}
