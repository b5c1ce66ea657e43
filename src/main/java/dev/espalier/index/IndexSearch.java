package dev.espalier.index;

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
  private final List<Shelf> shelves;
  private final List<Shelf> references;

  /** The most that any edge of the index adds to a score. */
  private final long mostGain;

  public IndexSearch(NetworkIndex index) {
    this.index = index;
    shelves = index.parts().stream().map(part -> new Shelf(part, index.scoring())).toList();
    references = References.shelves(index.references(), index.scoring());
    long most = Fixed.NONE;
    for (Shelf shelf : shelves) {
      for (int network = 0; network < shelf.part.size(); network++) {
        most = Math.max(most, shelf.mostGain(network));
      }
    }
    mostGain = shelves.isEmpty() ? 0 : most;
  }

  public NetworkIndex index() {
    return index;
  }

  /** On the calling thread. */
  public Answer answer(Query query, Demand demand, Bound bound) {
    List<Likeness> likenesses = likenesses(query);
    Reach reach = reach(query, likenesses);
    double threshold = demand.threshold(reach.bestPossible);
    List<Scan.Finds> finds = new ArrayList<>();
    for (int part = 0; part < shelves.size(); part++) {
      finds.add(scan(query, part, likenesses.get(part), threshold, demand.top(), bound));
    }
    return merged(query, reach, demand, finds);
  }

  /** As one job. */
  public List<Answer> answer(List<Query> queries, Demand demand, Bound bound, Engine workers) {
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
      IndexSearch search, List<Query> queries, List<Double> thresholds, int top, Bound bound)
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
      Query query = queries.get(piece % queries.size());
      double threshold = thresholds.get(piece % queries.size());
      return search.scan(query, part, search.likeness(query, part), threshold, top, bound);
    }
  }

  private Scan.Finds scan(
      Query query, int part, Likeness likeness, double threshold, int top, Bound bound) {
    Scan scan = new Scan(query, shelves.get(part), likeness, threshold, top);
    return switch (bound) {
      case SOUND -> scan.soundly();
      case PAPER -> scan.byReferences(new PaperBounds(query, index, references));
      case NONE -> scan.everything();
    };
  }

  private Likeness likeness(Query query, int part) {
    return new Likeness(query, shelves.get(part).part.keys, index.tables());
  }

  private List<Likeness> likenesses(Query query) {
    return IntStream.range(0, shelves.size()).mapToObj(part -> likeness(query, part)).toList();
  }

  private record Reach(double bestPossible, List<String> unmatched) {}

  private Reach reach(Query query, List<Likeness> likenesses) {
    long total = query.graph().edges().size() * mostGain;
    List<String> unmatched = new ArrayList<>();
    for (int node = 0; node < query.graph().size(); node++) {
      long best = Fixed.NONE;
      for (Likeness likeness : likenesses) {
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

  private static void requireScale(Query query, Reach reach, Demand demand) {
    if (demand.minShare() > 0 && reach.bestPossible < 0) {
      throw new InputException(
          "The best possible score of "
              + query.name()
              + " is "
              + reach.bestPossible
              + ", so a share of it means nothing. Give --min-score instead.");
    }
  }

  private static Answer merged(Query query, Reach reach, Demand demand, List<Scan.Finds> finds) {
    List<Match> matches = new ArrayList<>();
    Zones zones = Zones.EMPTY;
    for (Scan.Finds own : finds) {
      matches.addAll(own.matches());
      zones = zones.plus(own.zones());
    }
    matches.sort(Match.BEST_FIRST);
    return new Answer(
        query,
        reach.bestPossible,
        demand.threshold(reach.bestPossible),
        reach.unmatched,
        List.copyOf(matches.subList(0, Math.min(demand.top(), matches.size()))),
        zones);
  }
}
