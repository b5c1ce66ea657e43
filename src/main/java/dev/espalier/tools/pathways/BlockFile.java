package dev.espalier.tools.pathways;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.espalier.store.Location;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.zip.CRC32;

/**
 * The container of a preprocessed collection: blocks of bytes that are read and checked one by one.
 *
 * <p>The layout, big-endian: {@link #MAGIC}; the version (int); the stamp of the sources (long);
 * the number of blocks (int); each block's length and CRC-32 (ints); the CRC-32 of that table
 * (int); the blocks. Reading in rising order is fastest.
 */
final class BlockFile implements AutoCloseable {
  /** Rises with any change of the layout, here or in the blocks, or of what they hold. */
  static final int VERSION = 1;

  private static final byte[] MAGIC = "Espalier pathways\n".getBytes(US_ASCII);
  private static final int HEAD_BYTES = MAGIC.length + Integer.BYTES + Long.BYTES + Integer.BYTES;
  private static final int MAX_BLOCKS = 1 << 24;

  private final Location file;
  private final int[] table;
  private final long stamp;

  /** Where each block begins, and at last where the file ends. */
  private final long[] starts;

  private InputStream in;
  private long position;

  private BlockFile(Location file, InputStream in) throws IOException {
    this.file = file;
    this.in = in;
    ByteBuffer head = ByteBuffer.wrap(take(HEAD_BYTES));
    if (!Arrays.equals(head.array(), 0, MAGIC.length, MAGIC, 0, MAGIC.length)) {
      throw damaged();
    }
    if (head.position(MAGIC.length).getInt() != VERSION) {
      throw new IOException("it is from another version of Espalier");
    }
    stamp = head.getLong();
    int count = head.getInt();
    if (count < 1 || count > MAX_BLOCKS) {
      throw damaged();
    }
    byte[] bytes = take(2 * Integer.BYTES * count);
    if (checksum(bytes) != ByteBuffer.wrap(take(Integer.BYTES)).getInt()) {
      throw damaged();
    }
    table = new int[2 * count];
    ByteBuffer.wrap(bytes).asIntBuffer().get(table);
    starts = new long[count + 1];
    starts[0] = position;
    for (int block = 0; block < count; block++) {
      starts[block + 1] = starts[block] + table[2 * block];
    }
  }

  /** The message of a failure is a few words on why the file is of no use. */
  static BlockFile open(Location file) throws IOException {
    InputStream in = file.open();
    try {
      return new BlockFile(file, in);
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  /** Writes under a name of its own and then renames, so that runs at once do not meet. */
  static void write(Location folder, String name, long stamp, List<byte[]> blocks)
      throws IOException {
    folder.createDirectories();
    String own = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Location draft = folder.resolve('.' + name + '.' + own);
    ByteBuffer table = ByteBuffer.allocate(2 * Integer.BYTES * blocks.size());
    table.asIntBuffer().put(tableOf(blocks));
    ByteBuffer head = ByteBuffer.allocate(HEAD_BYTES + table.capacity() + Integer.BYTES);
    head.put(MAGIC).putInt(VERSION).putLong(stamp).putInt(blocks.size());
    head.put(table.array()).putInt(checksum(table.array()));
    try {
      try (OutputStream out = new BufferedOutputStream(draft.create(), 1 << 16)) {
        out.write(head.array());
        for (byte[] block : blocks) {
          out.write(block);
        }
      }
      draft.replace(folder.resolve(name));
    } finally {
      draft.deleteIfExists();
    }
  }

  long stamp() {
    return stamp;
  }

  /** Whether these are the blocks that the file should hold. */
  boolean lists(List<byte[]> blocks) {
    return Arrays.equals(table, tableOf(blocks));
  }

  byte[] read(int block) throws IOException {
    if (starts[block] < position) {
      in.close();
      in = file.open();
      position = 0;
    }
    in.skipNBytes(starts[block] - position);
    position = starts[block];
    byte[] bytes = take(table[2 * block]);
    if (checksum(bytes) != table[2 * block + 1]) {
      throw damaged();
    }
    return bytes;
  }

  @Override
  public void close() {
    try {
      in.close();
    } catch (IOException e) {
      // Nothing was written, so nothing is lost.
    }
  }

  private byte[] take(int length) throws IOException {
    byte[] bytes = in.readNBytes(length);
    position += bytes.length;
    if (bytes.length < length) {
      throw damaged();
    }
    return bytes;
  }

  private static int[] tableOf(List<byte[]> blocks) {
    int[] table = new int[2 * blocks.size()];
    for (int block = 0; block < blocks.size(); block++) {
      table[2 * block] = blocks.get(block).length;
      table[2 * block + 1] = checksum(blocks.get(block));
    }
    return table;
  }

  private static int checksum(byte[] bytes) {
    CRC32 checksum = new CRC32();
    checksum.update(bytes);
    return (int) checksum.getValue();
  }

  private static IOException damaged() {
    return new IOException("it is damaged");
  }
}
