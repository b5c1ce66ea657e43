package dev.espalier.cli.completion;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.testing.Integration;
import dev.espalier.testing.Invocation;
import dev.espalier.testing.Programs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Presses Tab in real shells, on a terminal that zsh's module zpty provides. */
@Integration
class CompletionTest {
  /** Takes the shell, its set-up and the lines. Prints each line as it stands after a Tab. */
  private static final String TYPIST =
      """
      zmodload zsh/zpty
      zpty shell "$1"
      zpty -w shell "$2"'; espalier() { echo "$*" >> lines; }; echo "rea""dy"'
      zpty -r shell screen '*ready*'
      for line in "${@:3}"; do
        zpty -w shell "espalier $line"$'\\t''; echo "do""ne"'
        zpty -r shell screen '*done*'
      done
      zpty -d shell
      cat lines
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "bash --norc -i, unset HISTFILE; source scripts/espalier.bash",
    "zsh -f -i, autoload -Uz compinit; compinit -u -D; source scripts/_espalier",
    "zsh -f -i, fpath+=($PWD/scripts); autoload -Uz compinit; compinit -u -D"
  })
  void completesCommandsFlagsValuesAndFiles(String shell, String setUp) throws Exception {
    Programs.assumeInstalled("zsh");
    Completion.write(folder.resolve("scripts"));
    Files.createFile(folder.resolve("my network.tsv"));
    Map<String, String> lines = new LinkedHashMap<>();
    lines.put("sea", "search");
    lines.put("index bu", "index build");
    lines.put("pathways acy", "pathways acyclic");
    lines.put("pathways --no-c", "pathways --no-cache");
    lines.put("labels time-course --rat", "labels time-course --ratios");
    lines.put("labels time-course my", "labels time-course my network.tsv");
    lines.put("search --directed --dry", "search --directed --dry-run");
    lines.put("search --plan ex", "search --plan exact");
    lines.put("search --plan=pa", "search --plan=paper");
    lines.put("search --grammar casc", "search --grammar cascade");
    lines.put("search --grammar my", "search --grammar my network.tsv");
    lines.put("search --labels a --labels my", "search --labels a --labels my network.tsv");
    lines.put("grammar vir", "grammar viral");
    lines.put("search -m my", "search -m my"); // A number is no file.
    lines.put("inspect --dry", "inspect --dry"); // That is a flag of another command.

    ProcessBuilder typist = new ProcessBuilder("zsh", "-fc", TYPIST, "typist", shell, setUp);
    typist.command().addAll(lines.keySet());
    typist.environment().putAll(Map.of("TERM", "vt100", "INPUTRC", "/dev/null"));

    assertThat(Invocation.await(typist.directory(folder.toFile())).assertDone().out().lines())
        .containsExactlyElementsOf(lines.values());
  }
}
