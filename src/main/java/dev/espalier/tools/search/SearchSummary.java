package dev.espalier.tools.search;

import dev.espalier.base.Decimals;
import dev.espalier.base.ScoreGap;
import dev.espalier.base.Words;
import dev.espalier.solver.plan.Forecast;
import dev.espalier.solver.plan.Outcome;
import dev.espalier.tools.search.request.SearchInputs;
import dev.espalier.tools.search.request.SearchRequest;
import dev.espalier.tools.search.result.ResultTable;
import dev.espalier.tools.search.result.SearchRun;
import dev.espalier.tools.search.result.ShownTree;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** Says in a few lines what was read, what was found, and how sure that is. */
final class SearchSummary {
  private SearchSummary() {}

  static List<String> of(SearchInputs inputs) {
    List<String> lines = new ArrayList<>();
    lines.add("Network: " + inputs.networkFile().summary());
    if (!inputs.labelling().files().isEmpty()) {
      lines.add("Labels:  " + inputs.labelling().summary());
    }
    if (inputs.grammar().isCurried()) {
      lines.add(
          "RTGnet:  The grammar is curried. For that program's scores, give --distinct trees with"
              + " --rule-factor 0 (sum of edge weights), --rule-factor 0 --mean (their mean) or --edge-factor 0 (sum of rule scores). Its size is -m minus 1.");
    }
    return lines;
  }

  static List<String> of(SearchInputs inputs, Forecast forecast) {
    List<String> lines = of(inputs);
    if (forecast.steps().isEmpty() && Double.isFinite(forecast.upperBound())) {
      lines.add(
          "Trial:   It did not end. "
              + describe(new ScoreGap(forecast.bestScore(), forecast.upperBound())));
    }
    if (forecast.looksOutOfReach()) {
      lines.add(
          "Reach:   A proof looks out of reach. Give --time-limit for good trees with a bound, or lower -m.");
    }
    return lines;
  }

  static List<String> of(SearchRun run) {
    List<String> lines = of(run.inputs());
    lines.add("Found:   " + findings(run));
    lines.add("Search:  " + certainty(run.outcome(), run.reused()));
    if (!run.outcome().complete() && run.outcome().errorBound() > 0) {
      run.gap().ifPresent(gap -> lines.add("Bound:   " + describe(gap)));
    }
    if (!run.significance().isEmpty()) {
      lines.add(
          "Chance:  p = "
              + ResultTable.chance(run.significance().get(0).p())
              + " for the best tree, from "
              + Words.count(run.request().permutations(), "shuffle")
              + " of the labels among vertices of like degree.");
    }
    if (run.outcome().tiedAtCutoff()
        && run.outcome().complete()
        && !run.request().thinning().thins()) {
      lines.add(
          "Ties:    More trees tie at rank "
              + run.request().query().top()
              + " than fit. The seed chose among them; raise -k to see others.");
    }
    return List.copyOf(lines);
  }

  /** The line for a run that its time limit cut short. */
  static String ofTimeLimit(SearchRun run) {
    return "Limit:   The time limit of "
        + Decimals.shortest(SearchRequest.seconds(run.request().timeLimit().orElseThrow()))
        + " s ended the run"
        + (run.outcome().complete() ? " during the permutations." : ".");
  }

  private static String describe(ScoreGap gap) {
    if (gap.isClosed()) {
      return "The best tree is proven, at "
          + gap.shownBound()
          + ", but the rest of the list is not.";
    }
    if (!Double.isFinite(gap.best())) {
      return "No tree scores more than " + gap.shownBound() + ".";
    }
    return "The best tree so far scores "
        + Decimals.score(gap.best())
        + ", and none scores more than "
        + gap.shownBound()
        + gap.percent().map(": a gap of "::concat).orElse("")
        + ".";
  }

  private static String findings(SearchRun run) {
    List<ShownTree> trees = run.trees();
    if (trees.isEmpty()) {
      return ("No tree. " + run.outcome().whyEmpty().orElse("")).strip();
    }
    BigDecimal best = trees.get(0).score();
    BigDecimal last = trees.get(trees.size() - 1).score();
    return Words.count(trees.size(), "tree")
        + (best.compareTo(last) == 0
            ? ", scoring " + best
            : ", scoring from " + best + " down to " + last)
        + ending(run);
  }

  private static String ending(SearchRun run) {
    int top = run.request().query().top();
    if (run.request().thinning().thins()) {
      return ". They were chosen to differ, from the best "
          + run.request().searched().top()
          + (run.trees().size() < top ? ". A larger --pool or --max-overlap may give more." : ".");
    }
    if (run.request().thinning().maxOverlap() < 1 && run.outcome().complete()) {
      return ". Each is the best that differs from those before it"
          + (run.trees().size() < top ? ", and no other does." : ".");
    }
    return run.outcome().complete() && run.trees().size() < top ? ". No other was found." : ".";
  }

  private static String certainty(Outcome outcome, boolean reused) {
    String work =
        outcome.iterations() == 0
            ? ""
            : " after "
                + Words.count(outcome.iterations(), "coloring")
                + " with "
                + Words.count(outcome.colors(), "color");
    String engine = outcome.usedSpark() && !reused ? " It ran on Spark." : "";
    if (outcome.errorBound() == 1 && !outcome.complete()) {
      return "Stopped" + work + ", so better trees may be missing from the list." + engine;
    }
    if (outcome.errorBound() == 0) {
      return "Proven exact" + work + "." + engine;
    }
    // Rounded up, so that it is still a bound.
    BigDecimal bound =
        BigDecimal.valueOf(outcome.errorBound()).round(new MathContext(2, RoundingMode.UP));
    return (outcome.complete() ? "" : "Stopped early. ")
        + "The chance of a missed tree is at most "
        + bound.stripTrailingZeros()
        + work
        + "."
        + engine;
  }
}
