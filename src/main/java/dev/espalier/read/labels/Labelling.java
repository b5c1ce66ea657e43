package dev.espalier.read.labels;

import dev.espalier.base.Words;
import dev.espalier.network.Labels;
import dev.espalier.read.names.UnmatchedNames.Miss;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The labels of a network's vertices, and how well their files matched it.
 *
 * @param matched how many of the files' distinct names are vertices
 * @param misses the other names, file by file
 * @param warnings what the user may not have meant
 */
public record Labelling(
    Labels labels, List<LabelFile> files, int matched, List<Miss> misses, List<String> warnings) {
  public Labelling {
    files = List.copyOf(files);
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
    int all = matched + unmatched.size();
    StringBuilder text =
        new StringBuilder(matched + " of " + Words.count(all, "name") + " matched a vertex.");
    for (LabelFile file : files) {
      if (!file.note().isEmpty()) {
        text.append(' ').append(file.note());
      }
      if (!file.layout().ignored().isEmpty()) {
        text.append(" Ignored columns: ").append(String.join(", ", file.layout().ignored()));
        text.append('.');
      }
    }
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
    return facts;
  }
}
