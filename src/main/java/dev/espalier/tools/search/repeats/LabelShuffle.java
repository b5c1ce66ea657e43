package dev.espalier.tools.search.repeats;

import dev.espalier.base.Hashing;
import dev.espalier.network.DegreeBands;
import dev.espalier.network.Labels;
import dev.espalier.network.Network;
import dev.espalier.tools.search.request.ShuffleScope;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Moves labels at random among vertices of like degree. A vertex's labels and weight move together,
 * and here a vertex counts as labelled if it has either. A hub can only trade with other hubs, so
 * trees that owe their score to hubs score as well after a shuffle.
 *
 * <p>A required vertex stays as it is. Without its label it might fit no tree, and any result would
 * then look significant.
 */
public final class LabelShuffle implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Keeps the shuffles' seeds apart from those of colorings. */
  private static final int STREAM = -3;

  /**
   * With more than one in so many labelled vertices fixed, shuffles are much like the real labels.
   */
  private static final int MANY_FIXED = 10;

  private final Labels labels;
  private final int vertexCount;
  private final long seed;
  private final BitSet labelled;

  /** Labels move within each of these. */
  private final int[][] groups;

  public LabelShuffle(RepeatedSearch search, ShuffleScope scope) {
    this(search, scope, vertex -> true);
  }

  /** No label moves into or out of the background. */
  public LabelShuffle(RepeatedSearch search, ShuffleScope scope, IntPredicate background) {
    Network network = search.network();
    labels = search.labels();
    vertexCount = network.vertexCount();
    seed = Hashing.draw(search.strategy().seed(), STREAM);
    labelled = labels.labelledOrWeighted();
    BitSet open = new BitSet();
    open.set(0, vertexCount);
    search.constraints().required().forEach(name -> open.clear(network.vertex(name)));
    if (scope == ShuffleScope.LABELLED) {
      open.and(labelled);
    }
    List<int[]> parts = new ArrayList<>();
    for (int[] band : DegreeBands.of(network)) {
      for (IntPredicate side : List.of(background, background.negate())) {
        parts.add(Arrays.stream(band).filter(open::get).filter(side).toArray());
      }
    }
    groups = parts.toArray(int[][]::new);
  }

  /** Says why the shuffles may be too much like the real labels to show anything. */
  public List<String> warnings() {
    if (Arrays.stream(groups).allMatch(this::areAlike)) {
      return List.of(
          "The vertices that may trade labels all have the same labels and weights, so no shuffle changes anything, and every p-value is 1.");
    }
    long alone =
        Arrays.stream(groups).filter(group -> group.length == 1 && labelled.get(group[0])).count();
    return alone * MANY_FIXED <= labelled.cardinality()
        ? List.of()
        : List.of(
            alone
                + " of the "
                + labelled.cardinality()
                + " labelled vertices have no other of like degree, and keep their labels in every"
                + " shuffle. The p-values are larger for that.");
  }

  /** The shuffle of that number. All that keep each label within its group are equally likely. */
  public Labels draw(int index) {
    long ownSeed = Hashing.draw(seed, index);
    int[] place = IntStream.range(0, vertexCount).toArray();
    long draws = 0;
    for (int[] group : groups) {
      int[] free = group.clone();
      int left = free.length;
      for (int from : group) {
        if (labelled.get(from)) {
          int pick = Hashing.below(left, ownSeed, draws++);
          place[from] = free[pick];
          free[pick] = free[--left];
        }
      }
    }
    return labels.moved(vertex -> place[vertex]);
  }

  private boolean areAlike(int[] group) {
    return Arrays.stream(group)
        .allMatch(
            v ->
                labels.weight(v) == labels.weight(group[0])
                    && labels.of(v).equals(labels.of(group[0])));
  }
}
