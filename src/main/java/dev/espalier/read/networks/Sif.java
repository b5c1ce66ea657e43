package dev.espalier.read.networks;

import dev.espalier.base.InputException;
import dev.espalier.network.EdgeSink;
import dev.espalier.read.table.Cells;
import dev.espalier.read.table.Column;
import dev.espalier.read.table.ColumnPositions;
import dev.espalier.read.table.Dialect;
import dev.espalier.read.table.InputFile;
import dev.espalier.read.table.NumberStyle;
import dev.espalier.read.table.Separator;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Cytoscape's SIF. Unlike a plain table it has no header, and its second column is the type. */
final class Sif implements NetworkCodec {
  /** The second heading of the rows in which Pathway Commons describes the vertices. */
  static final String VERTEX_SECTION = "PARTICIPANT_TYPE";

  /** The first heading of its rows of edges. */
  static final String FIRST_PARTICIPANT = "PARTICIPANT_A";

  private static final int ROWS_JUDGED = 50;

  /** Types that no gene is called, in this case. */
  private static final List<String> TYPES =
      List.of("pp", "pd", "pr", "rc", "cr", "gl", "pm", "mp", "=", "-", "->", "-|", "--", "ppi");

  private static final List<String> TYPE_STEMS =
      List.of(
          "interact",
          "activat",
          "inhibit",
          "bind",
          "regulat",
          "phosphorylat",
          "controls",
          "complexwith",
          "catalysis",
          "stimulat",
          "repress",
          "neighborof",
          "chemicalaffects",
          "consumptioncontrolledby",
          "reactswith",
          "usedtoproduce");

  @Override
  public boolean recognizes(NetworkCandidate input) {
    return input.markup.isEmpty()
        && !input.options.columns().namesAny()
        && separator(input.file).isPresent();
  }

  @Override
  public EdgeFile read(NetworkCandidate input, EdgeSink sink) {
    InputFile file = input.file;
    NetworkColumns columns = input.options.columns();
    if (columns.namesAny()) {
      throw new InputException(
          file.name() + " is read as SIF, whose columns are fixed. Leave out the column flags.");
    }
    Separator separator = separator(file).orElse(standardSeparator(file));
    boolean headed = beginsWithHeader(split(firstLines(file), separator));
    return new SifEdges(file.lines(), separator, headed, !columns.omits(Column.TYPE), sink).read();
  }

  /** Whether the content alone shows SIF. */
  static boolean hasUsualTypes(InputFile file) {
    return hasTypes(split(firstLines(file), standardSeparator(file)));
  }

  /** Whether the first row reads like "Gene A, pp, Gene B", while the others do not. */
  private static boolean beginsWithHeader(List<List<String>> rows) {
    if (rows.size() < 2 || rows.get(0).size() != 3) {
      return false;
    }
    for (int i = 0; i < rows.size(); i++) {
      List<String> row = rows.get(i);
      boolean headings = row.size() > 2 && isHeading(row.get(0)) && isHeading(row.get(2));
      boolean same = row.equals(rows.get(0));
      if (same ? !headings : isHeading(row.get(0)) || isHeading(row.get(row.size() - 1))) {
        return false;
      }
    }
    return !rows.get(1).equals(rows.get(0));
  }

  /** What parts the cells, if the file is SIF. */
  private static Optional<Separator> separator(InputFile file) {
    List<String> lines = firstLines(file);
    Separator standard = standardSeparator(file);
    List<List<String>> rows = split(lines, standard);
    // A header with commas may stand above Cytoscape's names of edges, which read like SIF.
    boolean csv =
        standard == Separator.SPACES
            && !lines.isEmpty()
            && lines.get(0).contains("name")
            && lines.get(0).contains(",");
    if ((hasTypes(rows) && !csv) || (file.contentName().endsWith(".sif") && !isTable(rows))) {
      return Optional.of(standard);
    }
    return standard == Separator.TABS ? Optional.empty() : asSavedBySpreadsheet(lines);
  }

  /** Whether the row is a header, which some programs write all the same. */
  static boolean isHeader(List<String> row) {
    return row.size() > 2
        && (Column.TYPE.isMeantBy(row.get(1)) || Column.plain(row.get(1)).startsWith("relation"))
        && isHeading(row.get(0))
        && isHeading(row.get(2));
  }

  static boolean isType(String cell) {
    if (TYPES.contains(cell)) {
      return true;
    }
    String plain = Column.plain(cell);
    for (String stem : TYPE_STEMS) {
      if (plain.startsWith(stem) || (plain.contains(stem) && cell.indexOf(' ') < 0)) {
        return true;
      }
    }
    return false;
  }

  private static Separator standardSeparator(InputFile file) {
    return file.head().indexOf('\t') >= 0 ? Separator.TABS : Separator.SPACES;
  }

  private static Optional<Separator> asSavedBySpreadsheet(List<String> lines) {
    for (Separator separator : List.of(Separator.SEMICOLONS, Separator.COMMAS)) {
      if (hasTypes(split(lines, separator))) {
        return Optional.of(separator);
      }
    }
    return Optional.empty();
  }

  private static boolean isHeading(String cell) {
    return Column.readsAsHeading(cell, Column.OF_NETWORK)
        || Column.plain(cell).startsWith("participant");
  }

  private static boolean hasTypes(List<List<String>> rows) {
    int edges = 0;
    for (List<String> row : rows) {
      if (edges > 0 && row.indexOf(VERTEX_SECTION) == 1) {
        break;
      } else if (edges == 0 && row.get(0).equals(FIRST_PARTICIPANT) && isHeader(row)) {
        return true;
      }
      if (row.size() == 2 || (row.size() > 2 && !isType(row.get(1)) && !isHeader(row))) {
        return false;
      }
      edges += row.size() > 2 ? 1 : 0;
    }
    return edges > 0 && !isTable(rows);
  }

  /** Whether the rows have a plain header, are mostly pairs, or end in weights or types. */
  private static boolean isTable(List<List<String>> rows) {
    int pairs = 0;
    int weighted = 0;
    int typedLast = 0;
    for (List<String> row : rows) {
      if (ColumnPositions.nameBoth(row, Column.OF_NETWORK) && (row.size() != 3 || !isHeader(row))) {
        return true;
      }
      pairs += row.size() == 2 ? 1 : 0;
      weighted += endsInWeight(row) ? 1 : 0;
      typedLast += row.size() > 2 && isType(row.get(2)) && !isType(row.get(1)) ? 1 : 0;
    }
    return 2 * Math.max(Math.max(pairs, weighted), typedLast) > rows.size();
  }

  /** Names may be numbers, but hardly fractions, or only the last in a row. */
  private static boolean endsInWeight(List<String> row) {
    String last = row.get(row.size() - 1);
    return row.size() > 2
        && NumberStyle.isNumber(last)
        && (last.contains(".") || !NumberStyle.isNumber(row.get(0)))
        && (row.size() > 3 || !(isType(row.get(1)) || EdgeMarks.isSign(row.get(1))));
  }

  private static List<String> firstLines(InputFile file) {
    List<String> lines = new ArrayList<>();
    for (String line : file.firstLines()) {
      if (lines.size() < ROWS_JUDGED && !line.stripLeading().startsWith("#")) {
        lines.add(line);
      }
    }
    return lines;
  }

  private static List<List<String>> split(List<String> lines, Separator separator) {
    Cells cells = cellsPartedBy(separator);
    List<List<String>> rows = new ArrayList<>();
    for (String line : lines) {
      if (cells.split(line) == Cells.Outcome.SPLIT && cells.filled() > 0) {
        rows.add(filled(cells));
      }
    }
    return rows;
  }

  /** SIF has no quotes, but R adds them. */
  static Cells cellsPartedBy(Separator separator) {
    return new Cells(separator, Dialect.Quotes.FORGIVING);
  }

  /** The cells of the line that was split last, up to the last that is filled. */
  static List<String> filled(Cells cells) {
    return List.copyOf(cells.texts().subList(0, cells.filled()));
  }
}
