package dev.espalier.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The operating system's lock on a file in a local folder. The system drops it with the process.
 */
final class SystemLock implements FolderLock {
  static final String FILE_NAME = ".espalier-lock";

  /** A process loses its lock when it closes any handle on the file, so it must not open two. */
  private static final Map<Path, LockHolder> HELD = new HashMap<>();

  private final Path file;
  private final FileChannel channel;
  private final Object identity;
  private boolean released;

  private SystemLock(Path file, FileChannel channel, Object identity) {
    this.file = file;
    this.channel = channel;
    this.identity = identity;
  }

  /** The system's call, which a test replaces. */
  @FunctionalInterface
  interface Locking {
    @Nullable FileLock tryLock(FileChannel channel) throws IOException;
  }

  /** Gives nothing if the disk has no locks, as some Lustre and NFS mounts have not. */
  static synchronized Optional<FolderLock> take(LocalLocation folder, Locking locking)
      throws IOException {
    Path file = folder.path().toRealPath().resolve(FILE_NAME);
    LockHolder inThisJvm = HELD.get(file);
    if (inThisJvm != null) {
      throw inThisJvm.refusal(folder);
    }
    while (true) {
      Object before = identity(file);
      FileChannel channel = FileChannel.open(file, CREATE, READ, WRITE, NOFOLLOW_LINKS);
      boolean kept = false;
      try {
        FileLock lock;
        try {
          lock = locking.tryLock(channel);
        } catch (IOException unsupported) {
          if (before == null && channel.size() == 0) {
            Files.deleteIfExists(file); // It was made just now.
          }
          return Optional.empty();
        }
        if (lock == null) {
          InputStream in = Channels.newInputStream(channel);
          throw new LockHolder(new String(in.readAllBytes(), UTF_8)).refusal(folder);
        }
        // A holder deletes the file as it leaves, so the one that is locked may have lost its name.
        if (before != null && before.equals(identity(file))) {
          LockHolder holder = LockHolder.here();
          sign(channel, holder);
          HELD.put(file, holder);
          kept = true;
          return Optional.of(new SystemLock(file, channel, before));
        }
      } finally {
        if (!kept) {
          channel.close();
        }
      }
    }
  }

  @Override
  public void verify() throws IOException {
    if (!identity.equals(identity(file))) {
      throw new IOException("its lock was removed, so another run may be writing there");
    }
  }

  @Override
  public void release() {
    synchronized (SystemLock.class) {
      if (released) {
        return;
      }
      released = true;
      HELD.remove(file);
      try (channel) {
        verify();
        Files.delete(file);
      } catch (IOException e) {
        // A file that nobody has locked stops no run.
      }
    }
  }

  private static void sign(FileChannel channel, LockHolder holder) {
    try {
      channel.truncate(0).write(ByteBuffer.wrap(holder.text().getBytes(UTF_8)));
    } catch (IOException e) {
      // On a full disk the lock holds all the same, without its holder's name.
    }
  }

  private static @Nullable Object identity(Path file) throws IOException {
    try {
      return Objects.requireNonNullElse(
          Files.readAttributes(file, BasicFileAttributes.class).fileKey(), file);
    } catch (NoSuchFileException e) {
      return null;
    }
  }
}
