package dev.espalier.read.table;

import static dev.espalier.testing.Packing.gzip;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.espalier.base.InputException;
import dev.espalier.store.Location;
import dev.espalier.testing.Invocation;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
  private static final String TEXT = "IFNB1\tβ\n\nlast\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsUnicodeWithAMark(String encoding) throws IOException {
    byte[] bytes = ("\ufeff" + TEXT).getBytes(Charset.forName(encoding));

    assertThat(read(bytes)).isEqualTo(TEXT);
    assertThat(read(gzip(bytes))).isEqualTo(TEXT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsUnicodeWithoutAMark(String encoding) throws IOException {
    assertThat(read(TEXT.getBytes(Charset.forName(encoding)))).isEqualTo(TEXT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void readsAnyLineEndWhereverTheBufferEnds(String lineEnd) throws IOException {
    String text = "a\n".repeat(200_000) + "b".repeat(200_000) + "\nunended";

    assertThat(read(text.replace("\n", lineEnd).getBytes(UTF_8))).isEqualTo(text + "\n");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void readsEveryMemberOfAGzipFileFromAPipe() throws Exception {
    Path pipe = folder.resolve("pipe");
    assertThat(Invocation.await(new ProcessBuilder("mkfifo", pipe.toString())).status()).isZero();
    FutureTask<String> reader = new FutureTask<>(() -> TextFile.readString(Location.of(pipe)));
    new Thread(reader).start();

    try (OutputStream out = Files.newOutputStream(pipe)) {
      for (int member = 0; member < 50; member++) {
        out.write(gzip("row\n".getBytes(UTF_8)));
        Thread.sleep(1); // Lets the pipe run dry between members.
      }
    }

    assertThat(reader.get()).isEqualTo("row\n".repeat(50));
  }

  @Test
  void joinsALetterWithItsAccent() throws IOException {
    assertThat(read("e\u0301".getBytes(UTF_8))).isEqualTo("\u00e9\n");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 17 << 20})
  void hashesTheStoredBytesOfSmallAndLargeFiles(int padding) throws Exception {
    byte[] packed = gzip(TEXT.getBytes(UTF_8));
    byte[] stored = Arrays.copyOf(packed, packed.length + padding);

    try (TextFile file = TextFile.open(Location.of(Files.write(folder.resolve("input"), stored)))) {
      assertThat(file.readRest()).isEqualTo(TEXT);
      assertThat(file.source().sha256())
          .isEqualTo(HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(stored)));
    }
  }

  @Test
  void refusesGzipThatIsCutOffAnywhere() throws IOException {
    byte[] whole = gzip(TEXT.getBytes(UTF_8));
    for (int length = 2; length < whole.length; length++) {
      assertRefused(Arrays.copyOf(whole, length), "cut off");
    }
  }

  @Test
  void refusesWhatIsNotText() {
    assertRefused(
        ("ok\n" + "-".repeat(99) + "caf\u0081\n").getBytes(ISO_8859_1), "line 2", "caf", "UTF-8");
    assertRefused("ok\nok\n\0\0\0".getBytes(UTF_8), "line 3", "binary");
    assertRefused("PK\3\4....".getBytes(UTF_8), "zip archive");
    assertRefused(Arrays.copyOf(TEXT.getBytes(UTF_16), 9), "cut off");
    assertRefused("x".repeat(17 << 20).getBytes(UTF_8), "line 1", "16 MB");
  }

  @Test
  void namesAMissingFileAndAFolder() {
    assertThatThrownBy(() -> TextFile.readString(Location.of(folder.resolve("absent.tsv"))))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("absent.tsv", "no such file");
    assertThatThrownBy(() -> TextFile.readString(Location.of(folder)))
        .hasMessageContaining("is a folder");
  }

  private void assertRefused(byte[] bytes, String... words) {
    assertThatThrownBy(() -> read(bytes))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("input")
        .hasMessageContainingAll(words);
  }

  private String read(byte[] bytes) throws IOException {
    return TextFile.readString(Location.of(Files.write(folder.resolve("input"), bytes)));
  }
}
