package dev.espalier.tools.search.repeats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.espalier.NetworkInput;
import dev.espalier.SearchResult;
import dev.espalier.Tree;
import dev.espalier.TreeSearch;
import dev.espalier.grammar.BuiltIn;
import dev.espalier.network.Labels;
import dev.espalier.network.Network;
import dev.espalier.solver.Constraints;
import dev.espalier.solver.Distinct;
import dev.espalier.solver.Query;
import dev.espalier.solver.Scoring;
import dev.espalier.solver.plan.Plan;
import dev.espalier.solver.plan.Strategy;
import dev.espalier.testing.Invocation;
import dev.espalier.testing.Networks;
import dev.espalier.testing.Stops;
import dev.espalier.tools.search.request.Thinning;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StabilityTest {
  private static final Path FIXTURE = Path.of("src/test/resources/stability-v1");

  @TempDir Path folder;

  @Test
  void aPerturbationDropsATenthJittersTheRestAndKeepsDegreesAndSymmetry() {
    Network network = Networks.random(1, 500, 5000, random -> 2).build();
    Labels labels = new Labels.Builder(network).weight(0, -10).label(0, "a").weight(1, 1e6).build();
    Query query = new Query(1, 3, 1, Scoring.SUM, Distinct.EDGES, Double.NEGATIVE_INFINITY);
    RepeatedSearch search =
        new RepeatedSearch(
            network,
            labels,
            BuiltIn.TREE.grammar(List.of()),
            query,
            Constraints.NONE,
            Strategy.of(Plan.AUTO),
            Thinning.NONE);
    Network changed = new Perturbation(search, 1).network();

    assertThat((double) changed.edgeCount() / network.edgeCount()).isBetween(0.88, 0.92);
    DoubleSummaryStatistics weights = new DoubleSummaryStatistics();
    for (int v = 0; v < changed.vertexCount(); v++) {
      assertThat(changed.degree(v)).isEqualTo(network.degree(v));
      for (int arc = changed.firstArc(v); arc < changed.firstArc(v + 1); arc++) {
        int back = changed.firstArcTo(changed.target(arc), v);
        assertThat(changed.target(back)).isEqualTo(v);
        assertThat(changed.weight(back)).isEqualTo(changed.weight(arc));
        weights.accept(changed.weight(arc));
      }
    }
    assertThat(weights.getMin()).isBetween(1.6, 1.61);
    assertThat(weights.getMax()).isBetween(2.39, 2.4);
    for (int seed = 0; seed < 10; seed++) {
      Labels jittered = new Perturbation(search, seed).labels();
      assertThat(jittered.of(0)).containsExactly("a");
      assertThat(jittered.weight(0)).isBetween(-12.0, -8.0).isNotEqualTo(-10);
      assertThat(jittered.weight(1)).isLessThanOrEqualTo(1e6);
    }
  }

  /**
   * The heavy edge wins whenever it is there. Each of the four equal ones wins a quarter of the
   * time that any is.
   */
  @Test
  void theSharesAreThoseThatChanceGives() {
    NetworkInput rivals = new NetworkInput();
    for (int i = 0; i < 4; i++) {
      rivals.addEdge("A" + i, "B" + i, 1);
    }
    Tree equal = bestEdge(rivals).run().trees().get(0);
    assertThat(equal.edges().get(0).stability().orElseThrow()).isCloseTo(0.25, within(0.05));

    Tree heavy = bestEdge(rivals.addEdge("X", "Y", 10).addEdge("X", "Z", 5)).run().trees().get(0);
    assertThat(heavy.edges().get(0).stability().orElseThrow()).isCloseTo(0.9, within(0.04));
    for (Tree.Vertex vertex : heavy.vertices()) {
      assertThat(vertex.stability().orElseThrow())
          .isCloseTo(vertex.name().equals("X") ? 0.99 : 0.9, within(0.04));
    }
    Tree required = bestEdge(rivals).require("A0").run().trees().get(0);
    assertThat(required.edges().get(0).stability().orElseThrow()).isCloseTo(0.9, within(0.04));
  }

  @Test
  void aDirectedEdgeIsNotHeldByItsReverse() {
    NetworkInput loop = new NetworkInput().directed(true).addEdge("A", "B", 1).addEdge("B", "A", 1);
    assertThat(bestEdge(loop).run().trees().get(0).edges().get(0).stability().orElseThrow())
        .isCloseTo(0.495, within(0.06));
  }

  @Test
  void theTablesHaveTheColumnJustWhenTheLastRunAskedForIt() throws IOException {
    Invocation run =
        PermutationsCommandTest.search("-k 5 --stability 20", "--out", folder).assertDone();
    assertThat(run.err()).contains("of 20 repeats", "no test against chance");
    String genes = Files.readString(folder.resolve("genes.tsv"));
    String edges = Files.readString(folder.resolve("edges.tsv"));
    String page = Files.readString(folder.resolve("report.html"));
    assertThat(List.of(genes, edges))
        .allSatisfy(
            table -> {
              assertThat(table.lines().findFirst().orElseThrow()).endsWith("\tstability");
              assertThat(table.lines().skip(1))
                  .allMatch(row -> row.matches(".*\t[01]\\.\\d[05]0000"));
            });

    Invocation.of("report", folder).assertDone();
    assertThat(folder.resolve("genes.tsv")).hasContent(genes);
    assertThat(folder.resolve("edges.tsv")).hasContent(edges);
    assertThat(folder.resolve("report.html")).hasContent(page);

    PermutationsCommandTest.search("-k 5", "--out", folder).assertDone();
    assertThat(folder.resolve("genes.tsv")).content().doesNotContain("stability");
    assertThat(folder.resolve("stability.json")).doesNotExist();
    PermutationsCommandTest.search("--stability -1").assertRefused("--stability", "0 to 100,000");
  }

  @Test
  void aStopKeepsTheTreesAndTheirPValues() {
    TreeSearch.Builder search =
        bestEdge(new NetworkInput().addEdge("A", "B", 1).addEdge("B", "C", 2))
            .addLabel("A", "a", 1)
            .permutations(3)
            .outputFolder(folder);
    SearchResult stopped = search.listener(Stops.in("stability")).run();
    assertThat(stopped.complete()).isFalse();
    assertThat(folder.resolve("run.json"))
        .content()
        .containsPattern("\"stoppedIn\" ?: \"stability\"");
    Tree stored = SearchResult.open(folder).trees().get(0);
    assertThat(stored.pValue()).isPresent();
    assertThat(stored.vertices().get(0).stability()).isEmpty();
  }

  @Test
  void formatOneIsReadAndDamageIsRefused() throws IOException {
    try (Stream<Path> files = Files.list(FIXTURE)) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(file.getFileName()));
      }
    }
    Tree best = SearchResult.open(folder).trees().get(0);
    assertThat(best.vertices().get(0).stability()).hasValue(0.9);

    Path file = folder.resolve("stability.json");
    String text = Files.readString(file);
    Files.writeString(file, text.replace(best.vertices().get(0).name(), "OTHER"));
    Invocation.of("report", folder).assertRefused("stability.json", "genes");
    Files.writeString(file, text.replace("\"formatVersion\":1", "\"formatVersion\":2"));
    Invocation.of("report", folder).assertRefused("format 2");
  }

  private static TreeSearch.Builder bestEdge(NetworkInput network) {
    return TreeSearch.in(network)
        .builtInGrammar("path")
        .minSize(2)
        .maxSize(2)
        .top(1)
        .stability(600);
  }
}
