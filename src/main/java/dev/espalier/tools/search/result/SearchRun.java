package dev.espalier.tools.search.result;

import dev.espalier.solver.plan.Outcome;
import dev.espalier.tools.search.request.SearchInputs;
import dev.espalier.tools.search.request.SearchRequest;
import java.util.List;

/**
 * A search that has ended or was stopped, with all that its outputs show.
 *
 * @param trees the outcome's matches that are shown, in that order
 * @param significance for each of them, or empty without permutations
 * @param reused whether the outcome was taken from a stored result, with no search
 */
public record SearchRun(
    SearchRequest request,
    SearchInputs inputs,
    Outcome outcome,
    List<ShownTree> trees,
    List<Significance> significance,
    boolean reused) {
  public SearchRun {
    trees = List.copyOf(trees);
    significance = List.copyOf(significance);
  }

  /** Whether all that was asked for is done, the permutations too. */
  public boolean complete() {
    return outcome.complete()
        && (request.permutations() == 0 || significance.size() == trees.size());
  }
}
