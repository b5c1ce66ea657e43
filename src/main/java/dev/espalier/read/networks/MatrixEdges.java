package dev.espalier.read.networks;

import dev.espalier.base.InputException;
import dev.espalier.base.Words;
import dev.espalier.network.EdgeSink;
import dev.espalier.network.EdgeSink.Direction;
import dev.espalier.read.table.CheckedRows;
import dev.espalier.read.table.ColumnPositions;
import dev.espalier.read.table.Table;
import dev.espalier.read.table.Table.Row;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads a matrix: each cell that is neither 0 nor missing is an edge from row to column. */
final class MatrixEdges {
  private static final int BYTES_PER_WAITING_EDGE = 24;
  private static final int WAITS = -1;

  private final Table table;
  private final NumberedSink sink;
  private final MemoryBudget budget;
  private final boolean weighted;
  private final boolean hasHeader;
  private final boolean namesRows;
  private final List<String> columns = new ArrayList<>();
  private final List<String> rows = new ArrayList<>();

  /** The edges of columns whose heading R may have changed, until all row names are known. */
  private final IntArrayList waitingEnds = new IntArrayList();

  private final DoubleArrayList waitingWeights = new DoubleArrayList();

  /** Whether the diagonal is 0 and all else is positive, so far. */
  private boolean likeDistances = true;

  MatrixEdges(NetworkCandidate input, EdgeSink sink) {
    if (input.options.columns().namesAny()) {
      throw new InputException(
          input.file.name()
              + " is read as a matrix, all of whose columns are vertices. Leave out the column"
              + " flags.");
    }
    table = input.table();
    this.sink = NumberedSink.of(sink);
    budget = new MemoryBudget(table.name());
    weighted = input.options.columns().weight().isEmpty();
    List<Row> first = Matrix.belowTitle(table.preview());
    Row title = table.preview().get(0);
    if (first.size() < table.preview().size()) {
      table.warn(title, title.quoted() + " was taken for a title.");
    }
    Row top = first.get(0);
    List<Row> below = first.subList(1, first.size());
    int width = first.get(first.size() - 1).width();
    boolean lacksCorner = top.width() == width - 1;
    hasHeader = lacksCorner || !Matrix.holdsNumbers(List.of(top), 0) || top.cell(0).isEmpty();
    namesRows =
        hasHeader
            && (lacksCorner
                || top.cell(0).isEmpty()
                || !Matrix.holdsNumbers(below, 0)
                || ColumnPositions.hasNumber(top.cells())
                || (!below.isEmpty() && top.has(below.get(0).cell(0))));
    if (hasHeader) {
      columns.addAll(top.cells().subList(namesRows && !lacksCorner ? 1 : 0, top.filledWidth()));
      List<String> cells = new ArrayList<>(columns);
      cells.add(0, "");
      table.startBelow(lacksCorner ? new Row(top.line(), cells) : top);
    }
    if (!hasHeader && !title.equals(top)) {
      throw table.error(title, "a matrix without names can have no title. Start the line with #.");
    }
    for (int i = 0; !hasHeader && i < top.filledWidth(); i++) {
      columns.add(Integer.toString(i + 1));
    }
  }

  EdgeFile read() {
    int[] targets = new int[columns.size()];
    for (int i = 0; i < targets.length; i++) {
      String name = columns.get(i);
      String fault = CheckedRows.faultOf(name);
      if (fault != null) {
        throw table.error(table.preview().get(0), "a heading " + fault);
      }
      boolean mayBeChanged = name.indexOf('.') >= 0 || name.matches("X\\d.*");
      targets[i] = namesRows && mayBeChanged ? WAITS : sink.names().id(name);
    }
    while (table.next()) {
      addRow(targets);
    }
    if (rows.isEmpty()) {
      throw Table.empty(table.name());
    }
    addWaiting(targets);
    return describe();
  }

  private void addRow(int[] targets) {
    int start = namesRows ? 1 : 0;
    table.requireWidth(start + Math.min(targets.length, rows.size()));
    if (!namesRows && (rows.size() == columns.size() || table.filledWidth() > targets.length)) {
      throw table.rowError("lies outside the square of a matrix. Give the rows names.");
    }
    String name = namesRows ? table.name(0, "name") : columns.get(rows.size());
    int source = sink.names().id(name);
    for (int i = 0; i < targets.length; i++) {
      double value = table.number(start + i, "weight");
      likeDistances &= i == rows.size() ? value == 0 : value > 0;
      if (value == 0 || Double.isNaN(value)) {
        continue;
      }
      if (columns.get(i).isEmpty()) {
        throw table.rowError("has a weight in a column without a heading. Name every column.");
      } else if (targets[i] == WAITS) {
        budget.spend(BYTES_PER_WAITING_EDGE);
        waitingEnds.add(source);
        waitingEnds.add(i);
        waitingWeights.add(value);
      } else {
        add(source, targets[i], value);
      }
    }
    rows.add(name);
  }

  private void addWaiting(int[] targets) {
    Set<String> exact = new HashSet<>(rows);
    Map<String, String> changed = new HashMap<>();
    Set<String> headings = new HashSet<>(columns);
    for (String name : rows) {
      if (!headings.contains(name)) {
        changed.putIfAbsent(Matrix.key(name), name);
      }
    }
    for (int i = 0; i < targets.length; i++) {
      String name = columns.get(i);
      if (targets[i] == WAITS && !exact.contains(name)) {
        columns.set(i, changed.getOrDefault(Matrix.key(name), name));
      }
    }
    for (int i = 0; i < waitingWeights.size(); i++) {
      int target = sink.names().id(columns.get(waitingEnds.getInt(2 * i + 1)));
      add(waitingEnds.getInt(2 * i), target, waitingWeights.getDouble(i));
    }
  }

  private void add(int source, int target, double value) {
    sink.add(source, target, weighted ? value : Double.NaN, "", Direction.UNSTATED);
  }

  private EdgeFile describe() {
    List<String> warnings = new ArrayList<>(table.warnings());
    if (likeDistances && weighted && rows.size() > 2) {
      warnings.add(
          table.name()
              + ": only the diagonal is 0, as with distances. If lower is better, search with"
              + " --edge-factor -1.");
    }
    columns.removeIf(String::isEmpty);
    List<String> alone = new ArrayList<>(rows);
    alone.removeAll(new HashSet<>(columns));
    if (!alone.isEmpty()) {
      warnings.add(
          table.name()
              + ": these rows have no column of their name, and are vertices of their own: "
              + Words.examples(alone)
              + ".");
    } else if (rows.size() < columns.size()) {
      warnings.add(
          String.format(
              "%s: only %d of the matrix's %d columns have a row. Check that the file is whole.",
              table.name(), rows.size(), columns.size()));
    }
    String note =
        "Each cell that is not 0 is an edge from its row to its column."
            + (hasHeader ? "" : " The vertices are numbered from 1.");
    List<String> used = List.of("source = row", "target = column");
    return new EdgeFile(
        table.source(),
        table.layout("matrix", hasHeader, used, List.of(), rows.size()),
        Dropped.NOTHING,
        List.of(note),
        warnings);
  }
}
