package dev.espalier.solver;

import dev.espalier.base.Hashing;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * A scored tree with its canonical code. Immutable.
 *
 * <p>Vertices have distinct numbers, so the sorted list of a tree's (child, parent) links is
 * canonical: every order of the children gives the same one. The key forgets as much of that as
 * {@link Distinct} asks, and trees are equal if their keys are.
 */
public final class ScoredTree implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The seed breaks ties, so that no order depends on arrival. */
  static final Comparator<ScoredTree> BEST_FIRST = ScoredTree::compare;

  public final long total;
  public final int divisor;
  public final int root;

  /** The sorted links; the root's parent is the root. */
  public final long[] links;

  /** The sum of the links' {@linkplain #hash(long, Ranking.Kind) hashes}. */
  final long hash;

  private final long[] key;

  /** Takes over the array of links, which has the root's first and the rest in any order. */
  public ScoredTree(long total, long[] links, Ranking.Kind kind) {
    this.total = total;
    this.links = links;
    root = child(links[0]);
    divisor = divisor(links.length, kind.mean);
    key = new long[links.length];
    long sum = 0;
    for (int i = 0; i < key.length; i++) {
      key[i] = keyPart(links[i], kind.distinct, links.length == 1);
      sum += Hashing.draw(kind.seed, key[i]);
    }
    hash = sum;
    Arrays.sort(links);
    Arrays.sort(key);
  }

  /** The tree in which each of these vertices, the root first, has that parent; the root itself. */
  public static ScoredTree of(long total, int[] vertices, int[] parents, Ranking.Kind kind) {
    long[] links = new long[vertices.length];
    Arrays.setAll(links, i -> link(vertices[i], parents[i]));
    return new ScoredTree(total, links, kind);
  }

  /** The score in billionths, before any division. */
  public long total() {
    return total;
  }

  public int size() {
    return links.length;
  }

  /** The vertices by index, the root first. */
  public int vertex(int index) {
    return child(rootFirst(index));
  }

  /** The parent of the vertex at that index; for the root, itself. */
  public int parentOf(int index) {
    return parent(rootFirst(index));
  }

  /** The links of the same tree hung from another of its vertices, whose own is first. */
  public long[] linksFrom(int newRoot) {
    long[] hung = links.clone();
    // Only the links on the path to the old root turn around.
    int first = indexOf(newRoot);
    hung[first] = link(newRoot, newRoot);
    for (int vertex = newRoot; vertex != root; ) {
      int parent = parent(links[indexOf(vertex)]);
      hung[indexOf(parent)] = link(parent, vertex);
      vertex = parent;
    }
    hung[first] = hung[0];
    hung[0] = link(newRoot, newRoot);
    return hung;
  }

  /** Where a vertex's link is. */
  private int indexOf(int vertex) {
    int found = Arrays.binarySearch(links, link(vertex, 0));
    return found >= 0 ? found : -found - 1;
  }

  private long rootFirst(int index) {
    int rootIndex = Arrays.binarySearch(links, link(root, root));
    return links[index == 0 ? rootIndex : index <= rootIndex ? index - 1 : index];
  }

  public static int divisor(int size, boolean mean) {
    return mean ? Math.max(1, size - 1) : 1;
  }

  /** The link to a child from its parent, or from a negative number to a root. */
  public static long link(int child, int parent) {
    return (long) child << Integer.SIZE | (parent < 0 ? child : parent);
  }

  public static int child(long link) {
    return (int) (link >>> Integer.SIZE);
  }

  public static int parent(long link) {
    return (int) link;
  }

  /** What a link adds to the hash of a tree of two or more vertices. */
  public static long hash(long link, Ranking.Kind kind) {
    return Hashing.draw(kind.seed, keyPart(link, kind.distinct, false));
  }

  private static long keyPart(long link, Distinct distinct, boolean alone) {
    int child = child(link);
    int parent = parent(link);
    if (distinct == Distinct.VERTICES) {
      return child;
    }
    if (distinct == Distinct.TREES || alone) {
      return link;
    }
    return child == parent ? -1 : link(Math.max(child, parent), Math.min(child, parent));
  }

  /** The score in fixed-point units, rounded. */
  public double score() {
    return (double) total / divisor;
  }

  /** The total that a tree of that size needs to score more than this one. */
  long totalToBeat(int size, boolean mean) {
    return scaled(total, divisor(size, mean), divisor) + 1;
  }

  /** The total that a tree of that size needs to score at least as much. */
  long totalToTie(int size, boolean mean) {
    return -scaled(-total, divisor(size, mean), divisor);
  }

  /**
   * The floor of total * times / divisor. With hundreds of edges, the product may not fit a long.
   */
  private static long scaled(long total, int times, int divisor) {
    return Math.floorDiv(total, divisor) * times
        + (long) Math.floorMod(total, divisor) * times / divisor;
  }

  /** Negative if this tree scores higher, and 0 if they tie. */
  public int compareScores(ScoredTree other) {
    // The products have up to 128 bits.
    int order =
        Long.compare(
            Math.multiplyHigh(other.total, divisor), Math.multiplyHigh(total, other.divisor));
    return order != 0 ? order : Long.compareUnsigned(other.total * divisor, total * other.divisor);
  }

  /** Of two equal trees, whether this is the one to keep. */
  boolean represents(ScoredTree other) {
    int order = compareScores(other);
    order = order != 0 ? order : Integer.compare(root, other.root);
    return (order != 0 ? order : Arrays.compare(links, other.links)) < 0;
  }

  private int compare(ScoredTree other) {
    int order = compareScores(other);
    order = order != 0 ? order : Long.compare(hash, other.hash);
    return order != 0 ? order : Arrays.compare(key, other.key);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ScoredTree tree && hash == tree.hash && Arrays.equals(key, tree.key);
  }

  @Override
  public int hashCode() {
    return (int) hash;
  }
}
