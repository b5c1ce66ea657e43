package dev.espalier.tools.search.request;

import dev.espalier.base.InputException;
import dev.espalier.solver.Query;
import java.io.Serializable;
import java.util.List;
import java.util.function.Function;

/**
 * Lists k trees that differ: the search finds a larger pool, and {@link DiverseTrees} chooses.
 *
 * @param maxOverlap the share of a listed tree's vertices that a better one may hold; 1 lists all
 * @param pool how many of the best trees the choice goes through, unless k is more
 */
public record Thinning(double maxOverlap, int pool) implements Serializable {
  public static final int DEFAULT_POOL = 20_000;
  public static final Thinning NONE = new Thinning(1, DEFAULT_POOL);

  public Thinning {
    if (!(maxOverlap >= 0 && maxOverlap <= 1)) {
      throw new InputException("--max-overlap is " + maxOverlap + ", but must be from 0 to 1.");
    }
    if (pool < 1 || pool > Query.MAX_TOP) {
      throw new InputException(
          "--pool is " + pool + ", but must be from 1 to " + Query.MAX_TOP + ".");
    }
  }

  public boolean thins() {
    return maxOverlap < 1;
  }

  /** What to search for, so as to answer the query. */
  public Query widened(Query query) {
    int top = thins() ? Math.max(pool, query.top()) : query.top();
    return new Query(
        query.minSize(), query.maxSize(), top, query.scoring(), query.distinct(), query.minScore());
  }

  /** The first k that differ, of the trees that the widened query gave. */
  public <T> List<T> choose(List<T> bestFirst, Function<T, int[]> vertices, int top) {
    if (!thins()) {
      return bestFirst;
    }
    DiverseTrees chosen = new DiverseTrees(maxOverlap);
    return bestFirst.stream()
        .filter(tree -> chosen.offer(vertices.apply(tree)))
        .limit(top)
        .toList();
  }
}
