package dev.espalier.tools.search.request;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.espalier.stats.Frequency;
import dev.espalier.tools.search.result.Modules;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ThinningTest {
  private static final int CASES = 200;

  @Test
  void theGreedyChoiceAgreesWithComparingAllPairs() {
    for (int seed = 0; seed < CASES; seed++) {
      int percent = 10 * (seed % 11);
      DiverseTrees choice = new DiverseTrees(percent / 100.0);
      List<int[]> chosen = new ArrayList<>();
      for (int[] tree : randomTrees(seed)) {
        boolean differs =
            chosen.stream().allMatch(other -> 100 * shared(tree, other) <= percent * tree.length);
        assertThat(choice.offer(tree)).as("seed %d", seed).isEqualTo(differs);
        if (differs) {
          chosen.add(tree);
        }
      }
    }
  }

  @Test
  void anOverlapIsAShare() {
    for (double overlap : new double[] {-0.1, 1.1, Double.NaN}) {
      assertThatIllegalArgumentException().isThrownBy(() -> new DiverseTrees(overlap));
    }
  }

  @Test
  void modulesAgreeWithComparingAllPairs() {
    for (int seed = 0; seed < CASES; seed++) {
      List<int[]> trees = randomTrees(seed);
      List<List<Integer>> expected = new ArrayList<>();
      for (int i = 0; i < trees.size(); i++) {
        int[] tree = trees.get(i);
        List<Integer> home =
            expected.stream()
                .filter(module -> 3 * shared(tree, trees.get(module.get(0))) >= 2 * tree.length)
                .sorted(Comparator.comparing(module -> -shared(tree, trees.get(module.get(0)))))
                .findFirst()
                .orElseGet(ArrayList::new);
        if (home.isEmpty()) {
          expected.add(home);
        }
        home.add(i);
      }
      assertThat(Modules.of(trees)).as("seed %d", seed).isEqualTo(expected);
    }
  }

  @Test
  void aChainOfSmallChangesIsNotOneModule() {
    List<int[]> sliding =
        IntStream.range(0, 8).mapToObj(i -> IntStream.range(i, i + 9).toArray()).toList();
    assertThat(Modules.of(sliding)).containsExactly(List.of(0, 1, 2, 3), List.of(4, 5, 6, 7));
  }

  @Test
  void frequenciesAreMostFrequentFirstAndThenByFirstTree() {
    assertThat(Frequency.in(List.of(new int[] {7, 5}, new int[] {2, 1}, new int[] {1, 0})))
        .containsExactly(
            new Frequency(1, 2, 1),
            new Frequency(5, 1, 0),
            new Frequency(7, 1, 0),
            new Frequency(2, 1, 1),
            new Frequency(0, 1, 2));
    assertThat(Frequency.in(List.of())).isEmpty();
  }

  private static List<int[]> randomTrees(int seed) {
    Random random = new Random(seed);
    int vertices = 10 + random.nextInt(15);
    List<int[]> trees = new ArrayList<>();
    for (int i = random.nextInt(40); i > 0; i--) {
      trees.add(random.ints(0, vertices).distinct().limit(1 + random.nextInt(10)).toArray());
    }
    return trees;
  }

  private static long shared(int[] tree, int[] other) {
    return Arrays.stream(tree).filter(v -> Arrays.stream(other).anyMatch(w -> v == w)).count();
  }
}
