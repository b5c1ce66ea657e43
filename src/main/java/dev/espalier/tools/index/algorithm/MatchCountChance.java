package dev.espalier.tools.index.algorithm;

import dev.espalier.base.Hashing;
import dev.espalier.base.InputException;
import dev.espalier.exec.Engine;
import dev.espalier.exec.ResumableWork;
import java.util.ArrayList;
import java.util.List;

/**
 * The paper's p-value (section 4.4): how likely a random query of the same size is to match at
 * least as many networks at the same threshold. A share applies to each query's own best possible
 * score. Matches are counted under the sound bound and without a limit.
 *
 * @param matches the query's own count
 * @param atLeastAsMany how many of the random queries reach that count
 * @param meanMatches the random queries' mean count
 */
public record MatchCountChance(
    int matches, int randomQueries, int atLeastAsMany, double meanMatches) {
  /** The query counts as one of the draws, so this is never 0. */
  public double p() {
    return (atLeastAsMany + 1.0) / (randomQueries + 1.0);
  }

  /** For each query. Those of one size share their random queries. */
  public static List<MatchCountChance> of(
      List<NamedQuery> queries,
      IndexSearch search,
      MatchCriteria demand,
      int draws,
      long seed,
      Engine engine) {
    RandomWalks walks = new RandomWalks(search.index());
    List<NamedQuery> all = new ArrayList<>(queries);
    List<Integer> sizes = queries.stream().map(query -> query.graph().size()).distinct().toList();
    for (int size : sizes) {
      if (size == 1) {
        throw new InputException("--random-queries needs queries of two or more nodes.");
      }
      List<NamedQuery> random = walks.queries(draws, size, Hashing.draw(seed, size));
      References.requireSimilarities(random, search.index(), "--random-queries");
      all.addAll(random);
    }
    MatchCriteria unlimited =
        new MatchCriteria(demand.minScore(), demand.minShare(), MatchCriteria.ALL);
    List<Integer> counts =
        engine.run("trying random queries", new MatchCounts(search, all, unlimited));
    List<MatchCountChance> found = new ArrayList<>();
    for (int i = 0; i < queries.size(); i++) {
      int own = counts.get(i);
      int first = queries.size() + draws * sizes.indexOf(queries.get(i).graph().size());
      List<Integer> random = counts.subList(first, first + draws);
      int asMany = (int) random.stream().filter(count -> count >= own).count();
      double mean = random.stream().mapToInt(Integer::intValue).average().orElse(0);
      found.add(new MatchCountChance(own, draws, asMany, mean));
    }
    return found;
  }

  record MatchCounts(IndexSearch search, List<NamedQuery> queries, MatchCriteria demand)
      implements ResumableWork<Integer> {
    MatchCounts {
      queries = List.copyOf(queries);
    }

    @Override
    public int count() {
      return queries.size();
    }

    @Override
    public Integer run(int query) {
      return search.answer(queries.get(query), demand, Bound.SOUND).matches().size();
    }
  }
}
