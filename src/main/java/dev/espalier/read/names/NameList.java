package dev.espalier.read.names;

import dev.espalier.read.table.Column;
import dev.espalier.read.table.Dialect;
import dev.espalier.read.table.InputFile;
import dev.espalier.read.table.NamePool;
import dev.espalier.read.table.Separator;
import dev.espalier.read.table.Table;
import dev.espalier.read.table.Table.Row;
import dev.espalier.read.table.TableLayout;
import dev.espalier.store.Location;
import dev.espalier.store.Source;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A bare list: one name on each line, perhaps under a heading such as "Gene symbol".
 *
 * @param names each once, in the file's order
 */
public record NameList(
    List<String> names, Source source, TableLayout layout, List<String> warnings) {
  /** What headings are made of. "x" is what R calls a vector, and "V1" a column without a name. */
  private static final String HEADING =
      "x|v1|(hgnc|mgi|official|approved|external|ensembl|entrez|uniprot|string|stable|my|top|of"
          + "|(gene|protein|symbol|name|id|identifier|accession|hit|node|target|list)s?"
          + "|vertex|vertices){1,5}";

  public NameList {
    names = List.copyOf(names);
    warnings = List.copyOf(warnings);
  }

  public static NameList read(Location location) {
    try (InputFile file = InputFile.open(location)) {
      return read(file.table());
    }
  }

  /** What a list is called after its file: the file's name less its endings. */
  public static String nameOf(String path) {
    String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    String stem = name.replaceFirst("(?i)(\\.[a-z][a-z0-9]{0,4})?(\\.gz|\\.zip)?$", "");
    boolean pipe =
        path.startsWith("/dev/fd/") || path.startsWith("/proc/") || path.equals("/dev/stdin");
    return pipe || stem.isEmpty() ? "listed" : stem;
  }

  /** Below a heading, some of the names may hold spaces. */
  public static boolean isIn(Table table) {
    Row header = headerOf(table);
    int rows = table.previewBelow(header.line()).size();
    boolean headed = header.width() == 1 && table.separator() == Separator.SPACES;
    return oddRows(table) <= (headed ? rows / 2 : 0) && (rows > 0 || headed);
  }

  public static NameList read(Table table) {
    if (table.separator() == Separator.SPACES && oddRows(table) > 0) {
      table.use(Dialect.of(Separator.TABS)); // The names hold spaces.
    }
    Row header = headerOf(table);
    int column = isNumbered(table, header) ? 1 : 0;
    if (header.line() > 0) {
      table.startBelow(header);
    }
    NamePool kept = new NamePool(table::error);
    Set<String> names = new LinkedHashSet<>();
    int rows = 0;
    for (; table.next(); rows++) {
      if (table.filledWidth() > column + 1) {
        throw table.rowError(
            "has several cells, but a list has one name on each line. Keep one column, and put a"
                + " name that holds a space in quotes.");
      }
      names.add(kept.of(table.name(column, "name")));
    }
    if (rows == 0) {
      throw Table.empty(table.name());
    }

    List<String> used = List.of("vertex = column " + (column + 1));
    TableLayout layout = table.layout("list", header.line() > 0, used, List.of(), rows);
    return new NameList(List.copyOf(names), table.source(), layout, table.warnings(names));
  }

  /** How many of the first rows are not one name. */
  private static long oddRows(Table table) {
    Row header = headerOf(table);
    int width = isNumbered(table, header) ? 2 : 1;
    return table.previewBelow(header.line()).stream()
        .filter(row -> row.filledWidth() != width)
        .count();
  }

  /** The heading, which may follow a title; or an empty row on line 0. */
  private static Row headerOf(Table table) {
    List<Row> rows = table.preview();
    for (Row row : rows.subList(0, Math.min(2, rows.size()))) {
      boolean oneCell =
          table.separator() == Separator.SPACES
              || row.filledWidth() == (row.cell(0).isEmpty() ? 2 : 1);
      String words = Column.plain(String.join("", row.cells()));
      if (oneCell && words.matches(HEADING)) {
        return row;
      }
      if (row.width() == 1 && !row.cell(0).contains(" ")) {
        break; // That is a name, and no title.
      }
    }
    return new Row(0, List.of());
  }

  private static boolean isNumbered(Table table, Row header) {
    return table.hasRowNumbers(header) || (header.width() == 1 && table.headsRowNames(header));
  }
}
