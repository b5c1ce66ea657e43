package dev.espalier.tools.motif;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.Motif;
import dev.espalier.NetworkInput;
import dev.espalier.TableResult;
import dev.espalier.testing.Browser;
import dev.espalier.testing.Integration;
import dev.espalier.testing.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MotifCommandTest {
  private static final String HEADER = "rank\tscore\tmapping\n";
  private static final String FEED_FORWARD = "X _ Y; Y _ Z; X _ Z";
  private static final String RING = "X _ Y; Y _ Z; Z _ X";

  @TempDir Path dir;

  @BeforeEach
  void writeInputs() throws IOException {
    write(
        "network.tsv",
        "source target weight type; a b 1 activation; b c 2 activation; a c 4 activation; a c 3 inhibition; c d 8 activation; d b 16 inhibition");
    write("labels.tsv", "vertex label weight; a kinase 0.5; d kinase 0.25");
  }

  @Test
  void directionsTellFeedForwardFromFeedback() throws IOException {
    assertThat(table(FEED_FORWARD, "--directed")).isEqualTo("1 7.000000 X=a;Y=b;Z=c\n");
    assertThat(table(RING, "--directed")).startsWith("1 26.000000 ").hasLineCount(1);
    assertThat(table(RING)).hasLineCount(2);
  }

  @Test
  void aTypeAsksForThatEdgeAndAFillerForAny() throws IOException {
    assertThat(table("X pp Y; Y -> Z; X inhibition Z", "--directed"))
        .isEqualTo("1 6.000000 X=a;Y=b;Z=c\n");
    assertThat(run("X inhibition Y").err()).contains("warning", "Without --directed");
  }

  @Test
  void distinctDecidesWhatIsOneMatch() throws IOException {
    assertThat(table("X _ Y; Y _ Z")).hasLineCount(8);
    assertThat(table("X _ Y; Y _ Z", "--distinct=vertices")).hasLineCount(4);
    assertThat(table("X _ Y; Y _ Z", "--distinct=mappings")).hasLineCount(16);
  }

  @Test
  void testsAndTheScoresFlagsHold() throws IOException {
    String labels = "--labels=" + dir.resolve("labels.tsv");
    assertThat(table(RING, labels, "--node=Y=kinase", "--node=Y=[!=a]", "--node=Z==b"))
        .isEqualTo("1 26.250000 X=c;Y=d;Z=b\n");
    // (4 * 0.5 + 2 * 7 - 0.25 * 8 - 3 * 1) / 3
    assertThat(
            table(
                FEED_FORWARD,
                labels,
                "--directed",
                "--vertex-factor=4",
                "--edge-factor=2",
                "--hub-penalty=0.25",
                "--vertex-cost=1",
                "--mean"))
        .startsWith("1 3.666667 ");
    assertThat(table(FEED_FORWARD, "--directed", "--edge-transform=log", "--min-score=2.079442"))
        .startsWith("1 2.079442 ");
  }

  @Test
  void anEmptyResultGivesItsCause() throws IOException {
    assertThat(whyEmpty("X activaton Y"))
        .contains("No edge has the type 'activaton'", "'activation'");
    assertThat(whyEmpty(RING, "--node=X=a")).contains("No vertex passes --node X=a", "X==a");
    assertThat(whyEmpty(RING, "--node=X==a", "--node=Y==d")).contains("No edge fits X - Y");
    assertThat(whyEmpty(RING, "--min-score=27")).contains("Lower --min-score");
    assertThat(whyEmpty("X _ Y; Y _ X", "--directed")).contains("never all of them");
  }

  @Test
  void refusesBadQueriesAndOptions() throws IOException {
    run("X _ X").assertRefused("query.sif", "to itself");
    run("X; Y").assertRefused("query.sif", "no edges");
    run("A _ B C D E F G H I J K L M").assertRefused("limit of 12 nodes");
    run(RING, "--node=W=kinase").assertRefused("no node of", "X, Y, Z");
    run(RING, "--node=X").assertRefused("as in X=kinase");
    run(RING, "--node=X=[up &").assertRefused("--node X");
    run(RING, "-k=0").assertRefused("-k is 0");
    run(RING, "--edge-factor=1e6").assertRefused("--edge-factor");
    Invocation.of("motif", "--network", dir.resolve("network.tsv")).assertRefused("--query");
  }

  @Test
  void aQueryInPartsIsWarnedOf() throws IOException {
    assertThat(run("X _ Y; y _ Z").assertDone().err()).contains("parts that no edge joins");
  }

  @Test
  void aTimeLimitThatIsUpGivesAnIncompleteResult() throws IOException {
    TableResult result =
        Motif.in(new NetworkInput().addFile(dir.resolve("network.tsv")))
            .query(write("query.sif", RING))
            .timeLimit(Duration.ofNanos(1))
            .run();
    assertThat(result.complete()).isFalse();
    assertThat(result.whyEmpty().orElseThrow()).contains("--time-limit");
  }

  @Test
  @Integration
  void thePageDrawsTheChosenMatchAndKeepsNamesAsText() throws IOException {
    write("network.tsv", "source target weight; a <b>;x=1 1; <b>;x=1 c 2; a c 4; c d 8; d a 16");
    Path out = dir.resolve("out");
    run(RING, "--out=" + out).assertDone();
    assertThat(out.resolve("results.tsv")).content().contains("='<b>;x=1'");
    try (Browser page = Browser.open(out.resolve("report.html"))) {
      assertThat(page.texts("#match .node text"))
          .containsExactlyInAnyOrder("X", "Y", "Z", "a", "c", "d");
      page.click("#matches tbody tr:nth-child(2)");
      assertThat(page.texts("#match .node text")).contains("<b>;x=1");
    }
    run("X binding Y", "--out=" + out).assertDone();
    try (Browser page = Browser.open(out.resolve("report.html"))) {
      assertThat(page.text("#matches .notice")).contains("The network has no types");
    }
  }

  private Path write(String name, String rows) throws IOException {
    return Files.writeString(dir.resolve(name), rows.replace("; ", "\n").replace(' ', '\t') + "\n");
  }

  private Invocation run(String query, String... flags) throws IOException {
    List<Object> words =
        new ArrayList<>(
            List.of(
                "motif",
                "--query",
                write("query.sif", query),
                "--network",
                dir.resolve("network.tsv")));
    words.addAll(List.of(flags));
    return Invocation.of(words.toArray());
  }

  private String table(String query, String... flags) throws IOException {
    String out = run(query, flags).assertDone().out();
    assertThat(out).startsWith(HEADER);
    return out.substring(HEADER.length()).replace('\t', ' ');
  }

  private String whyEmpty(String query, String... flags) throws IOException {
    Invocation run = run(query, flags).assertDone();
    assertThat(run.out()).isEqualTo(HEADER);
    return run.err();
  }
}
