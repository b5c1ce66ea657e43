package dev.espalier.tools.motif;

import dev.espalier.grammar.LoneTest;

/** What one node of a motif asks of its vertex. */
public record NodeTest(String node, LoneTest test) {
  public static NodeTest of(String node, String test) {
    return new NodeTest(node, LoneTest.parse(test, "--node " + node));
  }

  @Override
  public String toString() {
    return node + "=" + test;
  }
}
