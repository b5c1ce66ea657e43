package dev.espalier.read.networks;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.espalier.base.InputException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Damaged and endless files. The property espalier.fuzz sets the number of damaged ones. */
class HostileFilesTest {
  private static final String DOCTYPE = "<!DOCTYPE graphml [<!ENTITY e 'x>]'><!-- it's -->]>\n";
  private static final List<String> PIECES =
      List.of(
          "<",
          ">",
          "&",
          "&#0;",
          "&#xD800;",
          "\"",
          "'",
          "[",
          "]",
          "{",
          "}",
          ",",
          ":",
          "null",
          "\0",
          "<!--",
          "<?",
          "]]>",
          "<![CDATA[",
          "<!DOCTYPE a [",
          "\u00ff",
          "-",
          "1e999",
          "\\u",
          "[]",
          "{}",
          "<graph>",
          "xmlns:",
          "1.1");

  @Test
  void entitiesAreNeverExpandedNorSilentlyDropped(@TempDir Path folder) throws IOException {
    Path dtd = Files.writeString(folder.resolve("names.dtd"), "<!ENTITY e 'SECRET'>");
    for (String doctype :
        List.of(
            DOCTYPE,
            "<!DOCTYPE graphml SYSTEM '" + dtd.toUri() + "'>",
            "<!DOCTYPE graphml [<!ENTITY e SYSTEM '" + dtd.toUri() + "'>]>")) {
      String text = GraphSample.GRAPHML.replace("<graphml ", doctype + "<graphml ");
      assertThat(GraphSample.of(text).edges())
          .isEqualTo(GraphSample.of(GraphSample.GRAPHML).edges());
      for (String place : List.of("binds", "n3")) {
        assertThatThrownBy(() -> GraphSample.of(text.replace(place, place + "&e;")))
            .isInstanceOf(InputException.class)
            .hasMessageContaining("entity \"e\"");
      }
    }
  }

  @Test
  void endlessFilesAreRefused() {
    String run = "x".repeat(1 << 16);
    assertEndless(NetworkFormat.GRAPHML, "<graphml>", i -> "<a>", "nesting");
    assertEndless(NetworkFormat.GRAPHML, "<graphml><!--", i -> run, "characters");
    assertEndless(NetworkFormat.GRAPHML, "<graphml><a b='", i -> run, "characters");
    assertEndless(
        NetworkFormat.GRAPHML,
        "<graphml><graph><node id='a'><data key='k'>",
        i -> run,
        "characters");
    assertEndless(NetworkFormat.GRAPHML, "<graphml>", i -> "<a" + i + "/>", "different names");
    assertEndless(NetworkFormat.CX, "[{\"a\":", i -> "[", "nesting");
    assertEndless(NetworkFormat.CX, "[{\"a\":\"", i -> run, "characters");
    assertEndless(NetworkFormat.CX, "[{\"nodes\":[{", i -> "\"a" + i + "\":1,", "attributes");
    assertEndless(
        NetworkFormat.CX, "[{\"nodes\":[", i -> "{\"@id\":\"" + i + run + "\"},", "in memory");
  }

  @Test
  void damageGivesOnlyInputErrorsAndPrintsNothing() {
    Map<NetworkFormat, String> samples =
        Map.of(
            NetworkFormat.GRAPHML, GraphSample.GRAPHML.replace("<graphml ", DOCTYPE + "<graphml "),
            NetworkFormat.CYJS, GraphSample.CYJS,
            NetworkFormat.CX, GraphSample.CX,
            NetworkFormat.CX2, GraphSample.CX2);
    List<NetworkFormat> formats = samples.keySet().stream().sorted().toList();
    int rounds = Integer.getInteger("espalier.fuzz", 4000);
    int refused = 0;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream err = System.err;
    System.setErr(new PrintStream(printed, true, UTF_8));
    try {
      for (int seed = 0; seed < rounds; seed++) {
        NetworkFormat format = formats.get(seed % formats.size());
        refused += isRefused(format, damaged(samples.get(format), new Random(seed))) ? 1 : 0;
      }
    } finally {
      System.setErr(err);
    }
    assertThat(printed.toString(UTF_8)).isEmpty();
    assertThat(refused).isBetween(rounds / 2, rounds - rounds / 100);
  }

  private static boolean isRefused(NetworkFormat format, byte[] bytes) {
    try {
      GraphSample.of(format, bytes, NetworkColumns.DEFAULT);
      return false;
    } catch (InputException e) {
      assertThat(e).hasMessageStartingWith("net");
      return true;
    } catch (RuntimeException e) {
      throw new AssertionError(new String(bytes, UTF_8), e);
    }
  }

  private static byte[] damaged(String sample, Random random) {
    StringBuilder text = new StringBuilder(new String(sample.getBytes(UTF_8), ISO_8859_1));
    for (int edits = 1 + random.nextInt(3); edits > 0 && !text.isEmpty(); edits--) {
      int from = random.nextInt(text.length());
      int to = Math.min(text.length(), from + random.nextInt(random.nextBoolean() ? 4 : 60));
      switch (random.nextInt(8)) {
        case 0 -> text.setLength(from);
        case 1 -> text.setCharAt(from, (char) random.nextInt(256));
        case 2, 3 -> text.delete(from, to);
        case 4 -> text.insert(random.nextInt(text.length()), text.substring(from, to));
        default -> text.replace(from, to, PIECES.get(random.nextInt(PIECES.size())));
      }
    }
    return text.toString().getBytes(ISO_8859_1);
  }

  private static void assertEndless(
      NetworkFormat format, String opening, IntFunction<String> piece, String limit) {
    InputStream endless =
        new SequenceInputStream(
            new Enumeration<InputStream>() {
              private int pieces;

              @Override
              public boolean hasMoreElements() {
                return true;
              }

              @Override
              public InputStream nextElement() {
                String text = pieces++ == 0 ? opening : piece.apply(pieces);
                return new ByteArrayInputStream(text.getBytes(UTF_8));
              }
            });
    PartialGraph graph = new PartialGraph("net", NetworkColumns.DEFAULT, PartialGraph.USUAL_NAMES);
    assertThatThrownBy(() -> ((GraphCodec) format.codec()).parse(endless, graph))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("net, line 1", "passes the limit", limit);
  }
}
