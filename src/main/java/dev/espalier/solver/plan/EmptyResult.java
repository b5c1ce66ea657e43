package dev.espalier.solver.plan;

import dev.espalier.base.Words;
import dev.espalier.grammar.CurriedGrammar;
import dev.espalier.grammar.Grammar;
import dev.espalier.solver.Query;
import dev.espalier.solver.bounds.Problem;
import java.util.BitSet;
import java.util.OptionalLong;

/** Says why a search found nothing, from the most specific cause that can be told. */
final class EmptyResult {
  private EmptyResult() {}

  static String why(
      Grammar grammar, CurriedGrammar curried, Problem problem, Query query, boolean directed) {
    OptionalLong smallest = grammar.smallestSize();
    if (smallest.isEmpty()) {
      return "The grammar derives no tree: every rule needs children without end. Add a rule for a"
          + " leaf.";
    }
    if (smallest.getAsLong() > query.maxSize()) {
      return "The grammar's smallest tree has "
          + smallest.getAsLong()
          + " vertices, but -m is "
          + query.maxSize()
          + ". Raise -m.";
    }
    BitSet sizes = curried.sizes();
    String range = query.smallestSize() + " to " + query.maxSize() + " vertices";
    if (sizes.nextSetBit(query.smallestSize()) < 0) {
      return "The grammar has no tree of "
          + range
          + "; its largest below that has "
          + (sizes.length() - 1)
          + (query.scoring().mean() && query.minSize() < 2
              ? ". Drop --mean, which needs an edge."
              : ". Lower --min-size.");
    }
    if (problem.possibleRoots() == 0) {
      return "No vertex passes the test of a rule for "
          + curried.heads().get(0)
          + ", the start symbol. Check the labels against the grammar.";
    }
    String noTree = "No tree of " + range + " in this network fits the grammar";
    if (query.minScore() > Double.NEGATIVE_INFINITY) {
      return noTree + " and scores at least " + query.minScore() + ". Lower --min-score.";
    }
    return noTree
        + ", though "
        + Words.count(problem.possibleRoots(), "vertex passes", "vertices pass")
        + " the test for its root. Raise -m"
        + (directed ? ", drop --directed" : "")
        + " or loosen the rules.";
  }
}
