package dev.espalier.tools.index.algorithm;

import dev.espalier.base.Fixed;
import dev.espalier.base.InputException;
import dev.espalier.exec.Engine;
import dev.espalier.exec.ResumableWork;
import dev.espalier.tools.index.algorithm.PartSearch.PartMatches;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Answers queries on one index. A query and a part make one piece of work, so a folder of queries
 * is one job. Networks that one query has unpacked serve the next. Safe to share between threads.
 */
public final class IndexSearch implements Serializable {
  private static final long serialVersionUID = 1L;

  private final NetworkIndex index;
  private final List<ScoredPart> scoredParts;
  private final List<ScoredPart> references;

  /** The most that any edge of the index adds to a score. */
  private final long mostGain;

  public IndexSearch(NetworkIndex index) {
    this.index = index;
    scoredParts =
        index.parts().stream().map(part -> new ScoredPart(part, index.scoring())).toList();
    references = References.scoredLeniently(index.references(), index.scoring());
    long most = Fixed.NONE;
    for (ScoredPart scored : scoredParts) {
      for (int network = 0; network < scored.part.size(); network++) {
        most = Math.max(most, scored.mostGain(network));
      }
    }
    mostGain = scoredParts.isEmpty() ? 0 : most;
  }

  NetworkIndex index() {
    return index;
  }

  /** On the calling thread. */
  public QueryMatches answer(NamedQuery query, MatchCriteria demand, Bound bound) {
    List<SimilarKeys> keysByPart = keysByPart(query);
    BestCase bestCase = bestCase(query, keysByPart);
    double threshold = demand.threshold(bestCase.bestPossible);
    List<PartMatches> found = new ArrayList<>();
    for (int part = 0; part < scoredParts.size(); part++) {
      found.add(searchPart(query, part, keysByPart.get(part), threshold, demand.top(), bound));
    }
    return merged(query, bestCase, demand, found);
  }

  /** As one job. */
  public List<QueryMatches> answer(
      List<NamedQuery> queries, MatchCriteria demand, Bound bound, Engine engine) {
    List<BestCase> bestCases =
        queries.stream().map(query -> bestCase(query, keysByPart(query))).toList();
    List<Double> thresholds = new ArrayList<>();
    for (int i = 0; i < queries.size(); i++) {
      requireScale(queries.get(i), bestCases.get(i), demand);
      thresholds.add(demand.threshold(bestCases.get(i).bestPossible));
    }
    List<PartMatches> found =
        engine.run(
            "searching the index",
            new PartSearches(this, queries, thresholds, demand.top(), bound));
    List<QueryMatches> answers = new ArrayList<>();
    for (int i = 0; i < queries.size(); i++) {
      List<PartMatches> own = new ArrayList<>();
      for (int part = 0; part < scoredParts.size(); part++) {
        own.add(found.get(part * queries.size() + i));
      }
      answers.add(merged(queries.get(i), bestCases.get(i), demand, own));
    }
    return answers;
  }

  /** Part by part, so that memory holds the unpacked networks of few parts at a time. */
  record PartSearches(
      IndexSearch search, List<NamedQuery> queries, List<Double> thresholds, int top, Bound bound)
      implements ResumableWork<PartMatches> {
    PartSearches {
      queries = List.copyOf(queries);
      thresholds = List.copyOf(thresholds);
    }

    @Override
    public int count() {
      return Math.multiplyExact(queries.size(), search.scoredParts.size());
    }

    @Override
    public PartMatches run(int piece) {
      int part = piece / queries.size();
      NamedQuery query = queries.get(piece % queries.size());
      double threshold = thresholds.get(piece % queries.size());
      return search.searchPart(query, part, search.similarKeys(query, part), threshold, top, bound);
    }
  }

  private PartMatches searchPart(
      NamedQuery query, int part, SimilarKeys similarKeys, double threshold, int top, Bound bound) {
    PartSearch partSearch =
        new PartSearch(query, scoredParts.get(part), similarKeys, threshold, top);
    return switch (bound) {
      case SOUND -> partSearch.bySoundBounds();
      case PAPER -> partSearch.byReferences(new PaperBounds(query, index, references));
      case NONE -> partSearch.withoutBounds();
    };
  }

  private SimilarKeys similarKeys(NamedQuery query, int part) {
    return new SimilarKeys(query, scoredParts.get(part).part.keys, index.tables());
  }

  private List<SimilarKeys> keysByPart(NamedQuery query) {
    return IntStream.range(0, scoredParts.size())
        .mapToObj(part -> similarKeys(query, part))
        .toList();
  }

  private record BestCase(double bestPossible, List<String> unmatched) {}

  private BestCase bestCase(NamedQuery query, List<SimilarKeys> keysByPart) {
    long total = query.graph().edges().size() * mostGain;
    List<String> unmatched = new ArrayList<>();
    for (int node = 0; node < query.graph().size(); node++) {
      long best = Fixed.NONE;
      for (SimilarKeys similarKeys : keysByPart) {
        for (double score : similarKeys.scores[node]) {
          best = Math.max(best, Fixed.of(score));
        }
      }
      if (best == Fixed.NONE) {
        unmatched.add(query.graph().names().get(node));
      } else {
        total += best;
      }
    }
    return new BestCase(total / Fixed.SCALE, unmatched);
  }

  private static void requireScale(NamedQuery query, BestCase bestCase, MatchCriteria demand) {
    if (demand.minShare() > 0 && bestCase.bestPossible < 0) {
      throw new InputException(
          "The best possible score of "
              + query.name()
              + " is "
              + bestCase.bestPossible
              + ", so a share of it means nothing. Give --min-score instead.");
    }
  }

  private static QueryMatches merged(
      NamedQuery query, BestCase bestCase, MatchCriteria demand, List<PartMatches> found) {
    List<NetworkMatch> matches = new ArrayList<>();
    FilterCounts zones = FilterCounts.EMPTY;
    for (PartMatches own : found) {
      matches.addAll(own.matches());
      zones = zones.plus(own.zones());
    }
    matches.sort(NetworkMatch.BEST_FIRST);
    return new QueryMatches(
        query,
        bestCase.bestPossible,
        demand.threshold(bestCase.bestPossible),
        bestCase.unmatched,
        List.copyOf(matches.subList(0, Math.min(demand.top(), matches.size()))),
        zones);
  }
}
