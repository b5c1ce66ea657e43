package dev.espalier.tools.align;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.espalier.base.InputException;
import dev.espalier.store.Location;
import dev.espalier.testing.Shared;
import dev.espalier.tools.align.algorithm.Similarities;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimilarityReaderTest {
  @TempDir Path folder;

  @Test
  void scoresBlastHitsByTheirBestEvalue() throws IOException {
    Similarities read =
        read(
            hit("x", "1e-20")
                + hit("x", "1e-50")
                + hit("x", "1e-30")
                + hit("zero", "0.0")
                + hit("cutoff", "1e-7")
                + hit("weak", "2e-7")
                + hit("old", "e-110"));

    assertThat(read.listedFor("a"))
        .isEqualTo(Map.of("x", 50.0, "zero", 324.0, "cutoff", 7.0, "old", 110.0));
    assertThat(read.score("x", "a")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "query\ttarget\tevalue\tbitscore\na\tx\t1e-12\t80\n",
        "a\tx\t41.5\t200.0\t9.0\t3.0\t1.0\t200.0\t5.0\t204.0\t1e-12\t80\n",
        "score,target,query\n12,x,a\n",
        "qseqid\tsseqid\tpident\tevalue\na\tx\t55.1\t1e-12\n",
        "# Fields: query acc., subject acc., evalue\na\tx\t1e-12\n",
        "# BLASTP 2.14.0+\n# Query: a\n# Fields: query acc.ver, subject acc.ver, evalue, bit score\n"
            + "# 1 hits found\na\tx\t1e-12\t80\n# BLAST processed 1 queries\n"
      })
  void findsTheColumns(String text) throws IOException {
    assertThat(read(text).listedFor("a")).isEqualTo(Map.of("x", 12.0));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "gene\tsymbol\tko\na\tA\tK1 K2\nx\tX\tK1\ny\tY\tK2\nz\tZ\tK3\nlone\tL\t\n",
        "Orthogroup\tyeast\tfly\nOG1\ta\tx, y\nOG2\t\tz\n",
        "HOG\tOG\tGene Tree Parent Clade\tyeast\tfly\nH1\tOG1\tn0\ta\tx, y\nH2\tOG1\tn0\t\tz\n",
        "OG1: a x y\nOG2: z\n"
      })
  void readsOrthologyGroups(String text) throws IOException {
    Similarities read = read(text);

    assertThat(read.groupedGenes()).containsExactlyInAnyOrder("a", "x", "y", "z");
    assertThat(read.score("a", "x")).hasValue(100);
    assertThat(read.score("y", "a")).hasValue(100);
    assertThat(read.score("a", "z")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a,x,1e-9|line 1|Head them query, target",
        "query,target,evalue/a,x,-3|line 2|negative",
        "query,target,evalue/a,x,1e-9/a,y,high|line 3|high",
        "query,target,evalue/a,x,NA|line 2|has no E-value",
        "query,target,score/a,x,1e9|line 2|Scale the column",
        "query,target,score|hits.txt|no rows"
      })
  void refusesWhatCouldBeMisread(String text, String place, String cause) {
    assertThatThrownBy(() -> read(text.replace('/', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(place, cause);
  }

  @Test
  void readsARealBlastTable() {
    Location file = Location.of(Shared.file("formats/blastp.outfmt6"));

    assertThat(SimilarityReader.read(List.of(file), new SimilarityOptions(1e-5, 1)).summary())
        .startsWith("8 hits by E-value, without 1,208");
  }

  private static String hit(String target, String evalue) {
    return "a\t" + target + "\t41.5\t200\t90\t3\t1\t200\t5\t204\t" + evalue + "\t150\n";
  }

  private Similarities read(String text) throws IOException {
    Location file = Location.of(Files.writeString(folder.resolve("hits.txt"), text));
    return SimilarityReader.read(List.of(file), SimilarityOptions.DEFAULT).similarities();
  }
}
