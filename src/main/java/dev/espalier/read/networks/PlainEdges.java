package dev.espalier.read.networks;

import dev.espalier.base.InputException;
import dev.espalier.network.EdgeSink;
import dev.espalier.network.EdgeSink.Direction;
import dev.espalier.read.table.CheckedRows;
import dev.espalier.read.table.Column;
import dev.espalier.read.table.ColumnPositions;
import dev.espalier.read.table.OpenTable;
import dev.espalier.read.table.TableLayout;
import java.util.ArrayList;
import java.util.List;

/** Reads the table {@code source, target[, weight[, type]]}. */
public final class PlainEdges implements NetworkCodec {
  PlainEdges() {}

  @Override
  public boolean recognizes(NetworkCandidate input) {
    return input.markup.isEmpty();
  }

  @Override
  public EdgeFile read(NetworkCandidate input, EdgeSink sink) {
    refuseLabels(input.table(), input.options.columns());
    return new TextEdges(input.table(), input.options, sink).read();
  }

  /** Reads Parquet or a Dataset, whose columns have names and types. */
  public static EdgeFile read(OpenTable table, NetworkOptions options, EdgeSink sink) {
    NetworkColumns columns = options.columns();
    refuseLabels(table, columns);
    CheckedRows rows = table.rows(Column.OF_NETWORK, columns.chosen());
    boolean typed = rows.position(Column.TYPE) != ColumnPositions.ABSENT;
    NumberedSink edges = NumberedSink.of(sink);
    MissingWeights missing = new MissingWeights();
    while (rows.next()) {
      int source = rows.id(Column.SOURCE, edges.names());
      int target = rows.id(Column.TARGET, edges.names());
      double weight = rows.weight();
      if (Double.isNaN(weight) && missing.count()) {
        missing.firstAt(rows.place());
      }
      edges.add(source, target, weight, typed ? rows.text(Column.TYPE) : "", Direction.UNSTATED);
    }
    TableLayout layout = rows.layout();
    List<String> warnings = new ArrayList<>(table.warnings());
    warnings.addAll(missing.warning(table.name(), layout.rows()));
    if (!columns.omits(Column.WEIGHT) && missing.inAll(layout.rows()) && rows.ignoresNumbers()) {
      warnings.add(
          table.name()
              + ": every edge weighs 1. If an ignored column holds weights, name it weight, or"
              + " choose it with --weight-column.");
    }
    int weight = rows.position(Column.WEIGHT);
    if (weight != ColumnPositions.ABSENT) {
      warnings.addAll(
          EdgeHeadings.costWarning(table.name(), table.firstRow().get(weight), options));
    }
    warnings.addAll(EdgeHeadings.unusedWarnings(table.name(), layout.ignored()));
    return new EdgeFile(table.source(), layout, Dropped.NOTHING, List.of(), warnings)
        .ignoring(options.idleFlags(false, false, true));
  }

  private static void refuseLabels(OpenTable table, NetworkColumns columns) {
    if (!columns.choosesEnds()
        && ColumnPositions.announceLabels(table.firstRow())
        && !EdgeHeadings.hasTwins(table.firstRow())) {
      throw new InputException(
          table.name()
              + " has the header of a label table, not of a network. Give it to --labels.");
    }
  }
}
