package dev.espalier.tools.search.result;

import dev.espalier.solver.plan.Outcome;
import dev.espalier.tools.search.request.SearchInputs;
import dev.espalier.tools.search.request.SearchRequest;
import java.time.Duration;
import java.util.List;

/**
 * A finished search, with all that its outputs show.
 *
 * @param trees the outcome's matches that are shown, in that order
 * @param significance for each of them, or empty without permutations
 * @param reused whether the outcome was taken from a stored result, with no search
 */
public record SearchRun(
    SearchRequest request,
    SearchInputs inputs,
    List<String> warnings,
    Outcome outcome,
    List<ShownTree> trees,
    List<Significance> significance,
    Duration readTime,
    Duration searchTime,
    boolean reused) {
  public SearchRun {
    warnings = List.copyOf(warnings);
    trees = List.copyOf(trees);
    significance = List.copyOf(significance);
  }
}
