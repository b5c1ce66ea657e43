package dev.espalier.read.networks;

import dev.espalier.base.InputException;
import dev.espalier.read.table.Cells;
import dev.espalier.read.table.Column;
import dev.espalier.read.table.Dialect;
import dev.espalier.read.table.Headings;
import dev.espalier.read.table.InputFile;
import dev.espalier.read.table.NumberStyle;
import dev.espalier.read.table.Table;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Tells a download's format from its first rows. All the marks are here, so that a plain table
 * loads no class of any other format.
 */
final class Recognizer {
  /** A header is looked for no further down, below a title. */
  private static final int TOP_ROWS = 10;

  private static final int TOP_LINES = 100;

  private static final int MITAB_WIDTH = 15;
  private static final int HIPPIE_WIDTH = 6;
  private static final int SIGNOR_ID = 26;

  /** A format, and headings that together show it, as {@link Column#plain} gives them. */
  private record Mark(NetworkFormat format, List<String> headings) {
    Mark(NetworkFormat format, String... headings) {
      this(format, List.of(headings));
    }
  }

  private static final List<Mark> MARKS =
      List.of(
          new Mark(NetworkFormat.STRING, "protein1", "protein2", "combinedscore"),
          new Mark(NetworkFormat.STRING, "node1", "node2", "combinedscore"),
          new Mark(NetworkFormat.STRING, "preferrednamea", "preferrednameb", "score"),
          new Mark(NetworkFormat.BIOGRID, "officialsymbolinteractora", "officialsymbolinteractorb"),
          new Mark(NetworkFormat.MITAB, "idsinteractora", "idsinteractorb"),
          new Mark(NetworkFormat.MITAB, "idinteractora", "altidsinteractora"),
          new Mark(NetworkFormat.HURI, "ensemblgeneida", "ensemblgeneidb"),
          new Mark(NetworkFormat.HURI, "entrezgeneida", "symbola", "symbolb"),
          new Mark(NetworkFormat.BIOPLEX, "pint", "symbola"),
          new Mark(NetworkFormat.BIOPLEX, "pint", "genea"),
          new Mark(NetworkFormat.BIOPLEX, "pint", "prey"),
          new Mark(NetworkFormat.BIOPLEX, "pint", "preysymbol"),
          new Mark(NetworkFormat.BIOPLEX, "pinteraction", "symbola"),
          new Mark(NetworkFormat.OMNIPATH, "isstimulation", "isinhibition", "source"),
          new Mark(NetworkFormat.OMNIPATH, "isstimulation", "sourcegenesymbol"),
          new Mark(NetworkFormat.OMNIPATH, "isdirected", "sourcegenesymbol"),
          new Mark(NetworkFormat.SIGNOR, "entitya", "entityb", "effect"));

  /**
   * A table's format.
   *
   * @param header null if there is none, or if the table is plain
   */
  record Recognized(NetworkFormat format, Table.@Nullable Row header) {}

  private Recognizer() {}

  /** Whether the file opens as XML or JSON. */
  static boolean isMarkup(InputFile file) {
    String text = file.head().stripLeading();
    if (text.startsWith("<")) {
      return text.startsWith("<?xml")
          || text.startsWith("<!")
          || text.contains("graph")
          || text.startsWith("<pathway")
          || text.startsWith("<Pathway");
    }
    String rest = text.isEmpty() ? "" : text.substring(1).stripLeading();
    return (text.startsWith("{") && (rest.startsWith("\"") || rest.startsWith("}")))
        || (text.startsWith("[") && (rest.startsWith("{") || rest.startsWith("]")));
  }

  static Recognized of(InputFile file, Table table) {
    for (Table.Row row : possibleHeaders(file, table)) {
      Set<String> headings = new HashSet<>();
      for (String cell : row.cells()) {
        headings.add(Column.plain(cell));
      }
      if (headings.contains("preferredname") && headings.contains("proteinsize")) {
        throw new InputException(
            table.name()
                + " is STRING's protein.info, which names proteins and has no edges. Give it to"
                + " --map, and protein.links to --network.");
      }
      for (Mark mark : MARKS) {
        if (headings.containsAll(mark.headings())) {
          return new Recognized(mark.format(), row);
        }
      }
    }
    return byData(table);
  }

  /** Takes the table for that format, whatever its marks. */
  static Recognized as(NetworkFormat format, InputFile file, Table table) {
    if (format == NetworkFormat.PLAIN) {
      return new Recognized(format, null);
    }
    Recognized found = of(file, table);
    if (found.format() == format) {
      return found;
    }
    Table.Row first = table.preview().get(0);
    boolean headed =
        switch (format) {
          case MITAB -> !first.cell(0).contains(":");
          case HIPPIE -> !Headings.hasNumber(first.cells());
          case HURI -> Column.readsAsHeading(first.cell(0), Column.OF_NETWORK);
          default -> true;
        };
    return new Recognized(format, headed ? possibleHeaders(file, table).get(0) : null);
  }

  /** The first rows, after the comments among them that could be a header. */
  private static List<Table.Row> possibleHeaders(InputFile file, Table table) {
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
        && !Headings.nameBoth(below.get(0).cells(), Column.OF_NETWORK);
  }

  /** Formats that need no header. A row above their data is a header or a title. */
  private static Recognized byData(Table table) {
    Table.Row above = null;
    for (Table.Row row : table.preview().subList(0, Math.min(3, table.preview().size()))) {
      if (isMitab(row)) {
        return new Recognized(NetworkFormat.MITAB, isMitabData(above) ? null : above);
      } else if (isHippie(row)) {
        return new Recognized(NetworkFormat.HIPPIE, above);
      } else if (row.cell(SIGNOR_ID).startsWith("SIGNOR-")) {
        return new Recognized(NetworkFormat.SIGNOR, above);
      } else if (Headings.hasNumber(row.cells()) && row.width() > 1) {
        break;
      }
      above = row;
    }
    return new Recognized(isHuri(table) ? NetworkFormat.HURI : NetworkFormat.PLAIN, null);
  }

  /** Whether a row that lacks the marks of MITAB still has an id, and so is no header. */
  private static boolean isMitabData(Table.@Nullable Row row) {
    return row != null && row.width() >= MITAB_WIDTH && row.cell(0).contains(":");
  }

  private static boolean isMitab(Table.Row row) {
    return row.width() >= MITAB_WIDTH
        && (row.cell(0).contains(":") || row.cell(1).contains(":"))
        && (row.cell(9).contains("taxid:") || row.cell(6).contains("MI:"));
  }

  private static boolean isHippie(Table.Row row) {
    String evidence = row.cell(HIPPIE_WIDTH - 1);
    return evidence.startsWith("experiments:")
        || evidence.startsWith("pmids:")
        || (row.cell(0).endsWith("_HUMAN")
            && row.cell(2).endsWith("_HUMAN")
            && NumberStyle.isNumber(row.cell(1))
            && NumberStyle.isNumber(row.cell(4)));
  }

  /** Two columns of Ensembl ids may be any network, and a directed one, so the name must tell. */
  private static boolean isHuri(Table table) {
    Table.Row first = table.preview().get(0);
    return first.width() == 2
        && first.cell(0).startsWith("ENSG")
        && table.name().matches("(?i)(.*/)?(huri|hi-union)[^/]*");
  }
}
