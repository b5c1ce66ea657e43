package dev.espalier.tools.align;

import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * What is known of the two species of an alignment, when their similarities are read.
 *
 * @param translatedApart whether each has its own mapping table
 */
public record Sides(Side query, Side network, boolean translatedApart) {
  /** For an index, whose networks may be of any species. */
  public static final Sides UNKNOWN = new Sides(Side.UNKNOWN, Side.UNKNOWN, false);

  /**
   * One species.
   *
   * @param rename gives the name under which a gene of a similarity file is known
   * @param has whether a gene of such a name is at hand
   * @param column its column in tables of orthologs, by heading or number; empty for no choice
   */
  public record Side(UnaryOperator<String> rename, Predicate<String> has, String column) {
    static final Side UNKNOWN = new Side(UnaryOperator.identity(), name -> false, "");

    boolean knows(String gene) {
      return has.test(rename.apply(gene));
    }
  }

  boolean areKnown() {
    return !equals(UNKNOWN);
  }

  boolean chooseColumns() {
    return !query.column.isEmpty() || !network.column.isEmpty();
  }
}
