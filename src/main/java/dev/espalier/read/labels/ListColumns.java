package dev.espalier.read.labels;

import dev.espalier.base.Words;
import dev.espalier.read.labels.LabelOptions.Setting;
import dev.espalier.read.table.InputFile;
import dev.espalier.read.table.Table;
import dev.espalier.read.table.Table.Row;
import java.util.ArrayList;
import java.util.List;

/** A table with a column for each list of genes, under the list's name. GSEA calls it GMX. */
final class ListColumns implements LabelCodec {
  /** Its form is that of a network, so only {@link ListLayouts} can tell it. */
  @Override
  public boolean recognizes(InputFile file, Table table) {
    return false;
  }

  @Override
  public GeneSetFile readSets(LabelInput input) {
    Table table = input.table();
    Row header = table.startBelow(table.preview().get(0));
    int first = table.hasRowNumbers(header) ? 1 : 0;
    boolean described = hasDescriptions(input, header);
    GeneSetCollector sets = new GeneSetCollector(table);
    int rows = 0;
    for (; table.next(); rows++) {
      for (int i = first; i < Math.max(header.filledWidth(), table.filledWidth()); i++) {
        boolean description = described && rows == 0;
        if (header.cell(i).isEmpty() && !table.isEmpty(i)) {
          throw table.error("column " + (i + 1) + " has no heading. Give each list a name.");
        } else if (rows == 0 && !header.cell(i).isEmpty()) {
          sets.begin(header.cell(i), description ? table.cell(i) : "");
        }
        // R and pandas fill the shorter lists up.
        if (!description && !table.isEmpty(i) && !table.is(i, "NA") && !table.is(i, "NaN")) {
          sets.add(header.cell(i), table.name(i, "gene"));
        }
      }
    }
    List<String> names = header.cells().subList(first, Math.max(first, header.filledWidth()));
    List<String> warnings = new ArrayList<>();
    if (!input.isGiven(Setting.LABEL_FORMAT)) {
      warnings.add(
          table.name() + ": each column was read as a list of genes: " + Words.some(names) + ".");
    }
    if (sets.areAlike()) {
      warnings.add(
          table.name()
              + ": all the lists have the same genes. If they are rankings, keep only their first rows.");
    }
    return sets.finish(
        table.layout("columns", true, List.of("label = each column's heading"), List.of(), rows),
        warnings);
  }

  /** Whether the second row describes the lists, as in GMX. */
  static boolean hasDescriptions(LabelInput input, Row header) {
    List<Row> below = input.table().previewBelow(header.line());
    return !below.isEmpty()
        && (input.contentName().endsWith(".gmx")
            || below.get(0).cells().stream()
                .allMatch(cell -> cell.equalsIgnoreCase("na") || cell.startsWith("http")));
  }
}
