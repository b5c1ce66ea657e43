package dev.espalier.tools.screen;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.grammar.BuiltIn;
import dev.espalier.network.GeneSets;
import dev.espalier.network.GeneSets.GeneSet;
import dev.espalier.network.Network;
import dev.espalier.solver.Distinct;
import dev.espalier.solver.Match;
import dev.espalier.solver.Query;
import dev.espalier.solver.Scoring;
import dev.espalier.solver.plan.Plan;
import dev.espalier.solver.plan.Strategy;
import dev.espalier.testing.Networks;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The viral grammar ties massively and has loose bounds, so it has a brute force of its own. */
class PairSearchesTest {
  private static final Scoring RULES = new Scoring(0, 0, 1, false, false);

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "COLOR"})
  void everyPairGetsTheBestViralScore(Plan plan) {
    Set<Integer> seen = new HashSet<>();
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      Network network = Networks.random(seed, 13, 26, unused -> 1).build();
      int maxSize = 3 + random.nextInt(6);
      PairSearches screen =
          new PairSearches(
              network,
              sets(network, 2, 0.55, random),
              sets(network, 3, 0.6, random),
              BuiltIn.VIRAL.grammar(PairSearches.LABELS),
              new Query(1, maxSize, 1, RULES, Distinct.EDGES, Double.NEGATIVE_INFINITY),
              new Strategy(plan, 1e-6, seed, OptionalInt.empty(), 64));
      for (int hits = 0; hits < 2; hits++) {
        for (int set = 0; set < 3; set++) {
          Match best = screen.run(screen.index(hits, set)).best();
          int expected =
              new AllTrees(network, screen.hits().get(hits), screen.sets().get(set), maxSize)
                  .best();
          assertThat(best == null ? 0 : best.score()).as("seed " + seed).isEqualTo(expected);
          seen.add(expected);
        }
      }
    }
    assertThat(seen).contains(0, 4, 8, 9, 13).hasSizeGreaterThan(12);
  }

  private static GeneSets sets(Network network, int count, double share, Random random) {
    return new GeneSets(
        IntStream.range(0, count)
            .mapToObj(i -> network.names().stream().filter(name -> random.nextDouble() < share))
            .map(members -> new GeneSet("set", "", members.toList()))
            .toList());
  }

  /** Grows every tree breadth first. A g takes one x and any v's, and an x takes x's and g's. */
  private static final class AllTrees {
    private final Network network;
    private final char[] label;
    private final int[] vertex;
    private final int[] xChildren;

    AllTrees(Network network, GeneSet hits, GeneSet set, int maxSize) {
      this.network = network;
      label = new char[network.vertexCount()];
      for (int v = 0; v < label.length; v++) {
        int hit = hits.members().contains(network.name(v)) ? 1 : 0;
        label[v] = "-vgx".charAt(hit + (set.members().contains(network.name(v)) ? 2 : 0));
      }
      vertex = new int[maxSize];
      xChildren = new int[maxSize];
    }

    int best() {
      int best = 0;
      for (vertex[0] = 0; vertex[0] < label.length; vertex[0]++) {
        best = label[vertex[0]] == 'x' ? Math.max(best, grow(1, 0, 0, 4)) : best;
      }
      return best;
    }

    private int grow(int size, int firstParent, int firstChild, int score) {
      boolean whole =
          IntStream.range(0, size).allMatch(i -> label[vertex[i]] != 'g' || xChildren[i] == 1);
      int best = whole ? score : 0;
      for (int parent = firstParent; parent < size && size < vertex.length; parent++) {
        for (int child = parent == firstParent ? firstChild : 0; child < label.length; child++) {
          int placed = child;
          if (List.of("xx", "xg", "gx", "gv").contains("" + label[vertex[parent]] + label[child])
              && network.hasArc(vertex[parent], child)
              && IntStream.range(0, size).noneMatch(i -> vertex[i] == placed)) {
            int isX = label[child] == 'x' ? 1 : 0;
            vertex[size] = child;
            xChildren[parent] += isX;
            int gain = 4 * isX + (label[child] == 'v' ? 1 : 0);
            best = Math.max(best, grow(size + 1, parent, child + 1, score + gain));
            xChildren[parent] -= isX;
          }
        }
      }
      return best;
    }
  }
}
