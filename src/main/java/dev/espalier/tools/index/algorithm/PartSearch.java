package dev.espalier.tools.index.algorithm;

import dev.espalier.base.Fixed;
import dev.espalier.tools.align.algorithm.Alignment;
import dev.espalier.tools.align.algorithm.Candidates;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;

/** One query's pass over one part. An instance serves one thread, once. */
final class PartSearch {
  /** A score counts as it is printed, so a total may fall this far short of a threshold. */
  private static final long ROUNDING = Fixed.of(1e-6);

  private final NamedQuery query;
  private final ScoredPart scored;
  private final SimilarKeys similarKeys;
  private final double minScore;
  private final int top;

  /** The best so far, with the worst of them at the head. */
  private final PriorityQueue<Kept> kept =
      new PriorityQueue<>(Comparator.comparing(Kept::match, NetworkMatch.BEST_FIRST.reversed()));

  private int certain;
  private int twilight;

  /** A part's matches, in no order. */
  record PartMatches(List<NetworkMatch> matches, FilterCounts zones) implements Serializable {}

  private record Kept(int network, NetworkMatch match) {}

  PartSearch(
      NamedQuery query, ScoredPart scored, SimilarKeys similarKeys, double minScore, int top) {
    this.query = query;
    this.scored = scored;
    this.similarKeys = similarKeys;
    this.minScore = minScore;
    this.top = top;
  }

  /** The least total, in fixed point, that a bound must let pass. */
  static long leastTotal(double score) {
    return Math.max(-Fixed.BEYOND, Math.min(Fixed.BEYOND, Fixed.of(score))) - ROUNDING;
  }

  PartMatches withoutBounds() {
    for (int network = 0; network < scored.part.size(); network++) {
      twilight++;
      align(network, similarKeys.candidates(network));
    }
    return found();
  }

  /** Goes by falling bound, so that the top networks raise the threshold early. */
  PartMatches bySoundBounds() {
    EdgeAndGapBound edgesAndGaps = new EdgeAndGapBound(query.graph(), scored.scoring);
    long[] bounds = GeneBound.of(scored, similarKeys, edgesAndGaps);
    long least = leastTotal(minScore);
    IntArrayList open = new IntArrayList();
    for (int network = 0; network < bounds.length; network++) {
      if (bounds[network] >= least) {
        open.add(network);
      }
    }
    if (top < open.size()) {
      open.sort((a, b) -> Long.compare(bounds[b], bounds[a]));
    }
    DistanceBound distances = new DistanceBound(scored, edgesAndGaps);
    for (int i = 0; i < open.size() && bounds[open.getInt(i)] >= leastTotal(threshold()); i++) {
      int network = open.getInt(i);
      Candidates[] candidates = similarKeys.candidates(network);
      if (distances.mayReach(network, candidates, leastTotal(threshold()))) {
        twilight++;
        align(network, candidates);
      }
    }
    return found();
  }

  /** The result set is aligned too, since a match is shown with its best alignment. */
  PartMatches byReferences(PaperBounds bounds) {
    for (int network = 0; network < scored.part.size(); network++) {
      Candidates[] candidates = similarKeys.candidates(network);
      long gain = scored.mostGain(network);
      if (bounds.quickUpper(candidates, gain) < leastTotal(threshold())) {
        continue;
      }
      List<int[]> mappings = bounds.composed(scored.part, network, reference -> true);
      if (bounds.upper(candidates, mappings, gain) >= leastTotal(threshold())) {
        double lower = bounds.lower(scored, network, candidates, mappings, threshold());
        if (Double.isFinite(lower) && lower >= threshold()) {
          certain++;
        } else {
          twilight++;
        }
        align(network, candidates);
      }
    }
    return found();
  }

  /** The least score that is still of interest. */
  private double threshold() {
    return kept.size() < top ? minScore : Math.max(minScore, kept.element().match.score());
  }

  private void align(int network, Candidates[] candidates) {
    Optional<Alignment> best = scored.align(query, network, candidates, threshold());
    if (best.isPresent()) {
      kept.add(new Kept(network, new NetworkMatch(scored.part.listing(network), best.get())));
      if (kept.size() > top) {
        kept.remove();
      }
    }
  }

  private PartMatches found() {
    List<NetworkMatch> matches = new ArrayList<>();
    for (Kept one : kept) {
      matches.add(kept.size() < top ? one.match : realigned(one));
    }
    return new PartMatches(
        matches, new FilterCounts(scored.part.size() - certain - twilight, certain, twilight));
  }

  /**
   * Which of several best alignments the aligner gives may depend on its threshold, and a threshold
   * that rose depends on the bound. So the match is aligned again, from its own score.
   */
  private NetworkMatch realigned(Kept one) {
    Candidates[] candidates = similarKeys.candidates(one.network);
    return new NetworkMatch(
        one.match.network(),
        scored.align(query, one.network, candidates, one.match.score()).orElseThrow());
  }
}
