package dev.espalier.tools.search.result;

import dev.espalier.base.ScoreGap;
import dev.espalier.solver.Match;
import dev.espalier.solver.plan.Outcome;
import dev.espalier.tools.search.request.SearchInputs;
import dev.espalier.tools.search.request.SearchRequest;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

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

  /** The best score with the bound on it, unless there is proven to be no tree. */
  public Optional<ScoreGap> gap() {
    double best =
        outcome.matches().stream().mapToDouble(Match::score).max().orElse(Double.NEGATIVE_INFINITY);
    return Double.isFinite(outcome.upperBound())
        ? Optional.of(new ScoreGap(best, outcome.upperBound()))
        : Optional.empty();
  }

  /** The vertices that the query itself asks for, so that it is no news if every tree has them. */
  public BitSet askedFor() {
    BitSet vertices = inputs.grammar().singledOut(inputs.network(), inputs.labels());
    for (String name : inputs.required().names()) {
      vertices.set(inputs.network().vertex(name));
    }
    return vertices;
  }

  /** Whether all that was asked for is done, the permutations too. */
  public boolean complete() {
    return outcome.complete()
        && (request.permutations() == 0 || significance.size() == trees.size());
  }
}
