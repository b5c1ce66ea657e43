package dev.espalier.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/**
 * A file or folder, on this machine or behind a Hadoop URI. Immutable, and usable from a shutdown
 * hook. Making one touches no file system, and a local one never loads a class of Hadoop's.
 *
 * <p>Every kind reports a missing file as {@link java.nio.file.NoSuchFileException}, and one that
 * is in the way as {@link java.nio.file.FileAlreadyExistsException}.
 */
public interface Location {
  /**
   * A local path, or a URI if the text begins like {@code hdfs:/}.
   *
   * @throws dev.espalier.base.InputException if it is neither
   */
  static Location of(String pathOrUri) {
    return LocationNames.parse(pathOrUri);
  }

  static Location of(Path path) {
    return new LocalLocation(path, path.toString());
  }

  /** The entry of that name in this folder. */
  Location resolve(String name);

  boolean exists() throws IOException;

  boolean isDirectory() throws IOException;

  /** The file's length in bytes; 0 for a pipe. */
  long size() throws IOException;

  /** The names in this folder, sorted. */
  List<String> list() throws IOException;

  /** The file's bytes. Skipping does not read them. */
  InputStream open() throws IOException;

  void createDirectories() throws IOException;

  /** Begins a file that must not exist yet. Closing the stream makes it durable. */
  OutputStream create() throws IOException;

  /** Renames this file over a target on the same file system, atomically where that can be. */
  void replace(Location target) throws IOException;

  /** Removes a file or an empty folder. */
  void deleteIfExists() throws IOException;

  /** One text for all names of this existing file, with links followed where there are any. */
  String realAddress() throws IOException;

  /** The location as the user gave it. */
  @Override
  String toString();

  /** At most so many of the file's last bytes, one character for each. */
  default String tail(int length) throws IOException {
    long size = size();
    if (size == 0) {
      return ""; // It may be a pipe, which must not be opened again.
    }
    try (InputStream in = open()) {
      in.skipNBytes(Math.max(0, size - length));
      return new String(in.readNBytes(length), StandardCharsets.ISO_8859_1);
    }
  }
}
