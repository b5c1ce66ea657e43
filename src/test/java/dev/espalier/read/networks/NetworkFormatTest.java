package dev.espalier.read.networks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.read.table.InputFile;
import org.junit.jupiter.api.Test;

class NetworkFormatTest {
  @Test
  void ofTwoFormatsThatRecognizeAFileTheLaterOneReadsIt() {
    assertThat(formatOf("A\tB\t0.5\n")).isEqualTo(NetworkFormat.PLAIN);
    assertThat(formatOf("A\tpp\tB\n")).isEqualTo(NetworkFormat.SIF);
    assertThat(formatOf("<pathway><!-- from <graphml> --></pathway>"))
        .isEqualTo(NetworkFormat.KGML);
  }

  @Test
  void ofTwoDatabasesTheOneWhoseMarkComesFirstReadsIt() {
    String string = "protein1\tprotein2\tcombined_score\n";
    String signor = "ENTITYA\tENTITYB\tEFFECT\n";

    assertThat(formatOf(string + signor)).isEqualTo(NetworkFormat.STRING);
    assertThat(formatOf(signor + string)).isEqualTo(NetworkFormat.SIGNOR);
  }

  private static NetworkFormat formatOf(String text) {
    try (InputFile file = InputFile.of("net", text.getBytes(UTF_8))) {
      return new NetworkCandidate(file, NetworkOptions.DEFAULT).format();
    }
  }
}
