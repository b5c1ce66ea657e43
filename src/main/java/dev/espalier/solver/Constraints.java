package dev.espalier.solver;

import dev.espalier.grammar.VertexTest;
import dev.espalier.network.Labels;
import dev.espalier.network.Network;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * What is asked of the whole of each tree, and of the list, beyond the grammar.
 *
 * @param required the vertices that every tree holds
 * @param maxOverlap the share of a tree's other vertices that one listed before it may hold; 1 for
 *     any
 */
public record Constraints(List<Integer> required, List<Count> counts, double maxOverlap)
    implements Serializable {
  public static final Constraints NONE = new Constraints(List.of(), List.of(), 1);

  /** At least, or else at most, so many of a tree's vertices pass the test. */
  public record Count(boolean atLeast, int count, VertexTest test) implements Serializable {
    public String flag() {
      return atLeast ? "--at-least" : "--at-most";
    }

    /** As its flag takes it. */
    @Override
    public String toString() {
      return count + ":" + test;
    }
  }

  public Constraints {
    required = List.copyOf(required);
    counts = List.copyOf(counts);
  }

  /** Those that each tree meets on its own. */
  public Quotas quotas(Network network, Labels labels) {
    BitSet vertices = new BitSet();
    required.forEach(vertices::set);
    List<Quota> quotas = new ArrayList<>();
    for (Count count : counts) {
      BitSet members = count.test.matches(network, labels);
      quotas.add(
          count.atLeast ? Quota.atLeast(count.count, members) : Quota.atMost(count.count, members));
    }
    return new Quotas(vertices, quotas);
  }
}
