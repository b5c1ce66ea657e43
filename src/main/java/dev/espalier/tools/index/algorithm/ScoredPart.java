package dev.espalier.tools.index.algorithm;

import dev.espalier.tools.align.algorithm.AlignScoring;
import dev.espalier.tools.align.algorithm.Alignment;
import dev.espalier.tools.align.algorithm.Candidates;
import dev.espalier.tools.align.algorithm.Similarities;
import dev.espalier.tools.align.algorithm.TargetNetwork;
import java.io.Serializable;
import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * A part under one scoring. It unpacks a network for its first alignment, and keeps it while memory
 * lasts. Safe to share between threads.
 */
final class ScoredPart implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The aligner is handed its candidates, so its targets need none. */
  private static final Similarities NO_SIMILARITIES = new Similarities.Builder().build();

  final Part part;
  final AlignScoring scoring;
  private final transient AtomicReferenceArray<@Nullable SoftReference<TargetNetwork>> targets;

  ScoredPart(Part part, AlignScoring scoring) {
    this.part = part;
    this.scoring = scoring;
    targets = new AtomicReferenceArray<>(part.size());
  }

  /** The best alignment, if it reaches the score. Every bound ends in this one call. */
  Optional<Alignment> align(
      NamedQuery query, int network, Candidates[] candidates, double minScore) {
    List<Alignment> best =
        query.aligner().best(target(network), thinned(network, candidates), 1, minScore);
    return best.isEmpty() ? Optional.empty() : Optional.of(best.get(0));
  }

  long mostGain(int network) {
    return part.graphs.mostGain(network, scoring.edgeFactor());
  }

  TargetNetwork target(int network) {
    SoftReference<TargetNetwork> kept = targets.get(network);
    TargetNetwork target = kept == null ? null : kept.get();
    if (target == null) {
      target = new TargetNetwork(part.network(network), NO_SIMILARITIES, scoring);
      targets.set(network, new SoftReference<>(target));
    }
    return target;
  }

  /** Spares the work where the aligner has no choice, or will give up at once. */
  private Candidates[] thinned(int network, Candidates[] candidates) {
    int unmatched = 0;
    int most = 0;
    for (Candidates own : candidates) {
      unmatched += own.count() == 0 ? 1 : 0;
      most = Math.max(most, own.count());
    }
    return most < 2 || unmatched > scoring.deletions()
        ? candidates
        : TwinVertices.thinned(
            candidates, part.graphs.vertexCount(network), v -> part.graphs.firstTwin(network, v));
  }

  private Object readResolve() {
    return new ScoredPart(part, scoring);
  }
}
