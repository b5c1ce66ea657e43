package dev.espalier.read.labels;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.base.InputException;
import dev.espalier.read.labels.LabelFile.Entry;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Random tables whose columns are shuffled, renamed and padded with decoys. Each is read right, or
 * is refused with flags of which one leads to the right reading.
 */
class ShuffledColumnsTest {
  private static final int TABLES = 200;

  enum Content {
    LABELS,
    SCORES,
    RESULTS,
    MARKERS
  }

  private record Cells(String heading, List<String> values) {}

  @TempDir Path folder;
  private Random random = new Random(0);
  private int rows;
  private int unknownHeadings;

  @ParameterizedTest
  @EnumSource
  void neverMisreads(Content content) {
    int read = 0;
    for (int seed = 0; seed < TABLES; seed++) {
      random = new Random(1000L * content.ordinal() + seed);
      rows = 12 + random.nextInt(70);
      // Small numbers are vertices too, so row and cluster numbers match the network.
      boolean entrez = random.nextInt(4) == 0;
      String stem = pick("ZNF", "Slc", "cg");
      List<String> genes =
          cells(i -> entrez ? Integer.toString(900 + 13 * i) : stem + (100 + 7 * i));
      List<String> vertices =
          Stream.concat(
                  genes.stream().filter(gene -> random.nextInt(5) > 0),
                  Stream.of("0", "1", "2", "3"))
              .toList();
      List<Cells> columns = new ArrayList<>();
      columns.add(
          new Cells(
              entrez
                  ? pick("gene", "Entrez ID", "GeneID")
                  : pick("gene", "Symbol", "names", "Gene names", "hgnc_symbol", unknown()),
              genes));
      List<String> expected = fill(content, genes, columns);
      addDecoys(content, columns);
      Cells ofGenes = columns.get(0);
      Collections.shuffle(columns, random);
      if (content == Content.SCORES && columns.size() == 3 && columns.get(0).equals(ofGenes)) {
        Collections.reverse(columns); // In "vertex, flags, weight" the flags are rightly labels.
      }
      String text = text(columns, pick("\t", ","));
      LabelTexts texts = new LabelTexts(folder, vertices);
      try {
        assertThat(LabelTexts.entries(texts.read("table", text)))
            .as(text.substring(0, 100))
            .isEqualTo(expected);
        read++;
      } catch (InputException refusal) {
        assertThat(adviceLeadsTo(expected, texts, text, refusal, List.of()))
            .as(refusal.getMessage())
            .isTrue();
      }
    }
    assertThat(read).isGreaterThan(TABLES * 2 / 3);
  }

  private static boolean adviceLeadsTo(
      List<String> expected,
      LabelTexts texts,
      String text,
      InputException refusal,
      List<String> given) {
    for (String[] offer : LabelTexts.offers(refusal)) {
      List<String> flags = Stream.concat(given.stream(), Stream.of(offer)).toList();
      try {
        if (LabelTexts.entries(texts.read("table", text, flags.toArray(String[]::new)))
            .equals(expected)) {
          return true;
        }
      } catch (InputException next) {
        if (given.isEmpty() && adviceLeadsTo(expected, texts, text, next, flags)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Adds the columns that mean something, and returns the right entries. */
  private List<String> fill(Content content, List<String> genes, List<Cells> columns) {
    List<String> labels =
        cells(
            i ->
                content == Content.MARKERS
                    ? Integer.toString(i % 3)
                    : pick("early", "late", "kinase"));
    List<String> values =
        cells(i -> Double.toString((random.nextInt(80) - 40) / 8.0 + (i == 0 ? -9 : 0) + 0.0625));
    List<String> adjusted = cells(i -> i < 3 ? "0.001" : pick("0.001", "0.02", "0.3", "NA"));
    switch (content) {
      case LABELS ->
          columns.add(new Cells(pick("label", "Class", "stage", "pathway", unknown()), labels));
      case SCORES ->
          columns.add(new Cells(pick("score", "prize", "weight", "my_zscore", unknown()), values));
      case RESULTS, MARKERS -> {
        String prefix = pick("", "", "IFN_", "treated vs mock.");
        columns.add(
            new Cells(prefix + pick("log2FoldChange", "logFC", "avg_logFC", "LFC"), values));
        columns.add(
            new Cells(prefix + pick("padj", "FDR", "pvals_adj", "adj.P.Val", "q-value"), adjusted));
        columns.add(new Cells(prefix + pick("pvalue", "p_val", "P.Value"), cells(i -> "1e-9")));
      }
    }
    if (content == Content.MARKERS) {
      columns.add(new Cells(pick("cluster", "contrast", "cell type"), labels));
    }
    List<Entry> entries = new ArrayList<>();
    for (int i = 0; i < rows; i++) {
      double value = Double.parseDouble(values.get(i));
      if (content == Content.LABELS || content == Content.SCORES) {
        entries.add(
            content == Content.LABELS
                ? new Entry(genes.get(i), labels.get(i), Double.NaN)
                : new Entry(genes.get(i), "", value));
      } else if (adjusted.get(i).startsWith("0.0")) {
        String label =
            content == Content.RESULTS
                ? (value > 0 ? "up" : "down")
                : labels.get(i) + (value > 0 ? "" : "_down");
        entries.add(new Entry(genes.get(i), label, Math.abs(value)));
      }
    }
    return entries.stream().map(LabelTexts::shown).toList();
  }

  /** A lone measurement beside labels would rightly be their weight, so labels get none. */
  private void addDecoys(Content content, List<Cells> columns) {
    List<Cells> decoys =
        new ArrayList<>(
            List.of(
                new Cells(pick("id", "", "n"), cells(i -> Integer.toString(i + 1))),
                new Cells(unknown(), cells(i -> pick("TRUE", "FALSE"))),
                new Cells("strand", cells(i -> pick("+", "-"))),
                new Cells("chr", cells(i -> Integer.toString(1 + random.nextInt(22)))),
                new Cells(unknown(), cells(i -> Integer.toString(random.nextInt(5000)))),
                new Cells(pick("description", unknown()), cells(i -> "protein number " + i)),
                new Cells(pick("probe", "transcript_id"), cells(i -> (2000 + i) + "_at"))));
    if (content != Content.LABELS) {
      decoys.add(
          new Cells(unknown(), cells(i -> Double.toString(random.nextInt(1000) / 16.0 + 0.01))));
    }
    Collections.shuffle(decoys, random);
    columns.addAll(decoys.subList(0, random.nextInt(5)));
  }

  private String text(List<Cells> columns, String separator) {
    return IntStream.range(-1, rows)
        .mapToObj(
            row ->
                columns.stream()
                    .map(column -> row < 0 ? column.heading() : column.values().get(row))
                    .collect(Collectors.joining(separator)))
        .collect(Collectors.joining("\n"));
  }

  private List<String> cells(IntFunction<String> ofRow) {
    return IntStream.range(0, rows).mapToObj(ofRow).toList();
  }

  private String unknown() {
    return pick("foo", "Messung", "col ") + (char) ('c' + unknownHeadings++ % 9);
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
