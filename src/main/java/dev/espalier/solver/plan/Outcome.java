package dev.espalier.solver.plan;

import dev.espalier.solver.Match;
import java.util.List;
import java.util.Optional;

/**
 * What a search found, and how.
 *
 * @param matches at most k trees, best first; equal scores are in no promised order
 * @param tiedAtCutoff whether a tree that ties with the last one was left out
 * @param whyEmpty a sentence with the cause and a remedy, if there are no matches
 * @param plan the plan that finished the search; never {@link Plan#AUTO}
 * @param errorBound the chance of having missed one of the k best, 0 if the result is proven
 * @param upperBound no tree scores more. It is the very score of the first match if that is proven
 *     the best, and negative infinity if there is proven to be no tree
 * @param colors the palette, 0 without color coding
 * @param iterations the colorings that count toward the error bound
 * @param paperIterations the colorings that RTGnet would have run
 * @param kernelVertices how many vertices the bounds left
 * @param steps the counted work, in the unit of a {@link Forecast}; 0 for a stored result
 * @param complete false if the search was stopped, and the matches are the best so far
 * @param resumedIterations how many of the iterations came from a checkpoint
 */
public record Outcome(
    List<Match> matches,
    boolean tiedAtCutoff,
    Optional<String> whyEmpty,
    Plan plan,
    boolean usedSpark,
    double errorBound,
    double upperBound,
    int colors,
    long iterations,
    long paperIterations,
    int kernelVertices,
    long steps,
    boolean complete,
    long resumedIterations) {
  public Outcome {
    matches = List.copyOf(matches);
  }
}
