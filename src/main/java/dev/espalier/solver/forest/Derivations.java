package dev.espalier.solver.forest;

import java.util.function.IntToLongFunction;

/**
 * The relaxed derivations of a pattern that brings its own inside bounds, in the shape of a {@link
 * Forest}. It suits a pattern whose children are all different, for which an automaton over
 * multisets would need a state for each subset of them. Scores are in {@code Fixed} point.
 */
public interface Derivations {
  /** The name of the node that needs no vertex. */
  int DONE = Forest.DONE;

  /** The child of a choice that passes on, and the owner of a root node. */
  int NOBODY = Forest.NOBODY;

  /** Hears a forest's nodes, each before those that its choices refer to. */
  interface Sink {
    void addChoice(int child, long score, int below, int siblings);

    /** Makes a node of the choices since the last one. Returns false if the forest is too large. */
    boolean addNode(int name, int owner);
  }

  int networkSize();

  /** The best total, or {@code Fixed.NONE}. */
  long top();

  /** No total is less. */
  long bottom();

  /** Every total is a multiple of this. */
  long grain();

  /**
   * Spells out the derivations that reach the needed total for their size. The root node for a size
   * has that size as its name, and every size has one.
   *
   * @return one more than the largest name, or -1 if the sink gave up
   */
  int unfold(IntToLongFunction needed, Sink sink);
}
