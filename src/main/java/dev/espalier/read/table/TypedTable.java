package dev.espalier.read.table;

import dev.espalier.base.InputException;
import dev.espalier.base.Words;
import dev.espalier.store.Source;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Reads typed records as the plain table with the same content would be read. A null is an empty
 * cell, and a value whose text would be a guess is refused.
 */
public record TypedTable(String name, Records records) implements OpenTable {
  @Override
  public List<String> firstRow() {
    return records.headings();
  }

  @Override
  public CheckedRows rows(List<Column> columns, Map<Column, String> chosen) {
    if (firstRow().isEmpty()) {
      throw Table.empty(name);
    }
    ColumnPositions headings =
        new ColumnPositions(
            columns,
            firstRow(),
            chosen,
            false,
            problem -> new InputException(name + ": " + problem));
    List<Integer> positions = new ArrayList<>();
    for (Column column : columns) {
      int position = headings.position(column);
      if (position != ColumnPositions.ABSENT) {
        // In "id, src, dst", the places of the columns would mislead.
        if (!Column.readsAsHeading(firstRow().get(position), columns)
            && chosen.getOrDefault(column, "").isEmpty()
            && !headings.ignored().isEmpty()) {
          throw headings.lacks(column);
        }
        positions.add(position);
      }
    }
    return new TypedRows(headings, records.read(positions));
  }

  @Override
  public Source source() {
    return records.source();
  }

  @Override
  public void close() {
    records.close();
  }

  private final class TypedRows extends CheckedRows {
    private final ColumnPositions headings;
    private final Records.Cursor cursor;
    private int rows;

    TypedRows(ColumnPositions headings, Records.Cursor cursor) {
      this.headings = headings;
      this.cursor = cursor;
    }

    @Override
    public boolean next() {
      if (cursor.next()) {
        rows++;
        return true;
      }
      if (rows == 0) {
        throw Table.empty(name);
      }
      return false;
    }

    @Override
    public String place() {
      return cursor.place();
    }

    @Override
    public TableLayout layout() {
      return new TableLayout(
          records.format(), "", true, headings.used(0), headings.ignored(), rows);
    }

    @Override
    public boolean ignoresNumbers() {
      return headings.ignored().stream().map(firstRow()::indexOf).anyMatch(records::holdsNumbers);
    }

    @Override
    public int position(Column column) {
      return headings.position(column);
    }

    @Override
    String cell(Column column) {
      int position = headings.position(column);
      Object value = position == ColumnPositions.ABSENT ? null : cursor.value(position);
      if (value == null) {
        return "";
      }
      if (value instanceof String text) {
        return cleaned(text, column);
      }
      if (value instanceof Records.Unusable unusable) {
        throw wrongType(column, "of the type " + unusable.type());
      }
      // A name that is stored as 7157.0 may have been 7157, and would then match nothing.
      if (column != Column.WEIGHT && !isWhole(value)) {
        throw wrongType(column, "the floating-point or decimal number " + value);
      }
      return value.toString();
    }

    @Override
    public InputException error(String problem) {
      return new InputException(name + ", " + place() + ": " + problem);
    }

    @Override
    InputException lacks(Column column) {
      return error("the row has no " + column + ". Fill it in, or filter such rows out.");
    }

    private InputException wrongType(Column column, String what) {
      return error(
          "the "
              + column
              + " is "
              + what
              + ". Give the column "
              + Words.excerpt(firstRow().get(headings.position(column)))
              + (column == Column.WEIGHT ? " one number" : " one string or integer")
              + " in each row, as with cast or explode.");
    }

    private String cleaned(String text, Column column) {
      int from = 0;
      int to = text.length();
      while (from < to && Separator.isBlank(text.charAt(from))) {
        from++;
      }
      while (from < to && Separator.isBlank(text.charAt(to - 1))) {
        to--;
      }
      String cell = text.substring(from, to).replace(Encoding.BYTE_ORDER_MARK, "");
      if (cell.chars().anyMatch(c -> c < ' ')) {
        throw error(
            "the "
                + column
                + " "
                + Words.excerpt(cell.replaceAll("\\p{Cntrl}", " "))
                + " holds a tab, a line break or another control character. Remove it.");
      }
      return Normalizer.normalize(cell, Normalizer.Form.NFC);
    }

    private static boolean isWhole(Object number) {
      return number instanceof BigDecimal decimal
          ? decimal.scale() == 0
          : !(number instanceof Double || number instanceof Float);
    }
  }
}
