package dev.espalier.tools.learn;

import dev.espalier.read.labels.LabelFile;
import dev.espalier.read.labels.LabelFile.Entry;
import dev.espalier.read.labels.LabelOptions;
import dev.espalier.read.labels.LabelOptions.Setting;
import dev.espalier.read.labels.LabelReader;
import dev.espalier.read.networks.NetworkFile;
import dev.espalier.read.table.InputFile;
import dev.espalier.read.table.Table;
import dev.espalier.read.table.Table.Row;
import dev.espalier.read.table.TableLayout;
import dev.espalier.read.table.TableSource;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The labels of known pathways. A table of pathway, vertex and label gives each its own. Any other
 * file of labels holds for all.
 */
final class ExampleLabels {
  private static final String[] LABEL_HEADINGS = {"label", "role", "node type", "type", "class"};
  private static final String[] WEIGHT_HEADINGS = {"weight", "prize", "score"};

  /** The mark of a pathway's other members, which a search must not be told. */
  private static final String NO_LABEL = "none";

  /** By pathway. */
  final SortedMap<String, List<LabelFile>> own = new TreeMap<>();

  /** Sentences on choices that were made. */
  final List<String> notes = new ArrayList<>();

  private final List<LabelFile> shared = new ArrayList<>();
  private final NetworkFile network;
  private final LabelOptions options;

  private record Member(String pathway, List<String> names, String label, double weight) {}

  ExampleLabels(List<TableSource> sources, NetworkFile network, LabelOptions options) {
    this.network = network;
    this.options = options;
    for (TableSource source : sources) {
      shared.addAll(
          source.read(
              options.get(Setting.SHEET),
              file -> {
                if (!PathwayTable.opensWith(file, this::isHeader)) {
                  return List.of(LabelReader.read(file, options));
                }
                readOwn(file);
                return List.<LabelFile>of();
              },
              table -> {
                if (isHeader(new Row(1, table.firstRow()))) {
                  throw PathwayTable.notText(table);
                }
                return List.of(LabelReader.readTable(table, options));
              }));
    }
  }

  List<LabelFile> of(String pathway) {
    List<LabelFile> files = new ArrayList<>(shared);
    files.addAll(own.getOrDefault(pathway, List.of()));
    return files;
  }

  /** With two columns, the pathway is the label. */
  private boolean isHeader(Row row) {
    return row.indexOf(PathwayTable.HEADINGS) >= 0 && row.filledWidth() > 2;
  }

  private void readOwn(InputFile file) {
    Table table = file.table();
    Row header = PathwayTable.startBelow(table, this::isHeader);
    int pathway = header.indexOf(PathwayTable.HEADINGS);
    int label = column(table, header, Setting.LABEL_COLUMN, LABEL_HEADINGS);
    int weight = column(table, header, Setting.VERTEX_WEIGHT_COLUMN, WEIGHT_HEADINGS);
    int chosen = column(table, header, Setting.VERTEX_COLUMN);
    List<Integer> choices =
        IntStream.range(0, header.width())
            .filter(i -> chosen >= 0 ? i == chosen : i != pathway && i != label && i != weight)
            .boxed()
            .toList();
    if ((label < 0 && weight < 0) || choices.isEmpty()) {
      throw table.error(
          header,
          header.quoted()
              + " names pathways, but lacks a vertex or a label. Use the headings pathway, vertex"
              + " and label, or give --vertex-column and --label-column.");
    }
    List<Member> members = new ArrayList<>();
    while (table.next()) {
      String text = label < 0 || table.isEmpty(label) ? "" : table.name(label, "label");
      Member member =
          new Member(
              table.name(pathway, "pathway"),
              choices.stream()
                  .map(i -> choices.size() == 1 ? table.name(i, "vertex") : table.cell(i))
                  .toList(),
              text.equalsIgnoreCase(NO_LABEL) || text.equals("NA") ? "" : text,
              weight < 0 ? Double.NaN : table.number(weight, "weight"));
      if (!member.label.isEmpty() || !Double.isNaN(member.weight)) {
        members.add(member);
      }
    }
    if (members.isEmpty()) {
      throw table.error(
          header, "no row below has a label or a weight. Check the step that wrote it.");
    }
    int best =
        Collections.max(
            IntStream.range(0, choices.size()).boxed().toList(),
            Comparator.comparingLong(
                i ->
                    PathwayTable.matches(
                        members.stream().map(member -> member.names.get(i)).toList(), network)));
    if (choices.size() > 1) {
      notes.add("The column " + header.cell(choices.get(best)) + " matches the network best.");
    }
    Map<String, List<Entry>> entries = new TreeMap<>();
    for (Member member : members) {
      entries
          .computeIfAbsent(member.pathway, unused -> new ArrayList<>())
          .add(new Entry(member.names.get(best), member.label, member.weight));
    }
    TableLayout layout = table.layout("labels", true, header.cells(), List.of(), members.size());
    entries.forEach(
        (name, its) ->
            own.computeIfAbsent(name, unused -> new ArrayList<>())
                .add(new LabelFile(table.source(), layout, its, "", "", table.warnings())));
  }

  /** The column that its flag names, or else the first with such a heading; negative for none. */
  private int column(Table table, Row header, Setting flag, String... headings) {
    String choice = options.get(flag);
    return choice.isEmpty() ? header.indexOf(headings) : table.column(header, choice);
  }
}
