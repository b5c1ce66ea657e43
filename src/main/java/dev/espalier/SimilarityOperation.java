package dev.espalier;

import static dev.espalier.Arguments.locate;

import dev.espalier.store.Location;
import dev.espalier.tools.align.SimilarityOptions;
import dev.espalier.tools.align.SimilarityRequest;
import dev.espalier.tools.align.algorithm.AlignScoring;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** An operation that reads which genes are similar, and scores alignments by that. */
public abstract class SimilarityOperation<B extends SimilarityOperation<B, R>, R extends Result>
    extends FolderOperation<B, R> {
  private final List<Location> files = new ArrayList<>();
  private double maxEvalue = SimilarityOptions.DEFAULT.maxEvalue();
  private double groupScore = SimilarityOptions.DEFAULT.groupScore();
  private int insertions = AlignScoring.DEFAULT_INDELS;
  private int deletions = AlignScoring.DEFAULT_INDELS;
  private double insertionPenalty = AlignScoring.DEFAULT_PENALTY;
  private double deletionPenalty = AlignScoring.DEFAULT_PENALTY;
  private OptionalDouble edgeFactor = OptionalDouble.empty();

  SimilarityOperation() {}

  /** Adds BLAST or DIAMOND hits, a table of pairs, or orthology groups. One is required. */
  public B addSimilarity(Path file) {
    files.add(Location.of(file));
    return self();
  }

  public B addSimilarity(String uri) {
    files.add(locate(uri));
    return self();
  }

  /** Hits with a higher E-value do not count; 1e-7 by default. */
  public B maxEvalue(double evalue) {
    maxEvalue = evalue;
    return self();
  }

  /** The similarity of two genes in one orthology group; 100 by default. */
  public B groupScore(double score) {
    groupScore = score;
    return self();
  }

  /** The most vertices that match no query node; 2 by default. */
  public B insertions(int most) {
    insertions = most;
    return self();
  }

  /** The most query nodes without a match; 2 by default. */
  public B deletions(int most) {
    deletions = most;
    return self();
  }

  /** What each insertion adds to the score; -100 by default. */
  public B insertionPenalty(double penalty) {
    insertionPenalty = penalty;
    return self();
  }

  /** What each deletion adds to the score; -100 by default. */
  public B deletionPenalty(double penalty) {
    deletionPenalty = penalty;
    return self();
  }

  /** Multiplies edge weights. By default an average edge counts as the median similarity. */
  public B edgeFactor(double factor) {
    edgeFactor = OptionalDouble.of(factor);
    return self();
  }

  SimilarityRequest similarity() {
    return new SimilarityRequest(
        List.copyOf(files),
        new SimilarityOptions(maxEvalue, groupScore),
        new AlignScoring(
            insertions, deletions, insertionPenalty, deletionPenalty, edgeFactor.orElse(1)),
        edgeFactor.isPresent());
  }
}
