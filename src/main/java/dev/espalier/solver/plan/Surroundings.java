package dev.espalier.solver.plan;

import dev.espalier.exec.Engine;
import dev.espalier.exec.Progress;

/** Where a search runs, who hears of its progress, and who keeps its checkpoints. */
record Surroundings(Engine engine, Progress progress, Checkpointing checkpointing) {}
