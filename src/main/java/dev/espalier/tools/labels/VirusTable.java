package dev.espalier.tools.labels;

import dev.espalier.network.GeneSets.GeneSet;
import dev.espalier.network.ViralLabels;
import dev.espalier.read.names.NameMatcher;
import dev.espalier.read.table.Spreadsheets;
import dev.espalier.store.Content;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;

/** A pathway and a virus's targets as the label table of the viral grammar. */
final class VirusTable implements Content {
  private final GeneSet pathway;
  private final GeneSet targets;
  private final SortedMap<String, String> labels;

  VirusTable(GeneSet pathway, GeneSet targets) {
    this.pathway = pathway;
    this.targets = targets;
    labels = ViralLabels.of(pathway.members(), targets.members());
  }

  @Override
  public void writeTo(Writer out) throws IOException {
    out.write("vertex\tlabel\n");
    for (Map.Entry<String, String> gene : labels.entrySet()) {
      out.write(Spreadsheets.cell(gene.getKey()) + '\t' + gene.getValue() + '\n');
    }
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (count(ViralLabels.BOUND_MEMBER) == 0) {
      warnings.add(
          "no target of "
              + targets.name()
              + " is in "
              + pathway.name()
              + ", so the viral grammar will find no tree.");
    }
    List<String> outside =
        targets.members().stream()
            .filter(gene -> ViralLabels.BOUND_OUTSIDER.equals(labels.get(gene)))
            .toList();
    warnings.addAll(new NameMatcher(pathway.members()).hints("the pathway's", outside));
    return warnings;
  }

  List<String> summary() {
    return List.of(
        line(ViralLabels.BOUND_MEMBER, "in " + pathway.name() + " and bound by " + targets.name()),
        line(ViralLabels.FREE_MEMBER, "in the pathway and not bound"),
        line(ViralLabels.BOUND_OUTSIDER, "bound and outside the pathway"));
  }

  private String line(String label, String meaning) {
    return String.format(Locale.ROOT, "%-9s%,d %s", label + ":", count(label), meaning);
  }

  private int count(String label) {
    return Collections.frequency(labels.values(), label);
  }
}
