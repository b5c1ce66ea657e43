package dev.espalier.read.labels;

import dev.espalier.base.Decimals;
import dev.espalier.base.Words;
import dev.espalier.network.GeneSets.GeneSet;
import dev.espalier.read.table.TableLayout;
import dev.espalier.store.Source;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * The labels of one file, before they meet a network.
 *
 * @param labelFromName the label if the file's name gave it, and so its content does not; or empty
 * @param note a sentence on how the labels came about; empty if the file states them
 * @param warnings what the user may not have meant
 * @param foldChanges the log fold change of each name that has one, labelled or not
 * @param untestedWeight for the vertices that no file weighs; NaN to leave them at 0
 * @param selection how a test's results chose and weighed the genes, as a clause for a paper; empty
 *     for other files
 */
public record LabelFile(
    Source source,
    TableLayout layout,
    List<Entry> entries,
    String labelFromName,
    String note,
    List<String> warnings,
    Map<String, Double> foldChanges,
    double untestedWeight,
    String selection) {

  public LabelFile {
    entries = List.copyOf(entries);
    warnings = List.copyOf(warnings);
  }

  public LabelFile(
      Source source,
      TableLayout layout,
      List<Entry> entries,
      String labelFromName,
      String note,
      List<String> warnings) {
    this(source, layout, entries, labelFromName, note, warnings, Map.of(), Double.NaN, "");
  }

  /**
   * One label or weight of one vertex.
   *
   * @param label empty if there is none
   * @param weight NaN if there is none
   */
  public record Entry(String vertex, String label, double weight) {}

  /** Each set as a label of its members. */
  static LabelFile of(GeneSetFile file) {
    List<Entry> entries = new ArrayList<>();
    for (GeneSet set : file.sets().sets()) {
      for (String gene : set.members()) {
        entries.add(new Entry(gene, set.name(), Double.NaN));
      }
    }
    return new LabelFile(file.source(), file.layout(), entries, "", "", file.warnings());
  }

  /** The distinct vertex names, in the file's order. */
  public Set<String> names() {
    Set<String> names = new LinkedHashSet<>();
    for (Entry entry : entries) {
      names.add(entry.vertex());
    }
    return names;
  }

  /** The distinct labels, sorted. */
  public List<String> labels() {
    Set<String> labels = new TreeSet<>();
    for (Entry entry : entries) {
      labels.add(entry.label());
    }
    labels.remove("");
    return List.copyOf(labels);
  }

  /** Stands for the file in a search's key. */
  public String key() {
    return source.sha256() + (labelFromName.isEmpty() ? "" : "=" + labelFromName);
  }

  /** What {@code espalier inspect} says of the file, before its layout. Values may be empty. */
  public Map<String, String> facts() {
    DoubleSummaryStatistics weights =
        entries.stream().mapToDouble(Entry::weight).filter(Double::isFinite).summaryStatistics();
    boolean ownFormat = LabelFormat.isName(layout.format());
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("format", ownFormat ? layout.format() : "labels");
    facts.put("vertices", Integer.toString(names().size()));
    facts.put("labels", Words.choices(labels()));
    if (ownFormat && note.isEmpty()) {
      facts.put("label_count", Integer.toString(labels().size()));
      facts.put("pairs", Integer.toString(entries.size()));
    }
    if (!note.isEmpty()) {
      facts.put("note", note);
    }
    facts.put("weight_min", weights.getCount() == 0 ? "" : Decimals.shortest(weights.getMin()));
    facts.put("weight_max", weights.getCount() == 0 ? "" : Decimals.shortest(weights.getMax()));
    return facts;
  }
}
