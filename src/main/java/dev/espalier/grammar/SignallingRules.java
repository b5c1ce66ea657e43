package dev.espalier.grammar;

import dev.espalier.base.InputException;
import dev.espalier.base.Words;
import dev.espalier.network.EdgeMeaning;
import dev.espalier.network.Roles;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/**
 * Writes the rules of {@link BuiltIn#SIGNALLING}, with only the labels and edge types that the data
 * have. A vertex is On if the path from the receptor has an even number of inhibitions, and else
 * Off.
 */
final class SignallingRules {
  private static final String UP = "up";
  private static final String DOWN = "down";

  private final DataOutline data;
  private final List<String> activating;
  private final List<String> inhibiting;
  private final List<String> changes = new ArrayList<>(List.of(UP, DOWN));

  private SignallingRules(DataOutline data) {
    this.data = data;
    activating = types(EdgeMeaning.ACTIVATING);
    inhibiting = types(EdgeMeaning.INHIBITING);
    changes.retainAll(data.labels());
  }

  static String of(DataOutline data) {
    SignallingRules rules = new SignallingRules(data);
    rules.requireData();
    return "Signal -> "
        + Roles.RECEPTOR
        + "("
        + rules.children("On", "Off")
        + "+)\n"
        + rules.state("On", "Off", UP)
        + (rules.inhibiting.isEmpty() ? "" : rules.state("Off", "On", DOWN));
  }

  private List<String> types(EdgeMeaning meaning) {
    return data.edgeTypes().stream()
        .filter(type -> EdgeMeaning.of(type, data.edgeTypes()) == meaning)
        .toList();
  }

  private String state(String head, String opposite, String change) {
    String children = children(head, opposite);
    String score = data.unweighted().contains(change) ? " : 1" : "";
    String changed = head + " -> " + change + "(" + children + "*)" + score + "\n";
    return (changes.contains(change) ? changed : "")
        + head
        + " -> [!"
        + String.join(" & !", changes)
        + "]("
        + children
        + "+) : -0.5\n";
  }

  private String children(String same, String opposite) {
    StringJoiner options = new StringJoiner(" | ", "(", ")");
    activating.forEach(type -> options.add("<" + Formula.quote(type) + ">" + same));
    inhibiting.forEach(type -> options.add("<" + Formula.quote(type) + ">" + opposite));
    return options.toString();
  }

  private void requireData() {
    if (activating.isEmpty() && inhibiting.isEmpty()) {
      throw new InputException(
          "The signalling grammar follows edges of types such as activation and inhibition, but "
              + (data.edgeTypes().isEmpty()
                  ? "no edge has a type"
                  : "no type here has a sign: " + Words.examples(data.edgeTypes()))
              + ". Use a network with signs, such as OmniPath or SIGNOR, or choose their column with --type-column.");
    }
    if (!data.labels().contains(Roles.RECEPTOR)) {
      throw new InputException(
          "The signalling grammar starts from receptors, but no vertex has the label receptor. Give --labels"
              + " the output of 'espalier labels roles', or a list of names in a file receptor.txt.");
    }
    if (changes.isEmpty()) {
      throw new InputException(
          "The signalling grammar explains the labels up and down, but no vertex has either. Give --labels a table of differential expression.");
    }
    if (inhibiting.isEmpty() && !changes.contains(UP)) {
      throw new InputException(
          "The signalling grammar can explain no gene: none is up, and no edge inhibits. Use a network with both signs.");
    }
  }
}
