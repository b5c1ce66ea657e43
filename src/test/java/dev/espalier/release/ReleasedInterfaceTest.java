package dev.espalier.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Fails if a flag, an output column or a public signature of a release is gone. A release's lists
 * never change. {@link #main} writes those of a new one, into a folder that has its commands.txt.
 */
@ParameterizedClass
@ValueSource(strings = "0.1.0")
record ReleasedInterfaceTest(String release) {
  public static void main(String[] args) throws IOException {
    Path folder = Path.of(args[0]);
    List<String> calls = Files.readAllLines(folder.resolve("commands.txt"));
    Files.write(folder.resolve("flags.txt"), FlagList.facts());
    Files.write(folder.resolve("signatures.txt"), SignatureList.facts());
    Files.write(
        folder.resolve("columns.txt"), ColumnList.facts(calls, Files.createTempDirectory("out")));
  }

  @Test
  void everyFlagStays() throws IOException {
    assertKept("flags.txt", FlagList.facts());
  }

  @Test
  void everyPublicSignatureStays() throws IOException {
    assertKept("signatures.txt", SignatureList.facts());
  }

  @Test
  void everyOutputColumnStays(@TempDir Path scratch) throws IOException {
    assertKept("columns.txt", ColumnList.facts(lines("commands.txt"), scratch));
  }

  private void assertKept(String list, Set<String> today) throws IOException {
    List<String> released = lines(list);
    assertThat(released).hasSizeGreaterThan(100);
    assertThat(released.stream().filter(fact -> !today.contains(fact)))
        .as("what is gone of " + list)
        .isEmpty();
  }

  private List<String> lines(String file) throws IOException {
    return Files.readAllLines(Path.of("src/test/resources/release-" + release, file));
  }
}
