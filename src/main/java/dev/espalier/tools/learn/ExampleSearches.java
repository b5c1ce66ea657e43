package dev.espalier.tools.learn;

import dev.espalier.base.InputException;
import dev.espalier.exec.ResumableWork;
import dev.espalier.grammar.Grammar;
import dev.espalier.network.Network;
import dev.espalier.solver.plan.Search;
import dev.espalier.solver.plan.Strategy;
import java.io.Serializable;
import java.util.List;

/** Searches for known pathways under trial scores. Each piece gives its trees, best first. */
record ExampleSearches(Network network, List<Trial> trials, Strategy strategy)
    implements ResumableWork<List<Candidate>> {

  record Trial(Example example, Scores scores) implements Serializable {}

  ExampleSearches {
    trials = List.copyOf(trials);
  }

  @Override
  public int count() {
    return trials.size();
  }

  @Override
  public List<Candidate> run(int index) {
    Example example = trials.get(index).example();
    Scores scores = trials.get(index).scores();
    Grammar grammar = scores.grammar();
    List<String> rules = grammar.rules();
    try {
      return new Search(network, example.labels(), grammar, scores.query(), strategy)
          .runAlone().matches().stream()
              .map(match -> scores.candidate(match, rules, network, example.labels()))
              .toList();
    } catch (InputException e) {
      throw new InputException("In the search for " + example.name() + ": " + e.getMessage(), e);
    }
  }
}
