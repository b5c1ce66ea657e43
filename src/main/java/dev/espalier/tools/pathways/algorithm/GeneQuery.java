package dev.espalier.tools.pathways.algorithm;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Genes and the relations that are asked for between them, with their transitive closure. */
public final class GeneQuery {
  /**
   * One gene acts on another, both given by number.
   *
   * @param direct whether by an edge, or else by any path
   */
  public record Relation(int from, int to, boolean direct) {}

  private final List<String> genes;
  private final List<Relation> relations;
  private final BitSet[] descendants;

  public GeneQuery(List<String> genes, List<Relation> relations) {
    this.genes = List.copyOf(genes);
    this.relations = List.copyOf(relations);
    descendants = new BitSet[genes.size()];
    for (int gene = 0; gene < descendants.length; gene++) {
      descendants[gene] = new BitSet();
    }
    for (Relation relation : relations) {
      descendants[relation.from].set(relation.to);
    }
    for (int middle = 0; middle < descendants.length; middle++) { // Warshall's algorithm.
      for (BitSet row : descendants) {
        if (row.get(middle)) {
          row.or(descendants[middle]);
        }
      }
    }
  }

  public List<String> genes() {
    return genes;
  }

  public List<Relation> relations() {
    return relations;
  }

  /** The ancestor-descendant pairs of the closure. One is direct if any relation makes it so. */
  public List<Relation> pairs() {
    BitSet direct = new BitSet();
    for (Relation relation : relations) {
      if (relation.direct) {
        direct.set(relation.from * genes.size() + relation.to);
      }
    }
    List<Relation> pairs = new ArrayList<>();
    for (int from = 0; from < descendants.length; from++) {
      BitSet row = descendants[from];
      for (int to = row.nextSetBit(0); to >= 0; to = row.nextSetBit(to + 1)) {
        pairs.add(new Relation(from, to, direct.get(from * genes.size() + to)));
      }
    }
    return pairs;
  }

  /** The positions in {@link #relations} of one cycle, in its order; empty if there is none. */
  public List<Integer> cycle() {
    for (int start = 0; start < descendants.length; start++) {
      if (descendants[start].get(start)) {
        return cycleBelow(start);
      }
    }
    return List.of();
  }

  /** A relation as a query file has it. */
  public String text(Relation relation) {
    return genes.get(relation.from) + (relation.direct ? " = " : " - ") + genes.get(relation.to);
  }

  /** Walks among the genes that lead back to the start, until one comes up again. */
  private List<Integer> cycleBelow(int start) {
    List<Integer> walk = new ArrayList<>();
    List<Integer> met = new ArrayList<>();
    int gene = start;
    while (!met.contains(gene)) {
      met.add(gene);
      int next = 0;
      while (relations.get(next).from != gene || !descendants[relations.get(next).to].get(start)) {
        next++;
      }
      walk.add(next);
      gene = relations.get(next).to;
    }
    return walk.subList(met.indexOf(gene), walk.size());
  }
}
