package dev.espalier.solver.bounds;

import dev.espalier.base.Fixed;
import dev.espalier.solver.Query;
import dev.espalier.solver.ScoredTree;

/**
 * What is known of the scores before any search.
 *
 * @param bottom no tree scores less
 * @param grain the scores are multiples of this, going by a sample of the weights. It is large
 *     where weights are whole numbers, and only guides the threshold
 */
public record ScoreRange(long bottom, long grain) {
  public static ScoreRange of(Problem problem) {
    Terms terms = new Terms();
    Rules rules = problem.rules;
    long perVertex = terms.least(problem.graph.vertexWeight);
    perVertex += terms.least(rules.accept);
    perVertex += terms.least(rules.seedScores());
    long perEdge = problem.weights.leastArc + terms.least(rules.transitionScores());
    terms.sample(problem.graph.arcWeight[Rules.ANY_EDGE]);
    Query query = problem.query;
    long bottom = Fixed.BEYOND;
    for (int size = query.smallestSize(); size <= query.maxSize(); size++) {
      long total = size * perVertex + (size - 1) * perEdge;
      bottom =
          Math.min(bottom, Math.floorDiv(total, ScoredTree.divisor(size, query.scoring().mean())));
    }
    return new ScoreRange(bottom, query.scoring().mean() ? 1 : Math.max(1, terms.divisor));
  }

  /** Keeps the greatest common divisor of the terms that it sees. */
  private static final class Terms {
    private static final int SAMPLE = 2048;

    private long divisor;

    /** The least term that exists, or 0. */
    long least(long[] terms) {
      long least = Fixed.BEYOND;
      for (long term : terms) {
        least = Fixed.exists(term) ? Math.min(least, term) : least;
      }
      sample(terms);
      return least == Fixed.BEYOND ? 0 : least;
    }

    void sample(long[] terms) {
      for (int i = 0; i < terms.length; i += 1 + terms.length / SAMPLE) {
        divisor = Fixed.exists(terms[i]) ? gcd(Math.abs(terms[i]), divisor) : divisor;
      }
    }

    private static long gcd(long a, long b) {
      return b == 0 ? a : gcd(b, a % b);
    }
  }
}
