package dev.espalier.read.networks;

import static dev.espalier.read.table.ColumnPositions.ABSENT;

import dev.espalier.base.InputException;
import dev.espalier.network.EdgeSink;
import dev.espalier.network.EdgeSink.Direction;
import dev.espalier.read.table.Column;
import dev.espalier.read.table.Table;
import dev.espalier.read.table.TableLayout;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads a database's download: all of its rows, except those that deny, lack a pair or are faulty.
 */
final class DatabaseEdges {
  private final Table table;
  private final DatabaseTable row;
  private final Database database;
  private final NetworkOptions options;
  private final NumberedSink sink;
  private final int source;
  private final int target;
  private final int weight;
  private final int type;
  private final boolean typedByEffect;
  private final RowKind[] kinds;

  /** For each of {@link #kinds}, the rows that were dropped for it, or else kept with it. */
  private final int[] ofKind;

  private final MissingWeights missing = new MissingWeights();
  private final UnusableRows unusable = new UnusableRows();
  private int rows;
  private int kept;
  private int denied;
  private int nameless;
  private boolean anyDirected;

  // What the current row says.
  private int from;
  private int to;
  private double value;
  private Effect effect = Effect.CONTACT;

  DatabaseEdges(
      DatabaseCodec codec, NetworkCandidate input, Table.@Nullable Row header, EdgeSink sink) {
    table = input.table();
    options = input.options;
    this.sink = NumberedSink.of(sink);
    row = new DatabaseTable(table, input.format(), header, this.sink.names());
    database = codec.open(row);
    Database.Description usual = database.description();
    source = place(Column.SOURCE, usual.source());
    target = place(Column.TARGET, usual.target());
    weight = place(Column.WEIGHT, usual.weight());
    type = place(Column.TYPE, ABSENT);
    typedByEffect = options.columns().type().isEmpty();
    kinds = usual.kinds().toArray(new RowKind[0]);
    ofKind = new int[kinds.length];
  }

  private int place(Column column, int usual) {
    String choice = options.columns().of(column);
    if (options.columns().omits(column)) {
      return ABSENT;
    }
    return choice.isEmpty() ? usual : row.chosen(column, choice);
  }

  EdgeFile read() {
    int fewestCells = Math.max(Math.max(source, target) + 1, database.fewestCells(row.width()));
    // The table itself refuses a row that is wider than its header.
    int mostCells = row.hasHeader() ? Integer.MAX_VALUE : row.width();
    InputException cutOff = null;
    while (table.next()) {
      rows++;
      cutOff = null;
      boolean isEdge = false;
      try {
        table.requireWidth(fewestCells);
        if (table.width() > mostCells && table.filledWidth() > mostCells) {
          throw table.rowError(
              "has more cells than the rows above. Take the separator out of its text.");
        }
        isEdge = readRow();
      } catch (InputException fault) {
        unusable.add(fault, rows);
        cutOff = table.width() < fewestCells ? fault : null;
      }
      if (isEdge) {
        addEdges();
      }
    }
    if (rows == 0) {
      throw Table.empty(table.name());
    } else if (cutOff != null) {
      throw cutOff; // A short last row shows that the rest of the download is missing.
    }
    return new EdgeFile(table.source(), layout(), dropped(), notes(), warnings());
  }

  /** Reads all that can be faulty in the row, and returns whether it gives edges. */
  private boolean readRow() {
    from = database.vertex(row, source);
    to = database.vertex(row, target);
    if (database.denies(row)) {
      denied++;
    } else if (from == DatabaseTable.NO_VERTEX || to == DatabaseTable.NO_VERTEX) {
      nameless++;
    } else if (kinds.length == 0 || passesKinds()) {
      value = weight == ABSENT ? Double.NaN : database.weight(row, weight);
      effect = database.effect(row);
      if (effect.isDirected() && database.isReversed(row)) {
        int acting = to;
        to = from;
        from = acting;
      }
      return true;
    }
    return false;
  }

  private boolean passesKinds() {
    for (int i = 0; i < kinds.length; i++) {
      if (isDropped(kinds[i]) && database.is(kinds[i], row)) {
        ofKind[i]++;
        return false;
      }
    }
    for (int i = 0; i < kinds.length; i++) {
      ofKind[i] += !isDropped(kinds[i]) && database.is(kinds[i], row) ? 1 : 0;
    }
    return true;
  }

  private boolean isDropped(RowKind kind) {
    return options.filter().dropped().contains(kind);
  }

  private void addEdges() {
    kept++;
    if (Double.isNaN(value) && missing.count()) {
      missing.firstAt(table.place());
    }
    anyDirected |= effect.isDirected();
    Direction direction = EdgeMarks.direction(effect);
    if (!typedByEffect || effect == Effect.CONTACT) {
      String name = row.name(type);
      sink.add(from, to, value, name.equals("-") ? "" : name, direction);
    } else {
      for (String name : effect.types()) {
        sink.add(from, to, value, name, direction);
      }
    }
  }

  private TableLayout layout() {
    List<Integer> places = List.of(source, target, missing.inAll(kept) ? ABSENT : weight, type);
    List<String> used = new ArrayList<>();
    for (int i = 0; i < places.size(); i++) {
      if (places.get(i) != ABSENT) {
        used.add(Column.OF_NETWORK.get(i) + " = " + row.called(places.get(i)));
      }
    }
    if (anyDirected && typedByEffect) {
      used.add("type = direction and sign");
    }
    return table.layout(database.description().format(), row.hasHeader(), used, List.of(), rows);
  }

  private Dropped dropped() {
    Dropped dropped =
        Dropped.NOTHING
            .plus("denied rows", denied)
            .plus("nameless rows", nameless)
            .plus("unusable rows", unusable.count());
    for (int i = 0; i < kinds.length; i++) {
      dropped = dropped.plus(kinds[i] + " rows", isDropped(kinds[i]) ? ofKind[i] : 0);
    }
    return dropped;
  }

  private List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (weight != ABSENT && !database.weightNote().isEmpty()) {
      notes.add(database.weightNote());
    }
    if (anyDirected && !database.effectNote().isEmpty()) {
      notes.add(database.effectNote());
    }
    if (anyDirected && !options.directed()) {
      notes.add("Its directions count only with --directed.");
    }
    return notes;
  }

  private List<String> warnings() {
    List<String> warnings = new ArrayList<>(table.warnings());
    warnings.addAll(unusable.judge(rows));
    warnings.addAll(missing.warning(table.name(), kept));
    if (!options.columns().weight().isEmpty()) {
      warnings.addAll(EdgeHeadings.costWarning(table.name(), row.heading(weight), options));
    }
    Dropped doubtful = Dropped.NOTHING;
    List<String> values = new ArrayList<>();
    for (int i = 0; i < kinds.length; i++) {
      // Complexes are among the non-protein rows.
      if (ofKind[i] > 0 && !isDropped(kinds[i]) && kinds[i] != RowKind.COMPLEX) {
        doubtful = doubtful.plus(kinds[i] + " rows", ofKind[i]);
        values.add(kinds[i].toString());
      }
    }
    if (!values.isEmpty()) {
      warnings.add(
          String.format(
              "%s: the %s that were read include %s. To leave those out, give --drop %s.",
              table.name(), kept + " rows", doubtful.listed(), String.join(",", values)));
    }
    return warnings;
  }
}
