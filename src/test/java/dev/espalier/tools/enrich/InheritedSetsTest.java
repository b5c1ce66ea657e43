package dev.espalier.tools.enrich;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.espalier.network.GeneSets.GeneSet;
import dev.espalier.read.labels.GeneSetFile;
import dev.espalier.read.labels.GeneSetReader;
import dev.espalier.read.labels.Ontology;
import dev.espalier.store.Location;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InheritedSetsTest {
  private static final String OBO =
      """
      format-version: 1.2

      [Term]
      id: T:root
      name: all \\{things\\} {source="x"} ! a comment

      [Term]
      id: T:kind
      name: a kind
      alt_id: T:other
      is_a: T:root ! all things

      [Term]
      id: T:part
      name: a part
      relationship: part_of T:kind {source="x"} ! a kind
      relationship: regulates T:apart

      [Term]
      id: T:apart
      name: apart
      relationship: has_part T:part

      [Term]
      id: T:old
      is_obsolete: true
      replaced_by: T:part

      [Term]
      id: T:gone
      is_obsolete: true
      consider: T:kind

      [Typedef]
      id: part_of
      is_a: T:apart
      """;

  @TempDir Path folder;

  @Test
  void genesRiseByKindAndPartUnderCurrentIds() throws IOException {
    GeneSetFile sets =
        inherited(OBO, "T:part\t\tA\nT:other\t\tB\nT:old\t\tC\nT:gone\t\tD\nT:new\tits own\tE\n");
    assertThat(sets.sets().sets())
        .containsExactly(
            new GeneSet("T:part", "a part", List.of("A", "C")),
            new GeneSet("T:kind", "a kind", List.of("A", "B", "C")),
            new GeneSet("T:root", "all {things}", List.of("A", "B", "C")),
            new GeneSet("T:new", "its own", List.of("E")));
    assertThat(String.join("\n", sets.warnings()))
        .contains("lacks 1 term", "T:new", "1 obsolete term", "T:gone");
  }

  @Test
  void agreesWithATransitiveClosureEvenWithCycles() throws IOException {
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(seed);
      boolean[][] below = new boolean[12][12];
      StringBuilder obo = new StringBuilder();
      StringBuilder gmt = new StringBuilder();
      for (int term = 0; term < 12; term++) {
        below[term][term] = true;
        obo.append("[Term]\nid: T:" + term + "\n");
        gmt.append("T:" + term + "\t\tg" + term + "\n");
        for (int links = random.nextInt(3); links > 0; links--) {
          int parent = random.nextInt(12);
          below[term][parent] = true;
          obo.append(
              (random.nextBoolean() ? "is_a: T:" : "relationship: part_of T:") + parent + "\n");
        }
      }
      for (int via = 0; via < 12; via++) {
        for (boolean[] row : below) {
          for (int to = 0; to < 12; to++) {
            row[to] |= row[via] && below[via][to];
          }
        }
      }
      assertThat(inherited(obo.toString(), gmt.toString()).sets().sets())
          .hasSize(12)
          .allSatisfy(
              set -> {
                int term = Integer.parseInt(set.name().substring(2));
                assertThat(set.members())
                    .containsExactlyInAnyOrderElementsOf(
                        IntStream.range(0, 12)
                            .filter(own -> below[own][term])
                            .mapToObj(own -> "g" + own)
                            .toList());
              });
    }
  }

  @Test
  void setsThatAreNoTermsAreRefused() {
    assertThatThrownBy(() -> inherited(OBO, "apoptosis\t\tA\n"))
        .hasMessageContainingAll("No set of", "apoptosis", "drop --ontology");
  }

  private GeneSetFile inherited(String obo, String gmt) throws IOException {
    return InheritedSets.of(
        GeneSetReader.read(Location.of(Files.writeString(folder.resolve("sets.gmt"), gmt))),
        Ontology.read(Location.of(Files.writeString(folder.resolve("terms.obo"), obo))));
  }
}
