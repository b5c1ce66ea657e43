package dev.espalier.store;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/** A location whose drafts can take only so many more bytes. */
public record SmallDisk(Location real, AtomicLong room) implements Location {
  @Override
  public OutputStream create() throws IOException {
    if (!real.toString().endsWith("-draft")) {
      return real.create(); // A lock's heartbeat would use up the room at random moments.
    }
    return new FilterOutputStream(real.create()) {
      @Override
      public void write(int value) throws IOException {
        if (room.decrementAndGet() < 0) {
          throw new IOException("No space left on device");
        }
        out.write(value);
      }
    };
  }

  @Override
  public Location resolve(String name) {
    return new SmallDisk(real.resolve(name), room);
  }

  @Override
  public String realAddress() throws IOException {
    return real.realAddress();
  }

  @Override
  public boolean exists() throws IOException {
    return real.exists();
  }

  @Override
  public boolean isDirectory() throws IOException {
    return real.isDirectory();
  }

  @Override
  public long size() throws IOException {
    return real.size();
  }

  @Override
  public List<String> list() throws IOException {
    return real.list();
  }

  @Override
  public InputStream open() throws IOException {
    return real.open();
  }

  @Override
  public void createDirectories() throws IOException {
    real.createDirectories();
  }

  @Override
  public void replace(Location target) throws IOException {
    real.replace(((SmallDisk) target).real);
  }

  @Override
  public void deleteIfExists() throws IOException {
    real.deleteIfExists();
  }

  @Override
  public String toString() {
    return real.toString();
  }
}
