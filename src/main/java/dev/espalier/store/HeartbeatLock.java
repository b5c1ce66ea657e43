package dev.espalier.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.file.NoSuchFileException;
import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;

/**
 * A lock for file systems that have none: a file that only one run can create, and beside it a
 * counter that the holder writes and deletes in turn. A newcomer is refused as soon as the counter
 * moves, and takes over if it stands still. No two clocks are compared.
 *
 * <p>A holder that stalls for that long loses the folder, and learns so from {@link #verify}.
 */
final class HeartbeatLock implements FolderLock {
  /** Google Cloud Storage lets one name change once a second at most. */
  static final Duration BEAT = Duration.ofSeconds(2);

  private static final int SILENT_BEATS = 15;

  /** Not zero, since containers may share a host name and yet not see each other's processes. */
  private static final int SILENT_BEATS_IF_GONE = 2;

  private static final int LOOKS_PER_BEAT = 4;
  private static final int ATTEMPTS = 3;

  private final Location file;
  private final Location counter;
  private final LockHolder holder = LockHolder.here();
  private final Timer timer = new Timer("espalier-lock", true);
  private long beats;
  private boolean released;

  private HeartbeatLock(Location folder) {
    file = folder.resolve(SystemLock.FILE_NAME);
    counter = folder.resolve(SystemLock.FILE_NAME + "-beat");
  }

  static FolderLock take(Location folder, Duration beat) throws IOException {
    HeartbeatLock lock = new HeartbeatLock(folder);
    try {
      lock.claim(folder, beat);
    } catch (IOException | RuntimeException e) {
      lock.release();
      throw e;
    }
    TimerTask task =
        new TimerTask() {
          @Override
          public void run() {
            lock.beat();
          }
        };
    lock.beat(); // Here, or a late timer could make a holder seem alive after it has stalled.
    lock.timer.schedule(task, beat.toMillis(), beat.toMillis());
    return lock;
  }

  @Override
  public void verify() throws IOException {
    if (!read(file).equals(holder.text())) {
      throw new IOException("another run took this one for dead, and has taken over its lock");
    }
  }

  @Override
  public synchronized void release() {
    if (released) {
      return;
    }
    released = true;
    timer.cancel();
    try {
      verify();
      counter.deleteIfExists();
      file.deleteIfExists();
    } catch (IOException e) {
      // The lock is another's, or else its silence will free it.
    }
  }

  private void claim(Location folder, Duration beat) throws IOException {
    for (int attempt = 1; ; attempt++) {
      if (file.exists()) {
        outwait(folder, beat);
      }
      try {
        write(file, holder.text());
        return;
      } catch (IOException e) { // File systems differ in how they say that another run was first.
        if (attempt == ATTEMPTS) {
          throw e;
        }
      }
    }
  }

  /** Returns when the lock file is gone, and removes it if its holder gives no sign of life. */
  private void outwait(Location folder, Duration beat) throws IOException {
    LockHolder other = new LockHolder(read(file));
    String count = read(counter);
    int looks = LOOKS_PER_BEAT * (other.seemsGone() ? SILENT_BEATS_IF_GONE : SILENT_BEATS);
    for (int look = 0; look < looks; look++) {
      pause(beat.dividedBy(LOOKS_PER_BEAT));
      boolean moved = !read(counter).equals(count);
      LockHolder now = new LockHolder(read(file));
      if (!file.exists()) {
        return;
      }
      if (moved || !now.equals(other)) {
        throw now.refusal(folder);
      }
    }
    file.deleteIfExists();
  }

  private synchronized void beat() {
    try {
      if (!released) {
        verify();
        if (counter.exists()) {
          counter.deleteIfExists();
        } else {
          write(counter, ++beats + " " + holder.text());
        }
      }
    } catch (IOException e) {
      // The next beat may get through, and the lock is verified before results are put in place.
    }
  }

  private static String read(Location file) throws IOException {
    try (InputStream in = file.open()) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (NoSuchFileException | FileNotFoundException e) {
      return "";
    }
  }

  private static void write(Location file, String text) throws IOException {
    try (OutputStream out = file.create()) {
      out.write(text.getBytes(UTF_8));
    }
  }

  private static void pause(Duration time) throws InterruptedIOException {
    try {
      Thread.sleep(time.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while waiting for the lock");
    }
  }
}
