package dev.espalier.tools.index.algorithm;

import dev.espalier.store.Packer;
import dev.espalier.store.Unpacker;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.io.Serializable;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;

/** Scores for some pairs of a row's name and a column's name, in flat arrays. Immutable. */
final class Relation implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Names rows;
  private final Names columns;
  private final IntRows cells;
  private final double[] scores;

  Relation(Set<String> rowNames, Function<String, Map<String, Double>> rowOf) {
    List<String> sortedRows = Names.sorted(rowNames);
    Set<String> columnNames = new HashSet<>();
    sortedRows.forEach(row -> columnNames.addAll(rowOf.apply(row).keySet()));
    List<String> sortedColumns = Names.sorted(columnNames);
    Object2IntOpenHashMap<String> places = Names.places(sortedColumns);
    IntRows.Builder builder = new IntRows.Builder();
    DoubleArrayList values = new DoubleArrayList();
    for (String row : sortedRows) {
      new TreeMap<>(rowOf.apply(row))
          .forEach(
              (column, score) -> {
                builder.add(places.getInt(column));
                values.add(score.doubleValue());
              });
      builder.endRow();
    }
    rows = new Names(sortedRows);
    columns = new Names(sortedColumns);
    cells = builder.build();
    scores = values.toDoubleArray();
  }

  Relation(Unpacker in) {
    rows = new Names(in);
    columns = new Names(in);
    cells = new IntRows(in);
    scores = in.doubles();
  }

  void pack(Packer out) {
    rows.pack(out);
    columns.pack(out);
    cells.pack(out);
    out.doubles(scores);
  }

  int rowCount() {
    return rows.size();
  }

  int cellCount() {
    return scores.length;
  }

  boolean hasRow(String name) {
    return rows.find(name) >= 0;
  }

  boolean hasColumn(String name) {
    return columns.find(name) >= 0;
  }

  /** Goes through the columns and scores of that row, if there is one. */
  void forEach(String name, ObjDoubleConsumer<String> action) {
    int row = rows.find(name);
    if (row >= 0) {
      for (int cell = cells.first[row]; cell < cells.first[row + 1]; cell++) {
        action.accept(columns.get(cells.values[cell]), scores[cell]);
      }
    }
  }
}
