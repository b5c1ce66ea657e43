package dev.espalier.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.testing.Invocation;
import dev.espalier.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Real files of every format, against counts that were made without Espalier. */
class RealDownloadsTest {
  private static final Pattern FILTERED =
      Pattern.compile("(?:^|; )([^;]+): (\\d+) vertices, (\\d+) edges");

  private static final Map<String, List<String>> FLAGS_OF_FILTER =
      Map.of(
          "combined_score >= 700", List.of("--min-weight", "0.7"),
          "combined_score >= 0.7", List.of("--min-weight", "0.7"),
          "physical rows with both partners of one organism",
              List.of("--drop", "genetic,cross-species"),
          "named by the first identifier of columns 1 and 2",
              List.of("--source-column", "1", "--target-column", "2"),
          "no COMPLEX: partner", List.of("--drop", "complex"),
          "TYPEA and TYPEB both protein", List.of("--drop", "non-protein"));

  private record Expected(String file, String format, String vertices, String edges, String notes) {
    Invocation inspect(List<String> flags) {
      List<Object> words = new ArrayList<>(List.of("inspect", Shared.file("formats/" + file)));
      words.addAll(flags);
      return Invocation.of(words.toArray());
    }
  }

  @Test
  void countsEveryNetworkWithNoFlags() throws IOException {
    for (Expected network : networks()) {
      assertThat(network.inspect(List.of()).assertDone().out().lines())
          .as(network.file())
          .contains(
              "format\t" + network.format().replace("-derived-csv", ""),
              "vertices\t" + network.vertices(),
              "edges\t" + network.edges());
    }
  }

  @Test
  void countsWhatTheCustomaryFiltersLeave() throws IOException {
    int filters = 0;
    for (Expected network : networks()) {
      for (Matcher note = FILTERED.matcher(network.notes()); note.find(); filters++) {
        Invocation filtered = network.inspect(FLAGS_OF_FILTER.get(note.group(1)));
        if (note.group(3).equals("0")) {
          filtered.assertRefused("no edge left");
        } else {
          assertThat(filtered.assertDone().out().lines())
              .as(network.file())
              .contains("vertices\t" + note.group(2), "edges\t" + note.group(3));
        }
      }
    }
    assertThat(filters).isGreaterThanOrEqualTo(FLAGS_OF_FILTER.size());
  }

  private static List<Expected> networks() throws IOException {
    List<Expected> networks =
        Files.readAllLines(Shared.file("formats/expected.tsv")).stream()
            .map(line -> line.split("\t", -1))
            .filter(cells -> cells[2].matches("\\d+"))
            .map(cells -> new Expected(cells[0], cells[1], cells[2], cells[3], cells[8]))
            .toList();
    assertThat(networks).isNotEmpty();
    return networks;
  }
}
