package dev.espalier.read.labels;

import dev.espalier.base.Decimals;
import dev.espalier.base.Words;
import dev.espalier.read.labels.ExpressionTable.Gene;
import dev.espalier.read.labels.LabelFile.Entry;
import dev.espalier.read.labels.LabelOptions.Setting;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Labels and weighs the genes that pass the thresholds. */
final class ExpressionLabels {
  /** The label where no fold change gives a direction. */
  private static final String SIGNIFICANT = "significant";

  private final ExpressionTable table;
  private final LabelInput input;
  private final String file;
  private final boolean tested;
  private final double maxP;
  private final double minChange;
  private final String weightBy;
  private final @Nullable BumWeights bum;
  private final Set<String> up = new LinkedHashSet<>();
  private final Set<String> down = new LinkedHashSet<>();

  /** Stands in for a p-value that has underflowed to 0. */
  private final double smallestP;

  ExpressionLabels(ExpressionTable table, LabelInput input) {
    this.table = table;
    this.input = input;
    file = table.source().name();
    tested = table.hasP() || table.hasAdjustedP();
    maxP = tested ? Decimals.parse(input.obey(Setting.MAX_P)) : 1;
    minChange = table.hasFoldChange() ? Decimals.parse(input.obey(Setting.MIN_FOLD_CHANGE)) : 0;
    boolean weighable =
        !table.hasWeights() && (tested || input.options().get(Setting.WEIGHT_BY).equals("none"));
    weightBy = weighable ? input.obey(Setting.WEIGHT_BY) : "";
    smallestP =
        table.rows().stream()
            .mapToDouble(Gene::rawOrAdjustedP)
            .filter(p -> p > 0 && p < maxP)
            .min()
            .orElse(Double.MIN_NORMAL);
    bum =
        weightBy.equals("bum")
            ? new BumWeights(
                file,
                table.rows().stream().mapToDouble(Gene::p).toArray(),
                Decimals.parse(input.obey(Setting.FDR)))
            : null;
  }

  LabelFile label() {
    List<Entry> entries = new ArrayList<>();
    int untested = 0;
    for (Gene gene : table.rows()) {
      double p = !tested ? 0 : table.hasAdjustedP() ? gene.adjustedP() : gene.p();
      double change = table.hasFoldChange() ? gene.logFoldChange() : 1;
      untested += Double.isNaN(p) || Double.isNaN(change) ? 1 : 0;
      if ((p < maxP || (p == 1 && maxP == 1)) && change != 0 && Math.abs(change) >= minChange) {
        (change > 0 ? up : down).add(gene.name());
        entries.add(new Entry(gene.name(), label(gene, change > 0), weight(gene)));
      } else if (bum != null && !Double.isNaN(gene.p())) {
        entries.add(new Entry(gene.name(), "", weight(gene)));
      }
    }
    return new LabelFile(
        table.source(),
        table.layout(),
        entries,
        "",
        note(untested),
        warnings(),
        table.foldChanges(),
        bum == null ? Double.NaN : bum.ofUntested(),
        selection());
  }

  private String label(Gene gene, boolean rises) {
    if (!gene.label().isEmpty()) {
      return gene.label();
    } else if (!gene.contrast().isEmpty()) {
      return rises ? gene.contrast() : gene.contrast() + "_down";
    } else if (table.hasFoldChange() && !input.options().get(Setting.LABEL_COLUMN).equals("none")) {
      return rises ? "up" : "down";
    }
    String chosen = input.obey(Setting.LIST_LABEL);
    return chosen.isEmpty() ? SIGNIFICANT : chosen;
  }

  private double weight(Gene gene) {
    if (bum != null) {
      return bum.of(gene.p());
    } else if (table.hasWeights() || weightBy.equals("none")) {
      return gene.weight();
    } else if (weightBy.equals("p") || !table.hasFoldChange()) {
      return 0 - StrictMath.log10(gene.rawOrAdjustedP() > 0 ? gene.rawOrAdjustedP() : smallestP);
    }
    return Math.abs(gene.logFoldChange());
  }

  /** Its cases are those of {@link #weight}. */
  private String selection() {
    String chosen = "genes with " + thresholds() + " were labelled";
    if (bum != null) {
      return chosen
          + ", and every tested gene was weighted by a beta-uniform mixture of the p-values at a"
          + " false discovery rate of "
          + input.options().get(Setting.FDR);
    } else if (table.hasWeights() || weightBy.equals("none")) {
      return chosen;
    }
    boolean byP = weightBy.equals("p") || !table.hasFoldChange();
    return chosen
        + ", and were weighted by "
        + (byP ? "-log10 p" : "their absolute log fold change");
  }

  private String note(int untested) {
    List<String> sentences = new ArrayList<>();
    String counts =
        table.hasFoldChange()
            ? up.size() + " genes are up and " + down.size() + " down"
            : Words.count(up.size(), "gene is", "genes are") + " significant";
    sentences.add(
        counts
            + " at "
            + thresholds()
            + (untested == 0 ? "" : "; " + untested + " rows lack a value")
            + ".");
    List<String> contrasts = table.contrasts();
    if (!contrasts.isEmpty()) {
      sentences.add(
          "Each contrast is a label ("
              + Words.some(contrasts)
              + ")"
              + (down.isEmpty() ? "" : ", with _down for the genes that fall")
              + ". --contrast chooses one.");
    }
    if (!table.hasFoldChange() && !table.hasWeights() && bum == null && !weightBy.equals("none")) {
      sentences.add("They weigh -log10 p.");
    }
    sentences.addAll(table.notes());
    if (bum != null) {
      sentences.add(bum.note());
    }
    return String.join(" ", sentences);
  }

  private String thresholds() {
    String change = "|log fold change| >= " + Decimals.shortest(minChange);
    boolean adjusted = table.hasAdjustedP() && !input.isGiven(Setting.P_COLUMN);
    return !tested
        ? change
        : (adjusted ? "adjusted p < " : "p < ")
            + Decimals.shortest(maxP)
            + (minChange == 0 ? "" : " and " + change);
  }

  private List<String> warnings() {
    List<String> warnings = new ArrayList<>(table.warnings());
    if (!tested) {
      warnings.add(file + " has no p-values, so only the fold changes are tested.");
    } else if (!table.hasAdjustedP()) {
      warnings.add(file + " has no adjusted p-values, so the threshold holds for the raw ones.");
    }
    if (bum != null) {
      warnings.addAll(bum.warnings());
    }
    if (up.isEmpty() && down.isEmpty()) {
      warnings.add(
          file
              + ": no gene passes "
              + thresholds()
              + ". Change --max-p"
              + (table.hasFoldChange() ? " or --min-fold-change." : "."));
    }
    List<String> both = up.stream().filter(down::contains).toList();
    if (!both.isEmpty() && table.contrasts().isEmpty()) {
      warnings.add(
          String.format(
              "%s: rows disagree on %d of the genes, which are both up and down: %s.",
              file, both.size(), Words.examples(both)));
    }
    return warnings;
  }
}
