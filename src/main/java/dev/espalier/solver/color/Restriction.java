package dev.espalier.solver.color;

import dev.espalier.base.Hashing;
import java.io.Serializable;

/**
 * QNet's restricted coloring (Dost et al., J. Comput. Biol. 15(7), 2008, section 4.1), for trees
 * whose vertices are known to come from separate groups, but for a few insertions.
 *
 * <p>Each group has colors of its own, and so have the insertions. A vertex takes an insertion
 * color if it is in no group, or else with chance i / m, for i insertions among m vertices; if not,
 * it takes one of its group's. Unlike in the paper, the palette may have more than m colors, and is
 * then shared out in proportion. Immutable.
 */
public final class Restriction implements Serializable {
  public static final int NO_GROUP = -1;

  /** No groups are known, so that uniform colors are always better. */
  public static final Restriction NONE = new Restriction(new int[0], new int[0], 0);

  private static final long serialVersionUID = 1L;

  private final int[] groupOf;

  /** Group g has the places from {@code firstPlace[g]} up to that of g + 1. */
  private final int[] firstPlace;

  private final int insertions;

  /**
   * Takes over the array of groups.
   *
   * @param groupOf each vertex's group, or {@link #NO_GROUP}
   * @param places for each group, the most vertices that a tree has of it besides insertions
   */
  public Restriction(int[] groupOf, int[] places, int insertions) {
    this.groupOf = groupOf;
    this.insertions = insertions;
    firstPlace = new int[places.length + 1];
    for (int group = 0; group < places.length; group++) {
      firstPlace[group + 1] = firstPlace[group] + places[group];
    }
  }

  /** The chance that that many draws from the colors all differ. */
  public static double distinctChance(int draws, int colors) {
    double chance = 1;
    for (int placed = 1; placed < draws; placed++) {
      chance *= (double) (colors - placed) / colors;
    }
    return chance;
  }

  /** The least chance that a tree is colorful, with that many colors in all. */
  public double colorfulChance(int colors) {
    if (places() == 0) {
      return 0;
    }
    int each = colorsPerPlace(colors);
    double heads = (double) insertions / (places() + insertions);
    double chance = StrictMath.pow(1 - heads, places()) * StrictMath.pow(heads, insertions);
    for (int group = 1; group < firstPlace.length; group++) {
      int places = firstPlace[group] - firstPlace[group - 1];
      chance *= distinctChance(places, each * places);
    }
    return chance * distinctChance(insertions, colors - each * places());
  }

  /** The vertex's color in the coloring of that seed. */
  int color(int vertex, int colors, long seed) {
    if (places() == 0) {
      return Hashing.below(colors, seed, vertex);
    }
    int each = colorsPerPlace(colors);
    int group = groupOf[vertex];
    boolean heads = Hashing.below(places() + insertions, seed, -1L - vertex) < insertions;
    boolean inserted = group == NO_GROUP || heads;
    int from = each * (inserted ? places() : firstPlace[group]);
    int to = inserted ? colors : each * firstPlace[group + 1];
    // Without insertions, a vertex in no group is in no tree, and any color will do.
    return from == to ? 0 : from + Hashing.below(to - from, seed, vertex);
  }

  private int places() {
    return firstPlace[firstPlace.length - 1];
  }

  private int colorsPerPlace(int colors) {
    return colors / (places() + insertions);
  }
}
