package dev.espalier.tools.search.repeats;

import dev.espalier.base.Fixed;
import dev.espalier.exec.ResumableWork;

/**
 * One search for each {@link LabelShuffle}. A piece gives the scores that its list would show, best
 * first, for {@code Significance} to compare with the real ones.
 */
public record ShuffledSearches(RepeatedSearch search, LabelShuffle shuffle, int count)
    implements ResumableWork<double[]> {
  @Override
  public double[] run(int index) {
    return search.on(search.network(), shuffle.draw(index)).stream()
        .mapToDouble(tree -> tree.score() / Fixed.SCALE)
        .toArray();
  }
}
