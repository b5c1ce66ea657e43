package dev.espalier.read.table;

import dev.espalier.store.Location;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.apache.parquet.io.DelegatingSeekableInputStream;
import org.apache.parquet.io.InputFile;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.PositionOutputStream;
import org.apache.parquet.io.SeekableInputStream;

/** Shows locations and streams to the Parquet library as its own kinds of file. */
public final class ParquetFiles {
  private ParquetFiles() {}

  static InputFile input(Location file) {
    return new InputFile() {
      @Override
      public long getLength() throws IOException {
        return file.size();
      }

      @Override
      public SeekableInputStream newStream() throws IOException {
        Reopening in = new Reopening(file);
        return new DelegatingSeekableInputStream(in) {
          @Override
          public long getPos() {
            return in.position;
          }

          @Override
          public void seek(long position) throws IOException {
            in.seek(position);
          }
        };
      }

      @Override
      public String toString() {
        return file.toString();
      }
    };
  }

  /** A file that goes into the stream, and neither flushes nor closes it. */
  public static OutputFile output(OutputStream out) {
    return new OutputFile() {
      @Override
      public PositionOutputStream create(long blockSize) {
        return new Counting(out);
      }

      @Override
      public PositionOutputStream createOrOverwrite(long blockSize) {
        return create(blockSize);
      }

      @Override
      public boolean supportsBlockSize() {
        return false;
      }

      @Override
      public long defaultBlockSize() {
        return 0;
      }
    };
  }

  /** Seeks backward by opening the file again, which a reader does only for the footer. */
  private static final class Reopening extends BlockStream {
    private final Location file;
    private InputStream in;
    private long position;

    Reopening(Location file) throws IOException {
      this.file = file;
      in = new BufferedInputStream(file.open());
    }

    void seek(long target) throws IOException {
      if (target < position) {
        in.close();
        in = new BufferedInputStream(file.open());
        position = 0;
      }
      in.skipNBytes(target - position);
      position = target;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int count = in.read(into, offset, length);
      position += Math.max(0, count);
      return count;
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }

  private static final class Counting extends PositionOutputStream {
    private final OutputStream out;
    private long position;

    Counting(OutputStream out) {
      this.out = out;
    }

    @Override
    public long getPos() {
      return position;
    }

    @Override
    public void write(int value) throws IOException {
      out.write(value);
      position++;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      out.write(bytes, offset, length);
      position += length;
    }
  }
}
