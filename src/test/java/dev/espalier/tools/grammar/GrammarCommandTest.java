package dev.espalier.tools.grammar;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.cli.Main;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GrammarCommandTest {
  private static final String NETWORK = "data-samples/interferon-network.tsv";
  private static final String LABELS = "data-samples/interferon-labels.tsv";
  private static final Path MANUAL = Path.of("docs/grammar.md");

  @TempDir Path folder;

  private record Result(int status, String out, String err) {}

  @Test
  void showsScoresTypesAndGapsInTheSizes() throws IOException {
    Result result = grammar(file("S -> \"a b\"((<up>L L)+ | L) : -0.5\nL -> [=X | !c]"), "-m", "7");
    assertThat(result.out())
        .contains("S/0 -> \"a b\" : -0.5\n", " -> S/0 @ <up>L\n", "L/0 -> [=X | !c]\n")
        .contains("Sizes up to 7\n  2-3, 5, 7\n");
  }

  @Test
  void saysWhyThereIsNoSize() throws IOException {
    assertThat(grammar("cascade", "-m", "2").out()).contains("the smallest tree has 3 vertices");
    assertThat(grammar(file("S -> a(L{300})\nL -> b(M)\nM -> c")).out())
        .contains("more than 500 vertices");
    Result endless = grammar(file("S -> a(S)"));
    assertThat(endless.out()).contains("derives no tree");
    assertThat(endless.err()).contains("warning: ", ":1:1: The head 'S' is unproductive");
  }

  @Test
  void takesACascadesStagesFromTheLabels() {
    assertThat(grammar("cascade").err()).contains("three stages");
    Result labelled = grammar("cascade", "--labels", LABELS);
    assertThat(labelled.out()).contains("Sizes up to 9\n  4-9\n");
    assertThat(labelled.err()).isEmpty();
  }

  @Test
  void checksNamesAgainstTheDataThatAreGiven() throws IOException {
    String file = file("S -> [kinse | =STAT11](<bindng>S?)");
    assertThat(grammar(file).err()).isEmpty();
    assertThat(grammar(file, "--labels", LABELS).err()).contains("'kinase'?").hasLineCount(1);
    assertThat(grammar(file, "--network", NETWORK).err())
        .contains("'STAT1'?", "'binding'?")
        .hasLineCount(2);
    assertThat(grammar(file, "--network", NETWORK, "--labels", LABELS).err()).hasLineCount(3);
  }

  @Test
  void refusesBadInputWithStatusTwo() throws IOException {
    Result undefined = grammar(file("Signal -> receptor(Kinse)\nKinase -> kinase"));
    assertThat(undefined.status()).isEqualTo(2);
    assertThat(undefined.out()).isEmpty();
    assertThat(Files.readString(MANUAL))
        .contains(undefined.err().replace(folder + "/", "").indent(4));
    assertThat(grammar("cascde").err()).contains("Did you mean 'cascade'?");
    assertThat(grammar("tree", "-m", "501").status()).isEqualTo(2);
  }

  @ParameterizedTest
  @MethodSource("publishedGrammars")
  void publishedGrammarsAreSound(String text) throws IOException {
    Result result =
        text.startsWith("S -> x(") // The viral grammar has labels of its own.
            ? grammar(file(text))
            : grammar(file(text), "--network", NETWORK, "--labels", LABELS);
    assertThat(result.err()).isEmpty();
    assertThat(result.out()).contains("Example shapes");
  }

  static Stream<String> publishedGrammars() throws IOException {
    Stream.Builder<String> texts = Stream.builder();
    grammarsOfTheManual().forEach(texts);
    try (Stream<Path> files = Files.list(Path.of("data-samples/grammars"))) {
      for (Path file : files.sorted().toList()) {
        texts.add(Files.readString(file));
      }
    }
    return texts.build();
  }

  private static List<String> grammarsOfTheManual() throws IOException {
    List<String> blocks =
        Pattern.compile("```grammar\n(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(MANUAL))
            .results()
            .map(block -> block.group(1))
            .toList();
    assertThat(blocks).isNotEmpty();
    return blocks;
  }

  private String file(String text) throws IOException {
    return Files.writeString(folder.resolve("my.grammar"), text).toString();
  }

  private static Result grammar(String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] call = Stream.concat(Stream.of("grammar"), Stream.of(args)).toArray(String[]::new);
    int status = Main.run(call, out, err);
    return new Result(status, out.toString(UTF_8), err.toString(UTF_8));
  }
}
