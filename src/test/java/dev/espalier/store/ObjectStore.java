package dev.espalier.store;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;

/**
 * Local files that behave as an object store's: a rename never replaces, and is a copy and then a
 * deletion. It can fail at any one step that changes something, or die there.
 */
public final class ObjectStore extends RawLocalFileSystem {
  private static int stepsLeft = Integer.MAX_VALUE;
  private static boolean dies;

  static Location at(java.nio.file.Path folder) throws IOException {
    System.setProperty("spark.hadoop.fs.objects.impl", ObjectStore.class.getName());
    try {
      Location location = Location.of("objects:" + folder);
      location.createDirectories();
      return location;
    } finally {
      System.clearProperty("spark.hadoop.fs.objects.impl");
    }
  }

  /** The step after so many fails. If the store dies, all later ones do too, as after a crash. */
  static synchronized void failAfter(int steps, boolean die) {
    stepsLeft = steps;
    dies = die;
  }

  /** Ends the faults, and returns whether one came. */
  static synchronized boolean mend() {
    boolean failed = stepsLeft < 0;
    stepsLeft = Integer.MAX_VALUE;
    return failed;
  }

  private static synchronized void step(Path path) throws IOException {
    if (!path.getName().startsWith(SystemLock.FILE_NAME)
        && (--stepsLeft == -1 || (dies && stepsLeft < 0))) {
      throw new IOException("the store failed");
    }
  }

  @Override
  public URI getUri() {
    return URI.create("objects:///");
  }

  @Override
  public FSDataOutputStream create(Path path, boolean overwrite) throws IOException {
    step(path);
    java.nio.file.Path file = pathToFile(path).toPath();
    OutputStream out = Files.newOutputStream(file, StandardOpenOption.CREATE_NEW);
    return new FSDataOutputStream(
        new FilterOutputStream(out) {
          @Override
          public void write(byte[] bytes, int offset, int length) throws IOException {
            out.write(bytes, offset, length / 2);
            step(path);
            out.write(bytes, offset + length / 2, length - length / 2);
          }
        },
        null);
  }

  @Override
  public boolean rename(Path from, Path to) throws IOException {
    if (exists(to)) {
      return false;
    }
    step(from);
    Files.copy(pathToFile(from).toPath(), pathToFile(to).toPath());
    return delete(from, false);
  }

  @Override
  public boolean delete(Path path, boolean recursive) throws IOException {
    step(path);
    return super.delete(path, recursive);
  }
}
