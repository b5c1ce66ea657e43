package dev.espalier.network;

import java.util.Arrays;
import java.util.List;

/** A row of arcs for each vertex, on the way to a {@link Network}. */
final class ArcRows {
  /** In place of the one {@link EdgeKind} of all arcs: they have several. */
  static final int MIXED = -1;

  /** Row v has room from {@code first[v]} up to {@code first[v + 1]}. */
  private final int[] first;

  /** Row v is filled up to {@code end[v]}. */
  private final int[] end;

  /** The vertex at each arc's other end. */
  private final int[] other;

  private final int commonKind;

  /** Empty unless the kinds are mixed: each array that is scattered to costs a cache miss. */
  private final int[] kind;

  private final double[] weight;

  /** Makes empty rows with room for that many arcs each. */
  ArcRows(int[] lengths, int commonKind) {
    this.commonKind = commonKind;
    first = new int[lengths.length + 1];
    for (int row = 0; row < lengths.length; row++) {
      first[row + 1] = first[row] + lengths[row];
    }
    end = Arrays.copyOf(first, lengths.length);
    int arcs = first[lengths.length];
    other = new int[arcs];
    kind = new int[commonKind == MIXED ? arcs : 0];
    weight = new double[arcs];
  }

  void append(int row, int vertex, int arcKind, double arcWeight) {
    int arc = end[row]++;
    other[arc] = vertex;
    weight[arc] = arcWeight;
    setKind(arc, arcKind);
  }

  private int kind(int arc) {
    return commonKind == MIXED ? kind[arc] : commonKind;
  }

  private void setKind(int arc, int arcKind) {
    if (commonKind == MIXED) {
      kind[arc] = arcKind;
    }
  }

  /** Keeps one arc for each other end and type. The rows must be in the order of the types. */
  void mergeRepeats(boolean keepsLightest) {
    int[] latestArcTo = new int[end.length];
    Arrays.fill(latestArcTo, -1);
    for (int row = 0; row < end.length; row++) {
      mergeRepeats(row, latestArcTo, keepsLightest);
    }
  }

  private void mergeRepeats(int row, int[] latestArcTo, boolean keepsLightest) {
    int oldEnd = end[row];
    end[row] = first[row];
    for (int arc = first[row]; arc < oldEnd; arc++) {
      int kept = latestArcTo[other[arc]];
      if (kept >= first[row] && EdgeKind.type(kind(kept)) == EdgeKind.type(kind(arc))) {
        weight[kept] =
            keepsLightest
                ? Math.min(weight[kept], weight[arc])
                : Math.max(weight[kept], weight[arc]);
        setKind(kept, EdgeKind.merged(kind(kept), kind(arc)));
      } else {
        latestArcTo[other[arc]] = end[row];
        append(row, other[arc], kind(arc), weight[arc]);
      }
    }
  }

  /** Files each arc under its other end. That sorts the new rows by vertex, and fills them. */
  ArcRows transposed() {
    int[] lengths = new int[end.length];
    for (int row = 0; row < end.length; row++) {
      for (int arc = first[row]; arc < end[row]; arc++) {
        lengths[other[arc]]++;
      }
    }
    ArcRows rows = new ArcRows(lengths, commonKind);
    for (int row = 0; row < end.length; row++) {
      for (int arc = first[row]; arc < end[row]; arc++) {
        rows.append(other[arc], row, kind(arc), weight[arc]);
      }
    }
    return rows;
  }

  /** Gives up full, sorted rows as the arcs out of each vertex. */
  Network toNetwork(String[] names, List<String> types, boolean directed) {
    int[] type = commonKind == MIXED ? kind : new int[other.length];
    boolean[] twoWay = new boolean[other.length];
    for (int arc = 0; arc < other.length; arc++) {
      twoWay[arc] = EdgeKind.isTwoWay(kind(arc));
      type[arc] = EdgeKind.type(kind(arc));
    }
    return new Network(names, types, directed, first, other, type, weight, twoWay);
  }
}
