package dev.espalier.tools.search.result;

import dev.espalier.base.Decimals;
import dev.espalier.read.table.Spreadsheets;
import dev.espalier.stats.Frequency;
import dev.espalier.store.ResultFile;
import dev.espalier.tools.search.result.TreeCatalog.Edge;
import dev.espalier.tools.search.result.TreeCatalog.Tree;
import dev.espalier.tools.search.result.TreeCatalog.Vertex;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;

/**
 * What recurs in a result's trees, and its three tables. They are meant for spreadsheets.
 *
 * @param genes of the catalog's vertices
 * @param edges of its edges
 */
public record Recurrence(
    TreeCatalog catalog, List<TreeModule> modules, List<Frequency> genes, List<Frequency> edges) {
  public static final ResultFile MODULES =
      new ResultFile(
          "modules.tsv", "module\ttrees\tshare\tbest_rank\tbest_score\ttree\tcore\tothers\n");
  public static final ResultFile GENES =
      new ResultFile(
          "genes.tsv",
          "gene\tlabels\tweight\ttrees\tshare\tbest_rank\tdegree\tlog_fold_change\n",
          "gene\tlabels\tweight\ttrees\tshare\tbest_rank\n");
  public static final ResultFile EDGES =
      new ResultFile("edges.tsv", "source\ttarget\tweight\ttype\ttrees\tshare\tbest_rank\n");

  public static final List<ResultFile> FILES = List.of(MODULES, GENES, EDGES);

  /**
   * Trees that share most of their vertices.
   *
   * @param trees rising indices
   * @param core the vertices in at least half of them, most frequent first
   * @param others their other vertices, in the same order
   */
  public record TreeModule(List<Integer> trees, List<Integer> core, List<Integer> others) {
    private static TreeModule of(List<Integer> trees, List<int[]> vertexSets) {
      List<int[]> own = new ArrayList<>();
      for (int tree : trees) {
        own.add(vertexSets.get(tree));
      }
      List<Integer> core = new ArrayList<>();
      List<Integer> others = new ArrayList<>();
      for (Frequency vertex : Frequency.in(own)) {
        (2 * vertex.trees() >= trees.size() ? core : others).add(vertex.item());
      }
      return new TreeModule(trees, core, others);
    }
  }

  public static Recurrence of(TreeCatalog catalog) {
    List<int[]> vertexSets = catalog.vertexSets();
    List<TreeModule> modules = new ArrayList<>();
    for (List<Integer> trees : Modules.of(vertexSets)) {
      modules.add(TreeModule.of(trees, vertexSets));
    }
    return new Recurrence(
        catalog, modules, Frequency.in(vertexSets), Frequency.in(catalog.edgeSets()));
  }

  public void writeModules(Writer out) throws IOException {
    out.write(MODULES.opening());
    for (int i = 0; i < modules.size(); i++) {
      TreeModule module = modules.get(i);
      int first = module.trees().get(0);
      Tree best = catalog.trees().get(first);
      out.write((i + 1) + "\t" + counts(module.trees().size(), first) + '\t');
      out.write(best.score().toPlainString() + '\t' + Spreadsheets.cell(best.text()) + '\t');
      out.write(names(module.core()) + '\t' + names(module.others()) + '\n');
    }
  }

  public void writeGenes(TreeContext context, Writer out) throws IOException {
    out.write(GENES.opening());
    for (Frequency gene : genes) {
      Vertex vertex = catalog.vertices().get(gene.item());
      out.write(name(gene.item()) + '\t' + Spreadsheets.cell(String.join(",", vertex.labels())));
      out.write('\t' + Decimals.shortest(vertex.weight()));
      out.write('\t' + counts(gene.trees(), gene.firstTree()) + '\t');
      out.write((context.isKnown() ? cells(context.genes().get(gene.item())) : "\t") + '\n');
    }
  }

  public void writeEdges(Writer out) throws IOException {
    out.write(EDGES.opening());
    for (Frequency frequency : edges) {
      Edge edge = catalog.edges().get(frequency.item());
      out.write(name(edge.source()) + '\t' + name(edge.target()) + '\t');
      out.write(Decimals.shortest(edge.weight()) + '\t');
      out.write(Spreadsheets.cell(Objects.requireNonNullElse(edge.type(), "")));
      out.write('\t' + counts(frequency.trees(), frequency.firstTree()) + '\n');
    }
  }

  private static String cells(TreeContext.Gene gene) {
    double change = gene.logFoldChange();
    return gene.degree() + "\t" + (Double.isNaN(change) ? "" : Decimals.shortest(change));
  }

  /** The cells trees, share and best_rank. */
  private String counts(int trees, int firstTree) {
    double share = (double) trees / catalog.trees().size();
    return trees + "\t" + Decimals.score(share).toPlainString() + '\t' + (firstTree + 1);
  }

  private String name(int vertex) {
    return Spreadsheets.cell(catalog.vertices().get(vertex).name());
  }

  private String names(List<Integer> vertices) {
    StringJoiner names = new StringJoiner(",");
    for (int vertex : vertices) {
      names.add(catalog.vertices().get(vertex).nameInTree());
    }
    return Spreadsheets.cell(names.toString());
  }
}
