package dev.espalier;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.testing.Invocation;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ApiExampleTest {
  @ParameterizedTest
  @ValueSource(strings = {"## Example", "## Networks from memory"})
  void theManualsExampleCompilesAndPrintsWhatTheManualShows(String heading, @TempDir Path folder)
      throws Exception {
    String page = Files.readString(Path.of("docs/java-api.md"));
    String section = page.substring(page.indexOf(heading));
    Path source = Files.writeString(folder.resolve("Example.java"), block(section, "java"));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classPath = System.getProperty("java.class.path");

    Invocation example =
        Invocation.await(
            new ProcessBuilder(
                java,
                "@conf/jvm.options",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                classPath,
                source.toString(),
                folder.toString()));

    assertThat(example.assertDone().out()).isEqualToNormalizingNewlines(block(section, "text"));
  }

  private static String block(String page, String language) {
    String fence = "```" + language + "\n";
    int start = page.indexOf(fence) + fence.length();
    return page.substring(start, page.indexOf("```", start));
  }
}
