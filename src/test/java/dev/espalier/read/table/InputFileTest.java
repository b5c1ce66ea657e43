package dev.espalier.read.table;

import static dev.espalier.testing.Packing.gzip;
import static dev.espalier.testing.Packing.zip;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.espalier.base.InputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputFileTest {
  private static final String TEXT = "A\tB\nB\tC\n";
  private static final byte[] BYTES = TEXT.getBytes(UTF_8);

  @Test
  void showsItsStartAndStillGivesEveryByte() throws IOException {
    byte[] marked = ("\ufeff" + TEXT).getBytes(UTF_8);
    try (InputFile file = InputFile.of("Net.SIF.gz", gzip(marked))) {
      assertThat(file.firstLines()).containsExactly("A\tB", "B\tC");
      assertThat(file.contentName()).isEqualTo("net.sif");
      assertThat(file.bytes().readAllBytes()).isEqualTo(marked);
    }
  }

  @Test
  void takesTheOneFileOfDataFromAZipArchive() {
    Map<String, byte[]> entries = new LinkedHashMap<>();
    entries.put("data/", new byte[0]);
    entries.put("data/README.txt", "Notes".getBytes(UTF_8));
    entries.put("data/net.sif.gz", gzip(BYTES));
    entries.put("__MACOSX/data/._net.sif.gz", new byte[9]);

    assertThat(InputFile.of("input", zip(entries)).contentName()).isEqualTo("data/net.sif");
    assertThat(read(zip(entries))).isEqualTo(TEXT);
    entries.put("other.tsv", BYTES);
    assertRefused(zip(entries), "several files", "other.tsv");
    assertRefused(zip(Map.of()), "without a file");
  }

  @Test
  void refusesAZipArchiveThatIsCutAnywhere() {
    byte[] whole = zip(Map.of("net.tsv", BYTES));
    for (int length = 4; length < whole.length; length++) {
      assertRefused(Arrays.copyOf(whole, length), "cut off");
    }
  }

  @Test
  void refusesGzipThatIsCutWithinAnyMember() {
    byte[] member = gzip(BYTES);
    byte[] whole = joined(member, member, member);

    assertThat(read(whole)).isEqualTo(TEXT.repeat(3));
    for (int length = 2; length < whole.length; length++) {
      if (length % member.length != 0) {
        assertRefused(Arrays.copyOf(whole, length), "cut off");
      }
    }
    assertRefused(joined(member, BYTES), "damaged");
  }

  @Test
  void refusesBgzipThatIsCutEvenBetweenMembers() {
    byte[] whole = joined(bgzip(BYTES), bgzip(BYTES), bgzip(new byte[0]));

    assertThat(read(whole)).isEqualTo(TEXT.repeat(2));
    for (int length = 2; length < whole.length; length++) {
      assertRefused(Arrays.copyOf(whole, length), "cut off");
    }
  }

  @Test
  void readsAndHashesALongFileAndNoticesItsDamagedEnd() throws Exception {
    Random random = new Random(3);
    StringBuilder block = new StringBuilder();
    random.ints(20_000).forEach(number -> block.append(number).append('\n'));
    byte[][] members = new byte[40][];
    Arrays.fill(members, gzip(block.toString().getBytes(UTF_8)));
    byte[] stored = joined(members);

    try (InputFile file = InputFile.of("input", stored)) {
      assertThat(file.lines().readRest().equals(block.toString().repeat(40))).isTrue();
      assertThat(file.source().sha256())
          .isEqualTo(HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(stored)));
    }
    stored[stored.length - 5] ^= 1;
    assertRefused(stored, "damaged");
  }

  @Test
  void refusesWhatUnpacksBeyondAllMeasure() {
    byte[][] members = new byte[2000][];
    Arrays.fill(members, gzip("A\tB\n".repeat(1 << 18).getBytes(UTF_8)));

    assertThatThrownBy(() -> InputFile.of("input", joined(members)).source())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("200 times its size");
    assertRefused(gzip(gzip(gzip(BYTES))), "an archive within archives");
  }

  @Test
  void readsWindows1252AndSaysSo() {
    byte[] stored = "A\tB\nCafé\t–\n".getBytes(Charset.forName("windows-1252"));
    TextFile lines = InputFile.of("input", stored).lines();

    assertThat(lines.readRest()).isEqualTo("A\tB\nCafé\t–\n");
    assertThat(lines.warnings()).singleElement().asString().contains("line 2", "1252", "Café");
    assertThat(read(joined("β".getBytes(UTF_8), new byte[] {(byte) 0xe9}))).isEqualTo("βé\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ' '                                            | is empty
          <!DOCTYPE html><p>Gone                         | web page
          <?xml version="1.0"?><html>                    | web page
          <?xml version="1.0"?><Error><Code>AccessDenied | server's error
          { "error": "no such network" }                 | server's error
          404: Not Found                                 | server's error
          version https://git-lfs.github.com/spec/v1     | git lfs pull
          %PDF-1.7                                       | PDF
          """)
  void refusesWhatAFailedDownloadLeaves(String text, String cause) {
    assertRefused(text.getBytes(UTF_8), cause);
  }

  private static void assertRefused(byte[] stored, String... words) {
    assertThatThrownBy(() -> read(stored), "%d bytes", stored.length)
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("input")
        .hasMessageContainingAll(words);
  }

  private static String read(byte[] stored) {
    try (InputFile file = InputFile.of("input", stored)) {
      return file.lines().readRest();
    }
  }

  /** A member with bgzip's extra field. */
  private static byte[] bgzip(byte[] bytes) {
    byte[] plain = gzip(bytes);
    byte[] header = Arrays.copyOf(plain, 10);
    header[3] = 4;
    byte[] extra = {6, 0, 'B', 'C', 2, 0, (byte) (plain.length + 7), 0};
    return joined(header, extra, Arrays.copyOfRange(plain, 10, plain.length));
  }

  private static byte[] joined(byte[]... parts) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    for (byte[] part : parts) {
      all.writeBytes(part);
    }
    return all.toByteArray();
  }
}
