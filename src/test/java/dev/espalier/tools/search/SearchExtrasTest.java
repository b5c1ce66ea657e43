package dev.espalier.tools.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.testing.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code --permutations} and {@code --max-overlap} make of a search's list. */
class SearchExtrasTest {
  private static final String NETWORK = "data-samples/interferon-network.tsv";

  @TempDir Path folder;

  @Test
  void permutationsAddAColumnAndChangeNoOther() {
    List<String> plain = search().assertDone().out().lines().toList();
    Invocation tested = search("--permutations", 19).assertDone();

    assertThat(tested.out()).startsWith("rank\tscore\tsize\ttree\tp\n");
    assertThat(tested.out().lines().map(line -> line.substring(0, line.lastIndexOf('\t'))))
        .containsExactlyElementsOf(plain);
    assertThat(tested.out().lines().skip(1).map(line -> Double.valueOf(line.split("\t")[4])))
        .allMatch(p -> p >= 0.05 && p <= 1 && Math.abs(20 * p - Math.rint(20 * p)) < 1e-9);
    assertThat(tested.err()).contains("from 19 shuffles");
  }

  @Test
  void aFolderHasPValuesJustWhenItsLastRunAskedForThem() throws IOException {
    search("--out", folder).assertDone();

    assertThat(search("--out", folder, "--permutations", 5).assertDone().err()).contains("Reused");
    assertThat(Files.readAllLines(folder.resolve("permutations.tsv"))).hasSize(41);
    Invocation.of("report", folder).assertDone();

    search("--out", folder).assertDone();
    assertThat(folder.resolve("permutations.tsv")).doesNotExist();
    assertThat(folder.resolve("results.tsv")).content().isEqualTo(search().out());
  }

  @Test
  void maxOverlapKeepsTheGreedyChoice() {
    List<String> expected = new ArrayList<>();
    for (String tree : trees(search())) {
      Set<String> own = genes(tree);
      if (expected.stream()
          .allMatch(
              rival -> genes(rival).stream().filter(own::contains).count() <= 0.7 * own.size())) {
        expected.add(tree);
      }
    }

    assertThat(expected).hasSizeBetween(2, 20);
    assertThat(trees(search("--max-overlap", 0.7, "--pool", 1))).isEqualTo(expected);
    assertThat(trees(search("--max-overlap", 0.7)))
        .startsWith(expected.toArray(String[]::new))
        .hasSizeBetween(expected.size() + 1, 40);
  }

  @Test
  void aThinnedResultIsNotTakenForTheWholeOne() {
    Path thinned = folder.resolve("thinned");
    search("--out", folder).assertDone();
    search("--out", thinned, "--max-overlap", 0.7).assertDone();

    assertThat(search("--previous", thinned).assertDone().out()).isEqualTo(search().out());
    Invocation diff = Invocation.of("diff", folder, thinned, "--reasons").assertDone();
    assertThat(diff.out()).contains("thinned: ").doesNotContain("missed");
    assertThat(diff.err()).contains("--max-overlap (1, now 0.7)");
  }

  @Test
  void wrongValuesAreRefused() {
    search("--max-overlap", 50).assertRefused("--max-overlap", "0 to 1");
    search("--permutations", -1).assertRefused("--permutations", "negative");
    search("--permutations", 1_000_000).assertRefused("limit", "-k 40");
    Invocation.of("search", "--network", NETWORK, "--grammar", "path", "--permutations", 9)
        .assertRefused("--labels");
  }

  private static List<String> trees(Invocation run) {
    return run.assertDone().out().lines().skip(1).map(line -> line.split("\t")[3]).toList();
  }

  private static Set<String> genes(String tree) {
    return Set.of(tree.split("[(),]+"));
  }

  private static Invocation search(Object... more) {
    List<Object> args = new ArrayList<>(List.of("search", "--network", NETWORK, "-m", 6, "-k", 40));
    args.addAll(List.of("--labels", "data-samples/interferon-labels.tsv", "--grammar", "cascade"));
    args.addAll(List.of(more));
    return Invocation.of(args.toArray());
  }
}
