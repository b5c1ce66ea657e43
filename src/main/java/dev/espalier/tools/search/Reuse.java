package dev.espalier.tools.search;

import dev.espalier.base.Version;
import dev.espalier.solver.plan.Outcome;
import dev.espalier.solver.plan.Plan;
import dev.espalier.solver.plan.Search;
import dev.espalier.solver.plan.Strategy;
import dev.espalier.store.SearchKey;
import dev.espalier.tools.search.result.StoredSearch;
import java.util.Optional;

/** Takes a stored result in place of a search that could only find the same. */
final class Reuse {
  private Reuse() {}

  /** Returns the stored outcome, if it is of this very search and at least as sure as is asked. */
  static Optional<Outcome> of(
      StoredSearch stored, SearchKey key, Strategy strategy, Search search) {
    boolean sureEnough =
        strategy.plan() == Plan.PAPER
            ? stored.epsilon() <= strategy.epsilon()
            : stored.errorBound() <= strategy.epsilon();
    // Another release may have corrected a result.
    if (!stored.complete()
        || !sureEnough
        || !stored.version().equals(Version.current())
        || !stored.searchKey().equals(Optional.of(key.digest()))) {
      return Optional.empty();
    }
    return search
        .explain(stored.sketches())
        .map(
            matches ->
                new Outcome(
                    matches,
                    stored.tiedAtCutoff(),
                    stored.whyEmpty(),
                    stored.finishedBy(),
                    stored.usedSpark(),
                    stored.errorBound(),
                    stored.colors(),
                    stored.iterations(),
                    stored.paperIterations(),
                    stored.kernelVertices(),
                    0,
                    true,
                    stored.iterations()));
  }
}
