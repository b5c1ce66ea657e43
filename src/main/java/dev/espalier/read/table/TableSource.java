package dev.espalier.read.table;

import static java.util.Objects.requireNonNull;

import dev.espalier.base.SparkLibrary;
import dev.espalier.store.FileErrors;
import dev.espalier.store.Location;
import java.io.IOException;
import java.io.PushbackInputStream;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Where a network or a label table comes from. Nothing is opened until it is read. */
public final class TableSource {
  private final String name;
  private final @Nullable Location location;
  private final @Nullable Supplier<OpenTable> opener;

  public TableSource(String name, Supplier<OpenTable> opener) {
    this.name = name;
    this.opener = opener;
    location = null;
  }

  private TableSource(Location location) {
    this.location = location;
    name = location.toString();
    opener = null;
  }

  /** A user's file in any format, or a Parquet folder. The content tells which. */
  public static TableSource of(Location location) {
    return new TableSource(location);
  }

  /** What messages call the table. */
  public String name() {
    return name;
  }

  /** Whether it is no pipe, which has no size. */
  public boolean canBeReadAgain() {
    try {
      return location == null || location.isDirectory() || location.size() > 0;
    } catch (IOException e) {
      return false;
    }
  }

  /**
   * Opens the source, reads it with the function that fits, and closes it.
   *
   * @param sheet which sheet of a workbook; empty for the first that holds data
   * @param ofTyped reads Parquet or a Dataset
   */
  public <T> T read(String sheet, Function<InputFile, T> ofFile, Function<OpenTable, T> ofTyped) {
    try (InputFile file = openFile(sheet)) {
      if (file != null) {
        return ofFile.apply(file);
      }
      try (OpenTable table =
          opener != null ? opener.get() : openParquet(requireNonNull(location))) {
        return ofTyped.apply(table);
      }
    } catch (IOException e) {
      throw FileErrors.unreadable(name, e);
    }
  }

  /** Returns null if the source is a typed table. */
  private @Nullable InputFile openFile(String sheet) throws IOException {
    if (location == null || location.isDirectory()) {
      return null;
    }
    // A pipe can be opened only once, so the look at its start must not be lost.
    PushbackInputStream in = new PushbackInputStream(location.open(), MagicBytes.LENGTH);
    try {
      if (!MagicBytes.peek(in).mayBeParquet() || !ParquetPart.endsAsParquet(location)) {
        return InputFile.of(name, in, sheet);
      }
    } catch (IOException | RuntimeException e) {
      in.close();
      throw e;
    }
    in.close();
    return null;
  }

  private OpenTable openParquet(Location table) throws IOException {
    List<ParquetPart> parts =
        table.isDirectory() ? ParquetPart.inFolder(table) : ParquetPart.alone(table);
    SparkLibrary.PARQUET.require("The Parquet table " + name, "Save it as TSV or CSV");
    return new TypedTable(name, ParquetRecords.of(name, parts));
  }
}
