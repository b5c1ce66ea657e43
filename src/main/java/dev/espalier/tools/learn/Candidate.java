package dev.espalier.tools.learn;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One derivation of a tree, whose score is linear in the {@link Scores}. Immutable. */
final class Candidate implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The tree's {@linkplain Example#edge pairs}, sorted. */
  final long[] edges;

  /** The scores that count in this tree, rising. */
  final int[] terms;

  /** How often each of those counts, or what it multiplies. */
  final double[] amounts;

  /** The part of the score that is not learned. */
  final double fixed;

  /** Takes over the edges. There is an amount for every score, and most are 0. */
  Candidate(long[] edges, double[] allAmounts, double fixed) {
    this.edges = edges;
    this.fixed = fixed;
    Arrays.sort(edges);
    terms = IntStream.range(0, allAmounts.length).filter(i -> allAmounts[i] != 0).toArray();
    amounts = Arrays.stream(terms).mapToDouble(i -> allAmounts[i]).toArray();
  }

  /** For checkpoints. */
  Candidate(long[] edges, int[] terms, double[] amounts, double fixed) {
    this.edges = edges;
    this.terms = terms;
    this.amounts = amounts;
    this.fixed = fixed;
  }

  double score(double[] values) {
    double score = fixed;
    for (int i = 0; i < terms.length; i++) {
      score += amounts[i] * values[terms[i]];
    }
    return score;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Candidate candidate
        && Arrays.equals(edges, candidate.edges)
        && Arrays.equals(terms, candidate.terms)
        && Arrays.equals(amounts, candidate.amounts);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(amounts) + Arrays.hashCode(edges);
  }
}
