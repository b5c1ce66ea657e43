package dev.espalier.tools.labels;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.testing.Invocation;
import dev.espalier.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LabelsCommandTest {
  private static final String HEADER = "vertex\tlabel\tweight\n";
  private static final String COURSE =
      """
      gene\t2h\t8h\t24h
      nan\t1\t0\t0
      l(2)gl\tNA\t2.5\t3
      C\t-1.5\t0.99\t1.25
      "#D"\t0\t-2\t-1
      """;

  @TempDir Path folder;

  @Test
  void theInterferonLabelsAreReproducedExactly() throws IOException {
    Path course = Shared.file("data/human/interferon-timecourse.tsv");
    assertThat(timeCourse(course, "--threshold", 1).assertDone().out())
        .isEqualTo(Files.readString(Shared.file("data/human/interferon-labels.tsv")));
  }

  @Test
  void theSampleGivesTheSamplesStages() throws IOException {
    List<String> stages =
        Files.readAllLines(Path.of("data-samples/interferon-labels.tsv")).stream()
            .filter(line -> line.matches(".*\t(t\\d|label)\t.*"))
            .toList();
    assertThat(
            timeCourse("data-samples/interferon-timecourse.tsv", "--threshold", 0.5).out().lines())
        .containsExactlyInAnyOrderElementsOf(stages);
  }

  @Test
  void genesAreLabelledUpOrDown() throws IOException {
    Path course = write("course.tsv", COURSE);
    assertThat(timeCourse(course).out())
        .isEqualTo(HEADER + "C\tt3\t1.25\nl(2)gl\tt2\t2.50\nnan\tt1\t1.00\n");
    Invocation down = timeCourse(course, "--direction", "down");
    assertThat(down.out()).isEqualTo(HEADER + "\"#D\"\tt2\t2.0\nC\tt1\t1.5\n");
    assertThat(down.err()).contains("no gene begins to respond in t3");
  }

  @Test
  void sustainedResponsesAndJoinedStagesFollowTheirDefinition() throws IOException {
    Random random = new Random(1);
    StringBuilder table = new StringBuilder("gene,a,b,c,d,e\n");
    StringBuilder expected = new StringBuilder(HEADER);
    for (int gene = 100; gene < 300; gene++) {
      int[] x = random.ints(5, -2, 5).toArray();
      table.append(
          "G" + gene + "," + x[0] + "," + x[1] + "," + x[2] + "," + x[3] + "," + x[4] + "\n");
      int onset = IntStream.range(0, 4).filter(t -> x[t] >= 2 && x[t + 1] >= 2).min().orElse(-1);
      if (onset >= 0) {
        expected.append("G" + gene + "\tt" + "1123".charAt(onset) + "\t" + x[onset] + "\n");
      }
    }
    Path course = write("course.csv", table.toString());
    assertThat(timeCourse(course, "--threshold", 2, "--sustained", 2, "--stages", "2,1,2").out())
        .isEqualTo(expected.toString());
  }

  @Test
  void onlyFoldChangesAreTimePoints() throws IOException {
    Path course =
        write(
            "wide.csv",
            "id,symbol,baseline,logFC_12h,padj_12h,logFC_4h\n1,A,9,2,0.1,0\n2,A,9,3,0.1,0\n");
    Invocation run = timeCourse(course).assertDone();
    assertThat(run.out()).isEqualTo(HEADER + "A\tt1\t3\n");
    assertThat(run.err())
        .contains("not taken for time points: id, baseline, padj_12h", "earlier than logFC_4h");
    assertThat(timeCourse(course, "--columns", "logFC_4h,4").out()).endsWith("A\tt2\t3\n");
  }

  @Test
  void ratiosAndRsRowNamesAreRead() throws IOException {
    Path course = write("r.txt", "\"early\" \"late\"\n\"A\" 1.9 8\n\"B\" 2 0.25\n");
    assertThat(timeCourse(course, "--ratios").out()).isEqualTo(HEADER + "A\tt2\t3\nB\tt1\t1\n");
  }

  @Test
  void eachTimePointMayBeATestsResults() throws IOException {
    Path early =
        write(
            "4h.csv",
            "\"\",log2FoldChange,pvalue,padj\nA,2,1e-5,1e-3\nB,3,0.01,0.2\nC,4,0.01,NA\n");
    Path late = write("12h.csv", "logFC\tPValue\tFDR\nB\t1.5\t0\t0\nA\t5\t0\t0\nD\t0.5\t0\t0\n");
    assertThat(timeCourse(early, late).out()).isEqualTo(HEADER + "A\tt1\t2.0\nB\tt2\t1.5\n");
    assertThat(timeCourse(early, late, "--max-p", 1).out())
        .isEqualTo(HEADER + "A\tt1\t2\nB\tt1\t3\nC\tt1\t4\n");
    assertThat(timeCourse(early).out()).isEqualTo(HEADER + "A\tt1\t2\n");
    assertThat(timeCourse(late, early).err()).contains("List the files by time");
  }

  @Test
  void badTimeCoursesAreRefused() throws IOException {
    Path course = write("course.tsv", COURSE);
    timeCourse(write("word.tsv", COURSE.replace("2.5", "high"))).assertRefused("line 3", "high");
    timeCourse(write("short.tsv", COURSE + "E\t1\n")).assertRefused("line 6");
    timeCourse(write("bare.tsv", "A\t0.5\t1.5\nB\t2.0\t0.1\n")).assertRefused("no header");
    timeCourse(write("lost.tsv", "2h\t8h\n0.5\t1.5\n-2.0\t0.1\n")).assertRefused("no gene names");
    timeCourse(course, "--threshold", -1).assertRefused("--direction down");
    timeCourse(course, "--stages", "1,1").assertRefused("adds up to 2");
    timeCourse(course, "--sustained", 4).assertRefused("--sustained is 4");
    timeCourse(course, "--columns", "2h,9h").assertRefused("no column \"9h\"");
    timeCourse(course, "--ratios").assertRefused("line 2", "not above 0");
    timeCourse(course, "--max-p", 0.01).assertRefused("--max-p");
    Invocation.of("labels").assertRefused("subcommand");
  }

  @Test
  void virusLabelsSplitThePathwayAndTheTargets() throws IOException {
    Path sets = write("sets.gmt", "Wnt pathway\t\tA\tB\tC\nOther\tno\tE\tF\tG\n");
    Path hits = write("hits.tsv", "virus\tgene\nHPV\tB\nHPV\tD\nHPV\tc\nEBV\tA\n");
    Invocation run = virus(sets, hits, "--pathway", "wnt pathway", "--virus", "HPV").assertDone();
    assertThat(run.out()).isEqualTo("vertex\tlabel\nA\tg\nB\tx\nC\tg\nD\tv\nc\tv\n");
    assertThat(run.err()).contains("by case alone: C (c)");
    assertThat(virus(write("pathway.txt", "A\nB\n"), write("bound.txt", "B\nD\n")).out())
        .isEqualTo("vertex\tlabel\nA\tg\nB\tx\nD\tv\n");
    assertThat(virus(sets, hits, "--pathway", "Other", "--virus", "EBV").err()).contains("no tree");
    virus(sets, hits, "--pathway", "Other").assertRefused("HPV", "EBV", "--virus");
    virus(sets, hits, "--pathway", "wnt", "--virus", "HPV").assertRefused("Wnt pathway");
  }

  private static Invocation timeCourse(Object... args) {
    return labels(List.of("time-course"), args);
  }

  private static Invocation virus(Path sets, Path hits, Object... args) {
    return labels(List.of("virus", "--sets", sets, "--hits", hits), args);
  }

  private static Invocation labels(List<Object> first, Object... args) {
    List<Object> words = new ArrayList<>(List.of("labels"));
    words.addAll(first);
    words.addAll(List.of(args));
    return Invocation.of(words.toArray());
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
