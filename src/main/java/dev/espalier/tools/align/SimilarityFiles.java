package dev.espalier.tools.align;

import dev.espalier.store.Source;
import dev.espalier.tools.align.algorithm.Similarities;
import java.util.List;

/**
 * Similarities, and how their files were read.
 *
 * @param summary what was read and dropped, in one line
 */
public record SimilarityFiles(
    Similarities similarities, List<Source> sources, String summary, List<String> warnings) {
  public SimilarityFiles {
    sources = List.copyOf(sources);
    warnings = List.copyOf(warnings);
  }
}
