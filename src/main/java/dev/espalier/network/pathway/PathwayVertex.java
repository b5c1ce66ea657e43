package dev.espalier.network.pathway;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One box of a pathway. It may hold several genes, and a gene may be in several boxes.
 *
 * @param name unique in its pathway: the label, with {@code #2}, {@code #3} after a repeated one
 * @param genes their ids, such as {@code hsa:5594}; never empty
 * @param symbols the symbol of the first gene and then its aliases, if the file vouches for them
 * @param box null if the file has no drawing
 */
public record PathwayVertex(
    String name, String label, List<String> genes, List<String> symbols, @Nullable Box box)
    implements Serializable {
  /** A rectangle around its center, in the file's units, with y growing downward. */
  public record Box(float x, float y, float width, float height) implements Serializable {}

  public PathwayVertex {
    genes = List.copyOf(genes);
    symbols = List.copyOf(symbols);
  }
}
