package dev.espalier.read.networks;

import dev.espalier.read.table.Cells;
import dev.espalier.read.table.Column;
import dev.espalier.read.table.ColumnPositions;
import dev.espalier.read.table.Dialect;
import dev.espalier.read.table.InputFile;
import dev.espalier.read.table.Table;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The database whose mark comes first in a table. A header counts before any row of data.
 *
 * @param codec null if the table is no database's
 * @param header null if there is none
 */
record DatabaseMatch(@Nullable DatabaseCodec codec, Table.@Nullable Row header) {
  /** A header is looked for no further down, below a title. */
  private static final int TOP_ROWS = 10;

  private static final int TOP_LINES = 100;

  static DatabaseMatch of(InputFile file, Table table) {
    List<DatabaseCodec> codecs = new ArrayList<>();
    for (NetworkFormat format : NetworkFormat.values()) {
      if (format != NetworkFormat.AUTO && format.codec() instanceof DatabaseCodec codec) {
        codecs.add(codec);
      }
    }
    for (Table.Row row : possibleHeaders(file, table)) {
      Set<String> headings = new HashSet<>();
      for (String cell : row.cells()) {
        headings.add(Column.plain(cell));
      }
      for (DatabaseCodec codec : codecs) {
        if (codec.ownsHeader(table, headings)) {
          return new DatabaseMatch(codec, row);
        }
      }
    }
    return byData(table, codecs);
  }

  /** The first rows, after the comments among them that could be a header. */
  static List<Table.Row> possibleHeaders(InputFile file, Table table) {
    List<Table.Row> rows = new ArrayList<>();
    List<String> lines = file.firstLines();
    Cells cells = new Cells(table.separator(), Dialect.Quotes.FORGIVING);
    for (int line = 1; line <= Math.min(TOP_LINES, lines.size()); line++) {
      String text = lines.get(line - 1).stripLeading();
      if (text.startsWith("#") && cells.split(text.substring(1)) == Cells.Outcome.SPLIT) {
        Table.Row comment = new Table.Row(line, cells.texts());
        if (mayHead(comment, table.previewBelow(line))) {
          rows.add(comment);
        }
      }
    }
    rows.addAll(table.preview().subList(0, Math.min(TOP_ROWS, table.preview().size())));
    return rows;
  }

  /** A remark may well name columns, such as those of the download that a table was cut from. */
  private static boolean mayHead(Table.Row comment, List<Table.Row> below) {
    return !below.isEmpty()
        && comment.width() == below.get(0).width()
        && !ColumnPositions.nameBoth(below.get(0).cells(), Column.OF_NETWORK);
  }

  private static DatabaseMatch byData(Table table, List<DatabaseCodec> codecs) {
    Table.Row above = null;
    for (Table.Row row : table.preview().subList(0, Math.min(3, table.preview().size()))) {
      for (DatabaseCodec codec : codecs) {
        if (codec.ownsRow(row)) {
          return new DatabaseMatch(codec, above == null || codec.isData(above) ? null : above);
        }
      }
      if (ColumnPositions.hasNumber(row.cells()) && row.width() > 1) {
        break;
      }
      above = row;
    }
    for (DatabaseCodec codec : codecs) {
      if (codec.ownsUnmarked(table)) {
        return new DatabaseMatch(codec, null);
      }
    }
    return new DatabaseMatch(null, null);
  }
}
