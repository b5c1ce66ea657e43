package dev.espalier.read.networks;

import static dev.espalier.read.table.ColumnPositions.ABSENT;

import dev.espalier.base.Words;
import dev.espalier.network.EdgeSink;
import dev.espalier.network.EdgeSink.Direction;
import dev.espalier.read.table.CheckedRows;
import dev.espalier.read.table.Column;
import dev.espalier.read.table.ColumnProfile.Kind;
import dev.espalier.read.table.Table;
import dev.espalier.read.table.TableLayout;
import java.util.ArrayList;
import java.util.List;

/** Reads a text table with one edge to a row, by the roles that {@link EdgeColumns} found. */
final class TextEdges {
  private final Table table;
  private final NetworkOptions options;
  private final EdgeColumns columns;
  private final EdgeSample sample;
  private final CheckedRows rows;
  private final NumberedSink sink;
  private final int source;
  private final int target;
  private final boolean typed;

  /** Whether the columns are those of Pathway Commons, whose edges a table of vertices follows. */
  private final boolean verticesFollow;

  private final boolean truths;
  private final MissingWeights missing = new MissingWeights();
  private int rowCount;
  private int nameless;
  private int calledNa;
  private int unknownWays;
  private String firstUnknownWay = "";

  TextEdges(Table table, NetworkOptions options, EdgeSink sink) {
    this.table = table;
    this.options = options;
    this.sink = NumberedSink.of(sink);
    columns = new EdgeColumns(table, options.columns());
    sample = columns.sample;
    rows = columns.rows();
    source = columns.place(Column.SOURCE);
    target = columns.place(Column.TARGET);
    typed = columns.place(Column.TYPE) != ABSENT;
    verticesFollow = sample.heading(0).equals(Sif.FIRST_PARTICIPANT);
    truths = sample.asksIfDirected(columns.direction());
  }

  EdgeFile read() {
    while (rows.next() && !(verticesFollow && table.is(1, Sif.VERTEX_SECTION))) {
      rowCount++;
      if (source == target) {
        addNamed();
      } else if ((table.is(source, "NA") || table.is(target, "NA")) && lacksName()) {
        nameless++;
      } else {
        int from = rows.id(Column.SOURCE, sink.names());
        add(from, rows.id(Column.TARGET, sink.names()), typed ? rows.text(Column.TYPE) : "");
      }
    }
    TableLayout layout = layout();
    List<String> notes = new ArrayList<>(columns.notes);
    if (columns.direction() != ABSENT) {
      notes.add(
          "The directions are from "
              + sample.called(columns.direction())
              + (options.directed() ? "." : ", and count only with --directed."));
    }
    Dropped dropped = Dropped.NOTHING.plus("nameless rows", nameless);
    return new EdgeFile(table.source(), layout, dropped, notes, warnings(layout));
  }

  /** NA is a gene, unless R wrote it without the quotes that it gives to text. */
  private boolean lacksName() {
    boolean lacks = table.isMissingInR(source) || table.isMissingInR(target);
    calledNa += lacks ? 0 : 1;
    return lacks;
  }

  private void addNamed() {
    String type = rows.text(Column.TYPE);
    String name = rows.text(Column.SOURCE);
    EdgeMarks.Named edge = EdgeMarks.named(name, type);
    if (name.isEmpty()) {
      nameless++;
    } else if (edge == null) {
      throw table.error(
          Words.excerpt(name)
              + " does not read as source (type) target in one way only. Mend it, or export the"
              + " network as GraphML.");
    } else {
      boolean untyped = typed || options.columns().omits(Column.TYPE);
      int from = sink.names().id(edge.source());
      add(from, sink.names().id(edge.target()), untyped ? type : edge.type());
    }
  }

  private void add(int from, int to, String givenType) {
    double weight = rows.weight();
    if (Double.isNaN(weight) && missing.count()) {
      missing.firstAt(rows.place());
    }
    String type =
        columns.sign() == ABSENT ? givenType : EdgeMarks.typeOfSign(table.cell(columns.sign()));
    if (columns.direction() == ABSENT) {
      sink.add(from, to, weight, type, Direction.UNSTATED);
      return;
    }
    String cell = table.cell(columns.direction());
    EdgeMarks.Ways ways = EdgeMarks.ways(cell, truths);
    if (ways == null) {
      firstUnknownWay = unknownWays++ == 0 ? rows.place() : firstUnknownWay;
      sink.add(from, to, weight, type, Direction.UNSTATED);
      return;
    }
    if (ways.forward() != null) {
      sink.add(from, to, weight, typeOf(type, ways.forward()), EdgeMarks.direction(ways.forward()));
    }
    if (ways.backward() != null) {
      sink.add(to, from, weight, typeOf(type, ways.backward()), Direction.DIRECTED);
    }
  }

  /** An arrow that ends in a bar gives a type to an edge that has none. */
  private String typeOf(String type, Effect effect) {
    boolean wanted = type.isEmpty() && !options.columns().omits(Column.TYPE);
    return wanted && effect == Effect.INHIBITION ? effect.types().get(0) : type;
  }

  private TableLayout layout() {
    TableLayout layout = rows.layout();
    List<String> used = new ArrayList<>(layout.columns());
    List<String> ignored = new ArrayList<>(layout.ignored());
    if (columns.sign() != ABSENT) {
      used.add("sign = " + sample.called(columns.sign()));
      ignored.remove(sample.heading(columns.sign()));
    }
    if (columns.direction() != ABSENT) {
      used.add("direction = " + sample.called(columns.direction()));
      ignored.remove(sample.heading(columns.direction()));
    }
    return table.layout(layout.format(), layout.hasHeader(), used, ignored, rowCount);
  }

  private List<String> warnings(TableLayout layout) {
    String file = table.name();
    int edges = layout.rows() - nameless;
    int weight = columns.place(Column.WEIGHT);
    List<String> warnings = new ArrayList<>(table.warnings());
    warnings.addAll(missing.warning(file, edges));
    warnings.addAll(EdgeHeadings.costWarning(file, sample.heading(weight), options));
    warnings.addAll(EdgeHeadings.unusedWarnings(file, layout.ignored()));
    if (!options.columns().omits(Column.WEIGHT) && missing.inAll(edges)) {
      warnOfUnusedNumbers(warnings);
    }
    if (!layout.hasHeader() && !options.columns().namesAny()) {
      warnOfUnheaded(weight, warnings);
    }
    if (unknownWays > 0) {
      warnings.add(
          String.format(
              "%s: %s no known direction, first on %s. Those edges run from source to target.",
              file, Words.count(unknownWays, "row has", "rows have"), firstUnknownWay));
    }
    if (calledNa > 1) {
      warnings.add(
          String.format(
              "%s: NA was read as a vertex, in %d rows. If it marks a missing name, give --exclude"
                  + " NA.",
              file, calledNa));
    }
    return warnings;
  }

  private void warnOfUnusedNumbers(List<String> warnings) {
    List<String> numeric = new ArrayList<>();
    String costs = "";
    for (int column : columns.unused()) {
      String heading = sample.heading(column);
      if (!heading.isEmpty() && !heading.equals("SUID") && sample.hasNumber(column)) {
        numeric.add(heading);
        costs = EdgeHeadings.meansCost(heading) ? " For costs, add --edge-factor -1." : costs;
      }
    }
    if (!numeric.isEmpty()) {
      warnings.add(
          table.name()
              + ": every edge weighs 1. If an ignored column holds weights, name it weight, or"
              + " choose it with --weight-column. These hold numbers: "
              + Words.choices(numeric)
              + "."
              + costs);
    }
  }

  private void warnOfUnheaded(int weight, List<String> warnings) {
    List<String> unused = new ArrayList<>();
    for (int column : columns.unused()) {
      if (sample.kind(column) != Kind.EMPTY) {
        unused.add(sample.called(column) + " with " + sample.kind(column));
      }
    }
    if (!unused.isEmpty()) {
      warnings.add(
          table.name()
              + " has no header, and these were not used: "
              + Words.some(unused)
              + ". --weight-column and --type-column take their numbers.");
    }
    if (weight != ABSENT && weight < sample.width && sample.kind(weight) == Kind.SIGNS) {
      warnings.add(
          String.format(
              "%s: %s was read as weights, but looks like signs. For types, give --weight-column"
                  + " none --type-column %d.",
              table.name(), sample.called(weight), weight + 1));
    }
  }
}
