package dev.espalier.read.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.espalier.store.Source;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rows that a program gives, which are then read as a file of them would be. Not thread-safe. */
public final class MemoryTable {
  private final String name;
  private final List<String> headings;
  private final List<List<Object>> rows = new ArrayList<>();

  /** The name is for messages. A column that no row reaches is left out. */
  public MemoryTable(String name, String... headings) {
    this.name = name;
    this.headings = List.of(headings);
  }

  /** Each cell is a string or a number. */
  public void add(Object... cells) {
    rows.add(List.of(cells));
  }

  /** The other tables, and then the rows so far, if there are any. */
  public List<TableSource> after(List<TableSource> others) {
    List<TableSource> all = new ArrayList<>(others);
    if (!rows.isEmpty()) {
      int width = rows.stream().mapToInt(List::size).max().orElseThrow();
      Records records = new Snapshot(name, headings.subList(0, width), List.copyOf(rows));
      all.add(new TableSource(name, () -> new TypedTable(name, records)));
    }
    return all;
  }

  private record Snapshot(String name, List<String> headings, List<List<Object>> rows)
      implements Records {
    @Override
    public String format() {
      return "memory";
    }

    @Override
    public boolean holdsNumbers(int position) {
      return headings.get(position).equals("weight");
    }

    @Override
    public Cursor read(List<Integer> positions) {
      return new Cursor() {
        private int row = -1;

        @Override
        public boolean next() {
          return ++row < rows.size();
        }

        @Override
        public @Nullable Object value(int position) {
          return position < rows.get(row).size() ? rows.get(row).get(position) : null;
        }

        @Override
        public String place() {
          return "row " + (row + 1);
        }
      };
    }

    /** A cell can hold no tab or line break, so the text tells the rows. */
    @Override
    public Source source() {
      StringBuilder text = new StringBuilder();
      for (List<Object> row : rows) {
        row.forEach(cell -> text.append(cell).append('\t'));
        text.append('\n');
      }
      byte[] bytes = text.toString().getBytes(UTF_8);
      Source source = new Source(name);
      source.append(bytes, 0, bytes.length);
      return source;
    }

    @Override
    public void close() {}
  }
}
