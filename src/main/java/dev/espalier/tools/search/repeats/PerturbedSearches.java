package dev.espalier.tools.search.repeats;

import dev.espalier.base.Hashing;
import dev.espalier.exec.ResumableWork;
import dev.espalier.solver.ScoredTree;
import dev.espalier.tools.search.result.Stability;
import dev.espalier.tools.search.result.TreeCatalog;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * One search for each {@link Perturbation}. A piece says which of the real result's genes and edges
 * are in some tree of its list: a bit for each gene, and then one for each edge.
 */
public final class PerturbedSearches implements ResumableWork<BitSet> {
  private static final long serialVersionUID = 1L;

  /** Keeps the seeds apart from those of colorings and shuffles. */
  private static final int STREAM = -5;

  private final RepeatedSearch search;
  private final int count;
  private final int[] genes;

  /** For each edge, the links by which a tree may hold it: one if it is directed, and else two. */
  private final long[][] edges;

  public PerturbedSearches(RepeatedSearch search, TreeCatalog result, int count) {
    this.search = search;
    this.count = count;
    genes =
        result.vertices().stream().mapToInt(gene -> search.network().vertex(gene.name())).toArray();
    edges = result.edges().stream().map(this::links).toArray(long[][]::new);
  }

  @Override
  public int count() {
    return count;
  }

  @Override
  public BitSet run(int index) {
    Perturbation changed =
        new Perturbation(
            search, Hashing.draw(Hashing.draw(search.strategy().seed(), STREAM), index));
    List<ScoredTree> trees = search.on(changed.network(), changed.labels());
    BitSet vertices = RepeatedSearch.verticesOf(trees);
    LongOpenHashSet links = new LongOpenHashSet();
    for (ScoredTree tree : trees) {
      for (long link : tree.links) {
        links.add(link);
      }
    }
    BitSet held = new BitSet();
    for (int gene = 0; gene < genes.length; gene++) {
      held.set(gene, vertices.get(genes[gene]));
    }
    for (int edge = 0; edge < edges.length; edge++) {
      held.set(genes.length + edge, Arrays.stream(edges[edge]).anyMatch(links::contains));
    }
    return held;
  }

  /** Counts what the pieces gave. */
  public Stability stability(List<BitSet> pieces) {
    int[] counts = new int[genes.length + edges.length];
    pieces.forEach(held -> held.stream().forEach(bit -> counts[bit]++));
    List<Integer> all = Arrays.stream(counts).boxed().toList();
    return new Stability(
        pieces.size(), all.subList(0, genes.length), all.subList(genes.length, all.size()));
  }

  private long[] links(TreeCatalog.Edge edge) {
    long along = ScoredTree.link(genes[edge.target()], genes[edge.source()]);
    return edge.directed()
        ? new long[] {along}
        : new long[] {along, ScoredTree.link(genes[edge.source()], genes[edge.target()])};
  }
}
