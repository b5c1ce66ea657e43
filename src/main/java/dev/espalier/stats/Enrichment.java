package dev.espalier.stats;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Tests lists of genes for over-representation in gene sets. Genes outside the background count
 * nowhere, neither in a list nor in a set. Immutable, and safe to share between threads.
 *
 * <p>A test takes time in proportion to the sets that the list's genes are in, not to all sets.
 */
public final class Enrichment {
  /**
   * A set that shares genes with the list.
   *
   * @param set its place among the sets
   * @param size its genes in the background
   * @param p the hypergeometric chance of at least that overlap
   * @param fdr p after Benjamini and Hochberg's correction for all {@link #testedSets}
   */
  public record Finding(int set, int overlap, int size, double p, double fdr) {}

  private final Map<String, IntArrayList> setsOfGene = new HashMap<>();
  private final int[] sizes;
  private final int testedSets;
  private final Hypergeometric draws;

  public Enrichment(List<? extends Collection<String>> sets, Collection<String> background) {
    background.forEach(gene -> setsOfGene.put(gene, new IntArrayList()));
    sizes = new int[sets.size()];
    int tested = 0;
    for (int set = 0; set < sizes.length; set++) {
      for (String gene : new HashSet<>(sets.get(set))) {
        IntArrayList itsSets = setsOfGene.get(gene);
        if (itsSets != null) {
          itsSets.add(set);
          sizes[set]++;
        }
      }
      tested += sizes[set] > 0 ? 1 : 0;
    }
    testedSets = tested;
    draws = new Hypergeometric(setsOfGene.size());
  }

  /** The genes that are in at least one of the sets: the customary background. */
  public static Set<String> annotated(
      Collection<String> genes, List<? extends Collection<String>> sets) {
    Set<String> annotated = new HashSet<>();
    sets.forEach(annotated::addAll);
    annotated.retainAll(new HashSet<>(genes));
    return annotated;
  }

  public int backgroundSize() {
    return setsOfGene.size();
  }

  /** How many sets have a gene in the background. Each is a test, whether it overlaps or not. */
  public int testedSets() {
    return testedSets;
  }

  /**
   * For every set, -ln of the list's p-value. It is 0 without an overlap, and does not overflow.
   */
  public double[] surprises(Collection<String> genes) {
    int[] overlaps = new int[sizes.length];
    int drawn = 0;
    for (String gene : new HashSet<>(genes)) {
      IntArrayList itsSets = setsOfGene.get(gene);
      if (itsSets != null) {
        drawn++;
        for (int i = 0; i < itsSets.size(); i++) {
          overlaps[itsSets.getInt(i)]++;
        }
      }
    }
    // Most sets are small and share one or two genes, so few tails differ.
    Long2DoubleOpenHashMap known = new Long2DoubleOpenHashMap();
    double[] surprises = new double[sizes.length];
    for (int set = 0; set < sizes.length; set++) {
      if (overlaps[set] > 0) {
        long key = (long) overlaps[set] << Integer.SIZE | sizes[set];
        surprises[set] = known.getOrDefault(key, Double.NaN);
        if (Double.isNaN(surprises[set])) {
          surprises[set] = -draws.logAtLeast(overlaps[set], sizes[set], drawn);
          known.put(key, surprises[set]);
        }
      }
    }
    return surprises;
  }

  /** The sets that overlap the list, by rising p and then in their own order. */
  public List<Finding> test(Collection<String> genes) {
    Int2IntOpenHashMap overlaps = new Int2IntOpenHashMap();
    int drawn = 0;
    for (String gene : new HashSet<>(genes)) {
      IntArrayList itsSets = setsOfGene.get(gene);
      if (itsSets != null) {
        drawn++;
        itsSets.forEach((int set) -> overlaps.addTo(set, 1));
      }
    }
    int[] sets = overlaps.keySet().toIntArray();
    double[] p = new double[sets.length];
    for (int i = 0; i < sets.length; i++) {
      p[i] = draws.atLeast(overlaps.get(sets[i]), sizes[sets[i]], drawn);
    }
    double[] fdr = BenjaminiHochberg.adjust(p, testedSets);
    List<Finding> findings = new ArrayList<>();
    for (int i = 0; i < sets.length; i++) {
      findings.add(new Finding(sets[i], overlaps.get(sets[i]), sizes[sets[i]], p[i], fdr[i]));
    }
    findings.sort(Comparator.comparingDouble(Finding::p).thenComparingInt(Finding::set));
    return findings;
  }
}
