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
final class ScoreMatrix implements Serializable {
  private static final long serialVersionUID = 1L;

  private final PackedNames rows;
  private final PackedNames columns;
  private final IntRows cells;
  private final double[] scores;

  ScoreMatrix(Set<String> rowNames, Function<String, Map<String, Double>> rowOf) {
    List<String> sortedRows = PackedNames.sorted(rowNames);
    Set<String> columnNames = new HashSet<>();
    sortedRows.forEach(row -> columnNames.addAll(rowOf.apply(row).keySet()));
    List<String> sortedColumns = PackedNames.sorted(columnNames);
    Object2IntOpenHashMap<String> places = PackedNames.places(sortedColumns);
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
    rows = new PackedNames(sortedRows);
    columns = new PackedNames(sortedColumns);
    cells = builder.build();
    scores = values.toDoubleArray();
  }

  ScoreMatrix(Unpacker in) {
    rows = new PackedNames(in);
    columns = new PackedNames(in);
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
