package dev.espalier.read.labels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.espalier.base.InputException;
import dev.espalier.network.Labels;
import dev.espalier.network.Network;
import dev.espalier.network.NetworkBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LabelReaderTest {
  private static final Network NETWORK =
      new NetworkBuilder(false).add("JAK1", "STAT1", 1, "").build();
  private static final int JAK1 = 0;
  private static final int STAT1 = 1;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "JAK1\tt1\t2\nSTAT1\ttranscription factor",
        "JAK1 t1 2\nSTAT1 \"transcription factor\"",
        "vertex,label,weight\nJAK1,t1,2\nSTAT1,transcription factor,",
        "Stage;Score;Gene\nt1;2;JAK1\ntranscription factor;;STAT1",
      })
  void readsTheSameLabelsFromEverySpelling(String text) throws IOException {
    Labels labels = read(text).labels();

    assertThat(labels.of(JAK1)).containsExactly("t1");
    assertThat(labels.of(STAT1)).containsExactly("transcription factor");
    assertThat(labels.weight(JAK1)).isEqualTo(2);
    assertThat(labels.weight(STAT1)).isZero();
  }

  @Test
  void mergesFilesAndCountsEachNameOnce() throws IOException {
    Labelling labelling = read("JAK1,t1,-4\nTP53,t1\nTP53,t2", "JAK1,kinase\nJAK1,t2,-3");

    assertThat(labelling.labels().of(JAK1)).containsExactly("kinase", "t1", "t2");
    assertThat(labelling.labels().weight(JAK1)).isEqualTo(-3);
    assertThat(labelling.matched()).isEqualTo(1);
    assertThat(labelling.unmatched()).containsExactly("TP53");
    assertThat(labelling.warnings()).singleElement().asString().contains("1 weight loses");
  }

  @Test
  void readsWeightsAlone() throws IOException {
    Labels labels = read("gene,weight\nJAK1,1.5").labels();

    assertThat(labels.names()).isEmpty();
    assertThat(labels.weight(JAK1)).isEqualTo(1.5);
    assertThat(read("JAK1,2.5").labels().weight(JAK1)).isEqualTo(2.5);
  }

  @Test
  void showsNamesFromBothFilesIfNoneMatches() {
    assertRefused("P23458,t1\nP42224,t2", "P23458, P42224", "JAK1, STAT1", "identifier");
  }

  @Test
  void pointsOutNamesThatDifferByCase() throws IOException {
    assertRefused("Jak1,t1", "case alone: JAK1");
    assertThat(read("JAK1,t1\nStat1,t2").warnings())
        .singleElement()
        .asString()
        .contains("case alone: STAT1");
  }

  @Test
  void refusesWhatIsNoLabelTable() {
    assertRefused("JAK1,t1\nSTAT1", "line 2", "has 1 cell");
    assertRefused("JAK1 transcription factor", "the weight \"factor\"");
    assertRefused("source,target\nJAK1,STAT1", "Give it to --network");
    assertRefused("gene,mean,sd\nJAK1,1.5,0.01", "--vertex-weight-column mean");
  }

  private void assertRefused(String text, String... words) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(words);
  }

  private Labelling read(String... texts) throws IOException {
    List<Path> files = new ArrayList<>();
    for (String text : texts) {
      files.add(Files.writeString(folder.resolve("labels" + files.size()), text));
    }
    return LabelReader.read(files, NETWORK);
  }
}
