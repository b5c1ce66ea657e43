package dev.espalier.store;

import dev.espalier.exec.spark.Logging;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Options;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.StreamCapabilities;
import org.apache.hadoop.hdfs.DistributedFileSystem;
import org.apache.hadoop.security.AccessControlException;

/** A location behind a Hadoop URI, which is read as {@code hadoop fs} reads it, without globs. */
final class HadoopLocation implements Location {
  private final String address;
  private final String name;

  private HadoopLocation(String address, String name) {
    this.address = address;
    this.name = name;
  }

  static Location at(String address, String name) {
    Logging.silence();
    return new HadoopLocation(address, name);
  }

  @Override
  public Location resolve(String child) {
    return at(LocationNames.join(address, child), LocationNames.join(name, child));
  }

  @Override
  public String realAddress() throws IOException {
    return call((files, path) -> files.makeQualified(path).toString());
  }

  @Override
  public boolean exists() throws IOException {
    return call(FileSystem::exists);
  }

  @Override
  public boolean isDirectory() throws IOException {
    return call((files, path) -> files.exists(path) && files.getFileStatus(path).isDirectory());
  }

  @Override
  public long size() throws IOException {
    return call(FileSystem::getFileStatus).getLen();
  }

  @Override
  public List<String> list() throws IOException {
    List<String> names = new ArrayList<>();
    for (FileStatus entry : this.<FileStatus[]>call(FileSystem::listStatus)) {
      names.add(entry.getPath().getName());
    }
    Collections.sort(names);
    return names;
  }

  @Override
  public InputStream open() throws IOException {
    return call(FileSystem::open);
  }

  @Override
  public void createDirectories() throws IOException {
    if (!this.<Boolean>call(FileSystem::mkdirs)) {
      throw new IOException("the folder cannot be made");
    }
  }

  @Override
  public OutputStream create() throws IOException {
    return new DurableStream(call((files, path) -> files.create(path, false)));
  }

  @Override
  public void replace(Location target) throws IOException {
    if (!(target instanceof HadoopLocation remote)) {
      throw new IllegalArgumentException(target + " is not on the file system of " + this);
    }
    if (!call((files, path) -> renameOver(files, path, new Path(remote.address)))) {
      throw new IOException(this + " cannot be renamed to " + target);
    }
  }

  @Override
  public void deleteIfExists() throws IOException {
    call((files, path) -> files.delete(path, false));
  }

  @Override
  public String toString() {
    return name;
  }

  private static boolean renameOver(FileSystem files, Path from, Path to) throws IOException {
    if (files instanceof DistributedFileSystem hdfs) {
      hdfs.rename(from, to, Options.Rename.OVERWRITE);
      return true;
    }
    files.getFileStatus(from); // The target must not go for a file that is missing.
    if (files.exists(to) && files.getFileStatus(to).isDirectory()) {
      throw new FileAlreadyExistsException(to.toString()); // Hadoop would move the file into it.
    }
    try {
      if (files.rename(from, to)) {
        return true;
      }
    } catch (org.apache.hadoop.fs.FileAlreadyExistsException e) {
      // Some file systems throw where others return false.
    }
    return files.delete(to, false) && files.rename(from, to);
  }

  private interface Operation<T> {
    T apply(FileSystem files, Path path) throws IOException;
  }

  /** Gives Hadoop's failures the types of the local ones. */
  private <T> T call(Operation<T> operation) throws IOException {
    try {
      Path path = new Path(address);
      return operation.apply(HadoopFileSystems.of(path.toUri(), name), path);
    } catch (FileNotFoundException e) {
      throw withCause(new NoSuchFileException(name), e);
    } catch (org.apache.hadoop.fs.FileAlreadyExistsException e) {
      throw withCause(new FileAlreadyExistsException(name), e);
    } catch (AccessControlException e) {
      throw withCause(new AccessDeniedException(name, null, FileErrors.reason(e)), e);
    } catch (IllegalArgumentException e) { // A malformed path, or an unknown host.
      throw new IOException(e.getMessage(), e);
    }
  }

  private static IOException withCause(IOException failure, IOException cause) {
    failure.initCause(cause);
    return failure;
  }

  private static final class DurableStream extends OutputStream {
    private final FSDataOutputStream out;
    private boolean closed;

    DurableStream(FSDataOutputStream out) {
      this.out = out;
    }

    @Override
    public void write(int b) throws IOException {
      out.write(b);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      out.write(bytes, offset, length);
    }

    @Override
    public void close() throws IOException {
      if (closed) {
        return;
      }
      closed = true;
      try (out) {
        if (out.hasCapability(StreamCapabilities.HSYNC)) { // An object store is durable on close.
          out.hsync();
        }
      }
    }
  }
}
