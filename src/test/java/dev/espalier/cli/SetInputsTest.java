package dev.espalier.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.testing.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sets, hit lists and time courses in the layouts of other tools, through whole commands. */
class SetInputsTest {
  @TempDir Path folder;
  private Path network;

  @BeforeEach
  void writeNetwork() throws IOException {
    network = write("network", "JAK1 TYK2 3\nTYK2 IRF9 2\nIRF9 MX1 1");
  }

  @Test
  void enrichesWithSeveralTermsInACellOrTheSetFirst() throws IOException {
    assertThat(
            enrich(
                    "JAK1\tGO:0000021;GO:0000022\nTYK2\tGO:0000021\nIRF9\tGO:0000022\nMX1\tGO:0000022")
                .out())
        .contains("GO:0000021\t\t2\t2\t0.166667");
    Invocation setFirst = enrich("kinases\tJAK1\nkinases\tTYK2\ntargets\tMX1");
    assertThat(setFirst.out()).contains("kinases\t\t2\t2");
    assertThat(setFirst.err()).contains("The genes are in column 2");
  }

  @Test
  void showsNamesOfBothSidesIfNoneMatches() throws IOException {
    enrich("kinases\tna\t3716\t7297").assertRefused("3716, 7297", "JAK1, TYK2", "columns 3 onward");
  }

  @Test
  void findsNothingForGenesOfWhichNothingIsKnown() throws IOException {
    String row = "DB\tP\t%s\t\t%s\tREF:1\t%s\t\tP\t\t\tprotein\ttaxon:9606\t20240101\tDB\n";
    Invocation run =
        enrich(
            row.formatted("JAK1", "GO:0008150", "ND")
                + row.formatted("TYK2", "GO:0008150", "ND")
                + row.formatted("MX1", "GO:0051607", "IDA"));

    assertThat(run.assertDone().out()).doesNotContain("GO:0008150");
    assertThat(run.err()).contains("2 of 3 rows say that nothing is known", "1 in all");
  }

  @Test
  void screensAColumnForEachList() throws IOException {
    Invocation run =
        Invocation.of(
            "screen",
            "--network",
            network,
            "--sets",
            write("sets.gmt", "S\tna\tJAK1\tTYK2\tIRF9\tMX1"),
            "--hits",
            write("hits", "flu\tmumps\nJAK1\tIRF9\nTYK2\tMX1"));

    assertThat(run.assertDone().out().lines().map(line -> line.split("\t")[0]))
        .containsExactly("hits", "flu", "mumps");
  }

  @Test
  void takesNeitherCountsNorMeansForFoldChanges() throws IOException {
    timeCourse("gene,0h,6h\nMX1,30,2400\nACTB,8000,8100").assertRefused("not counts");
    assertThat(timeCourse("gene,baseMean,3h,6h\nMX1,700,0.1,2.5").assertDone().out())
        .endsWith("MX1\tt2\t2.5\n");
    Invocation infinite = timeCourse("gene,3h,6h\nMX1,-Inf,Inf\nIRF9,1.5,0");
    assertThat(infinite.out()).endsWith("MX1\tt2\t1.5\n");
    assertThat(infinite.err()).contains("2 infinite fold changes were capped");
    timeCourse("gene,contrast,logFC,FDR\nMX1,3h,1,0.01\nMX1,6h,2,0.01")
        .assertRefused("several contrasts");
  }

  @Test
  void needsAFlagToBeObeyedForOneFileOnly() throws IOException {
    Invocation run =
        Invocation.of(
            "inspect",
            network,
            "--labels",
            write("results", "gene,logFC,FDR\nMX1,2,0.08"),
            "--labels",
            write("kinases", "JAK1\nTYK2"),
            "--max-p",
            0.1,
            "--list-label",
            "kinase");

    assertThat(run.assertDone().out().lines()).contains("labels\tkinase, up");
  }

  private Invocation timeCourse(String text) throws IOException {
    return Invocation.of("labels", "time-course", write("course", text));
  }

  private Invocation enrich(String sets) throws IOException {
    Path result = folder.resolve("result");
    Invocation.of(
            "search", "--network", network, "--grammar", "path", "-m", 2, "-k", 1, "--out", result)
        .assertDone();
    return Invocation.of("enrich", result, "--sets", write("sets", sets), "--no-save");
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
