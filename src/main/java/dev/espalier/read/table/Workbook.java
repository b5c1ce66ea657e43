package dev.espalier.read.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.espalier.base.Decimals;
import dev.espalier.base.InputException;
import dev.espalier.base.Spelling;
import dev.espalier.base.Words;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Turns one sheet of an Excel workbook into lines with tabs, one line for each of its rows. */
final class Workbook {
  private static final int MAX_STORED_BYTES = 50 << 20;
  private static final int MAX_CHARACTERS = 50 << 20;
  private static final int MAX_ROWS = 1 << 20;
  private static final int MAX_SHEETS_TRIED = 100;

  /** A sheet in UTF-8, and what the user should know of it. */
  record Text(InputStream bytes, List<String> warnings) {}

  private final String name;
  private final List<String> warnings = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();
  private int lines;
  private boolean metEmptyFormula;
  private int firstColumn = Integer.MAX_VALUE;

  private Workbook(String name) {
    this.name = name;
  }

  /** Reads the sheet of that name or number; with an empty choice, the first that holds data. */
  static Text read(String name, InputStream in, String choice) throws IOException {
    byte[] stored = in.readNBytes(MAX_STORED_BYTES + 1);
    if (stored.length > MAX_STORED_BYTES) {
      throw WorkbookCheck.tooLarge(name, (MAX_STORED_BYTES >> 20) + " MB");
    }
    try {
      WorkbookCheck check = WorkbookCheck.of(name, stored);
      ReadingOptions options = new ReadingOptions(check.isStyled(), false);
      byte[] usual =
          check.unusualParts().isEmpty()
              ? stored
              : UsualWorkbook.of(name, stored, check.unusualParts());
      try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(usual), options)) {
        return new Workbook(name).read(book.getSheets().toList(), choice);
      }
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The library has no one exception for a bad file.
      throw new InputException(
          name
              + " begins as an Excel workbook, but is cut off, damaged or another kind of document."
              + " Save it again as .xlsx or as a text table.",
          e);
    }
  }

  private Text read(List<Sheet> sheets, String choice) throws IOException {
    List<Sheet> candidates = choice.isEmpty() ? visible(sheets) : List.of(chosen(sheets, choice));
    for (int i = 0; i < candidates.size() && text.isEmpty(); i++) {
      append(candidates.get(i));
      List<String> later = names(candidates.subList(i + 1, candidates.size()));
      if (!text.isEmpty() && !later.isEmpty()) {
        warnings.add(
            String.format(
                "%s: read the sheet %s, and not %s. Choose another with --sheet for labels or"
                    + " --network-sheet.",
                name, Words.excerpt(candidates.get(i).getName()), Words.examples(later)));
      }
    }
    return new Text(new ByteArrayInputStream(withoutMargin().getBytes(UTF_8)), warnings);
  }

  private static List<Sheet> visible(List<Sheet> sheets) {
    return sheets.stream()
        .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
        .limit(MAX_SHEETS_TRIED)
        .toList();
  }

  private Sheet chosen(List<Sheet> sheets, String choice) {
    for (Sheet sheet : sheets) {
      if (sheet.getName().strip().equalsIgnoreCase(choice)) {
        return sheet;
      }
    }
    if (choice.matches("[1-9]\\d{0,5}") && Integer.parseInt(choice) <= sheets.size()) {
      return sheets.get(Integer.parseInt(choice) - 1);
    }
    throw new InputException(
        String.format(
            "%s has no sheet %s. Choose one of: %s.%s",
            name,
            Words.excerpt(choice),
            Words.choices(names(sheets)),
            Spelling.suggestion(choice, names(sheets))));
  }

  private static List<String> names(List<Sheet> sheets) {
    return sheets.stream().map(Sheet::getName).toList();
  }

  private void append(Sheet sheet) throws IOException {
    int hidden = 0;
    try (Stream<Row> stream = sheet.openStream()) {
      for (Iterator<Row> rows = stream.iterator(); rows.hasNext(); ) {
        Row row = rows.next();
        hidden += append(row) && row.isHidden() ? 1 : 0;
      }
    }
    if (hidden > 0) {
      warnings.add(
          name
              + ": hidden or filtered rows were read too ("
              + hidden
              + "). Delete them to leave them out.");
    }
  }

  /** Returns whether the row holds anything. */
  private boolean append(Row row) {
    int column = -1;
    for (int i = 0; i < row.getCellCount(); i++) {
      String cell = textOf(row.getCell(i));
      if (!cell.isBlank()) {
        if (column < 0) {
          beginLine(row.getRowNum());
          firstColumn = Math.min(firstColumn, i);
        }
        text.append("\t".repeat(i - Math.max(0, column)));
        cell.chars().forEach(c -> text.append(c < ' ' ? ' ' : (char) c));
        column = i;
      }
      if (text.length() > MAX_CHARACTERS) {
        throw WorkbookCheck.tooLarge(name, (MAX_CHARACTERS >> 20) + " MB of text on a sheet");
      }
    }
    return column >= 0;
  }

  private void beginLine(int rowNumber) {
    int line = Math.max(rowNumber, lines + 1);
    if (line > MAX_ROWS) {
      throw WorkbookCheck.tooLarge(name, MAX_ROWS + " rows");
    }
    text.append("\n".repeat(line - Math.max(1, lines)));
    lines = line;
  }

  /** Drops the empty columns on the left, so that a table may begin anywhere on its sheet. */
  private String withoutMargin() {
    int kept = 0;
    int column = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n' || column >= firstColumn) {
        text.setCharAt(kept++, c);
      }
      column = c == '\n' ? 0 : column + 1;
    }
    return text.substring(0, kept);
  }

  private String textOf(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    if (cell.getValue() instanceof BigDecimal) {
      double value = Double.parseDouble(cell.getRawValue());
      return isDate(cell) ? cell.asDate().toLocalDate().toString() : Decimals.shortest(value);
    }
    if (cell.getValue() instanceof Boolean truth) {
      return truth ? "TRUE" : "FALSE";
    }
    if (cell.getValue() == null && cell.getFormula() != null && !metEmptyFormula) {
      metEmptyFormula = true;
      warnings.add(
          name
              + ": formulas without a stored result, first in "
              + cell.getAddress()
              + ", were read as empty cells. If they have results, save the workbook from a spreadsheet.");
    }
    String content = cell.getText();
    return content.contains("_x") ? UsualWorkbook.unescaped(content) : content;
  }

  /** A date is stored as a number of days, and only its format tells it from an identifier. */
  private static boolean isDate(Cell cell) {
    Integer id = cell.getDataFormatId();
    String pattern = cell.getDataFormatString();
    if (id == null || id == 0) {
      return false;
    }
    boolean builtIn =
        (id >= 14 && id <= 17)
            || id == 22
            || (id >= 27 && id <= 31)
            || (id >= 34 && id <= 36)
            || (id >= 50 && id <= 58);
    return builtIn
        || (pattern != null
            && pattern
                .replaceAll("\"[^\"]*+\"|\\[[^\\]]*+]|[\\\\_*].", "")
                .matches("(?is).*(d|y|mmm).*"));
  }
}
