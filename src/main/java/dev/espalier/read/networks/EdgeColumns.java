package dev.espalier.read.networks;

import static dev.espalier.read.table.ColumnPositions.ABSENT;

import dev.espalier.base.InputException;
import dev.espalier.base.Words;
import dev.espalier.read.networks.EdgeEnds.Pair;
import dev.espalier.read.table.CheckedRows;
import dev.espalier.read.table.Column;
import dev.espalier.read.table.ColumnProfile.Kind;
import dev.espalier.read.table.Refusal;
import dev.espalier.read.table.Table;
import dev.espalier.read.table.Table.Row;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The roles of the columns of a text table of edges. A column takes one only if a flag, its heading
 * or its first values support it. If no reading fits, or several do, the table is refused.
 */
final class EdgeColumns {
  private static final int MOST_OFFERS = 6;
  private static final int USUAL_TYPE = 3;

  final EdgeSample sample;

  /** What the summary should say of a reading that is not the usual one. */
  final List<String> notes = new ArrayList<>();

  private final Table table;
  private final NetworkColumns asked;
  private final @Nullable Row header;
  private final Map<Column, Integer> places = new EnumMap<>(Column.class);

  /** Whether the header has some of the usual headings, or one that a flag names. */
  private final boolean known;

  private EdgeHeader evidence = EdgeHeader.NO;
  private boolean inUsualOrder;
  private int sign = ABSENT;
  private int direction = ABSENT;

  EdgeColumns(Table table, NetworkColumns asked) {
    this.table = table;
    this.asked = asked;
    Row named = table.namedHeader(Column.OF_NETWORK, asked.chosen());
    known = named != null;
    header = known ? named : headerByValues();
    Row headings = header == null ? new Row(0, List.of()) : table.startBelow(header);
    sample = new EdgeSample(headings.cells(), table.previewBelow(headings.line()));
    if (sample.rows.isEmpty()) {
      throw Table.empty(table.name());
    }
    for (Map.Entry<Column, String> choice : asked.chosen().entrySet()) {
      Row at = header == null ? new Row(sample.rows.get(0).line(), List.of()) : headings;
      places.put(choice.getKey(), table.column(at, choice.getValue()));
    }
    inUsualOrder = header == null && (asked.choosesEnds() || isRagged());
    if (!inUsualOrder) {
      findEnds(table.hasRowNumbers(headings) && sample.width > 2 ? 1 : 0);
    }
    if (!inUsualOrder) {
      findWeight();
      findType();
    }
  }

  /** Begins to read. Call it once. */
  CheckedRows rows() {
    CheckedRows rows =
        inUsualOrder
            ? table.rows(Column.OF_NETWORK, asked.chosen())
            : table.rowsBelow(header, Column.OF_NETWORK, places);
    for (Column column : Column.OF_NETWORK) {
      places.put(column, rows.position(column));
    }
    findDirection();
    return rows;
  }

  int place(Column column) {
    return places.getOrDefault(column, ABSENT);
  }

  /** The column whose signs become the edges' types, or {@code ABSENT}. */
  int sign() {
    return sign;
  }

  /** The column that says of each edge which way it runs, or {@code ABSENT}. */
  int direction() {
    return direction;
  }

  /** The columns that have no role. */
  List<Integer> unused() {
    List<Integer> unused = new ArrayList<>();
    for (int i = 0; i < sample.width; i++) {
      if (isFree(i)) {
        unused.add(i);
      }
    }
    return unused;
  }

  private @Nullable Row headerByValues() {
    List<Row> rows = table.preview();
    int top = rows.size() > 2 && rows.get(0).filledWidth() == 1 ? 1 : 0;
    Row row = rows.get(top);
    evidence = EdgeHeader.of(row, table.previewBelow(row.line()));
    if (evidence == EdgeHeader.NO || (evidence == EdgeHeader.PERHAPS && top > 0)) {
      evidence = EdgeHeader.NO;
      return null;
    }
    if (top > 0) {
      table.warn(rows.get(0), rows.get(0).quoted() + " was taken for a title.");
    }
    notes.add("The row " + row.quoted() + " was taken for a header.");
    return row;
  }

  /** The reader of the usual order says best what is wrong with such rows. */
  private boolean isRagged() {
    for (Row row : sample.rows) {
      if (row.filledWidth() < 2 && !sample.holdsEdgeNames(0)) {
        return true;
      } else if (row.width() != sample.rows.get(0).width()) {
        return true;
      }
    }
    return false;
  }

  private void findEnds(int first) {
    List<Integer> taken = List.of(place(Column.WEIGHT), place(Column.TYPE));
    boolean usualShape =
        header == null
            && sample.width <= Column.OF_NETWORK.size()
            && (sample.width < 3
                || sample.hasNumber(2)
                || sample.kind(2) == Kind.EMPTY
                || taken.contains(2)
                || asked.omits(Column.WEIGHT));
    EdgeEnds ends = new EdgeEnds(sample, taken, first, known || usualShape);
    List<Pair> readings = ends.readings(place(Column.SOURCE), place(Column.TARGET));
    if (readings.size() != 1 || (evidence == EdgeHeader.PERHAPS && !asked.namesAny())) {
      throw refuseEnds(readings, first);
    }
    Pair pair = readings.get(0);
    inUsualOrder = usualShape && pair.is(0, 1);
    if (inUsualOrder && !asked.namesAny() && hasMeasurementsForTypes()) {
      inUsualOrder = false;
      places.putIfAbsent(Column.WEIGHT, 2);
      places.put(Column.TYPE, ABSENT);
    }
    if (pair.source() == pair.target() && !sample.holdsEdgeNames(pair.source())) {
      throw table.error(
          table.preview().get(0), "the source and the target are the same column. Choose two.");
    }
    places.put(Column.SOURCE, pair.source());
    places.put(Column.TARGET, pair.target());
    if (!inUsualOrder && !asked.choosesEnds()) {
      explain(pair, first, ends);
    }
  }

  private boolean hasMeasurementsForTypes() {
    return sample.width > USUAL_TYPE
        && sample.kind(USUAL_TYPE) == Kind.MEASUREMENTS
        && !sample.holdsSigns(USUAL_TYPE);
  }

  private void explain(Pair pair, int first, EdgeEnds ends) {
    String source = sample.heading(pair.source());
    String target = sample.heading(pair.target());
    Row at = header == null ? sample.rows.get(0) : header;
    if (pair.source() == pair.target()) {
      notes.add("The ends of the edges are from " + sample.called(pair.source()) + ".");
    } else if (Column.TARGET.isMeantBy(source)) {
      table.warn(
          at,
          String.format(
              "no column is named source, so edges run from %s to %s. If direction matters, check"
                  + " that, or use --source-column and --target-column.",
              Words.excerpt(source), Words.excerpt(target)));
    } else if (!Column.SOURCE.isMeantBy(source) || !Column.TARGET.isMeantBy(target)) {
      String reading =
          "join " + sample.called(pair.source()) + " and " + sample.called(pair.target());
      if (!EdgeHeadings.meansNames(source)
          && !EdgeHeadings.areTwins(source, target)
          && !sample.share(pair.source(), pair.target())
          && !List.of(pair.source(), pair.target()).containsAll(ends.names())) {
        table.warn(
            at,
            "the edges "
                + reading
                + ", but other columns hold names too. To choose others, give --source-column and"
                + " --target-column.");
      } else if (!known || !pair.is(first, first + 1)) {
        notes.add("The edges " + reading + ".");
      }
    }
  }

  private InputException refuseEnds(List<Pair> readings, int first) {
    Row top = table.preview().get(0);
    String problem;
    if (evidence == EdgeHeader.PERHAPS) {
      problem =
          top.quoted()
              + " looks like a header with unknown names, or else its weight is not a number."
              + " Mend it if it is an edge.";
    } else if (!readings.isEmpty()) {
      problem = "more than one pair of columns could be the source and the target.";
    } else {
      problem =
          "no two columns hold names, as the source and the target must: "
              + kinds()
              + ". If the table describes genes, give it to --labels.";
    }
    Refusal refusal = new Refusal(table, problem);
    for (Pair pair : readings.subList(0, Math.min(MOST_OFFERS, readings.size()))) {
      offer(refusal, pair.source(), pair.target());
    }
    if (readings.isEmpty() && sample.width > first + 1) {
      if (header != null && sample.width > 2 && Matrix.holdsNumbers(sample.rows, 1)) {
        refusal.offer("--format", "matrix");
      }
      if (sample.kind(first) != Kind.MEASUREMENTS && sample.kind(first + 1) != Kind.MEASUREMENTS) {
        offer(refusal, first, first + 1);
      }
    }
    return refusal.error();
  }

  private void offer(Refusal refusal, int source, int target) {
    List<String> flags =
        new ArrayList<>(
            List.of(
                "--source-column",
                sample.choice(source),
                "--target-column",
                sample.choice(target)));
    if (header == null && sample.width > 2 && !places.containsKey(Column.WEIGHT)) {
      List<Integer> numbers = measurements();
      if (numbers.isEmpty() && sample.profile(2).isNumeric()) {
        numbers.add(2);
      }
      numbers.removeAll(List.of(source, target));
      flags.add("--weight-column");
      flags.add(numbers.size() == 1 ? sample.choice(numbers.get(0)) : NetworkColumns.NONE);
    }
    refusal.offer(flags.toArray(new String[0]));
  }

  private String kinds() {
    List<String> kinds = new ArrayList<>();
    for (int i = 0; i < Math.min(sample.width, Column.OF_NETWORK.size()); i++) {
      kinds.add(sample.called(i) + " holds " + sample.kind(i));
    }
    return String.join(", ", kinds);
  }

  private void findWeight() {
    if (places.containsKey(Column.WEIGHT)) {
      return;
    }
    List<Integer> found = headed(Column.WEIGHT);
    if (found.isEmpty() && !known) {
      found = measurements();
      if (found.size() == 1) {
        notes.add("The weights are from " + sample.called(found.get(0)) + ".");
      } else if (header != null) {
        found.clear(); // A warning names them.
      }
    }
    places.put(Column.WEIGHT, only(Column.WEIGHT, found));
  }

  private List<Integer> measurements() {
    List<Integer> found = new ArrayList<>();
    for (int i = 0; i < sample.judged(); i++) {
      if (isFree(i)
          && sample.kind(i) == Kind.MEASUREMENTS
          && !sample.holdsSigns(i)
          && !EdgeHeadings.meansCost(sample.heading(i))) {
        found.add(i);
      }
    }
    return found;
  }

  private void findType() {
    if (places.containsKey(Column.TYPE)) {
      return;
    }
    List<Integer> found = headed(Column.TYPE);
    for (int i = 0; found.isEmpty() && sign == ABSENT && i < sample.judged(); i++) {
      boolean between = (i - place(Column.SOURCE)) * (i - place(Column.TARGET)) < 0;
      boolean headed = EdgeHeadings.meansSign(sample.heading(i));
      if (isFree(i)
          && sample.holdsSigns(i)
          && (headed || (header == null && mayBeSigned(i, between)))) {
        sign = i;
        notes.add("The signs in " + sample.called(i) + " became activation and inhibition.");
      } else if (isFree(i) && sample.holdsTypes(i) && (headed || between || !known)) {
        found.add(i);
        notes.add("The types are from " + sample.called(i) + ".");
      }
    }
    places.put(Column.TYPE, only(Column.TYPE, found));
  }

  /** Without a heading, ones and zeros may as well be flags. */
  private boolean mayBeSigned(int column, boolean between) {
    return sample.kind(column) != Kind.FLAGS || (between && sample.width == 3);
  }

  private void findDirection() {
    for (int i = 0; direction == ABSENT && i < sample.judged(); i++) {
      boolean headed = EdgeHeadings.meansDirection(sample.heading(i));
      boolean unheaded = header == null && i >= USUAL_TYPE && i != place(Column.WEIGHT);
      boolean end = i == place(Column.SOURCE) || i == place(Column.TARGET);
      if ((headed || unheaded || i == place(Column.TYPE)) && !end && sample.holdsDirections(i)) {
        direction = i;
      }
    }
  }

  /** The column's own name wins over a synonym, and a synonym must not be against the values. */
  private List<Integer> headed(Column column) {
    List<Integer> named = new ArrayList<>();
    List<Integer> meant = new ArrayList<>();
    for (int i = 0; i < sample.headings.size(); i++) {
      String heading = sample.heading(i);
      if (column.isMeantBy(heading) && isFree(i)) {
        if (Column.plain(heading).equals(column.toString())) {
          named.add(i);
        } else if (column != Column.WEIGHT || sample.kind(i) != Kind.NAMES || sample.hasNumber(i)) {
          meant.add(i);
        } else {
          notes.add("There are no numbers in " + sample.called(i) + ", so it gives no weights.");
        }
      }
    }
    return named.isEmpty() ? meant : named;
  }

  private int only(Column column, List<Integer> found) {
    if (found.size() < 2) {
      return found.isEmpty() ? ABSENT : found.get(0);
    }
    Refusal refusal =
        new Refusal(
            table,
            String.format(
                "both %s and %s could be the %s.",
                sample.called(found.get(0)), sample.called(found.get(1)), column));
    for (int place : found.subList(0, Math.min(MOST_OFFERS, found.size()))) {
      refusal.offer("--" + column + "-column", sample.choice(place));
    }
    throw refusal.offer("--" + column + "-column", NetworkColumns.NONE).error();
  }

  private boolean isFree(int column) {
    return !places.containsValue(column) && column != sign && column != direction;
  }
}
