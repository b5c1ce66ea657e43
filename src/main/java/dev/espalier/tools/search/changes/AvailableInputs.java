package dev.espalier.tools.search.changes;

import dev.espalier.grammar.Grammar;
import dev.espalier.network.Labels;
import dev.espalier.network.Network;
import dev.espalier.solver.Constraints;
import dev.espalier.solver.NamedTree;
import dev.espalier.solver.Query;
import dev.espalier.solver.plan.Plan;
import dev.espalier.solver.plan.Search;
import dev.espalier.solver.plan.Strategy;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;

/**
 * As much of the new search's inputs as is at hand.
 *
 * @param score a tree's score at its best root that counts as the same result, or nothing if it is
 *     no result for another reason than {@code --min-score}
 * @param lack what is not at hand and how to supply it, as a sentence
 */
record AvailableInputs(
    Optional<Network> network,
    Optional<Function<NamedTree, OptionalDouble>> score,
    Optional<String> lack) {

  static AvailableInputs full(Network network, Function<NamedTree, OptionalDouble> score) {
    return new AvailableInputs(Optional.of(network), Optional.of(score), Optional.empty());
  }

  static AvailableInputs of(
      Network network, Labels labels, Grammar grammar, Query query, Constraints constraints) {
    Query anyScore =
        new Query(
            query.minSize(),
            query.maxSize(),
            1,
            query.scoring(),
            query.distinct(),
            Double.NEGATIVE_INFINITY);
    Strategy anyStrategy =
        new Strategy(
            Plan.AUTO,
            Strategy.DEFAULT_EPSILON,
            Strategy.DEFAULT_SEED,
            OptionalInt.empty(),
            Strategy.DEFAULT_TASK_MEGABYTES);
    return full(
        network, new Search(network, labels, grammar, anyScore, constraints, anyStrategy)::score);
  }

  static AvailableInputs networkOnly(Network network, String lack) {
    return new AvailableInputs(Optional.of(network), Optional.empty(), Optional.of(lack));
  }

  static AvailableInputs none(String lack) {
    return new AvailableInputs(Optional.empty(), Optional.empty(), Optional.of(lack));
  }
}
