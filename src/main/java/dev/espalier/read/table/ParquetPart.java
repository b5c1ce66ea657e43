package dev.espalier.read.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.espalier.base.InputException;
import dev.espalier.store.Location;
import java.io.IOException;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One file of a Parquet table. Finding the files needs no class of Parquet's.
 *
 * @param name its path within the table's folder; empty if the file is the whole table
 * @param partitions the folders above it, such as {@code type=binding}, each of which is a column
 */
record ParquetPart(Location file, String name, List<String> partitions) {
  /** The high byte of the footer's length, which no text has, and the magic word. */
  private static final String ENDING = "\0PAR1";

  /** Such a folder's log says which of its files count, so reading them all would be wrong. */
  private static final List<String> LOGS = List.of("_delta_log", "_spark_metadata", ".hoodie");

  static List<ParquetPart> alone(Location file) {
    return List.of(new ParquetPart(file, "", List.of()));
  }

  /** The files of a table as Spark or Hive writes it, in order of name; at least one. */
  static List<ParquetPart> inFolder(Location folder) throws IOException {
    List<ParquetPart> parts = new ArrayList<>();
    collect(folder, List.of(), parts);
    if (parts.isEmpty()) {
      throw notATable(folder, "holds no Parquet file");
    }
    return parts;
  }

  static boolean endsAsParquet(Location file) throws IOException {
    return file.tail(ENDING.length()).equals(ENDING);
  }

  List<String> partitionColumns() {
    return partitions.stream().map(each -> each.substring(0, each.indexOf('='))).toList();
  }

  @Nullable String partitionValue(int index) {
    String value = partitions.get(index).split("=", 2)[1];
    return value.equals("__HIVE_DEFAULT_PARTITION__")
        ? null
        : URLDecoder.decode(
            value.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), UTF_8);
  }

  private static void collect(Location folder, List<String> partitions, List<ParquetPart> parts)
      throws IOException {
    for (String name : folder.list()) {
      Location entry = folder.resolve(name);
      List<String> path = new ArrayList<>(partitions);
      path.add(name);
      if (LOGS.contains(name)) {
        throw new InputException(
            folder
                + " is a table with a log, "
                + name
                + ", which Espalier does not read. Write it out as plain Parquet with Spark.");
      } else if (name.equals("_temporary")) {
        throw new InputException(
            folder + " holds _temporary, so it is unfinished. Wait for its writer, or rerun that.");
      } else if (name.startsWith(".") || (name.startsWith("_") && !name.contains("="))) {
        continue; // Checksums, and marks such as _SUCCESS.
      }
      if (entry.isDirectory() && name.indexOf('=') > 0) {
        collect(entry, path, parts);
      } else if (!entry.isDirectory() && endsAsParquet(entry)) {
        parts.add(new ParquetPart(entry, String.join("/", path), partitions));
      } else {
        throw notATable(folder, "holds " + name + ", which is no whole Parquet file");
      }
    }
  }

  private static InputException notATable(Location folder, String why) {
    return new InputException(
        folder + " is a folder, and " + why + ". Give a file, or the folder of one Parquet table.");
  }
}
