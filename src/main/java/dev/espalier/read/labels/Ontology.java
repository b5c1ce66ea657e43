package dev.espalier.read.labels;

import dev.espalier.base.InputException;
import dev.espalier.read.table.TextFile;
import dev.espalier.store.Location;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The terms of an OBO file, such as go-basic.obo, and which of them is a kind of which. */
public final class Ontology {
  private final Set<String> terms = new HashSet<>();

  /**
   * By term: those that are kinds of it. A term and its alternative ids are kinds of each other.
   */
  private final Map<String, List<String>> kinds = new HashMap<>();

  private Ontology() {}

  public static Ontology read(Location location) {
    Ontology ontology = new Ontology();
    try (TextFile file = TextFile.open(location)) {
      boolean inTerm = false;
      String term = "";
      for (String line = file.readLine(); line != null; line = file.readLine()) {
        String text = line.strip();
        if (text.startsWith("[")) {
          inTerm = text.startsWith("[Term]");
          term = "";
        } else if (inTerm && text.startsWith("id:")) {
          term = value(text);
          ontology.terms.add(term);
        } else if (inTerm && (text.startsWith("is_a:") || text.startsWith("alt_id:"))) {
          if (term.isEmpty() || value(text).isEmpty()) {
            throw file.error(
                file.lineNumber(),
                "this line lacks an id, or its term does. Download the ontology again.");
          }
          ontology.link(value(text), term);
          if (text.startsWith("alt_id:")) {
            ontology.terms.add(value(text));
            ontology.link(term, value(text));
          }
        }
      }
      if (ontology.terms.isEmpty()) {
        throw new InputException(
            file.name()
                + " has no [Term], so it is no OBO file. Give go-basic.obo from geneontology.org.");
      }
    }
    return ontology;
  }

  public boolean has(String term) {
    return terms.contains(term);
  }

  /** Those terms and all that are kinds of them, by {@code is_a}, at any depth. */
  public Set<String> withKinds(Collection<String> roots) {
    Set<String> found = new HashSet<>(roots);
    Deque<String> open = new ArrayDeque<>(roots);
    while (!open.isEmpty()) {
      for (String kind : kinds.getOrDefault(open.pop(), List.of())) {
        if (found.add(kind)) {
          open.push(kind);
        }
      }
    }
    return found;
  }

  private void link(String term, String kind) {
    kinds.computeIfAbsent(term, unused -> new ArrayList<>()).add(kind);
  }

  /** The id after the tag, without the modifiers and the comment that may follow it. */
  private static String value(String line) {
    int start = line.indexOf(':') + 1;
    while (start < line.length() && Character.isWhitespace(line.charAt(start))) {
      start++;
    }
    int end = start;
    while (end < line.length() && " \t!{".indexOf(line.charAt(end)) < 0) {
      end++;
    }
    return line.substring(start, end);
  }
}
