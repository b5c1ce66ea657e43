package dev.espalier.read.table;

import dev.espalier.store.FileErrors;
import dev.espalier.store.Location;
import java.io.IOException;
import java.io.PushbackInputStream;
import java.util.function.Function;
import java.util.function.Supplier;

/** Where a network or a label table comes from. Nothing is opened until it is read. */
public final class TableSource {
  private final String name;
  private final Opener opener;

  /** Opens the source, and hands it to the one function that fits it. */
  private interface Opener {
    <T> T open(String sheet, Function<InputFile, T> ofFile, Function<OpenTable, T> ofTyped);
  }

  private record Supplied(Supplier<OpenTable> table) implements Opener {
    @Override
    public <T> T open(String sheet, Function<InputFile, T> ofFile, Function<OpenTable, T> ofTyped) {
      return ofTyped.apply(table.get());
    }
  }

  private record Stored(Location location) implements Opener {
    @Override
    public <T> T open(String sheet, Function<InputFile, T> ofFile, Function<OpenTable, T> ofTyped) {
      String name = location.toString();
      try {
        if (location.isDirectory()) {
          return ofTyped.apply(
              new TypedTable(name, ParquetRecords.of(name, ParquetPart.inFolder(location))));
        }
        // A pipe can be opened only once, so the look at its start must not be lost.
        PushbackInputStream in = new PushbackInputStream(location.open(), MagicBytes.LENGTH);
        try {
          if (!MagicBytes.peek(in).mayBeParquet() || !ParquetPart.endsAsParquet(location)) {
            return ofFile.apply(InputFile.of(name, in, sheet));
          }
        } catch (IOException | RuntimeException e) {
          in.close();
          throw e;
        }
        in.close();
        return ofTyped.apply(
            new TypedTable(name, ParquetRecords.of(name, ParquetPart.alone(location))));
      } catch (IOException e) {
        throw FileErrors.unreadable(name, e);
      }
    }
  }

  public TableSource(String name, Supplier<OpenTable> opener) {
    this.name = name;
    this.opener = new Supplied(opener);
  }

  private TableSource(Location location) {
    name = location.toString();
    opener = new Stored(location);
  }

  /** A user's file in any format, or a Parquet folder. The content tells which. */
  public static TableSource of(Location location) {
    return new TableSource(location);
  }

  /** What messages call the table. */
  public String name() {
    return name;
  }

  OpenTable open() {
    return opener.open("", InputFile::table, table -> table);
  }

  /**
   * Opens the source, reads it with the function that fits, and closes it.
   *
   * @param sheet which sheet of a workbook; empty for the first that holds data
   * @param ofTyped reads Parquet or a Dataset
   */
  public <T> T read(String sheet, Function<InputFile, T> ofFile, Function<OpenTable, T> ofTyped) {
    return opener.open(
        sheet,
        file -> {
          try (file) {
            return ofFile.apply(file);
          }
        },
        table -> {
          try (table) {
            return ofTyped.apply(table);
          }
        });
  }
}
