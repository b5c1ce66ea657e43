package dev.espalier.read.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import org.jspecify.annotations.Nullable;

/**
 * Once a stream has proved long, reads it on a second thread, so that unpacking and hashing overlap
 * with parsing. A failure arrives where it would have without the thread.
 */
final class ReadAhead extends BlockStream {
  private static final int BYTES_WITHOUT_THREAD = 4 << 20;
  private static final int BLOCK_BYTES = 1 << 18;
  private static final int BLOCKS_AHEAD = 8;

  /** Some bytes, or with a negative length the end of the stream and perhaps its cause. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Block(byte[] bytes, int length, @Nullable Throwable failure) {}

  private final InputStream in;
  private final BlockingQueue<Block> ready = new ArrayBlockingQueue<>(BLOCKS_AHEAD);
  private @Nullable Thread reader;
  private long readDirectly;
  private Block block = new Block(new byte[0], 0, null);
  private int taken;

  ReadAhead(InputStream in) {
    this.in = in;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (readDirectly < BYTES_WITHOUT_THREAD) {
      int count = in.read(into, offset, length);
      readDirectly += Math.max(0, count);
      return count;
    }
    if (taken == block.length()) {
      block = nextBlock();
      taken = 0;
    }
    if (block.length() < 0) {
      return end(block.failure());
    }
    int count = Math.min(length, block.length() - taken);
    System.arraycopy(block.bytes(), taken, into, offset, count);
    taken += count;
    return count;
  }

  /** Stops the thread, and leaves the stream open. */
  @Override
  public void close() {
    if (reader != null) {
      reader.interrupt();
    }
  }

  private static int end(@Nullable Throwable failure) throws IOException {
    if (failure instanceof IOException checked) {
      throw checked;
    } else if (failure instanceof RuntimeException unchecked) {
      throw unchecked;
    } else if (failure instanceof Error error) {
      throw error;
    }
    return -1;
  }

  private Block nextBlock() throws InterruptedIOException {
    if (reader == null) {
      reader = new Thread(this::readAll, "espalier-read-ahead");
      reader.setDaemon(true);
      reader.start();
    }
    try {
      return ready.take();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    }
  }

  private void readAll() {
    // Besides those that wait, one block is being filled and one is being read.
    byte[][] ring = new byte[BLOCKS_AHEAD + 2][BLOCK_BYTES];
    try {
      Block next;
      int turn = 0;
      do {
        next = fill(ring[turn++ % ring.length]);
        ready.put(next);
      } while (next.length() >= 0);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt(); // Nobody wants the rest.
    }
  }

  private Block fill(byte[] bytes) {
    try {
      return new Block(bytes, in.read(bytes), null);
    } catch (IOException | RuntimeException | Error e) {
      return new Block(bytes, -1, e);
    }
  }
}
