package dev.espalier.store;

import dev.espalier.base.InputException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Words for I/O failures, whose own messages are often just a path. */
public final class FileErrors {
  private FileErrors() {}

  public static InputException unreadable(String name, IOException cause) {
    return new InputException(
        "Cannot read " + name + ": " + reason(cause) + ". Check the path.", cause);
  }

  /** A few words, without a final period. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof FileAlreadyExistsException exists) {
      return exists.getFile() + " is in the way";
    }
    if (failure instanceof FileSystemException system && system.getReason() != null) {
      return system.getReason();
    }
    // Hadoop appends a link to its wiki, and the server's stack trace.
    return String.valueOf(failure.getMessage()).split("\\R|; For more details", 2)[0];
  }

  /** Whether something is there. If that cannot be told, it is bad input. */
  public static boolean exists(Location file) {
    try {
      return file.exists();
    } catch (IOException e) {
      throw unreadable(file.toString(), e);
    }
  }
}
