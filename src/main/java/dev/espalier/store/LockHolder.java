package dev.espalier.store;

import dev.espalier.base.InputException;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Who holds a folder's lock.
 *
 * @param text the lock file's content, which is empty while the holder is still writing it
 */
record LockHolder(String text) {
  private static final Pattern FORM = Pattern.compile("process (\\d{1,18}) on (\\S+) since \\S+");

  /** This process, from now on. No two calls give the same text. */
  static LockHolder here() {
    return new LockHolder(
        "process " + ProcessHandle.current().pid() + " on " + host() + " since " + Instant.now());
  }

  /** Whether it ran on a machine of this one's name, which has no such process any more. */
  boolean seemsGone() {
    Matcher parts = FORM.matcher(text);
    return parts.matches()
        && parts.group(2).equals(host())
        && ProcessHandle.of(Long.parseLong(parts.group(1))).isEmpty();
  }

  InputException refusal(Location folder) {
    return new InputException(
        "Another run is writing "
            + folder
            + (FORM.matcher(text).matches() ? ": " + text.replaceFirst("\\.\\d+Z$", "Z") : "")
            + ". Wait for it or stop it, or give --out another folder.");
  }

  private static String host() {
    try {
      Path kernel = Path.of("/proc/sys/kernel/hostname"); // Java's own way may wait for DNS.
      return Files.isReadable(kernel)
          ? Files.readAllLines(kernel).get(0)
          : InetAddress.getLocalHost().getHostName();
    } catch (IOException e) {
      return "unknown";
    }
  }
}
