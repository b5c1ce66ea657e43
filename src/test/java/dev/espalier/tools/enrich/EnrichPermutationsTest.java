package dev.espalier.tools.enrich;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.Enrich;
import dev.espalier.TableResult;
import dev.espalier.testing.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The network is a ring in which each gene is joined to the next three. Sets are runs of the ring,
 * so every tree is rich in some.
 */
class EnrichPermutationsTest {
  private static final int GENES = 300;

  @TempDir Path folder;
  private Path network;
  private Path sets;
  private Path labels;
  private Path result;

  @BeforeEach
  void write() throws IOException {
    Random random = new Random(0);
    StringBuilder edges = new StringBuilder("source\ttarget\tweight\n");
    StringBuilder runs = new StringBuilder();
    for (int i = 0; i < GENES; i++) {
      for (int step = 1; step <= 3; step++) {
        edges.append(gene(i) + "\t" + gene(i + step) + "\t" + 0.1 * random.nextDouble() + "\n");
      }
      if (i % 5 == 0) {
        runs.append(
            "run"
                + i
                + "\t\t"
                + IntStream.range(i, i + 20)
                    .mapToObj(EnrichPermutationsTest::gene)
                    .collect(Collectors.joining("\t"))
                + "\n");
      }
    }
    network = Files.writeString(folder.resolve("network.tsv"), edges);
    sets = Files.writeString(folder.resolve("sets.gmt"), runs);
    labels = folder.resolve("labels.tsv");
    result = folder.resolve("result");
  }

  @Test
  void randomLabelsPassThePlainTestButNotTheEmpiricalOne() throws IOException {
    int plain = 0;
    int empirical = 0;
    int withBackground = 0;
    for (int seed = 0; seed < 15; seed++) {
      search(seed, 0, "-k", 5);
      TableResult found = enrich().save(false).run();
      plain += least(found, "fdr") <= 0.05 ? 1 : 0;
      empirical += least(found, "empirical_fdr") <= 0.05 ? 1 : 0;
      withBackground +=
          least(enrich().save(false).background(labels).run(), "empirical_fdr") <= 0.05 ? 1 : 0;
    }
    assertThat(plain).isGreaterThan(12);
    assertThat(empirical).isLessThanOrEqualTo(3);
    assertThat(withBackground).isLessThanOrEqualTo(3);
  }

  @Test
  void aPlantedModuleIsSignificantAndIsSaved() throws IOException {
    search(1, 20, "-k", 4, "--max-overlap", 0);
    TableResult found = enrich().permutations(99).run();
    TableResult.Row best = found.rows().get(0);
    assertThat(best.text("term")).isEqualTo("run0");
    assertThat(best.number("empirical_p")).isEqualTo(0.01);
    assertThat(best.number("empirical_fdr")).isEqualTo(0.01);
    assertThat(String.join("\n", found.summary()))
        .contains("99 shuffles", "Go by empirical_fdr", "and not whether");

    String page = Files.readString(result.resolve("report.html"));
    assertThat(page).contains("\"empiricalFdr\":0.01");
    Invocation.of("report", result).assertDone();
    assertThat(result.resolve("report.html")).hasContent(page);
  }

  /** The one tree that the constraints allow is that of every shuffle too. */
  @Test
  void theShufflesKeepTheSearchsConstraints() throws IOException {
    search(1, 20, "-k", 1, "--require", "g1", "--require", "g2", "--at-most", "2:[degree > 0]");
    assertThat(least(enrich().run(), "empirical_p")).isEqualTo(1);
  }

  @Test
  void theColumnsComeLastAndTheLabelsMustBeFound() throws IOException {
    search(1, 0, "-k", 5);
    assertThat(command().assertDone().err()).contains("Caution:", "give --permutations");
    String table = command("--genes", "--permutations", 5).assertDone().out();
    assertThat(table)
        .startsWith("term\tname\toverlap\tsize\tp\tfdr\tgenes\tempirical_p\tempirical_fdr\n");

    Path moved = Files.move(labels, folder.resolve("moved.tsv"));
    command("--permutations", 5).assertRefused("SHA-256", "--labels");
    assertThat(command("--genes", "--permutations", 5, "--labels", moved).out()).isEqualTo(table);
    command("--permutations", 100_001).assertRefused("limit");
    command("--shuffle", "labelled").assertRefused("--permutations");
    command("--permutations", 5, "--curve", "--term", "run0").assertRefused("--curve");
  }

  @Test
  void aTimeLimitLeavesTheColumnsEmptyAndTheFolderAsItWas() throws IOException {
    search(1, 0, "-k", 5);
    Invocation run = command("--permutations", 99, "--time-limit", "1e-9").assertDone();
    assertThat(run.out().lines().skip(1)).isNotEmpty().allMatch(row -> row.endsWith("\t\t"));
    assertThat(run.err()).contains("Stopped during the permutations");
    assertThat(result.resolve("enrichment.json")).doesNotExist();
  }

  /** Labels a third of the genes at random, and the first so many with a higher weight. */
  private void search(int seed, int planted, Object... flags) throws IOException {
    Random random = new Random(seed);
    StringBuilder rows = new StringBuilder("vertex\tlabel\tweight\n");
    for (int i = 0; i < GENES; i++) {
      if (i < planted || random.nextInt(3) == 0) {
        rows.append(gene(i) + "\tup\t" + (random.nextDouble() + (i < planted ? 1 : 0)) + "\n");
      }
    }
    Files.writeString(labels, rows);
    Stream<Object> words =
        Stream.of(
            "search",
            "--network",
            network,
            "--labels",
            labels,
            "--grammar",
            "T -> up(T*)",
            "-m",
            5,
            "--out",
            result);
    Invocation.of(Stream.concat(words, Stream.of(flags)).toArray()).assertDone();
  }

  private Enrich enrich() {
    return new Enrich().result(result).sets(sets).permutations(19);
  }

  private Invocation command(Object... flags) {
    return Invocation.of(
        Stream.concat(Stream.of("enrich", result, "--sets", sets), Stream.of(flags)).toArray());
  }

  private static double least(TableResult table, String column) {
    return table.rows().stream().mapToDouble(row -> row.number(column)).min().orElseThrow();
  }

  private static String gene(int index) {
    return "g" + index % GENES;
  }
}
