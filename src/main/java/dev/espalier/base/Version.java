package dev.espalier.base;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;
import java.util.UUID;

/** Which Espalier is running. The build writes both facts into a resource. */
public final class Version {
  private static final Properties BUILD = load();

  private Version() {}

  /** The release, as in 0.2.0. */
  public static String current() {
    return BUILD.getProperty("version", "unknown");
  }

  /**
   * A digest of the sources. Stored work is taken in place of new work only if it is the same,
   * since any change of the code may have corrected a result.
   */
  public static String build() {
    return BUILD.getProperty("digest", "unknown");
  }

  private static Properties load() {
    Properties build = new Properties();
    try (InputStream in = Version.class.getResourceAsStream("build.properties")) {
      if (in == null) { // Compiled without Maven. Unknown code reuses no other process's work.
        build.setProperty("digest", UUID.randomUUID().toString());
      } else {
        build.load(in);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return build;
  }
}
