package dev.espalier.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/** What one look at a file tells: whether it is a folder, and enough to notice a change. */
public final class FileState {
  private static final boolean UNIX =
      FileSystems.getDefault().supportedFileAttributeViews().contains("unix");
  private static final long MIX = 0x9E3779B97F4A7C15L;

  private final Location file;
  private final boolean directory;
  private final long localStamp;

  private FileState(Location file, boolean directory, long localStamp) {
    this.file = file;
    this.directory = directory;
    this.localStamp = localStamp;
  }

  public static FileState of(Location file) throws IOException {
    if (!(file instanceof LocalLocation local)) {
      return new FileState(file, file.isDirectory(), 0);
    }
    if (!UNIX) {
      BasicFileAttributes basic = Files.readAttributes(local.path(), BasicFileAttributes.class);
      return new FileState(
          file, basic.isDirectory(), mix(basic.size(), nanos(basic.lastModifiedTime())));
    }
    // Unlike the time of modification, ctime is not carried over by cp -p or rsync.
    Map<String, Object> unix = Files.readAttributes(local.path(), "unix:isDirectory,size,ctime");
    long size = (Long) Objects.requireNonNull(unix.get("size"));
    FileTime changed = (FileTime) Objects.requireNonNull(unix.get("ctime"));
    return new FileState(
        file, Boolean.TRUE.equals(unix.get("isDirectory")), mix(size, nanos(changed)));
  }

  /** A name for the location that does not depend on the working directory. */
  public static String address(Location file) {
    return file instanceof LocalLocation local
        ? local.path().toAbsolutePath().normalize().toString()
        : file.toString();
  }

  /** Folds one more number into a stamp. */
  public static long mix(long stamp, long next) {
    return Long.rotateLeft(stamp * MIX, Integer.SIZE) + next;
  }

  public boolean isDirectory() {
    return directory;
  }

  /** Changes when the file does. A local file's comes from its size and time; others are read. */
  public long stamp() throws IOException {
    if (directory) {
      long stamp = 0;
      for (String name : file.list()) {
        stamp = mix(stamp, of(file.resolve(name)).stamp());
      }
      return stamp;
    }
    if (file instanceof LocalLocation) {
      return localStamp;
    }
    CRC32 checksum = new CRC32();
    try (InputStream in = new CheckedInputStream(file.open(), checksum)) {
      return mix(in.transferTo(OutputStream.nullOutputStream()), checksum.getValue());
    }
  }

  private static long nanos(FileTime time) {
    return time.to(TimeUnit.NANOSECONDS);
  }
}
