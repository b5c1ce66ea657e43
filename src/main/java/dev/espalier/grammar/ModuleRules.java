package dev.espalier.grammar;

import dev.espalier.base.InputException;
import dev.espalier.network.Roles;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes the rules of {@link BuiltIn#MODULE}. Their tests exclude each other, so a rooted tree has
 * one derivation.
 */
final class ModuleRules {
  /** With more labels than this, the input is a collection of sets, and no longer a few lists. */
  private static final int MOST_LISTS = 8;

  private static final String CHILDREN = "((Hit | Linker)*)";

  private ModuleRules() {}

  static String of(DataOutline data) {
    List<String> lists = new ArrayList<>(data.unweighted());
    lists.removeAll(Roles.ALL);
    if (!data.hasPositiveWeights()) {
      return forLists(anyOf(lists.isEmpty() ? requireLabels(data) : lists));
    }
    String weighted = "Hit -> [weight > 0]" + CHILDREN + "\n";
    if (lists.isEmpty() || lists.size() > MOST_LISTS) {
      return weighted + linker("weight <= 0");
    }
    Formula listed = anyOf(lists);
    return weighted
        + "Hit -> [weight <= 0 & "
        + listed.operand()
        + "]"
        + CHILDREN
        + " : 1\n"
        + linker("weight <= 0 & " + new Formula.Not(listed).operand());
  }

  private static String forLists(Formula listed) {
    return "Hit -> " + listed + CHILDREN + " : 1\n" + linker(new Formula.Not(listed).operand());
  }

  private static String linker(String test) {
    return "Linker -> [" + test + "](Hit+) : -0.5\n";
  }

  private static Formula anyOf(List<String> labels) {
    if (labels.size() > MOST_LISTS) {
      return new Comparison("labels", ">", "0");
    }
    List<Formula> tests = labels.stream().<Formula>map(Formula.Label::new).toList();
    return tests.size() == 1 ? tests.get(0) : new Formula.Junction(false, tests);
  }

  /** Roles are lists only where nothing else is labelled. */
  private static List<String> requireLabels(DataOutline data) {
    if (data.unweighted().isEmpty()) {
      throw new InputException(
          "The module grammar joins genes that are listed or weigh more than 0, but the network has none."
              + " Give --labels a gene list, a table of differential expression in which some genes pass, or positive weights.");
    }
    return data.unweighted();
  }
}
