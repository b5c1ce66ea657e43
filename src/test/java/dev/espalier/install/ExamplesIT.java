package dev.espalier.install;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.testing.Programs;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the examples from the lite archive, each with the command that their README prints. */
class ExamplesIT {
  private static final String BEST_TREE = "IFNAR2(STAT2(IRF9(IFIT1,ISG15,MX1,RSAD2)))";

  @TempDir Path folder;

  @Test
  void rPassesDataFramesAndGetsThemBack() throws Exception {
    Programs.assumeInstalled("Rscript");

    assertThat(run(LiteArchive.unpackInto(folder), "Rscript examples/r/cascades.R"))
        .contains("26.95", BEST_TREE)
        .containsPattern("In every tree:.* IRF9");
  }

  @Test
  void snakemakeRunsEveryRule() throws Exception {
    Programs.assumeInstalled("snakemake");
    LiteArchive archive = LiteArchive.unpackInto(folder);

    run(archive, "snakemake --snakefile examples/snakemake/Snakefile --cores 2");

    Path results = archive.home().resolve("results");
    assertThat(results.resolve("cascades-7/results.tsv")).content().contains(BEST_TREE);
    assertThat(results.resolve("cytoscape-5/trees.cx2")).content().contains("CXVersion", "IRF9");
  }

  private static String run(LiteArchive archive, String command) throws Exception {
    assertThat(archive.home().resolve("examples/README.md")).content().contains(command);
    return archive.runAtHome("bash", "-c", command).assertDone().out();
  }
}
