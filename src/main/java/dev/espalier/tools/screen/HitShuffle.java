package dev.espalier.tools.screen;

import dev.espalier.base.Hashing;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Random hit lists with as many genes in each band of degree as a real one has. All such lists are
 * equally likely. The hits inside a gene set are drawn first, since their number often settles a
 * shuffle, and there are far fewer of them.
 */
final class HitShuffle {
  /** By band: its vertices in the set, those outside it, and how many of all of them are hits. */
  private final int[][] members;

  private final int[][] outsiders;
  private final int[] hits;

  HitShuffle(int[][] bands, BitSet hitList, BitSet set) {
    members = new int[bands.length][];
    outsiders = new int[bands.length][];
    hits = new int[bands.length];
    for (int band = 0; band < bands.length; band++) {
      members[band] = Arrays.stream(bands[band]).filter(set::get).toArray();
      outsiders[band] = Arrays.stream(bands[band]).filter(v -> !set.get(v)).toArray();
      hits[band] = (int) Arrays.stream(bands[band]).filter(hitList::get).count();
    }
  }

  /** The mean number of hits in the set, over all shuffles. */
  double expectedOverlap() {
    double sum = 0;
    for (int band = 0; band < hits.length; band++) {
      sum += (double) hits[band] * members[band].length / size(band);
    }
    return sum;
  }

  Draw draw(long seed) {
    return new Draw(seed);
  }

  private int size(int band) {
    return members[band].length + outsiders[band].length;
  }

  /** One shuffled list. */
  final class Draw {
    private final long seed;
    private final BitSet inside = new BitSet();

    /** By band: how many hits lie outside the set. */
    private final int[] left = hits.clone();

    private Draw(long seed) {
      this.seed = seed;
      for (int band = 0; band < hits.length; band++) {
        int places = size(band);
        for (int member : members[band]) {
          if (Hashing.below(places--, seed, member) < left[band]) {
            inside.set(member);
            left[band]--;
          }
        }
      }
    }

    /** How many of its hits are in the set. */
    int overlap() {
      return inside.cardinality();
    }

    /** All its hits. Those outside the set come from Floyd's sampling, which needs no scratch. */
    BitSet hits() {
      BitSet all = (BitSet) inside.clone();
      for (int band = 0; band < left.length; band++) {
        int[] places = outsiders[band];
        for (int last = places.length - left[band]; last < places.length; last++) {
          int pick = places[Hashing.below(last + 1, seed, places[last])];
          all.set(all.get(pick) ? places[last] : pick);
        }
      }
      return all;
    }
  }
}
