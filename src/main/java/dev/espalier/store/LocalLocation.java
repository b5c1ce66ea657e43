package dev.espalier.store;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A location on this machine. */
record LocalLocation(Path path, String name) implements Location {
  @Override
  public Location resolve(String child) {
    return new LocalLocation(
        path.resolve(child), name.isEmpty() ? child : LocationNames.join(name, child));
  }

  @Override
  public boolean exists() {
    return Files.exists(path, LinkOption.NOFOLLOW_LINKS);
  }

  @Override
  public boolean isDirectory() {
    return Files.isDirectory(path);
  }

  @Override
  public long size() throws IOException {
    return Files.isRegularFile(path) || !Files.exists(path) ? Files.size(path) : 0;
  }

  @Override
  public List<String> list() throws IOException {
    List<String> names = new ArrayList<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(path)) {
      for (Path entry : entries) {
        names.add(entry.getFileName().toString());
      }
    }
    Collections.sort(names);
    return names;
  }

  @Override
  public InputStream open() throws IOException {
    return Files.newInputStream(path);
  }

  @Override
  public void createDirectories() throws IOException {
    if (!isDirectory()) { // A link to a folder would count as being in the way.
      Files.createDirectories(path);
    }
  }

  @Override
  public OutputStream create() throws IOException {
    return new DurableStream(FileChannel.open(path, CREATE_NEW, WRITE));
  }

  @Override
  public void replace(Location target) throws IOException {
    if (!(target instanceof LocalLocation local)) {
      throw new IllegalArgumentException(target + " is not on the file system of " + this);
    }
    Files.move(path, local.path, ATOMIC_MOVE);
    syncFolderOf(local.path);
  }

  @Override
  public void deleteIfExists() throws IOException {
    Files.deleteIfExists(path);
  }

  @Override
  public String realAddress() throws IOException {
    return path.toRealPath().toString();
  }

  @Override
  public String toString() {
    return name;
  }

  /** Keeps renames in their order across a power cut. */
  private static void syncFolderOf(Path file) {
    try (FileChannel folder = FileChannel.open(file.toAbsolutePath().resolveSibling("."), READ)) {
      folder.force(true);
    } catch (IOException e) {
      // Not every file system can sync a folder, and the rename itself is done.
    }
  }

  private static final class DurableStream extends OutputStream {
    private final FileChannel channel;
    private final OutputStream out;

    DurableStream(FileChannel channel) {
      this.channel = channel;
      out = Channels.newOutputStream(channel);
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
      try (channel) {
        if (channel.isOpen()) {
          channel.force(false); // Or a power cut could leave a later name on an empty file.
        }
      }
    }
  }
}
