package dev.espalier.solver.plan;

import dev.espalier.base.Words;
import dev.espalier.network.Labels;
import dev.espalier.network.Network;
import dev.espalier.solver.Constraints;
import dev.espalier.solver.Query;
import dev.espalier.solver.bounds.Problem;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;

/** Says why no tree meets a search's {@link Constraints}. */
final class UnmetConstraints {
  private UnmetConstraints() {}

  /** A cause that can be told without a search, with its remedy. */
  static Optional<String> plainCause(
      Constraints constraints, Problem problem, Network network, Labels labels) {
    int maxSize = problem.query.maxSize();
    if (constraints.required().size() > maxSize) {
      return Optional.of(
          "--require names "
              + constraints.required().size()
              + " vertices, but -m is "
              + maxSize
              + ". Raise -m.");
    }
    BitSet usable = new BitSet();
    Arrays.stream(problem.graph.inNetwork).forEach(usable::set);
    for (String name : constraints.required()) {
      if (!usable.get(network.vertex(name))) {
        return Optional.of(
            "The required vertex "
                + name
                + " passes no test of the grammar. Give it a label, or add a rule for it.");
      }
    }
    for (Constraints.Count count : constraints.counts()) {
      BitSet passing = count.test().matches(network, labels);
      passing.and(usable);
      String flag = Constraints.Count.flag(count.atLeast()) + " " + count;
      long required =
          constraints.required().stream().mapToInt(network::vertex).filter(passing::get).count();
      if (count.atLeast() && count.count() > maxSize) {
        return Optional.of(
            flag + " asks for more vertices than -m " + maxSize + " allows. Raise -m.");
      }
      if (count.atLeast() && count.count() > passing.cardinality()) {
        return Optional.of(
            flag
                + " cannot be met: of the vertices that the grammar can use, "
                + Words.count(passing.cardinality(), "passes", "pass")
                + " that test. Lower the count.");
      }
      if (!count.atLeast() && count.count() < required) {
        return Optional.of(
            flag
                + " cannot be met: "
                + Words.count(required, "required vertex passes", "required vertices pass")
                + " that test. Raise the count.");
      }
    }
    return Optional.empty();
  }

  /** For a grammar that has trees in the network. */
  static String ofAll(Constraints constraints, Query query) {
    return "No tree of "
        + query.smallestSize()
        + " to "
        + query.maxSize()
        + " vertices both fits the grammar and meets "
        + String.join(" and ", constraints.flags().keySet())
        + (Double.isFinite(query.minScore()) ? " and --min-score" : "")
        + ". Raise -m, or ask for less.";
  }
}
