package dev.espalier.tools.learn;

import dev.espalier.base.InputException;
import dev.espalier.base.Words;
import dev.espalier.grammar.DataOutline;
import dev.espalier.grammar.Grammar;
import dev.espalier.network.Network;
import dev.espalier.read.grammars.DataOutlines;
import dev.espalier.read.grammars.GrammarChoice;
import dev.espalier.read.labels.LabelReader;
import dev.espalier.read.labels.Labelling;
import dev.espalier.read.networks.NetworkFile;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Everything that the learning has read.
 *
 * @param examples in order of name
 * @param summary what was read and matched
 */
record LearnInputs(
    Network network,
    List<Example> examples,
    Grammar grammar,
    List<String> summary,
    List<String> warnings) {

  /** The fit has one more unknown for each. */
  private static final int MOST_PATHWAYS = 500;

  /** Reads the grammar first, so that a typing error does not wait for a large network. */
  static LearnInputs read(LearnJob job) {
    GrammarChoice.Loaded rules = job.grammar().loader().get();
    NetworkFile file = job.network().read();
    Network network = file.network();
    KnownEdges known = new KnownEdges(job.examples(), file);
    ExampleLabels labels = new ExampleLabels(job.labels(), file, job.labelOptions());
    Set<String> warnings = new LinkedHashSet<>(file.warnings());
    warnings.addAll(known.warnings);
    List<String> pathways = usable(known, labels, warnings);

    List<Example> examples = new ArrayList<>();
    List<DataOutline> outlines = new ArrayList<>();
    Set<String> unmatched = new LinkedHashSet<>();
    for (String pathway : pathways) {
      Labelling labelling;
      try {
        labelling = LabelReader.mergeFiles(labels.of(pathway), file, job.labelOptions());
      } catch (InputException e) {
        throw new InputException("In the labels of " + pathway + ": " + e.getMessage(), e);
      }
      warnings.addAll(labelling.warnings());
      unmatched.addAll(labelling.unmatched());
      outlines.add(DataOutlines.of(network, labelling));
      examples.add(
          new Example(
              pathway, labelling.labels(), known.inNetwork.getOrDefault(pathway, Set.of())));
    }
    DataOutline outline =
        new DataOutline(
            union(outlines, DataOutline::labels),
            union(outlines, DataOutline::unweighted),
            outlines.stream().anyMatch(DataOutline::hasPositiveWeights),
            network.types());
    Grammar grammar = rules.forData(outline);
    warnings.addAll(grammar.warnings());
    warnings.addAll(grammar.labelWarnings(outline.labels()));
    warnings.addAll(grammar.networkWarnings(network));
    warnings.addAll(grammar.directionWarnings(network));

    List<String> summary = new ArrayList<>(List.of("Network: " + file.summary()));
    summary.add(
        line(
            "Known:   "
                + Words.count(examples.size(), "pathway")
                + ". The network has "
                + examples.stream().mapToInt(example -> example.edges().size()).sum()
                + " of the "
                + Words.count(known.listedCount(), "edge")
                + ".",
            known.notes));
    if (!outline.labels().isEmpty()) {
      summary.add(
          line("Labels:  " + Words.choices(outline.labels()) + ".", labels.notes)
              + (unmatched.isEmpty()
                  ? ""
                  : " Not in the network: " + Words.some(List.copyOf(unmatched)) + "."));
    }
    return new LearnInputs(
        network, List.copyOf(examples), grammar, List.copyOf(summary), List.copyOf(warnings));
  }

  /** The pathways that have an edge in the network, and labels of their own if any has. */
  private static List<String> usable(KnownEdges known, ExampleLabels labels, Set<String> warnings) {
    List<String> usable = new ArrayList<>();
    List<String> absent = new ArrayList<>();
    List<String> unlabelled = new ArrayList<>();
    known.inNetwork.forEach(
        (pathway, edges) -> {
          boolean labelled = labels.own.isEmpty() || labels.own.containsKey(pathway);
          (edges.isEmpty() ? absent : labelled ? usable : unlabelled).add(pathway);
        });
    if (usable.isEmpty()) {
      throw new InputException(
          "No pathway of --examples has labels. Its pathways are "
              + Words.some(unlabelled)
              + ", and those of --labels are "
              + Words.some(List.copyOf(labels.own.keySet()))
              + ". Give them the same names.");
    }
    if (usable.size() > MOST_PATHWAYS) {
      throw new InputException(
          "--examples has "
              + usable.size()
              + " pathways, but the limit is "
              + MOST_PATHWAYS
              + ". Give a sample of them.");
    }
    List<String> edgeless =
        labels.own.keySet().stream().filter(name -> !known.inNetwork.containsKey(name)).toList();
    leftOut(absent, "have no edge in the network", warnings);
    leftOut(unlabelled, "have no labels of their own", warnings);
    leftOut(edgeless, "have labels, but are not in --examples", warnings);
    if (labels.own.isEmpty() && usable.size() > 1) {
      warnings.add(
          "All pathways have the same labels, so a search cannot tell them apart. Give --labels a"
              + " table with the headings pathway, vertex and label.");
    }
    return usable;
  }

  private static void leftOut(List<String> pathways, String cause, Set<String> warnings) {
    if (!pathways.isEmpty()) {
      warnings.add("Pathways that " + cause + " are left out: " + Words.some(pathways) + ".");
    }
  }

  private static List<String> union(
      List<DataOutline> outlines, Function<DataOutline, List<String>> part) {
    Set<String> all = new TreeSet<>();
    outlines.forEach(outline -> all.addAll(part.apply(outline)));
    return List.copyOf(all);
  }

  private static String line(String start, List<String> notes) {
    return start + notes.stream().distinct().map(note -> " " + note).collect(Collectors.joining());
  }
}
