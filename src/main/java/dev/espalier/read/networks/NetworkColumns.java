package dev.espalier.read.networks;

import dev.espalier.read.table.Column;
import java.util.EnumMap;
import java.util.Map;

/**
 * The columns that the user chose, each by its heading or its number from 1. Empty text leaves the
 * choice to the format. In a graph file they are attributes, and the source names the vertices.
 */
public record NetworkColumns(String source, String target, String weight, String type) {
  public static final NetworkColumns DEFAULT = new NetworkColumns("", "", "", "");

  /** As the weight or the type: read no such column. */
  static final String NONE = "none";

  /** The choice for one of {@link Column#OF_NETWORK}. */
  String of(Column column) {
    return switch (column) {
      case SOURCE -> source;
      case TARGET -> target;
      case WEIGHT -> weight;
      default -> type;
    };
  }

  boolean omits(Column column) {
    return (column == Column.WEIGHT || column == Column.TYPE) && of(column).equalsIgnoreCase(NONE);
  }

  /** Whether a column was named, and not merely turned off. */
  boolean namesAny() {
    return !chosen().keySet().stream().allMatch(this::omits);
  }

  /** In a graph file, the node attribute with the names. */
  String vertex() {
    return source.isEmpty() ? target : source;
  }

  boolean choosesEnds() {
    return !source.isEmpty() || !target.isEmpty();
  }

  /** The choices that were made. */
  Map<Column, String> chosen() {
    Map<Column, String> chosen = new EnumMap<>(Column.class);
    for (Column column : Column.OF_NETWORK) {
      if (!of(column).isEmpty()) {
        chosen.put(column, of(column));
      }
    }
    return chosen;
  }
}
