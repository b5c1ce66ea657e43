package dev.espalier.tools.index.algorithm;

import dev.espalier.base.Fixed;
import dev.espalier.base.InputException;
import dev.espalier.exec.Engine;
import dev.espalier.exec.Work;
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
  private final List<ScoredPart> shelves;
  private final List<ScoredPart> references;

  /** The most that any edge of the index adds to a score. */
  private final long mostGain;

  public IndexSearch(NetworkIndex index) {
    this.index = index;
    shelves = index.parts().stream().map(part -> new ScoredPart(part, index.scoring())).toList();
    references = References.shelves(index.references(), index.scoring());
    long most = Fixed.NONE;
    for (ScoredPart shelf : shelves) {
      for (int network = 0; network < shelf.part.size(); network++) {
        most = Math.max(most, shelf.mostGain(network));
      }
    }
    mostGain = shelves.isEmpty() ? 0 : most;
  }

  NetworkIndex index() {
    return index;
  }

  /** On the calling thread. */
  public Answer answer(NamedQuery query, Demand demand, Bound bound) {
    List<SimilarKeys> likenesses = likenesses(query);
    Reach reach = reach(query, likenesses);
    double threshold = demand.threshold(reach.bestPossible);
    List<Scan.Finds> finds = new ArrayList<>();
    for (int part = 0; part < shelves.size(); part++) {
      finds.add(scan(query, part, likenesses.get(part), threshold, demand.top(), bound));
    }
    return merged(query, reach, demand, finds);
  }

  /** As one job. */
  public List<Answer> answer(List<NamedQuery> queries, Demand demand, Bound bound, Engine workers) {
    List<Reach> reaches = queries.stream().map(query -> reach(query, likenesses(query))).toList();
    List<Double> thresholds = new ArrayList<>();
    for (int i = 0; i < queries.size(); i++) {
      requireScale(queries.get(i), reaches.get(i), demand);
      thresholds.add(demand.threshold(reaches.get(i).bestPossible));
    }
    List<Scan.Finds> finds =
        workers.run(
            "searching the index", new Scans(this, queries, thresholds, demand.top(), bound));
    List<Answer> answers = new ArrayList<>();
    for (int i = 0; i < queries.size(); i++) {
      List<Scan.Finds> own = new ArrayList<>();
      for (int part = 0; part < shelves.size(); part++) {
        own.add(finds.get(part * queries.size() + i));
      }
      answers.add(merged(queries.get(i), reaches.get(i), demand, own));
    }
    return answers;
  }

  /** Part by part, so that memory holds the unpacked networks of few parts at a time. */
  record Scans(
      IndexSearch search, List<NamedQuery> queries, List<Double> thresholds, int top, Bound bound)
      implements Work<Scan.Finds> {
    Scans {
      queries = List.copyOf(queries);
      thresholds = List.copyOf(thresholds);
    }

    @Override
    public int count() {
      return Math.multiplyExact(queries.size(), search.shelves.size());
    }

    @Override
    public Scan.Finds run(int piece) {
      int part = piece / queries.size();
      NamedQuery query = queries.get(piece % queries.size());
      double threshold = thresholds.get(piece % queries.size());
      return search.scan(query, part, search.likeness(query, part), threshold, top, bound);
    }
  }

  private Scan.Finds scan(
      NamedQuery query, int part, SimilarKeys likeness, double threshold, int top, Bound bound) {
    Scan scan = new Scan(query, shelves.get(part), likeness, threshold, top);
    return switch (bound) {
      case SOUND -> scan.soundly();
      case PAPER -> scan.byReferences(new PaperBounds(query, index, references));
      case NONE -> scan.everything();
    };
  }

  private SimilarKeys likeness(NamedQuery query, int part) {
    return new SimilarKeys(query, shelves.get(part).part.keys, index.tables());
  }

  private List<SimilarKeys> likenesses(NamedQuery query) {
    return IntStream.range(0, shelves.size()).mapToObj(part -> likeness(query, part)).toList();
  }

  private record Reach(double bestPossible, List<String> unmatched) {}

  private Reach reach(NamedQuery query, List<SimilarKeys> likenesses) {
    long total = query.graph().edges().size() * mostGain;
    List<String> unmatched = new ArrayList<>();
    for (int node = 0; node < query.graph().size(); node++) {
      long best = Fixed.NONE;
      for (SimilarKeys likeness : likenesses) {
        for (double score : likeness.scores[node]) {
          best = Math.max(best, Fixed.of(score));
        }
      }
      if (best == Fixed.NONE) {
        unmatched.add(query.graph().names().get(node));
      } else {
        total += best;
      }
    }
    return new Reach(total / Fixed.SCALE, unmatched);
  }

  private static void requireScale(NamedQuery query, Reach reach, Demand demand) {
    if (demand.minShare() > 0 && reach.bestPossible < 0) {
      throw new InputException(
          "The best possible score of "
              + query.name()
              + " is "
              + reach.bestPossible
              + ", so a share of it means nothing. Give --min-score instead.");
    }
  }

  private static Answer merged(
      NamedQuery query, Reach reach, Demand demand, List<Scan.Finds> finds) {
    List<NetworkMatch> matches = new ArrayList<>();
    Zones zones = Zones.EMPTY;
    for (Scan.Finds own : finds) {
      matches.addAll(own.matches());
      zones = zones.plus(own.zones());
    }
    matches.sort(NetworkMatch.BEST_FIRST);
    return new Answer(
        query,
        reach.bestPossible,
        demand.threshold(reach.bestPossible),
        reach.unmatched,
        List.copyOf(matches.subList(0, Math.min(demand.top(), matches.size()))),
        zones);
  }
}
