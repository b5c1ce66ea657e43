package dev.espalier.store;

import dev.espalier.base.InputException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.Optional;

/** The right to write one folder. It does not outlive the process that holds it. */
interface FolderLock {
  /**
   * Takes the lock of a folder that exists.
   *
   * @throws InputException if another run holds it
   */
  static FolderLock take(Location folder) throws IOException {
    return take(folder, FileChannel::tryLock);
  }

  static FolderLock take(Location folder, SystemLock.Locking locking) throws IOException {
    Optional<FolderLock> system =
        folder instanceof LocalLocation local ? SystemLock.take(local, locking) : Optional.empty();
    return system.isPresent() ? system.get() : HeartbeatLock.take(folder, HeartbeatLock.BEAT);
  }

  /** Fails if another run has taken this one for dead, and the folder for itself. */
  void verify() throws IOException;

  /** Gives the folder up. A second call does nothing. */
  void release();
}
