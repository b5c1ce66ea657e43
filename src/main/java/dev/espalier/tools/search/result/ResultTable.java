package dev.espalier.tools.search.result;

import dev.espalier.base.Decimals;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;

/** Writes a search's tables with a row for each tree. */
public final class ResultTable {
  static final String HEADER = "rank\tscore\tsize\ttree";

  private static final MathContext P_DIGITS = new MathContext(4);

  private ResultTable() {}

  /** The table {@code rank score size tree}, and with permutations {@code p}. */
  public static void write(SearchRun run, Appendable out) throws IOException {
    boolean tested = run.request().permutations() > 0;
    out.append(HEADER).append(tested ? "\tp\n" : "\n");
    for (int i = 0; i < run.trees().size(); i++) {
      ShownTree tree = run.trees().get(i);
      int size = tree.match().nodes().size();
      out.append((i + 1) + "\t" + tree.score().toPlainString() + '\t' + size + '\t' + tree.text());
      if (tested) {
        out.append('\t')
            .append(run.significance().isEmpty() ? "" : chance(run.significance().get(i).p()));
      }
      out.append('\n');
    }
  }

  /** The table of permutations.tsv. */
  public static void writeSignificance(SearchRun run, Appendable out) throws IOException {
    out.append("rank\tscore\tp\tnull_median\tnull_max\tp_familywise\n");
    for (int i = 0; i < run.significance().size(); i++) {
      Significance row = run.significance().get(i);
      out.append(
          String.join(
              "\t",
              Integer.toString(i + 1),
              run.trees().get(i).score().toPlainString(),
              chance(row.p()),
              nullScore(row.nullMedian()),
              nullScore(row.nullMax()),
              chance(row.familywiseP())));
      out.append('\n');
    }
  }

  public static String chance(double p) {
    return BigDecimal.valueOf(p).round(P_DIGITS).stripTrailingZeros().toPlainString();
  }

  private static String nullScore(double score) {
    return Double.isFinite(score) ? Decimals.score(score).toPlainString() : "";
  }
}
