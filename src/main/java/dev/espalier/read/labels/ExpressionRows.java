package dev.espalier.read.labels;

import dev.espalier.base.Spelling;
import dev.espalier.base.Words;
import dev.espalier.read.labels.ExpressionColumns.Test;
import dev.espalier.read.labels.ExpressionTable.Gene;
import dev.espalier.read.labels.Heading.Meaning;
import dev.espalier.read.labels.LabelOptions.Setting;
import dev.espalier.read.table.Refusal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the rows of a test's results, for the chosen contrast or for all. */
final class ExpressionRows {
  private static final String DEPLETED = "neg";
  private static final String ENRICHED = "pos";

  private final LoadedTable table;
  private final LabelInput input;
  private final ExpressionColumns columns;
  private final GeneRows rows;
  private final Infinities infinities = new Infinities();
  private final Set<TableColumn> ratios = new HashSet<>();
  private final List<String> notes = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  ExpressionRows(LoadedTable table) {
    this.table = table;
    input = table.input;
    columns = new ExpressionColumns(table);
    rows = new GeneRows(table, false);
  }

  ExpressionTable read() {
    List<Test> tests = columns.tests;
    tests.forEach(test -> judgeScale(test.change()));
    List<Gene> genes = new ArrayList<>();
    boolean sides =
        tests.stream().map(Test::name).sorted().toList().equals(List.of(DEPLETED, ENRICHED))
            && tests.get(0).change() != null
            && !input.isGiven(Setting.CONTRAST);
    for (Test test : sides ? tests.subList(0, 1) : tests) {
      rows.forEach(
          test.gene(),
          (row, names) -> {
            Gene values = sides ? betterSide(row) : values(row, test);
            names.forEach(name -> genes.add(values.named(name)));
          });
    }
    List<Gene> chosen = ofChosenContrast(genes);
    chosen.forEach(gene -> infinities.note(gene.logFoldChange()));
    Map<TableColumn, String> used = columns.used();
    List<String> described = new ArrayList<>();
    used.forEach(
        (column, role) ->
            described.add(
                role
                    + " = "
                    + column
                    + (column.title.isEmpty() && table.hasHeader ? " (row names)" : "")));
    Test first = tests.get(0);
    boolean usual = first.change() != null && first.change().is(Meaning.FOLD_CHANGE);
    if (!usual) {
      notes.add("The columns are " + Words.some(described) + ".");
    } else if (tests.size() == 1
        && (!(first.gene().is(Meaning.GENE) || first.gene().title.isEmpty())
            || table.meaning(Meaning.GENE).size() > 1)) {
      notes.add("The genes are in " + first.gene() + ".");
    }
    notes.addAll(rows.notes());
    warnings.addAll(rows.warnings());
    warnings.addAll(columns.warnings());
    warnings.addAll(infinities.warnings(table.table.name(), "fold change"));
    return new ExpressionTable(
        chosen.stream().map(gene -> gene.changed(infinities.capped(gene.logFoldChange()))).toList(),
        first.change() != null,
        first.p() != null,
        first.adjustedP() != null,
        columns.weight != null,
        table.table.source(),
        table.table.layout(
            columns.format(),
            table.hasHeader,
            described,
            usual ? List.of() : table.ignored(used.keySet()),
            table.rows()),
        notes,
        warnings);
  }

  private Gene values(int row, Test test) {
    for (TableColumn column : Arrays.asList(test.change(), test.p(), test.adjustedP())) {
      if (column != null) {
        table.requireCell(row, column);
      }
    }
    List<String> parts = new ArrayList<>();
    columns.contrasts.forEach(column -> parts.add(table.text(row, column, "contrast")));
    String inCells = String.join("_vs_", parts);
    double weight = table.number(row, columns.weight, "weight");
    if (Double.isInfinite(weight)) {
      throw table.error(row, "the weight is infinite.");
    }
    return new Gene(
        "",
        change(row, test.change()),
        probability(row, test.p()),
        probability(row, test.adjustedP()),
        inCells.isEmpty() || test.name().isEmpty()
            ? inCells + test.name()
            : inCells + "_" + test.name(),
        columns.label == null ? "" : table.text(row, columns.label, "label"),
        weight);
  }

  /** A screen tests each gene for depletion and for enrichment. The smaller p-value decides. */
  private Gene betterSide(int row) {
    Gene one = values(row, columns.tests.get(0));
    Gene other = values(row, columns.tests.get(1));
    int better = other.rawOrAdjustedP() < one.rawOrAdjustedP() ? 1 : 0;
    Gene side = better == 0 ? one : other;
    double sign = columns.tests.get(better).name().equals(DEPLETED) ? -1 : 1;
    // The mixture needs p-values that are uniform without a change, which the smaller of two is
    // not.
    double p =
        input.options().get(Setting.WEIGHT_BY).equals("bum") ? Math.min(1, 2 * side.p()) : side.p();
    return new Gene(
        "",
        Math.copySign(side.logFoldChange(), sign),
        p,
        side.adjustedP(),
        "",
        side.label(),
        side.weight());
  }

  /** The rows of the chosen contrast, or all. Only where several remain do they keep its name. */
  private List<Gene> ofChosenContrast(List<Gene> genes) {
    List<String> names = genes.stream().map(Gene::contrast).distinct().toList();
    boolean chooses = input.isGiven(Setting.CONTRAST) && !names.equals(List.of(""));
    String choice = chooses ? input.obey(Setting.CONTRAST) : "";
    boolean needsOne = names.size() > 1 && input.options().get(Setting.WEIGHT_BY).equals("bum");
    if (chooses ? !names.contains(choice) : needsOne) {
      Refusal refusal =
          table.refusal(
              chooses
                  ? "there is no contrast "
                      + Words.excerpt(choice)
                      + "."
                      + Spelling.suggestion(choice, names)
                  : "--weight-by bum fits one contrast, but there are " + names.size() + ".");
      names.stream()
          .filter(name -> !name.isEmpty())
          .limit(50)
          .forEach(name -> refusal.offer("--contrast", name));
      throw refusal.error();
    }
    if (chooses) {
      notes.add(
          "Only the contrast " + Words.excerpt(choice) + " of " + names.size() + " was read.");
    } else if (names.size() > 1
        || input.isGiven(Setting.CONTRAST_COLUMN)
        || input.isGiven(Setting.LABEL_COLUMN)) {
      return genes;
    }
    return genes.stream()
        .filter(gene -> !chooses || gene.contrast().equals(choice))
        .map(Gene::withoutContrast)
        .toList();
  }

  /** A fold change that is never negative is a ratio, unless its heading says otherwise. */
  private void judgeScale(@Nullable TableColumn column) {
    if (column == null || column.heading.logged()) {
      return;
    }
    for (int row = 0; row < table.rows(); row++) {
      if (column.cell(row).startsWith("-")
          ? column.cell(row).length() > 1
          : column.cell(row).startsWith("−")) {
        return;
      }
    }
    if (column.is(Meaning.FOLD_CHANGE)) {
      ratios.add(column);
      warnings.add(
          String.format(
              "%s: %s has no negative value and is not headed as a logarithm, so it was read as ratios."
                  + " If it holds logarithms, head it log2FC.",
              table.table.name(), column));
    } else {
      warnings.add(
          String.format(
              "%s: %s has no negative value, so no gene is down. If it holds ratios, head it FoldChange.",
              table.table.name(), column));
    }
  }

  private double change(int row, @Nullable TableColumn column) {
    double value = table.number(row, column, "fold change");
    return ratios.contains(column) ? ExpressionTable.log2(value) : value;
  }

  private double probability(int row, @Nullable TableColumn column) {
    double value = table.number(row, column, "p-value");
    if (column != null && column.heading.logged()) {
      return StrictMath.pow(10, -Math.abs(value));
    } else if (column != null && (value < 0 || value > 1)) {
      throw table.error(
          row,
          "the p-value "
              + Words.excerpt(column.cell(row))
              + " is not from 0 to 1. Check that the headings stand above their columns.");
    }
    return value;
  }
}
