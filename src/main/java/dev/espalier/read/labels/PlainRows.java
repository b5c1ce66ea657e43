package dev.espalier.read.labels;

import dev.espalier.read.labels.Heading.Meaning;
import dev.espalier.read.labels.LabelFile.Entry;
import dev.espalier.read.labels.LabelOptions.Setting;
import dev.espalier.read.names.NameList;
import dev.espalier.read.table.Column;
import dev.espalier.read.table.TableLayout;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads the rows of a table of genes with labels, weights or both. */
final class PlainRows {
  private final LoadedTable table;
  private final PlainColumns columns;
  private final boolean strict;
  private final GeneRows rows;
  private final Infinities infinities = new Infinities();
  private final @Nullable CellValues labels;

  PlainRows(LoadedTable table) {
    this.table = table;
    columns = new PlainColumns(table);
    strict = columns.isOwn();
    rows = new GeneRows(table, strict);
    labels = columns.label == null ? null : CellValues.ofLabels(columns.label);
  }

  LabelFile readLabels() {
    LabelInput input = table.input;
    boolean unlabelled = columns.label == null && columns.memberships.isEmpty();
    boolean listed = unlabelled && (input.isGiven(Setting.LABEL_COLUMN) || columns.weight == null);
    String chosenLabel = unlabelled ? input.obey(Setting.LIST_LABEL) : "";
    String fromName = listed && chosenLabel.isEmpty() ? NameList.nameOf(table.table.name()) : "";
    List<Entry> entries = new ArrayList<>();
    rows.forEach(
        columns.gene,
        (row, genes) -> {
          List<String> own = unlabelled ? List.of(chosenLabel + fromName) : labelsOf(row);
          double weight = weightOf(row);
          for (String gene : genes) {
            for (String label : own) {
              entries.add(new Entry(gene, label, weight));
            }
          }
        });
    entries.replaceAll(
        entry -> new Entry(entry.vertex(), entry.label(), infinities.capped(entry.weight())));
    List<String> notes = notes();
    if (listed && !input.isGiven(Setting.LABEL_COLUMN)) {
      notes.add(GeneList.note(chosenLabel + fromName));
    }
    if (columns.weight != null
        && columns.weight.is(Meaning.FOLD_CHANGE)
        && !input.isGiven(Setting.VERTEX_WEIGHT_COLUMN)) {
      notes.add(
          "For the labels up and down, add "
              + table.advice(Setting.FOLD_CHANGE_COLUMN, columns.weight)
              + ".");
    }
    return new LabelFile(
        table.table.source(), layout(), entries, fromName, String.join(" ", notes), warnings());
  }

  GeneSetFile readSets() {
    List<Entry> pairs = new ArrayList<>();
    BitSet inNoSet = new BitSet();
    rows.forEach(
        columns.gene,
        (row, genes) -> {
          for (String set : labelsOf(row)) {
            if (set.isEmpty()) {
              inNoSet.set(row);
            } else {
              genes.forEach(gene -> pairs.add(new Entry(gene, set, Double.NaN)));
            }
          }
        });
    if (pairs.isEmpty()) {
      throw table.refusal("no row names a set.").error();
    }
    GeneSetCollector sets = new GeneSetCollector(table.table);
    pairs.forEach(pair -> sets.add(pair.label(), pair.vertex()));
    String file = table.table.name();
    List<String> warnings = warnings();
    notes().forEach(note -> warnings.add(file + ": " + note));
    if (!inNoSet.isEmpty()) {
      warnings.add(
          String.format(
              "%s: %d of %d rows name no set, and were left out.",
              file, inNoSet.cardinality(), table.rows()));
    }
    return sets.finish(layout(), warnings);
  }

  /** At least one, which may be empty. */
  private List<String> labelsOf(int row) {
    if (columns.label != null && labels != null) {
      if (strict && table.input.takesFlags()) {
        table.requireCell(row, columns.label);
      }
      return labels.of(table.text(row, columns.label, "label"));
    }
    List<String> own = new ArrayList<>();
    for (TableColumn column : columns.memberships) {
      if (List.of("1", "true", "yes").contains(column.cell(row).toLowerCase(Locale.ROOT))) {
        own.add(column.title);
      }
    }
    return own.isEmpty() ? List.of("") : own;
  }

  private double weightOf(int row) {
    double weight = table.number(row, columns.weight, "weight");
    if (strict && columns.weight != null && Double.isInfinite(weight)) {
      throw table.noNumber(row, columns.weight.cell(row), "weight");
    }
    return infinities.note(weight);
  }

  private List<String> notes() {
    List<String> notes = new ArrayList<>(columns.notes());
    notes.addAll(rows.notes());
    notes.addAll(labels == null ? List.of() : labels.notes());
    return notes;
  }

  private List<String> warnings() {
    List<String> warnings = rows.warnings();
    warnings.addAll(columns.warnings());
    warnings.addAll(labels == null ? List.of() : labels.warnings(table.table.name()));
    warnings.addAll(infinities.warnings(table.table.name(), "weight"));
    return warnings;
  }

  private TableLayout layout() {
    List<String> used = new ArrayList<>();
    describe(Column.VERTEX, columns.gene, used);
    describe(Column.LABEL, columns.label, used);
    for (TableColumn column : columns.memberships) {
      describe(Column.LABEL, column, used);
    }
    describe(Column.WEIGHT, columns.weight, used);
    return table.table.layout(
        table.format(), table.hasHeader, used, table.ignored(columns.used()), table.rows());
  }

  private void describe(Column role, @Nullable TableColumn column, List<String> used) {
    if (column != null && table.reaches(column)) {
      boolean named = Column.plain(column.title).equals(role.toString());
      used.add(role + " = " + (named ? "column " + (column.index + 1) : column));
    }
  }
}
