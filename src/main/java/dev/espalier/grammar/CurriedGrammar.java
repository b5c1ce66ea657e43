package dev.espalier.grammar;

import java.io.Serializable;
import java.util.BitSet;
import java.util.List;

/**
 * A grammar as automata that take a vertex's children one at a time, in any order.
 *
 * <p>A vertex enters a state by a {@link Seed}, moves by one {@link Step} for each child, and is a
 * tree of the state's head if it stops in a state that has an {@link Accept}. The derivation's rule
 * score is the sum of all their scores. Head 0 is the start symbol.
 *
 * <p>Steps are deterministic, stay within one head, and commute: every order of the same children
 * is accepted or refused alike, with the same sum. That lets a search fix one order. This holds for
 * trees of up to {@code maxSize} vertices.
 *
 * @param heads the heads' names
 * @param stateHeads for each state, the head that it builds
 */
public record CurriedGrammar(
    int maxSize,
    List<String> heads,
    List<Integer> stateHeads,
    List<Seed> seeds,
    List<Step> steps,
    List<Accept> accepts)
    implements Serializable {

  /** The edge type of a child that any edge may lead to. */
  public static final String ANY_EDGE = "";

  public CurriedGrammar {
    heads = List.copyOf(heads);
    stateHeads = List.copyOf(stateHeads);
    seeds = List.copyOf(seeds);
    steps = List.copyOf(steps);
    accepts = List.copyOf(accepts);
  }

  /** Returns a new set of the numbers of vertices, up to {@code maxSize}, that a tree can have. */
  public BitSet sizes() {
    return new DerivableTrees(this).sizes();
  }

  /** Up to {@code count} small trees, smallest first, with tests in place of vertices. */
  public List<String> examples(int count) {
    return new DerivableTrees(this).examples(count);
  }

  /**
   * A vertex that passes the test, before it has children.
   *
   * @param rule the rule that this seed begins, as the user wrote it
   */
  public record Seed(int state, VertexTest test, double score, String rule)
      implements Serializable {}

  /** One more child, a tree of head {@code child}, joined by an edge of that type. */
  public record Step(int from, int child, String edgeType, int to, double score)
      implements Serializable {
    /** The edge type as a grammar writes it before a child; empty if any edge will do. */
    public String edgePrefix() {
      return edgeType.equals(ANY_EDGE) ? "" : "<" + Formula.quote(edgeType) + ">";
    }
  }

  /** A state in which a vertex needs no more children; at most one for each state. */
  public record Accept(int state, double score) implements Serializable {}
}
