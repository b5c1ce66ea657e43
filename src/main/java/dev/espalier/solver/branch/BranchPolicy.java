package dev.espalier.solver.branch;

import java.io.Serializable;

/**
 * How much work one branch is worth before it is split.
 *
 * @param growth how many times larger a terminal's set may grow before the others have their turn.
 *     Small sets first give the tighter bound, but every turn begins afresh.
 * @param rootRaiseDivisor where the root matters, roots first rise by one in so many of the largest
 *     gain. Short raises use up less of the arcs' costs, but take more turns.
 * @param progress a bound that leaves more than this share of both the gap and the graph brought
 *     little
 * @param patience how many such bounds in a row end the work on a branch
 * @param mostBounds and how many bounds in all
 * @param candidates a tree is sought among this many times as many vertices as it may have
 * @param smallGraph graphs of this size are kept at every depth of a search, and larger ones only
 *     when they have halved, so that memory stays linear
 */
public record BranchPolicy(
    double growth,
    int rootRaiseDivisor,
    double progress,
    int patience,
    int mostBounds,
    int candidates,
    int smallGraph,
    UnderQuotas quotas)
    implements Serializable {
  /**
   * What differs while a quota is open. There are more multipliers to find, so a branch gets more
   * bounds.
   *
   * @param planes how many bounds guide the next multipliers. Older ones are of larger graphs.
   * @param halvings a step that promises less than the gap, halved so often, is not taken
   * @param recent how many bounds' trees choose the split
   * @param repairs how often the best part of a tree is sought, with rising prices, while it fails
   *     a quota
   */
  public record UnderQuotas(
      int patience, int mostBounds, int planes, int halvings, int recent, int repairs)
      implements Serializable {}
}
