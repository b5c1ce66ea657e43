package dev.espalier.tools.learn;

import dev.espalier.base.Words;
import dev.espalier.tools.learn.Learner.Learned;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The learned grammar as it is printed, under comments with its flags and its accuracy. */
record LearnedText(List<Example> examples, Learned learned, int folds) {
  String text() {
    List<String> comments = new ArrayList<>();
    comments.add(
        "Learned from "
            + Words.count(examples.size(), "pathway")
            + ". Read the network as for the learning, and search with these flags.");
    comments.add(flags(learned.scores()));
    comments.add("");
    comments.add("Known edges among the first ones, by best_rank. n is the number that are known.");
    comments.add("scores\tpathway\tn\tfirst_n" + cells("first_", Accuracy.CUTOFFS));
    int known = examples.stream().mapToInt(example -> example.edges().size()).sum();
    comments.add(row("given", "(all)", known, Accuracy.sum(learned.given())));
    comments.add(row("fitted", "(all)", known, Accuracy.sum(learned.fitted())));
    if (folds == 0) {
      comments.add("Not cross-validated. The fitted counts overstate what a new pathway will get.");
    } else {
      comments.add(row("held out", "(all)", known, Accuracy.sum(learned.heldOut())));
      for (int i = 0; i < examples.size(); i++) {
        Example example = examples.get(i);
        comments.add(
            row("held out", example.name(), example.edges().size(), learned.heldOut().get(i)));
      }
      comments.add(
          "Cross-validated in " + folds + " folds: a held-out pathway had no part in its scores.");
    }
    return comments.stream().map(line -> ("# " + line).strip() + "\n").collect(Collectors.joining())
        + "\n"
        + learned.scores().grammarText();
  }

  /** A grammar with only its flags. */
  static String bare(Scores scores) {
    return "# " + flags(scores) + "\n" + scores.grammarText();
  }

  private static String flags(Scores scores) {
    return "Flags: " + String.join(" ", scores.flags());
  }

  /** One line for the summary of a run. */
  String summary() {
    return "Learned: Of each pathway's first n edges, where n are known, "
        + Accuracy.sum(learned.given()).correctInFirstN()
        + " in all are correct with the given scores, and "
        + Accuracy.sum(judged()).correctInFirstN()
        + (folds == 0
            ? " with the fitted ones, not cross-validated."
            : " with learned ones, cross-validated.");
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (Accuracy.sum(judged()).correctInFirstN()
        < Accuracy.sum(learned.given()).correctInFirstN()) {
      warnings.add(
          "The learned scores find fewer known edges than the given ones. Keep those, or give more"
              + " pathways or other rules.");
    }
    return warnings;
  }

  private List<Accuracy> judged() {
    return folds == 0 ? learned.fitted() : learned.heldOut();
  }

  private static String row(String scores, String pathway, int known, Accuracy accuracy) {
    // A line break in a name would end the comment.
    return scores
        + "\t"
        + pathway.replaceAll("\\R|\t", " ")
        + "\t"
        + known
        + cells("", accuracy.correct());
  }

  private static String cells(String prefix, List<Integer> numbers) {
    return numbers.stream().map(number -> "\t" + prefix + number).collect(Collectors.joining());
  }
}
