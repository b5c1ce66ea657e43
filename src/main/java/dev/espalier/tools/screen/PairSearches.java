package dev.espalier.tools.screen;

import dev.espalier.base.InputException;
import dev.espalier.exec.Work;
import dev.espalier.grammar.Grammar;
import dev.espalier.network.GeneSets;
import dev.espalier.network.Labels;
import dev.espalier.network.Network;
import dev.espalier.network.ViralLabels;
import dev.espalier.solver.Match;
import dev.espalier.solver.Query;
import dev.espalier.solver.plan.Outcome;
import dev.espalier.solver.plan.Search;
import dev.espalier.solver.plan.Strategy;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One search for each pair of a hit list and a gene set, under their {@link ViralLabels}. The pairs
 * go through all sets for the first list, then for the second, and so on.
 */
record PairSearches(
    Network network, GeneSets hits, GeneSets sets, Grammar grammar, Query query, Strategy strategy)
    implements Work<PairSearches.Cell> {
  static final List<String> LABELS =
      List.of(ViralLabels.FREE_MEMBER, ViralLabels.BOUND_OUTSIDER, ViralLabels.BOUND_MEMBER);

  private static final int MOST_PAIRS = 1_000_000;

  /**
   * What one pair gave.
   *
   * @param best null if no tree fits
   * @param labels of the best tree's nodes, in their order; empty for a vertex with none
   */
  record Cell(@Nullable Match best, List<String> labels, double errorBound)
      implements Serializable {
    /** Negative infinity without a tree. */
    double score() {
      return best == null ? Double.NEGATIVE_INFINITY : best.score();
    }
  }

  PairSearches {
    if ((long) hits.size() * sets.size() > MOST_PAIRS) {
      throw new InputException(
          hits.size()
              + " hit lists against "
              + sets.size()
              + " gene sets pass the limit of 1,000,000 pairs. Screen them in parts.");
    }
  }

  @Override
  public int count() {
    return hits.size() * sets.size();
  }

  int index(int hitList, int set) {
    return hitList * sets.size() + set;
  }

  GeneSets.GeneSet hitList(int index) {
    return hits.get(index / sets.size());
  }

  GeneSets.GeneSet set(int index) {
    return sets.get(index % sets.size());
  }

  @Override
  public Cell run(int index) {
    GeneSets.GeneSet hitList = hitList(index);
    GeneSets.GeneSet set = set(index);
    Map<String, String> labels = ViralLabels.of(set.members(), hitList.members());
    Outcome outcome;
    try {
      outcome = new Search(network, onVertices(labels), grammar, query, strategy).runAlone();
    } catch (InputException e) {
      throw new InputException(
          hitList.name() + " against " + set.name() + ": " + e.getMessage(), e);
    }
    if (outcome.matches().isEmpty()) {
      return new Cell(null, List.of(), outcome.errorBound());
    }
    Match best = outcome.matches().get(0);
    List<String> shown =
        best.nodes().stream()
            .map(node -> labels.getOrDefault(network.name(node.vertex()), ""))
            .toList();
    return new Cell(best, shown, outcome.errorBound());
  }

  private Labels onVertices(Map<String, String> byGene) {
    Labels.Builder labels = new Labels.Builder(network);
    byGene.forEach(
        (gene, label) -> {
          int vertex = network.vertex(gene);
          if (vertex >= 0) {
            labels.label(vertex, label);
          }
        });
    return labels.build();
  }
}
