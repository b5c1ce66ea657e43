package dev.espalier.store;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which input was read. Safe to share.
 *
 * <p>A cold JVM needs a tenth of a second for its first SHA-256, and most runs never ask for it. So
 * the bytes of a small file are kept, and hashed on demand.
 */
public final class Source {
  private static final int MAX_KEPT_BYTES = 16 << 20;

  private final String name;
  private final List<byte[]> kept = new ArrayList<>();
  private long length;
  private @Nullable MessageDigest digest;
  private @Nullable String sha256;

  public Source(String name) {
    this.name = name;
  }

  /** The path as the user gave it. */
  public String name() {
    return name;
  }

  /** The digest of the stored bytes, before any unpacking, in hexadecimal. */
  public synchronized String sha256() {
    if (sha256 == null) {
      sha256 = HexFormat.of().formatHex(hashKept().digest());
    }
    return sha256;
  }

  /** How many stored bytes have been read. */
  public synchronized long length() {
    return length;
  }

  public synchronized void append(byte[] bytes, int offset, int count) {
    kept.add(Arrays.copyOfRange(bytes, offset, offset + count));
    length += count;
    if (length > MAX_KEPT_BYTES) {
      hashKept();
    }
  }

  public static MessageDigest newDigest() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JVM has SHA-256", e);
    }
  }

  private MessageDigest hashKept() {
    if (digest == null) {
      digest = newDigest();
    }
    for (byte[] bytes : kept) {
      digest.update(bytes);
    }
    kept.clear();
    return digest;
  }
}
