package dev.espalier.read.labels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.espalier.network.Labels;
import dev.espalier.network.Network;
import dev.espalier.network.NetworkBuilder;
import dev.espalier.read.names.NameMap;
import dev.espalier.read.table.TableSource;
import dev.espalier.store.Location;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BumWeightsTest {
  private static final Network NETWORK =
      new NetworkBuilder(false)
          .add("G1", "G200", 1, "")
          .add("ZERO", "MISSING", 1, "")
          .add("UNLISTED", "G1", 1, "")
          .build();

  @TempDir Path folder;

  @Test
  void weighsTestedAndUntestedVertices() throws IOException {
    Labelling labelling =
        read("pvalue", i -> Math.pow(i / 200.0, i <= 40 ? 4 : 1), "ZERO,2,0\nMISSING,1,NA");
    Labels labels = labelling.labels();

    assertThat(weight(labels, "G1")).isPositive().isEqualTo(weight(labels, "ZERO"));
    assertThat(weight(labels, "UNLISTED")).isNegative().isEqualTo(weight(labels, "MISSING"));
    // The weights are linear in log p, which is 0 for G200 and -1 for an untested vertex.
    assertThat(weight(labels, "UNLISTED") - weight(labels, "G200"))
        .isCloseTo(
            (weight(labels, "G1") - weight(labels, "G200")) / (4 * Math.log(200)), within(1e-9));
    assertThat(labels.of(NETWORK.vertex("G1"))).containsExactly("up");
    assertThat(labels.of(NETWORK.vertex("G200"))).isEmpty();
    assertThat(labelling.summary())
        .contains("201 p-values", "lambda = 0.", "FDR of 0.01 the threshold");
  }

  @Test
  void refusesNoiseAndAdjustedValuesAndWarnsOfAFilteredTable() throws IOException {
    assertThatThrownBy(() -> read("pvalue", i -> i / 200.0, "")).hasMessageContaining("noise");
    assertThatThrownBy(() -> read("padj", i -> 1e-3 / i, ""))
        .hasMessageContaining("no raw p-values");
    assertThat(read("pvalue", i -> 1e-3 / i, "").warnings())
        .anyMatch(warning -> warning.contains("every gene that was tested"));
  }

  private static double weight(Labels labels, String gene) {
    return labels.weight(NETWORK.vertex(gene));
  }

  private Labelling read(String heading, IntToDoubleFunction p, String moreRows)
      throws IOException {
    StringBuilder text = new StringBuilder("gene,logFC," + heading + "\n");
    for (int i = 1; i <= 200; i++) {
      text.append("G" + i + ",1," + p.applyAsDouble(i) + "\n");
    }
    Path file = Files.writeString(folder.resolve("results"), text + moreRows);
    LabelOptions options = LabelOptions.ofFlags(Map.of("--weight-by", "bum", "--fdr", "0.01"));
    return LabelReader.merge(
        List.of(TableSource.of(Location.of(file))), NETWORK, options, NameMap.NONE);
  }
}
