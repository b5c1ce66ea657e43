package dev.espalier.formats.search;

import dev.espalier.solver.plan.Outcome;
import dev.espalier.stats.Significance;
import java.time.Duration;
import java.util.List;

/**
 * A finished search, with all that its outputs show.
 *
 * @param trees the outcome's matches that are shown, in that order
 * @param significance for each of them, or empty without permutations
 * @param reused whether the outcome was taken from a stored result, with no search
 */
public record Run(
    Request request,
    Inputs inputs,
    List<String> warnings,
    Outcome outcome,
    List<ShownTree> trees,
    List<Significance> significance,
    Duration readTime,
    Duration searchTime,
    boolean reused) {
  public Run {
    warnings = List.copyOf(warnings);
    trees = List.copyOf(trees);
    significance = List.copyOf(significance);
  }
}
