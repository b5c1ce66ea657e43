package dev.espalier.grammar;

import dev.espalier.base.Spelling;
import dev.espalier.base.Words;
import dev.espalier.network.EdgeMeaning;
import dev.espalier.network.Network;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds what is legal in a grammar, but probably not meant. */
final class Warnings {
  /** How many unknown names of one kind are listed before the rest are only counted. */
  private static final int MOST_LISTED = 10;

  private final GrammarText source;
  private final Vocabulary vocabulary;

  Warnings(GrammarText source, Vocabulary vocabulary) {
    this.source = source;
    this.vocabulary = vocabulary;
  }

  List<String> aboutHeads(List<Rule> rules, SmallestTrees smallest) {
    List<String> heads = vocabulary.heads();
    BitSet reachable = reachable(rules);
    BitSet seen = new BitSet();
    List<String> warnings = new ArrayList<>();
    for (Rule rule : rules) {
      int head = rule.head();
      if (seen.get(head) || !vocabulary.defined.contains(heads.get(head))) {
        continue;
      }
      seen.set(head);
      String subject = "The head '" + heads.get(head) + "' ";
      if (!reachable.get(head)) {
        String cause = "is unreachable from the start symbol '" + heads.get(0) + "'. ";
        warnings.add(at(rule.offset(), subject + cause + "Use it as a child, or remove it."));
      }
      if (smallest.of(head) == SmallestTrees.NONE) {
        String cause = "is unproductive: each of its rules needs a child that never ends. ";
        warnings.add(at(rule.offset(), subject + cause + "Add a rule for a leaf."));
      }
    }
    vocabulary.doubts.forEach((offset, doubt) -> warnings.add(at(offset, doubt)));
    return warnings;
  }

  List<String> aboutLabels(List<String> labelNames) {
    return unknown(vocabulary.labels, labelNames, "No vertex has the label");
  }

  List<String> aboutNetwork(Network network) {
    List<String> warnings = new ArrayList<>();
    if (!vocabulary.vertices.isEmpty()) {
      List<String> vertices = new ArrayList<>();
      for (int vertex = 0; vertex < network.vertexCount(); vertex++) {
        vertices.add(network.name(vertex));
      }
      warnings.addAll(unknown(vocabulary.vertices, vertices, "No vertex has the name"));
    }
    warnings.addAll(unknown(vocabulary.edgeTypes, network.types(), "No edge has the type"));
    return warnings;
  }

  /** At most one warning, at the first type whose direction the network has lost. */
  List<String> aboutDirection(Network network) {
    List<String> types = new ArrayList<>();
    for (String type : network.isDirected() ? Set.<String>of() : vocabulary.edgeTypes.keySet()) {
      if (network.types().contains(type) && EdgeMeaning.of(type, network.types()).hasDirection()) {
        types.add(type);
      }
    }
    if (types.isEmpty()) {
      return List.of();
    }
    return List.of(
        at(
            vocabulary.edgeTypes.getOrDefault(types.get(0), 0),
            "The grammar asks for edges that have a direction ("
                + Words.examples(types)
                + "), but without --directed a tree may use them backwards. Give --directed."));
  }

  private List<String> unknown(Map<String, Integer> mentions, List<String> known, String lack) {
    Set<String> knownSet = new HashSet<>(known);
    List<Map.Entry<String, Integer>> unknown = new ArrayList<>();
    for (Map.Entry<String, Integer> mention : mentions.entrySet()) {
      if (!knownSet.contains(mention.getKey())) {
        unknown.add(mention);
      }
    }
    List<String> warnings = new ArrayList<>();
    for (int i = 0; i < Math.min(unknown.size(), MOST_LISTED); i++) {
      String name = unknown.get(i).getKey();
      int unlisted = i == MOST_LISTED - 1 ? unknown.size() - MOST_LISTED : 0;
      String others = unlisted > 0 ? " The same goes for " + unlisted + " more." : "";
      String message = lack + " '" + name + "'." + Spelling.suggestion(name, known) + others;
      warnings.add(at(unknown.get(i).getValue(), message));
    }
    return warnings;
  }

  private String at(int offset, String message) {
    return source.place(offset) + ": " + message;
  }

  private static BitSet reachable(List<Rule> rules) {
    BitSet reachable = new BitSet();
    reachable.set(0);
    int before = 0;
    while (reachable.cardinality() > before) {
      before = reachable.cardinality();
      for (Rule rule : rules) {
        if (reachable.get(rule.head())) {
          for (int used : rule.uses()) {
            reachable.set(used);
          }
        }
      }
    }
    return reachable;
  }
}
