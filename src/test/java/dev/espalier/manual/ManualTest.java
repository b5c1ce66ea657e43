package dev.espalier.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.espalier.cli.Main;
import dev.espalier.manual.Page.Block;
import dev.espalier.manual.Page.Line;
import dev.espalier.store.Location;
import dev.espalier.testing.Integration;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine.ParameterException;

/** Holds the manual to the conventions that docs/architecture.md gives. */
class ManualTest {
  /** The blocks that look like commands to a reader, but that nothing would run. */
  private static final Set<String> OTHER_SHELLS = Set.of("", "bash", "console", "shell", "zsh");

  @Integration
  @TestFactory
  List<DynamicTest> everyCommandRunsAsPrinted(@TempDir Path folder) throws IOException {
    ExecutorService terminals = Executors.newFixedThreadPool(2);
    List<DynamicTest> tests = new ArrayList<>();
    for (Page page : manual()) {
      if (page.blocks().stream().anyMatch(Block::runs)) {
        Future<?> run =
            terminals.submit(
                () -> {
                  Terminal.check(page, folder.resolve(page.file()));
                  return null;
                });
        tests.add(dynamicTest(page.file().toString(), run::get));
      }
    }
    terminals.shutdown();
    assertThat(tests).isNotEmpty();
    return tests;
  }

  @Test
  void everyOtherCommandIsMarkedAndParses() throws IOException {
    assertThat(manual().stream().flatMap(page -> badCommands(page).stream())).isEmpty();
  }

  @Test
  void everyLinkResolves() throws IOException {
    List<String> broken = new ArrayList<>();
    for (Page page : pagesIn("README.md", "docs", "data-samples", "examples")) {
      broken.addAll(brokenLinks(page));
    }
    assertThat(broken).isEmpty();
  }

  @Test
  void faultyCommandsAndLinksAreFound() throws IOException {
    Page page =
        Page.of(
            Path.of("docs/faulty.md"),
            """
                ./espalier inspect a.tsv
            ```console
            $ espalier inspect a.tsv
            ```
            <!-- not run: it is an example -->
            ```sh
            espalier search --network <(cat a) --grammar 'S -> a(b); T -> c' -m 3 2> log # why
            cat a | espalier search \\
              --no-such-flag
            A=b scripts/submit.sh --deploy-mode cluster -- serch
            ```
            [a](grammar.md#limits) [b](grammar.md#nowhere) [c](nothing.md) `[d](code)`
            """);

    assertThat(badCommands(page))
        .satisfiesExactly(
            fault -> assertThat(fault).startsWith("docs/faulty.md:1:"),
            fault -> assertThat(fault).startsWith("docs/faulty.md:2:"),
            fault -> assertThat(fault).contains("--no-such-flag"),
            fault -> assertThat(fault).contains("serch"));
    assertThat(brokenLinks(page))
        .containsExactly("docs/faulty.md:12: grammar.md#nowhere", "docs/faulty.md:12: nothing.md");
  }

  @Integration
  @Test
  void failuresAndOtherOutputAreFound(@TempDir Path folder) {
    for (String markdown :
        List.of(
            "```sh\nfalse\ntrue\n```",
            "```sh\nespalier inspect nothing.tsv | cat\n```",
            "```sh\necho 1\n```\n\n```tsv\n2\n```")) {
      Page page = Page.of(Path.of("faulty.md"), markdown);
      assertThatThrownBy(() -> Terminal.check(page, Files.createTempDirectory(folder, "page")))
          .hasMessageContaining("faulty.md:1");
    }
  }

  private static List<String> badCommands(Page page) {
    List<String> faults = new ArrayList<>();
    for (Line line : page.lines()) {
      if (line.text().startsWith("    ") && !Calls.in(line.text()).isEmpty()) {
        faults.add(page.place(line.number()) + ": Put this command in an sh block.");
      }
    }
    for (Block block : page.blocks()) {
      if (OTHER_SHELLS.contains(block.language()) && !Calls.in(block.text()).isEmpty()) {
        faults.add(page.place(block.line()) + ": Make this an sh block.");
      } else if (block.language().equals("sh") && !block.runs()) {
        for (List<String> call : Calls.in(block.text())) {
          try {
            parse(call.toArray(String[]::new));
          } catch (ParameterException e) {
            faults.add(page.place(block.line()) + ": " + e.getMessage());
          }
        }
      }
    }
    return faults;
  }

  private static void parse(String[] args) {
    Main.withCommands(args)
        .registerConverter(Location.class, Location::of)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .parseArgs(args);
  }

  private static List<String> brokenLinks(Page page) throws IOException {
    List<String> broken = new ArrayList<>();
    for (Line link : page.links()) {
      String[] parts = link.text().split("#", 2);
      Path target = parts[0].isEmpty() ? page.file() : page.file().resolveSibling(parts[0]);
      if (!Files.exists(target)
          || (parts.length == 2 && !Page.read(target).anchors().contains(parts[1]))) {
        broken.add(page.place(link.number()) + ": " + link.text());
      }
    }
    return broken;
  }

  private static List<Page> manual() throws IOException {
    return pagesIn("README.md", "docs");
  }

  private static List<Page> pagesIn(String... roots) throws IOException {
    List<Page> pages = new ArrayList<>();
    for (String root : roots) {
      try (Stream<Path> files = Files.walk(Path.of(root))) {
        for (Path file : files.filter(path -> path.toString().endsWith(".md")).sorted().toList()) {
          pages.add(Page.read(file));
        }
      }
    }
    return pages;
  }
}
