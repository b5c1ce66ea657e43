package dev.espalier.read.table;

import dev.espalier.store.Source;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** Passes a file's bytes on, and shows them to its {@link Source} on the way. */
final class HashingStream extends BlockStream {
  private final InputStream in;
  private final Source source;

  HashingStream(InputStream in, Source source) {
    this.in = in;
    this.source = source;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int count = in.read(into, offset, length);
    if (count > 0) {
      source.append(into, offset, count);
    }
    return count;
  }

  @Override
  public void close() {
    try {
      in.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
