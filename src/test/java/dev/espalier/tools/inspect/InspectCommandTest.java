package dev.espalier.tools.inspect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.testing.Invocation;
import dev.espalier.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InspectCommandTest {
  @TempDir Path folder;

  @Test
  void describesANetwork() throws IOException {
    Path network = write("net", "from,to,note,weight\nA,B,x,2\nB,A,y,-1\nB,C,z,0.5\nC,C,z,9\n");

    assertThat(Invocation.of("inspect", network).assertDone().out())
        .isEqualTo(
            """
            format\tplain
            vertices\t3
            edges\t2
            directed\tno
            edge_types\t-
            weight_min\t0.5
            weight_max\t2
            dropped_self_loops\t1
            dropped_repeats\t1
            rows\t4
            separator\tcommas
            header\tyes
            columns\tsource = column 1 (from), target = column 2 (to), weight = column 4
            ignored_columns\tnote
            """);
    assertThat(Invocation.of("inspect", "--directed", network).out()).contains("edges\t3\n");
  }

  @Test
  void describesLabelsAloneOrAgainstANetwork() throws IOException {
    Path labels = write("labels", "A t1 2\nZ t2\n");

    assertThat(Invocation.of("inspect", "--labels", labels).assertDone().out().lines())
        .contains("format\tlabels", "vertices\t2", "labels\tt1, t2", "weight_max\t2");
    assertThat(Invocation.of("inspect", write("net", "A B"), "--labels", labels).out().lines())
        .contains("labels\tt1", "matched_names\t1", "unmatched_names\t1", "unmatched_examples\tZ");
    assertThat(Invocation.of("inspect", "data-samples/interferon-labels.tsv").out())
        .startsWith("format\tlabels\n");
  }

  @Test
  void tellsLabelsFromANetworkByContentOrFlags() throws IOException {
    Path results = write("de", ",baseMean,log2FoldChange,padj\nA,9,2,0.001\nB,9,-1,0.02\n");

    assertThat(Invocation.of("inspect", results).assertDone().out()).contains("labels\tdown, up\n");
    assertThat(Invocation.of("inspect", results, "--max-p", 0.01).out()).contains("labels\tup\n");
    assertThat(Invocation.of("inspect", write("hits", "A\nB\n")).out()).contains("labels\thits\n");
    assertThat(Invocation.of("inspect", write("pairs", "A x\n"), "--label-format", "table").out())
        .startsWith("format\tlabels\n");
  }

  @Test
  void refusesBadInputWithItsPlace() throws IOException {
    Invocation.of("inspect", write("net", "A B 1\nB C high")).assertRefused("net, line 2", "high");
    Invocation.of("inspect").assertRefused("Give a FILE");
  }

  @Test
  void countsARealInteractome() {
    Path network = Shared.file("data/human/interactome-irefindex14.tsv");

    assertThat(Invocation.of("inspect", network).assertDone().out().lines())
        .contains("vertices\t15746", "edges\t181826");
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
