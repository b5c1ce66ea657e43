package dev.espalier.install;

import dev.espalier.testing.Invocation;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/** The archive without Spark, unpacked outside the checkout. */
record LiteArchive(Path home) {
  static final Path FILE = Path.of(System.getProperty("espalier.liteArchive"));

  static LiteArchive unpackInto(Path folder) throws Exception {
    LiteArchive archive = new LiteArchive(Files.createDirectory(folder.resolve("an installation")));
    archive.runAtHome("tar", "-xzf", FILE, "--strip-components=1").assertDone();
    return archive;
  }

  /** Runs its launcher in the tests' working folder, where their relative paths hold. */
  Invocation espalier(Object... words) throws Exception {
    ProcessBuilder process = process(words);
    process.command().add(0, home.resolve("espalier").toString());
    return Invocation.await(process);
  }

  /** Runs a program in the archive's folder, which is also first in the PATH. */
  Invocation runAtHome(Object... words) throws Exception {
    return Invocation.await(process(words).directory(home.toFile()));
  }

  private ProcessBuilder process(Object... words) {
    ProcessBuilder process =
        new ProcessBuilder(Stream.of(words).map(String::valueOf).toArray(String[]::new));
    Map<String, String> variables = process.environment();
    variables.keySet().removeIf(name -> name.matches("(SPARK|ESPALIER)_.*"));
    variables.put("PATH", home + File.pathSeparator + variables.get("PATH"));
    variables.put("ESPALIER_JAVA_OPTS", "-XX:TieredStopAtLevel=1");
    return process;
  }
}
