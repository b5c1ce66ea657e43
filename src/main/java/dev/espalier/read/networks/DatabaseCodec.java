package dev.espalier.read.networks;

import dev.espalier.network.EdgeSink;
import dev.espalier.read.table.Table;
import java.util.List;
import java.util.Set;

/** The format of a database's download, which is a table with marks in its header or its rows. */
abstract class DatabaseCodec implements NetworkCodec {
  private final String[] headerMarks;

  /** Each mark lists headings that together show the format, as {@link Column#plain} gives them. */
  DatabaseCodec(String... headerMarks) {
    this.headerMarks = headerMarks;
  }

  /** Finds the columns of one download. */
  abstract Database open(DatabaseTable head);

  boolean ownsHeader(Table table, Set<String> headings) {
    for (String mark : headerMarks) {
      if (headings.containsAll(List.of(mark.split(" ")))) {
        return true;
      }
    }
    return false;
  }

  /** Whether a row of data shows the format, which then needs no header. */
  boolean ownsRow(Table.Row row) {
    return false;
  }

  /** Whether the row above the first that shows the format is data too, and no header or title. */
  boolean isData(Table.Row above) {
    return false;
  }

  /** Whether a table that has no database's marks is of this format all the same. */
  boolean ownsUnmarked(Table table) {
    return false;
  }

  /** Whether there is a header, in a table that only {@code --format} says is of this format. */
  boolean beginsWithHeader(Table.Row first) {
    return true;
  }

  @Override
  public final boolean recognizes(NetworkCandidate input) {
    return input.markup.isEmpty() && equals(input.database().codec());
  }

  @Override
  public final EdgeFile read(NetworkCandidate input, EdgeSink sink) {
    Table.Row header = input.database().header();
    if (!equals(input.database().codec())) {
      Table table = input.table();
      header =
          beginsWithHeader(table.preview().get(0))
              ? DatabaseMatch.possibleHeaders(input.file, table).get(0)
              : null;
    }
    return new DatabaseEdges(this, input, header, sink).read();
  }
}
