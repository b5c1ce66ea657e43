package dev.espalier.tools.align.algorithm;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;

/** The best alignment for each set of vertices and edges, and of those the best few. */
final class BestAlignments {
  private static final Comparator<ScoredAlignment> BEST_FIRST =
      Comparator.<ScoredAlignment>comparingLong(found -> -found.total)
          .thenComparing(found -> found.key);

  private final int capacity;
  private final TreeSet<ScoredAlignment> ordered = new TreeSet<>(BEST_FIRST);
  private final Map<LongArrayList, ScoredAlignment> byKey = new HashMap<>();
  private long least;

  BestAlignments(int capacity, long least) {
    this.capacity = capacity;
    this.least = least;
  }

  /** The least total that is still of interest. Once the list is full, a tie is not. */
  long least() {
    return least;
  }

  /** Takes an alignment that reaches {@link #least}. */
  void offer(ScoredAlignment found) {
    ScoredAlignment same = byKey.get(found.key);
    if (same != null) {
      if (same.total >= found.total) {
        return;
      }
      ordered.remove(same);
    } else if (ordered.size() == capacity) {
      byKey.remove(ordered.last().key);
      ordered.pollLast();
    }
    ordered.add(found);
    byKey.put(found.key, found);
    if (ordered.size() == capacity) {
      least = ordered.last().total + 1;
    }
  }

  List<Alignment> describe(AlignProblem problem) {
    List<Alignment> alignments = new ArrayList<>();
    ordered.forEach(found -> alignments.add(found.describe(problem)));
    return alignments;
  }
}
