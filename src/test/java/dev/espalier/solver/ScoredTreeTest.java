package dev.espalier.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ScoredTreeTest {
  private static final Ranking.Kind MEAN_OF_EDGES =
      Ranking.Kind.of(
          new Query(1, 500, 1, new Scoring(1, 1, 1, false, true), Distinct.EDGES, 0), 1);

  @Test
  void aTreeKeepsItsEdgesUnderEveryRoot() {
    ScoredTree tree = tree(0, 500);
    for (int root = 0; root < 500; root++) {
      ScoredTree hung = new ScoredTree(0, tree.linksFrom(root), MEAN_OF_EDGES);

      assertThat(hung).isEqualTo(tree);
      assertThat(hung.root).isEqualTo(root);
      assertThat(IntStream.range(0, 500).map(hung::vertex)).doesNotHaveDuplicates();
    }
  }

  @Test
  void meansOfLargeTreesCompareExactlyAtTheLargestWeights() {
    for (long mean : new long[] {500_000_000_000_000L, -500_000_000_000_000L}) {
      ScoredTree tree = tree(499 * mean, 500);

      assertThat(tree.compareScores(tree(400 * mean, 401))).isZero();
      assertThat(tree.compareScores(tree(400 * mean - 1, 401))).isNegative();
      assertThat(tree.compareScores(tree(400 * mean + 1, 401))).isPositive();
      assertThat(Integer.signum(tree.compareScores(tree(0, 401)))).isEqualTo(-Long.signum(mean));
      assertThat(tree.totalToTie(401, true)).isEqualTo(400 * mean);
      assertThat(tree.totalToBeat(401, true)).isEqualTo(400 * mean + 1);
    }
  }

  private static ScoredTree tree(long total, int size) {
    Random random = new Random(size);
    int[] vertices = IntStream.range(0, size).toArray();
    int[] parents = IntStream.range(0, size).map(v -> v == 0 ? 0 : random.nextInt(v)).toArray();
    return ScoredTree.of(total, vertices, parents, MEAN_OF_EDGES);
  }
}
