package dev.espalier.tools.screen;

import dev.espalier.network.GeneSets.GeneSet;
import dev.espalier.read.table.Spreadsheets;
import dev.espalier.store.ResultFile;
import dev.espalier.tools.search.result.ResultTable;
import dev.espalier.tools.search.result.ShownTree;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;

/** What a screen found, as a table of pairs and as a matrix. Both keep the order of the inputs. */
record ScreenTable(
    PairSearches screen, List<PairSearches.Cell> cells, Optional<ScreenSignificance> significance) {
  static final ResultFile PAIRS = new ResultFile("results.tsv", "hits\tset\tscore\tsize\ttree");
  static final ResultFile MATRIX = new ResultFile("matrix.tsv", "set \\ hits\t");

  PairSearches.Cell cell(int hitList, int set) {
    return cells.get(screen.index(hitList, set));
  }

  Optional<ShownTree> tree(int hitList, int set) {
    return Optional.ofNullable(cell(hitList, set).best())
        .map(best -> ShownTree.rank(List.of(best), screen.network()).get(0));
  }

  /** Negative infinity for a pair without a tree. */
  double score(int hitList, int set) {
    return cell(hitList, set).score();
  }

  /** What the heat map's color shows: −log p, or the score if there was no test or no tree. */
  double strength(int hitList, int set) {
    double score = score(hitList, set);
    return significance.isPresent() && Double.isFinite(score)
        ? Math.log(1 / significance.get().pair(screen.index(hitList, set)).p())
        : score;
  }

  long pairsWithTree() {
    return cells.stream().filter(cell -> cell.best() != null).count();
  }

  /** The largest chance, for any one pair, that a better tree was missed. */
  double errorBound() {
    return cells.stream().mapToDouble(PairSearches.Cell::errorBound).max().orElse(0);
  }

  void writePairs(Writer out) throws IOException {
    out.write(PAIRS.opening() + (significance.isPresent() ? "\tp\tfdr\n" : "\n"));
    for (int hitList = 0; hitList < screen.hits().size(); hitList++) {
      for (int set = 0; set < screen.sets().size(); set++) {
        out.write(name(screen.hits().get(hitList)) + '\t' + name(screen.sets().get(set)) + '\t');
        out.write(tree(hitList, set).map(ScreenTable::columns).orElse("\t\t"));
        int pair = screen.index(hitList, set);
        out.write(significance.map(tests -> columns(tests, pair)).orElse("") + '\n');
      }
    }
  }

  /** A row for each set and a column for each hit list. */
  void writeMatrix(Writer out) throws IOException {
    out.write(MATRIX.opening());
    out.write(String.join("\t", screen.hits().sets().stream().map(ScreenTable::name).toList()));
    for (int set = 0; set < screen.sets().size(); set++) {
      out.write('\n' + name(screen.sets().get(set)));
      for (int hitList = 0; hitList < screen.hits().size(); hitList++) {
        out.write('\t' + tree(hitList, set).map(tree -> tree.score().toPlainString()).orElse(""));
      }
    }
    out.write('\n');
  }

  private static String columns(ShownTree tree) {
    return tree.score().toPlainString() + '\t' + tree.match().nodes().size() + '\t' + tree.text();
  }

  private static String columns(ScreenSignificance tests, int pair) {
    return '\t'
        + ResultTable.chance(tests.pair(pair).p())
        + '\t'
        + ResultTable.chance(tests.fdr(pair));
  }

  private static String name(GeneSet set) {
    return Spreadsheets.cell(set.name());
  }
}
