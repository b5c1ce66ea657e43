package dev.espalier.tools.consensus;

import dev.espalier.base.Hashing;
import dev.espalier.network.GeneSets;
import dev.espalier.network.GeneSets.GeneSet;
import dev.espalier.network.Network;
import dev.espalier.stats.BenjaminiHochberg;
import dev.espalier.tools.consensus.BestTerm.TestedTerm;
import dev.espalier.tools.consensus.RandomTrees.GrownTree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Whether consensus matches share a function more often than random trees of the network do. Each
 * consensus of two or more vertices is tested, and the p-values are corrected together.
 *
 * @param findings by the index of the complex
 * @param annotatedGenes the network's vertices that are in some gene set
 * @param controlShare the share of enriched random trees, over all rounds; 0 if nothing was tested
 */
record ConsensusTests(Map<Integer, TermFinding> findings, int annotatedGenes, double controlShare) {

  /** A false discovery rate below this counts as enriched. */
  static final double LEVEL = 0.05;

  /** Each round has one random tree for each consensus, and is corrected on its own. */
  static final int CONTROL_ROUNDS = 25;

  private static final int TRIES_FOR_WEIGHT = 20;
  private static final int CONTROL_STREAM = -1;

  /**
   * One consensus's best term.
   *
   * @param term nothing if no member is annotated
   * @param overlap the members that have the term
   * @param annotated the members that have any term
   */
  record TermFinding(Optional<GeneSet> term, int overlap, int annotated, double p, double fdr) {}

  static ConsensusTests of(
      List<ConsensusMatch> complexes, Network network, GeneSets terms, int randomSets, long seed) {

    BestTerm test =
        new BestTerm(
            terms.sets().stream().map(GeneSet::members).toList(),
            network.names(),
            randomSets,
            seed);
    int[] indices =
        IntStream.range(0, complexes.size())
            .filter(i -> complexes.get(i).members().size() > 1)
            .toArray();
    List<ConsensusMatch> tested = Arrays.stream(indices).mapToObj(complexes::get).toList();
    List<TestedTerm> results = tested.stream().map(one -> test.test(one.vertices())).toList();
    double[] fdr = corrected(results);
    Map<Integer, TermFinding> findings = new HashMap<>();
    for (int i = 0; i < indices.length; i++) {
      TestedTerm result = results.get(i);
      Optional<GeneSet> term =
          Optional.of(result.term()).filter(t -> t != BestTerm.NO_TERM).map(terms::get);
      findings.put(
          indices[i],
          new TermFinding(term, result.overlap(), result.annotated(), result.p(), fdr[i]));
    }
    Random random = new Random(Hashing.draw(seed, CONTROL_STREAM));
    return new ConsensusTests(
        Map.copyOf(findings), test.annotatedGenes(), control(tested, network, test, random));
  }

  int enriched() {
    return (int) findings.values().stream().filter(finding -> finding.fdr < LEVEL).count();
  }

  private static double control(
      List<ConsensusMatch> tested, Network network, BestTerm test, Random random) {
    long enriched = 0;
    for (int round = 0; round < CONTROL_ROUNDS; round++) {
      List<TestedTerm> results = new ArrayList<>();
      for (ConsensusMatch consensus : tested) {
        results.add(test.test(treeLike(consensus, network, random).names(network)));
      }
      enriched += Arrays.stream(corrected(results)).filter(fdr -> fdr < LEVEL).count();
    }
    return (double) enriched / Math.max(1, CONTROL_ROUNDS * tested.size());
  }

  /** Of a few random trees, the first that comes closest in size and then in mean edge weight. */
  private static GrownTree treeLike(ConsensusMatch consensus, Network network, Random random) {
    int size = consensus.members().size();
    GrownTree best = null;
    for (int i = 0; i < TRIES_FOR_WEIGHT || best == null; i++) {
      int start = random.nextInt(network.vertexCount());
      GrownTree tree = RandomTrees.grow(network, start, size, vertex -> true, random);
      if (best == null
          || tree.size() > best.size()
          || (tree.size() == best.size() && gap(tree, consensus) < gap(best, consensus))) {
        best = tree;
      }
    }
    return best;
  }

  private static double gap(GrownTree tree, ConsensusMatch consensus) {
    return Math.abs(tree.weight() / (tree.size() - 1) - consensus.meanWeight());
  }

  private static double[] corrected(List<TestedTerm> results) {
    return BenjaminiHochberg.adjust(results.stream().mapToDouble(TestedTerm::p).toArray());
  }
}
