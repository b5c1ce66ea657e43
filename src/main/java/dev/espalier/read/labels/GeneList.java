package dev.espalier.read.labels;

import dev.espalier.base.Words;
import dev.espalier.network.GeneSets;
import dev.espalier.network.GeneSets.GeneSet;
import dev.espalier.read.labels.LabelFile.Entry;
import dev.espalier.read.labels.LabelOptions.Setting;
import dev.espalier.read.names.NameList;
import dev.espalier.read.table.InputFile;
import dev.espalier.read.table.Table;
import java.util.List;

/** One name on each line: one set, or one label, which is called after the file. */
final class GeneList implements LabelCodec {
  @Override
  public boolean recognizes(InputFile file, Table table) {
    return NameList.isIn(table);
  }

  @Override
  public GeneSetFile readSets(Table table) {
    NameList list = NameList.read(table);
    GeneSet set = new GeneSet(NameList.nameOf(list.source().name()), "", list.names());
    return new GeneSetFile(
        new GeneSets(List.of(set)), list.source(), list.layout(), list.warnings());
  }

  @Override
  public LabelFile readLabels(Table table, LabelOptions options) {
    NameList list = NameList.read(table);
    String chosenLabel = options.get(Setting.LIST_LABEL);
    String fromName = chosenLabel.isEmpty() ? NameList.nameOf(list.source().name()) : "";
    String label = chosenLabel.isEmpty() ? fromName : chosenLabel;
    List<Entry> entries = list.names().stream().map(n -> new Entry(n, label, Double.NaN)).toList();
    String note = "The listed names have the label " + Words.excerpt(label) + ".";
    return new LabelFile(list.source(), list.layout(), entries, fromName, note, list.warnings());
  }
}
