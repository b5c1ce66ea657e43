package dev.espalier.tools.align.algorithm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.espalier.base.InputException;
import dev.espalier.network.NetworkBuilder;
import dev.espalier.tools.align.algorithm.AlignCase.Shape;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AlignerTest {
  private static final int CASES = Integer.getInteger("cases", 200);
  private static final double ANY = Double.NEGATIVE_INFINITY;

  @ParameterizedTest
  @EnumSource(Shape.class)
  void agreesWithBruteForce(Shape shape) {
    int matched = 0;
    for (int seed = 0; seed < CASES; seed++) {
      AlignCase example = AlignCase.random(seed, shape);
      AllAlignments all = new AllAlignments(example);
      Aligner aligner = new Aligner(example.query());
      all.check(aligner.best(example.target(), example.top(), ANY), ANY, "seed " + seed);
      if (!all.scores().isEmpty()) {
        matched++;
        double least = all.scores().get(all.scores().size() / 3);
        TargetNetwork target = example.target();
        AlignProblem problem = target.problem(example.query(), target.candidates(example.query()));
        long tinyMemory = 2000;
        all.check(
            aligner
                .fittedTo(problem.candidates())
                .best(problem, example.top(), Aligner.leastTotal(least), tinyMemory),
            least,
            "seed " + seed + " from " + least);
      }
    }
    assertTrue(matched > CASES / 3, matched + " cases have an alignment");
  }

  @Test
  void countsSymmetricMatchesOnce() {
    NetworkBuilder network = new NetworkBuilder(false);
    QueryGraph.Builder star = new QueryGraph.Builder(false);
    Similarities.Builder similar = new Similarities.Builder().pair("hub", "center", 1);
    for (int i = 0; i < 12; i++) {
      network.add("center", "v" + i, 1, "");
      similar.member("leaves", "v" + i, 1).member("leaves", "q" + i, 1);
      star.edge("hub", "q" + Math.min(i, 10));
    }
    TargetNetwork target =
        new TargetNetwork(network.build(), similar.build(), new AlignScoring(0, 0, 0, 0, 1));

    assertEquals(12, new Aligner(star.build()).best(target, 100, ANY).size());
  }

  @Test
  void findsTheTreewidthOfRandomGraphs() {
    Random random = new Random(1);
    for (int round = 0; round < 150; round++) {
      QueryGraph.Builder builder = new QueryGraph.Builder(false);
      for (int i = 1 + random.nextInt(40); i > 0; i--) {
        builder.edge("q" + random.nextInt(8), "q" + random.nextInt(8));
      }
      QueryGraph query = builder.build();
      int width = widthByAllSubsets(query);
      if (width <= Decomposition.MAX_WIDTH) {
        assertEquals(width, new Aligner(query).treewidth());
      } else {
        String message = assertThrows(InputException.class, () -> new Aligner(query)).getMessage();
        assertTrue(message.contains("treewidth is " + width + ","), message);
      }
    }
  }

  @Test
  void quotesNamesThatWouldBeMisread() {
    List<Alignment.Pair> pairs =
        List.of(
            new Alignment.Pair("a=b", "-", 1),
            new Alignment.Pair("c", null, 0),
            new Alignment.Pair("d'", "e;'f", 1));

    assertEquals("'a=b'='-';c=-;d'='e;''f'", new Alignment(0, 0, 0, 0, pairs, List.of()).mapping());
  }

  /** The best order of each set of nodes ends in one that sees the rest through the set. */
  private static int widthByAllSubsets(QueryGraph query) {
    int[] width = new int[1 << query.size()];
    for (int set = 1; set < width.length; set++) {
      width[set] = Integer.MAX_VALUE;
      for (int last = 0; last < query.size(); last++) {
        if ((set >> last & 1) == 0) {
          continue;
        }
        int seen = 1 << last;
        for (int pass = 0; pass < query.size(); pass++) {
          for (QueryGraph.Edge edge : query.edges()) {
            int ends = 1 << edge.from() | 1 << edge.to();
            seen |= (ends & seen & set) != 0 ? ends : 0;
          }
        }
        int own = Math.max(width[set & ~(1 << last)], Integer.bitCount(seen & ~set));
        width[set] = Math.min(width[set], own);
      }
    }
    return width[width.length - 1];
  }
}
