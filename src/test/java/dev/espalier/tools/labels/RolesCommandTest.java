package dev.espalier.tools.labels;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.testing.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RolesCommandTest {
  private static final String ONTOLOGY =
      """
      format-version: 1.2

      [Term]
      id: GO:0038023
      alt_id: GO:0004872

      [Term]
      id: GO:0004672

      [Term]
      id: GO:0003700

      [Term]
      id: GO:9000001
      is_a: GO:0038023 ! signaling receptor activity
      is_a: GO:0004672 {source="x"}

      [Term]
      id: GO:9000002
      is_a: GO:9000001

      [Term]
      id: GO:9000003
      relationship: regulates GO:0004672

      [Typedef]
      id: GO:9000003
      is_a: GO:0003700
      """;

  @TempDir Path folder;

  @Test
  void commonTermsNeedNoOntology() throws IOException {
    Path gaf =
        file(
            "a.gaf",
            "!gaf-version:2.2"
                + row("EGFR", "enables", "GO:0004714")
                + row("STAT1", "enables", "GO:0000981")
                + row("TRIB1", "NOT|enables", "GO:0004672"));
    assertThat(Invocation.of("labels", "roles", "--annotations", gaf).assertDone().out())
        .isEqualTo("vertex\tlabel\nEGFR\treceptor\nEGFR\tkinase\nSTAT1\ttf\n");
  }

  @Test
  void theOntologyGivesEveryKindOfATerm() throws IOException {
    Path sets = file("go.gmt", "deep(GO:9000002) na A B/old GO:0004872 C D/GO:9000003 na E F");
    Path ontology = Files.writeString(folder.resolve("go.obo"), ONTOLOGY);
    Invocation run =
        Invocation.of(
                "labels",
                "roles",
                "--annotations",
                sets,
                "--ontology",
                ontology,
                "--role",
                "kinase=GO:9000003")
            .assertDone();
    assertThat(run.out().replace('\t', ' ').lines())
        .containsExactly(
            "vertex label",
            "A receptor",
            "B receptor",
            "C receptor",
            "D receptor",
            "E kinase",
            "F kinase");
    assertThat(run.err()).contains("has the role tf");
    Invocation.of(
            "labels",
            "roles",
            "--annotations",
            sets,
            "--ontology",
            ontology,
            "--role",
            "x=GO:1234567")
        .assertRefused("lacks the term GO:1234567");
  }

  @Test
  void refusesWhatGivesNoRoles() throws IOException {
    Path sets = file("kegg.gmt", "glycolysis na A B");
    Invocation.of("labels", "roles", "--annotations", sets)
        .assertRefused("gives no gene a role", "glycolysis");
    Invocation.of("labels", "roles", "--annotations", sets, "--ontology", sets)
        .assertRefused("no OBO file");
    Invocation.of("labels", "roles", "--annotations", sets, "--role", "kinase")
        .assertRefused("phosphatase=GO:0004721");
  }

  private static String row(String gene, String relation, String term) {
    return "/UniProtKB P1 "
        + gene
        + " "
        + relation
        + " "
        + term
        + " PMID:1 IDA  F   protein taxon:9606 20200101 UniProt";
  }

  private Path file(String name, String rows) throws IOException {
    return Files.writeString(
        folder.resolve(name), rows.replace(' ', '\t').replace('/', '\n') + "\n");
  }
}
