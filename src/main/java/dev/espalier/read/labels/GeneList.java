package dev.espalier.read.labels;

import dev.espalier.base.Words;
import dev.espalier.network.GeneSets;
import dev.espalier.network.GeneSets.GeneSet;
import dev.espalier.read.labels.LabelFile.Entry;
import dev.espalier.read.labels.LabelOptions.Setting;
import dev.espalier.read.names.NameList;
import dev.espalier.read.table.ColumnProfile;
import dev.espalier.read.table.InputFile;
import dev.espalier.read.table.Refusal;
import dev.espalier.read.table.Table;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * One name on each line, or all on one line: one set, or one label, which is called after the file.
 */
final class GeneList implements LabelCodec {
  @Override
  public boolean recognizes(InputFile file, Table table) {
    return NameList.isIn(table);
  }

  @Override
  public GeneSetFile readSets(LabelInput input) {
    NameList list = read(input.table());
    GeneSet set = new GeneSet(NameList.nameOf(list.source().name()), "", list.names());
    return new GeneSetFile(
        new GeneSets(List.of(set)), list.source(), list.layout(), list.warnings());
  }

  @Override
  public LabelFile readLabels(LabelInput input) {
    Table table = input.table();
    String column = input.options().get(Setting.VERTEX_COLUMN);
    if (column.equals("1") || input.isChosenIn(table.preview().get(0), Setting.VERTEX_COLUMN)) {
      input.obey(Setting.VERTEX_COLUMN);
    }
    for (Setting absent : List.of(Setting.LABEL_COLUMN, Setting.VERTEX_WEIGHT_COLUMN)) {
      if (input.options().get(absent).equals("none")) {
        input.obey(absent);
      }
    }
    NameList list = read(table);
    String chosenLabel = input.obey(Setting.LIST_LABEL);
    String fromName = chosenLabel.isEmpty() ? NameList.nameOf(list.source().name()) : "";
    String label = chosenLabel.isEmpty() ? fromName : chosenLabel;
    List<Entry> entries = list.names().stream().map(n -> new Entry(n, label, Double.NaN)).toList();
    return new LabelFile(
        list.source(), list.layout(), entries, fromName, note(label), list.warnings());
  }

  static String note(String label) {
    return "The listed names have the label " + Words.excerpt(label) + ".";
  }

  private static NameList read(Table table) {
    if (table.preview().size() > 1 || NameList.isIn(table)) {
      ColumnProfile values = ColumnProfile.of(table.previewBelow(table.preview().get(0).line()), 0);
      if (values.kind() == ColumnProfile.Kind.MEASUREMENTS && values.distinct() > 2) {
        throw new Refusal(
                table, "the list holds measurements, and no genes. Save it with their names.")
            .error();
      }
      return NameList.read(table);
    }
    Set<String> names = new LinkedHashSet<>();
    while (table.next()) {
      for (int i = 0; i < table.width(); i++) {
        if (!table.isEmpty(i)) {
          names.add(table.name(i, "name"));
        }
      }
    }
    return new NameList(
        List.copyOf(names),
        table.source(),
        table.layout("list", false, List.of("vertex = each cell"), List.of(), 1),
        table.warnings(names));
  }
}
