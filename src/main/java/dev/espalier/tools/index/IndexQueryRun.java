package dev.espalier.tools.index;

import dev.espalier.base.Decimals;
import dev.espalier.base.Words;
import dev.espalier.store.RunInputs;
import dev.espalier.tools.align.algorithm.QueryGraph;
import dev.espalier.tools.index.algorithm.Bound;
import dev.espalier.tools.index.algorithm.FilterCounts;
import dev.espalier.tools.index.algorithm.MatchCountChance;
import dev.espalier.tools.index.algorithm.MatchCriteria;
import dev.espalier.tools.index.algorithm.QueryMatches;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * All that one run of {@code index query} found.
 *
 * @param significances by query; empty without random queries
 */
record IndexQueryRun(
    StoredIndex stored,
    QueryFiles queries,
    RunInputs inputs,
    MatchCriteria demand,
    Bound bound,
    List<QueryMatches> answers,
    List<MatchCountChance> significances) {

  private static final int MOST_NAMED_QUERIES = 10;

  Optional<MatchCountChance> significance(int query) {
    return significances.isEmpty() ? Optional.empty() : Optional.of(significances.get(query));
  }

  int matchCount() {
    return answers.stream().mapToInt(answer -> answer.matches().size()).sum();
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (bound == Bound.PAPER && stored.index().referenceCount() == 0) {
      warnings.add(
          "The index has no references, so --bound paper filters by bipartite matching alone. Build"
              + " it with --references 32 for the method of Gulsoy and Kahveci (2011).");
    }
    List<QueryMatches> lacking = answers.stream().filter(a -> !a.unmatched().isEmpty()).toList();
    for (QueryMatches answer : lacking.subList(0, Math.min(MOST_NAMED_QUERIES, lacking.size()))) {
      warnings.add(
          answer.query().name()
              + ": no vertex of the index is similar to "
              + String.join(", ", answer.unmatched())
              + ". Check the names, or bring their similarities with --similarity.");
    }
    if (lacking.size() > MOST_NAMED_QUERIES) {
      warnings.add("So it is for " + (lacking.size() - MOST_NAMED_QUERIES) + " more queries.");
    }
    return warnings;
  }

  /** Lines for standard error. */
  List<String> summary() {
    FilterCounts zones =
        answers.stream().map(QueryMatches::zones).reduce(FilterCounts.EMPTY, FilterCounts::plus);
    List<String> lines = new ArrayList<>();
    lines.add("Index:   " + Words.groupedCount(stored.index().size(), "network") + ".");
    lines.add(
        String.format(
            Locale.ROOT,
            "Bound:   %s. Ruled out %,d (%.1f%%), sure to match %,d, aligned to find out %,d.",
            bound,
            zones.filtered(),
            100 * zones.shareFiltered(),
            zones.certain(),
            zones.twilight()));
    if (answers.size() == 1) {
      lines.add("Found:   " + found(answers.get(0)));
    } else {
      long matched = answers.stream().filter(answer -> !answer.matches().isEmpty()).count();
      lines.add(
          String.format(
              Locale.ROOT,
              "Found:   %,d in all, for %,d of %,d queries.",
              matchCount(),
              matched,
              answers.size()));
    }
    for (int i = 0; i < significances.size(); i++) {
      MatchCountChance own = significances.get(i);
      lines.add(
          String.format(
              Locale.ROOT,
              "P-value: %.3g for %s: %,d of %,d random queries match %,d or more; their mean is %.1f.",
              own.p(),
              answers.get(i).query().name(),
              own.atLeastAsMany(),
              own.randomQueries(),
              own.matches(),
              own.meanMatches()));
    }
    return lines;
  }

  private String found(QueryMatches answer) {
    String best = Decimals.score(answer.bestPossible()).stripTrailingZeros().toPlainString();
    if (!answer.matches().isEmpty()) {
      return Words.groupedCount(answer.matches().size(), "network")
          + ". The best possible score is "
          + best
          + ".";
    }
    QueryGraph graph = answer.query().graph();
    if (answer.unmatched().size() > stored.index().scoring().deletions()
        || answer.unmatched().stream()
            .anyMatch(n -> !graph.isDeletable(graph.names().indexOf(n)))) {
      return "No network: the nodes without a similar vertex cannot all be deleted.";
    }
    return demand.hasThreshold()
        ? "No network. The best possible score is "
            + best
            + "; -k 5 without a threshold shows the nearest."
        : "No network holds the query within the index's limits on insertions and deletions.";
  }
}
