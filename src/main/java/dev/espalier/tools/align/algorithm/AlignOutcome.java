package dev.espalier.tools.align.algorithm;

import dev.espalier.solver.plan.Plan;
import java.util.List;

/**
 * What an {@link AlignmentSearch} found, and how.
 *
 * @param alignments best first, ties by mapping
 * @param tiedAtCutoff whether an alignment that ties with the last one was left out
 * @param plan the plan that finished the search; never {@link Plan#AUTO}
 * @param errorBound the chance of having missed one of the k best, 0 if the result is proven
 * @param colors the palette, 0 without color coding
 * @param iterations the colorings that count toward the error bound
 * @param restricted whether they were restricted colorings
 */
public record AlignOutcome(
    List<Alignment> alignments,
    boolean tiedAtCutoff,
    Plan plan,
    boolean usedSpark,
    double errorBound,
    int colors,
    long iterations,
    boolean restricted) {

  public AlignOutcome {
    alignments = List.copyOf(alignments);
  }
}
