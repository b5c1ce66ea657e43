package dev.espalier.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Programs that a test needs and a machine may lack. */
public final class Programs {
  private Programs() {}

  /** Skips the test, and says why, unless the program is in the PATH. */
  public static void assumeInstalled(String name) {
    boolean found =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, name)));
    String reason = "Skipping a test, because there is no " + name + " in the PATH.";
    if (!found) {
      System.err.println(reason); // Maven's summary counts skips, but gives no reasons.
    }
    assumeTrue(found, reason);
  }
}
