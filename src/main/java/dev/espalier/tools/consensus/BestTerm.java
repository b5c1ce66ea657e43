package dev.espalier.tools.consensus;

import dev.espalier.base.Hashing;
import dev.espalier.stats.Enrichment;
import dev.espalier.stats.Hypergeometric;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * QNet's test of enrichment. The statistic is the least hypergeometric p-value of any term. It is
 * compared with that of random sets of as many genes, which corrects for all the terms, however
 * they overlap. Only annotated genes count. An instance serves one thread.
 */
final class BestTerm {
  static final int NO_TERM = -1;

  private final String[] genes;
  private final int[][] termsOf;
  private final int[] termSize;
  private final Hypergeometric draws;
  private final int randomSets;
  private final long seed;

  /** By number of genes, the statistics of the random sets. */
  private final Map<Integer, double[]> byChance = new HashMap<>();

  /** By number of genes, and then by overlap and size of the term, the log of the p-value. */
  private final Map<Integer, Long2DoubleOpenHashMap> tails = new HashMap<>();

  /** By term, its genes in the set in hand; otherwise all 0. */
  private final int[] overlap;

  /**
   * The best term of a set of genes.
   *
   * @param term its index, or {@link #NO_TERM} if no gene is annotated
   * @param annotated the genes that count
   * @param p the share of random sets that do as well, the set itself counted among them
   */
  record TestedTerm(int term, int overlap, int annotated, double p) {}

  private record Best(int term, int overlap, double logP) {}

  BestTerm(List<List<String>> terms, Collection<String> universe, int randomSets, long seed) {
    this.randomSets = randomSets;
    this.seed = seed;
    genes = Enrichment.annotated(universe, terms).stream().sorted().toArray(String[]::new);
    Map<String, IntArrayList> lists = new HashMap<>();
    Arrays.stream(genes).forEach(gene -> lists.put(gene, new IntArrayList()));
    termSize = new int[terms.size()];
    for (int term = 0; term < terms.size(); term++) {
      for (String gene : terms.get(term)) {
        IntArrayList own = lists.get(gene);
        if (own != null && (own.isEmpty() || own.topInt() != term)) {
          own.add(term);
          termSize[term]++;
        }
      }
    }
    termsOf =
        Arrays.stream(genes).map(lists::get).map(IntArrayList::toIntArray).toArray(int[][]::new);
    overlap = new int[terms.size()];
    draws = new Hypergeometric(genes.length);
  }

  int annotatedGenes() {
    return genes.length;
  }

  TestedTerm test(Collection<String> names) {
    int[] set =
        names.stream()
            .mapToInt(name -> Arrays.binarySearch(genes, name))
            .filter(i -> i >= 0)
            .toArray();
    if (set.length == 0) {
      return new TestedTerm(NO_TERM, 0, 0, 1);
    }
    Best best = best(set, set.length);
    long asGood =
        Arrays.stream(byChance.computeIfAbsent(set.length, this::statistics))
            .filter(logP -> logP <= best.logP)
            .count();
    return new TestedTerm(best.term, best.overlap, set.length, (asGood + 1.0) / (randomSets + 1));
  }

  private double[] statistics(int size) {
    Random random = new Random(Hashing.draw(seed, size));
    int[] shuffled = new int[genes.length];
    Arrays.setAll(shuffled, i -> i);
    double[] statistics = new double[randomSets];
    for (int set = 0; set < randomSets; set++) {
      for (int i = 0; i < size; i++) {
        IntArrays.swap(shuffled, i, i + random.nextInt(shuffled.length - i));
      }
      statistics[set] = best(shuffled, size).logP;
    }
    return statistics;
  }

  /** The best term of the first genes of the array; of equals, the one that was listed first. */
  private Best best(int[] set, int size) {
    for (int i = 0; i < size; i++) {
      for (int term : termsOf[set[i]]) {
        overlap[term]++;
      }
    }
    Long2DoubleOpenHashMap known = tails.computeIfAbsent(size, s -> new Long2DoubleOpenHashMap());
    Best best = new Best(NO_TERM, 0, Double.POSITIVE_INFINITY);
    for (int i = 0; i < size; i++) {
      for (int term : termsOf[set[i]]) {
        int hits = overlap[term];
        overlap[term] = 0;
        if (hits > 0) {
          double logP = logTail(known, hits, termSize[term], size);
          boolean better = logP < best.logP || (logP == best.logP && term < best.term);
          best = better ? new Best(term, hits, logP) : best;
        }
      }
    }
    return best;
  }

  private double logTail(Long2DoubleOpenHashMap known, int hits, int marked, int drawn) {
    long key = (long) hits << Integer.SIZE | marked;
    double logP = known.getOrDefault(key, Double.NaN);
    if (Double.isNaN(logP)) {
      logP = draws.logAtLeast(hits, marked, drawn);
      known.put(key, logP);
    }
    return logP;
  }
}
