package dev.espalier.read.labels;

import java.util.List;

/** A small file in each format of labels, with tabs. */
public final class LabelSamples {
  public static final String TABLE =
      """
      vertex\tlabel\tweight
      JAK1\tkinase\t1.5
      l(2)gl\tcell polarity\t-0.25
      nan\tdéjà vu\t2
      NA\tkinase\t3
      """;

  static final String LIST = "JAK1\nl(2)gl\nnan\nNA\n";

  static final String GMT =
      """
      JAK STAT\thttps://example.org/1\tJAK1\tSTAT1\tSTAT2
      FLY\t\tl(2)gl\tnan
      EMPTY\tno genes
      """;

  static final String GAF =
      "!gaf-version: 2.2\n!\n"
          + annotation("P1", "JAK1", "enables", "GO:0004713")
          + annotation("P1", "JAK1", "enables", "GO:0004713")
          + annotation("P2", "STAT1", "NOT|enables", "GO:0004713")
          + annotation("P2", "STAT1", "located_in", "GO:0005634");

  public static final String DESEQ2 =
      """
      \tbaseMean\tlog2FoldChange\tlfcSE\tstat\tpvalue\tpadj
      JAK1\t10.5\t2.5\t0.1\t5\t1e-4\t0.001
      STAT1\t20.5\t-0.5\t0.1\t-5\t0\t0.04
      STAT2\t30.5\t4\t0.1\t1\t0.03\t0.05
      nan\t0.5\t3\t0.1\t1\t0.001\tNA
      """;

  public static final String MAP = "Gene stable ID\tGene name\nENSG01\tJAK1\nENSG02\tSTAT1\n";

  public static final List<String> ALL = List.of(TABLE, LIST, GMT, GAF, DESEQ2);

  private LabelSamples() {}

  private static String annotation(String id, String symbol, String relation, String term) {
    return String.join(
        "\t",
        "UniProtKB",
        id,
        symbol,
        relation,
        term,
        "PMID:1",
        "IDA",
        "",
        "F",
        "\"Janus\" kinase, 5' end",
        "A|B",
        "protein",
        "taxon:9606",
        "20200101",
        "UniProt",
        "",
        "\n");
  }
}
