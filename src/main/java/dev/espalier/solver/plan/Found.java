package dev.espalier.solver.plan;

import dev.espalier.solver.ScoredTree;
import java.util.List;

/**
 * A list of trees, and how it was found. The figures are those of an {@link Outcome}.
 *
 * @param trees best first, and no more than were asked for
 */
record Found(
    List<ScoredTree> trees,
    boolean tiedAtCutoff,
    Plan plan,
    ColorRounds.Count count,
    double upperBound,
    int kernelVertices,
    long steps,
    boolean complete) {}
