package dev.espalier.tools.enrich;

import dev.espalier.exec.ResumableWork;
import dev.espalier.tools.search.repeats.LabelShuffle;
import dev.espalier.tools.search.repeats.RepeatedSearch;

/**
 * One search for each {@link LabelShuffle}. A piece gives the vertices of the trees that it lists.
 */
record ShuffledGenes(RepeatedSearch search, LabelShuffle shuffle, int count)
    implements ResumableWork<int[]> {
  @Override
  public int[] run(int index) {
    return RepeatedSearch.verticesOf(search.on(search.network(), shuffle.draw(index))).stream()
        .toArray();
  }
}
