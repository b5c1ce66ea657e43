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
final class Scan {
  /** A score counts as it is printed, so a total may fall this far short of a threshold. */
  private static final long ROUNDING = Fixed.of(1e-6);

  private final NamedQuery query;
  private final ScoredPart shelf;
  private final SimilarKeys likeness;
  private final double threshold;
  private final int top;

  /** The best so far, with the worst of them at the head. */
  private final PriorityQueue<Kept> kept =
      new PriorityQueue<>(Comparator.comparing(Kept::match, NetworkMatch.BEST_FIRST.reversed()));

  private int certain;
  private int twilight;

  /** A part's matches, in no order. */
  record Finds(List<NetworkMatch> matches, Zones zones) implements Serializable {}

  private record Kept(int network, NetworkMatch match) {}

  Scan(NamedQuery query, ScoredPart shelf, SimilarKeys likeness, double threshold, int top) {
    this.query = query;
    this.shelf = shelf;
    this.likeness = likeness;
    this.threshold = threshold;
    this.top = top;
  }

  /** The least total, in fixed point, that a bound must let pass. */
  static long leastTotal(double score) {
    return Math.max(-Fixed.BEYOND, Math.min(Fixed.BEYOND, Fixed.of(score))) - ROUNDING;
  }

  Finds everything() {
    for (int network = 0; network < shelf.part.size(); network++) {
      twilight++;
      align(network, likeness.candidates(network));
    }
    return finds();
  }

  /** Goes by falling bound, so that the top networks raise the floor early. */
  Finds soundly() {
    EdgeAndGapBound allowance = new EdgeAndGapBound(query.graph(), shelf.scoring);
    long[] bounds = GeneBound.of(shelf, likeness, allowance);
    long least = leastTotal(threshold);
    IntArrayList open = new IntArrayList();
    for (int network = 0; network < bounds.length; network++) {
      if (bounds[network] >= least) {
        open.add(network);
      }
    }
    if (top < open.size()) {
      open.sort((a, b) -> Long.compare(bounds[b], bounds[a]));
    }
    DistanceBound distances = new DistanceBound(shelf, allowance);
    for (int i = 0; i < open.size() && bounds[open.getInt(i)] >= leastTotal(floor()); i++) {
      int network = open.getInt(i);
      Candidates[] candidates = likeness.candidates(network);
      if (distances.mayReach(network, candidates, leastTotal(floor()))) {
        twilight++;
        align(network, candidates);
      }
    }
    return finds();
  }

  /** The result set is aligned too, since a match is shown with its best alignment. */
  Finds byReferences(PaperBounds bounds) {
    for (int network = 0; network < shelf.part.size(); network++) {
      Candidates[] candidates = likeness.candidates(network);
      long gain = shelf.mostGain(network);
      if (bounds.quickUpper(candidates, gain) < leastTotal(floor())) {
        continue;
      }
      List<int[]> mappings = bounds.composed(shelf.part, network, reference -> true);
      if (bounds.upper(candidates, mappings, gain) >= leastTotal(floor())) {
        double lower = bounds.lower(shelf, network, candidates, mappings, floor());
        if (Double.isFinite(lower) && lower >= floor()) {
          certain++;
        } else {
          twilight++;
        }
        align(network, candidates);
      }
    }
    return finds();
  }

  /** The least score that is still of interest. */
  private double floor() {
    return kept.size() < top ? threshold : Math.max(threshold, kept.element().match.score());
  }

  private void align(int network, Candidates[] candidates) {
    Optional<Alignment> best = shelf.align(query, network, candidates, floor());
    if (best.isPresent()) {
      kept.add(new Kept(network, new NetworkMatch(shelf.part.listing(network), best.get())));
      if (kept.size() > top) {
        kept.remove();
      }
    }
  }

  private Finds finds() {
    List<NetworkMatch> matches = new ArrayList<>();
    for (Kept one : kept) {
      matches.add(kept.size() < top ? one.match : settled(one));
    }
    return new Finds(matches, new Zones(shelf.part.size() - certain - twilight, certain, twilight));
  }

  /**
   * Which of several best alignments the aligner gives may depend on its floor, and a floor that
   * rose depends on the bound. So the match is aligned again, from its own score.
   */
  private NetworkMatch settled(Kept one) {
    Candidates[] candidates = likeness.candidates(one.network);
    return new NetworkMatch(
        one.match.network(),
        shelf.align(query, one.network, candidates, one.match.score()).orElseThrow());
  }
}
