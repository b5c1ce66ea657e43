package dev.espalier.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.espalier.bench.ShortestPaths.Setting;
import dev.espalier.network.Network;
import dev.espalier.network.NetworkBuilder;
import dev.espalier.testing.Networks;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The methods that the biological benchmark compares with. */
class RivalsTest {
  private static final BitSet SOURCES = BitSet.valueOf(new long[] {0b11});
  private static final BitSet TARGETS = BitSet.valueOf(new long[] {0b101000});

  @Test
  void shortestPathsListsEveryPathInOrder() {
    int paths = 0;
    for (int seed = 0; seed < 40; seed++) {
      Network network = Networks.random(seed, 9, 24, random -> random.nextDouble(0.05, 1)).build();
      Setting setting = new Setting(seed % 3 * 0.1, seed % 2 == 0);
      Map<List<Integer>, Double> costs = new HashMap<>();
      SOURCES.stream().forEach(source -> extend(network, setting, List.of(source), 0, costs));
      ShortestPaths search = new ShortestPaths(network, SOURCES, TARGETS, setting);
      List<List<Integer>> listed = new ArrayList<>();
      for (List<Integer> path = search.next(); !path.isEmpty(); path = search.next()) {
        listed.add(path);
      }
      assertThat(listed)
          .isEqualTo(costs.keySet().stream().sorted(Comparator.comparing(costs::get)).toList());
      paths += listed.size();
    }
    assertThat(paths).isGreaterThan(1000);
  }

  @Test
  void aWalkOnAStarSpendsTwoThirdsAtItsCenter() {
    Network star = new NetworkBuilder(false).add("a", "b", 0.1, "").add("a", "c", 0.3, "").build();
    BitSet center = new BitSet();
    center.set(star.vertex("a"));
    RandomWalk walk = new RandomWalk(star, center);

    assertThat(walk.visits[star.vertex("a")]).isCloseTo(2 / 3.0, within(1e-6));
    assertThat(walk.flux[star.firstArcTo(star.vertex("a"), star.vertex("c"))])
        .isCloseTo(0.5, within(1e-6));
  }

  private static void extend(
      Network network,
      Setting setting,
      List<Integer> path,
      double cost,
      Map<List<Integer>, Double> costs) {
    int end = path.get(path.size() - 1);
    if (TARGETS.get(end)) {
      costs.put(path, cost);
      if (!setting.through()) {
        return;
      }
    }
    for (int arc = network.firstArc(end); arc < network.firstArc(end + 1); arc++) {
      int next = network.target(arc);
      if (!path.contains(next) && (setting.through() || !SOURCES.get(next))) {
        List<Integer> longer = new ArrayList<>(path);
        longer.add(next);
        double step = -Math.log(network.weight(arc)) + setting.hubPenalty() * network.degree(next);
        extend(network, setting, longer, cost + step, costs);
      }
    }
  }
}
