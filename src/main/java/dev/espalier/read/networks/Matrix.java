package dev.espalier.read.networks;

import dev.espalier.network.EdgeSink;
import dev.espalier.read.table.Column;
import dev.espalier.read.table.ColumnPositions;
import dev.espalier.read.table.NumberStyle;
import dev.espalier.read.table.Table.Row;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** An adjacency matrix: a row and a column for each vertex, and weights in the cells. */
final class Matrix implements NetworkCodec {
  /** Fewer rows are too often symmetric by chance. */
  private static final int FEWEST_SYMMETRIC = 3;

  @Override
  public boolean recognizes(NetworkCandidate input) {
    return input.markup.isEmpty()
        && !input.options.columns().namesAny()
        && isMatrix(input.table().preview());
  }

  @Override
  public EdgeFile read(NetworkCandidate input, EdgeSink sink) {
    return new MatrixEdges(input, sink).read();
  }

  static boolean isMatrix(List<Row> first) {
    List<Row> rows = belowTitle(first);
    List<Row> below = rows.subList(1, rows.size());
    return below.size() > 1
        && holdsMostlyNumbers(below)
        && (namesRowsAsColumns(rows.get(0), below)
            || isSymmetric(rows)
            || (hasOnlyNames(rows.get(0)) && isSymmetric(below)));
  }

  /** The rows without those at the top that have one cell. */
  static List<Row> belowTitle(List<Row> rows) {
    int top = 0;
    while (top < rows.size() - 1
        && rows.get(top).filledWidth() == 1
        && !NumberStyle.isNumber(rows.get(top).cell(0))) {
      top++;
    }
    return rows.subList(top, rows.size());
  }

  /** A matrix with a faulty cell must be refused as one, and not be read as a list of edges. */
  private static boolean holdsMostlyNumbers(List<Row> rows) {
    int balance = 0;
    for (Row row : rows) {
      for (int i = 1; i < row.width(); i++) {
        balance += NumberStyle.isNumber(row.cell(i)) || NumberStyle.isMissing(row.cell(i)) ? 1 : -2;
      }
    }
    return balance > 0;
  }

  /** Whether the cells from that column on are numbers or missing. */
  static boolean holdsNumbers(List<Row> rows, int start) {
    for (Row row : rows) {
      for (int i = start; i < row.width(); i++) {
        if (!NumberStyle.isNumber(row.cell(i)) && !NumberStyle.isMissing(row.cell(i))) {
          return false;
        }
      }
    }
    return true;
  }

  /** What stays of a name when R makes a heading of it: HLA-A becomes HLA.A, and 7157 X7157. */
  static String key(String name) {
    String key = Column.plain(name);
    return key.length() > 1 && key.charAt(0) == 'x' && Character.isDigit(key.charAt(1))
        ? key.substring(1)
        : key;
  }

  /** Whether the rows are a whole symmetric matrix of numbers, or the top of one. */
  static boolean isSymmetric(List<Row> rows) {
    int size = rows.size();
    String diagonal = rows.get(0).cell(0);
    boolean symmetric = size >= FEWEST_SYMMETRIC && NumberStyle.isNumber(diagonal);
    for (int i = 0; symmetric && i < size; i++) {
      symmetric = rows.get(i).width() >= size && rows.get(i).cell(i).equals(diagonal);
      for (int j = 0; symmetric && j < i; j++) {
        symmetric = rows.get(i).cell(j).equals(rows.get(j).cell(i));
      }
    }
    return symmetric && (rows.get(0).width() == size || size > Column.OF_NETWORK.size());
  }

  private static boolean hasOnlyNames(Row row) {
    return !ColumnPositions.hasNumber(row.cells())
        && !ColumnPositions.nameBoth(row.cells(), Column.OF_NETWORK);
  }

  private static boolean namesRowsAsColumns(Row header, List<Row> below) {
    int width = below.get(0).width();
    boolean lacksCorner = header.width() == width - 1;
    if (width < FEWEST_SYMMETRIC
        || (NumberStyle.isNumber(header.cell(0)) && (!lacksCorner || width == FEWEST_SYMMETRIC))) {
      return false;
    }
    Set<String> columns = new HashSet<>();
    for (String cell : header.cells().subList(lacksCorner ? 0 : 1, header.width())) {
      columns.add(key(cell));
    }
    int named = 0;
    for (Row row : below) {
      named += columns.remove(key(row.cell(0))) ? 1 : 0;
    }
    return named > 1 && 2 * named > below.size() && (lacksCorner || header.width() >= width);
  }
}
