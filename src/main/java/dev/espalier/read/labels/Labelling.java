package dev.espalier.read.labels;

import dev.espalier.base.Words;
import dev.espalier.network.Labels;
import dev.espalier.read.names.UnmatchedNames.Miss;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * The labels of a network's vertices, and how well their files matched it.
 *
 * @param matched how many of the files' distinct names are vertices
 * @param removed the names whose vertices a filter took, each with its flag
 * @param misses the other names, file by file
 * @param warnings what the user may not have meant
 */
public record Labelling(
    Labels labels,
    List<LabelFile> files,
    int matched,
    Map<String, String> removed,
    List<Miss> misses,
    List<String> warnings) {
  private static final int MOST_NAMED = 12;

  public Labelling {
    files = List.copyOf(files);
    removed = Collections.unmodifiableMap(new LinkedHashMap<>(removed));
    misses = List.copyOf(misses);
    warnings = List.copyOf(warnings);
  }

  /** The distinct names that are no vertices, in the files' order. */
  public List<String> unmatched() {
    Set<String> names = new LinkedHashSet<>();
    for (Miss miss : misses) {
      names.add(miss.name());
    }
    return List.copyOf(names);
  }

  /** One line for the summary of a run. */
  public String summary() {
    List<String> unmatched = unmatched();
    int all = matched + removed.size() + unmatched.size();
    StringBuilder text =
        new StringBuilder(matched + " of " + Words.count(all, "name") + " matched a vertex.");
    for (LabelFile file : files) {
      if (!file.note().isEmpty()) {
        text.append(' ').append(file.note());
      }
      List<String> ignored = file.layout().ignored();
      if (!ignored.isEmpty()) {
        text.append(" Ignored columns: ")
            .append(ignored.size() > MOST_NAMED ? Words.some(ignored) : String.join(", ", ignored));
        text.append('.');
      }
    }
    removedByFlag()
        .forEach(
            (flag, names) ->
                text.append(
                    String.format(" %s removed %d: %s.", flag, names.size(), Words.some(names))));
    if (!unmatched.isEmpty()) {
      text.append(" Not in the network: ").append(Words.examples(unmatched));
    }
    return text.toString();
  }

  /** What {@code espalier inspect} says of the match. Values may be empty. */
  public Map<String, String> facts() {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("labels", Words.choices(labels.names()));
    facts.put("matched_names", Integer.toString(matched));
    facts.put("unmatched_names", Integer.toString(unmatched().size()));
    facts.put("unmatched_examples", Words.examples(unmatched()));
    removedByFlag()
        .forEach(
            (flag, names) ->
                facts.put(
                    "names_removed_by_" + flag.substring(2).replace('-', '_'),
                    Integer.toString(names.size())));
    return facts;
  }

  private Map<String, List<String>> removedByFlag() {
    Map<String, List<String>> byFlag = new TreeMap<>();
    removed.forEach(
        (name, flag) -> byFlag.computeIfAbsent(flag, unused -> new ArrayList<>()).add(name));
    return byFlag;
  }
}
