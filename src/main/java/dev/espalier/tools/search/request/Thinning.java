package dev.espalier.tools.search.request;

import dev.espalier.base.InputException;
import dev.espalier.solver.Query;
import java.io.Serializable;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;

/**
 * How a list comes to hold trees that differ. With a pool, the search finds that many, and {@link
 * DiverseTrees} chooses among them. Without one, the overlap is a constraint of the search.
 *
 * @param maxOverlap the share of a listed tree's vertices that a better one may hold; 1 lists all
 * @param pool how many of the best trees the choice goes through, unless k is more; 0 for no pool
 */
public record Thinning(double maxOverlap, int pool) implements Serializable {
  public static final Thinning NONE = new Thinning(1, 0);

  public static Thinning of(double maxOverlap, OptionalInt pool) {
    if (!(maxOverlap >= 0 && maxOverlap <= 1)) {
      throw new InputException("--max-overlap is " + maxOverlap + ", but must be from 0 to 1.");
    }
    if (pool.isPresent() && (pool.getAsInt() < 1 || pool.getAsInt() > Query.MAX_TOP)) {
      throw new InputException(
          "--pool is " + pool.getAsInt() + ", but must be from 1 to " + Query.MAX_TOP + ".");
    }
    return new Thinning(maxOverlap, pool.orElse(0));
  }

  /** Whether the trees are chosen from a pool. */
  public boolean thins() {
    return maxOverlap < 1 && pool > 0;
  }

  /** What to search for, so as to answer the query. */
  public Query widened(Query query) {
    return thins() ? query.withTop(Math.max(pool, query.top())) : query;
  }

  /**
   * The first k that differ, of the trees that the widened query gave. The vertices are those that
   * count toward overlap.
   */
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
