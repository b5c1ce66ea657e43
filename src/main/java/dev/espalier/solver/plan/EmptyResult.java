package dev.espalier.solver.plan;

import dev.espalier.base.Words;
import dev.espalier.grammar.CurriedGrammar;
import dev.espalier.grammar.Grammar;
import dev.espalier.network.Labels;
import dev.espalier.network.Network;
import dev.espalier.solver.Constraints;
import dev.espalier.solver.Query;
import dev.espalier.solver.bounds.Problem;
import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalLong;

/** Says why a search found nothing, from the most specific cause that can be told. */
final class EmptyResult {
  private EmptyResult() {}

  static String why(
      Grammar grammar,
      CurriedGrammar curried,
      Problem problem,
      Constraints constraints,
      Network network,
      Labels labels) {
    Query query = problem.query;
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
          + ". "
          + allowSmaller(query);
    }
    if (problem.possibleRoots() == 0) {
      return "No vertex passes the test of a rule for "
          + curried.heads().get(0)
          + ", the start symbol. Check the labels against the grammar.";
    }
    Optional<String> unmet = UnmetConstraints.plainCause(constraints, problem, network, labels);
    if (unmet.isPresent()) {
      return unmet.get();
    }
    String noTree = "No tree of " + range + " in this network fits the grammar";
    Misfit misfit = new Misfit(grammar, curried, network, labels);
    Fits fits = misfit.fits();
    boolean limitsScore = query.minScore() > Double.NEGATIVE_INFINITY;
    // Where the backtracking gives up, the search's own answer stands for whatever it left open.
    Fits.Answer anySize = fits.findTree(1);
    if (anySize != Fits.Answer.NO_TREE && !constraints.flags().isEmpty()) {
      return UnmetConstraints.ofAll(constraints, query);
    }
    boolean limitsSize = query.smallestSize() > sizes.nextSetBit(0);
    if (anySize == Fits.Answer.NO_TREE
        || (anySize == Fits.Answer.UNKNOWN && !limitsScore && !limitsSize)) {
      return noTree
          + ", though "
          + Words.count(problem.possibleRoots(), "vertex passes", "vertices pass")
          + " the test for its root. "
          + misfit.why(fits);
    }
    Fits.Answer inRange = limitsSize ? fits.findTree(query.smallestSize()) : anySize;
    if (anySize == Fits.Answer.TREE
        && (inRange == Fits.Answer.NO_TREE || (inRange == Fits.Answer.UNKNOWN && !limitsScore))) {
      return noTree + ", but smaller ones do. " + allowSmaller(query);
    }
    if (limitsScore) {
      return noTree
          + " and scores at least "
          + query.minScore()
          + ". "
          + (inRange == Fits.Answer.TREE ? "Some fit with a lower score. " : "")
          + "Lower --min-score.";
    }
    return inRange == Fits.Answer.TREE
        ? "Trees fit the grammar, but the search missed them by chance. Give --plan exact."
        : noTree + " without using a vertex twice. " + allowSmaller(query);
  }

  private static String allowSmaller(Query query) {
    return query.scoring().mean() && query.minSize() < 2
        ? "Drop --mean, which needs an edge."
        : "Lower --min-size.";
  }
}
