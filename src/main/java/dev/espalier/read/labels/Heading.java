package dev.espalier.read.labels;

import dev.espalier.read.labels.Heading.Meaning;
import dev.espalier.read.table.Column;
import java.util.ArrayList;
import java.util.List;

/**
 * What a heading says of its column. Whether the values agree is for {@link TableColumn} to judge.
 *
 * @param rank of several columns with one meaning, that with the lowest is preferred
 * @param qualifier the rest of the heading, which may name a contrast: "6h" in "6h_log2FC"
 * @param logged whether a word says that the values are logarithms
 */
record Heading(Meaning meaning, int rank, String qualifier, boolean logged) {
  /** The rank of a heading that only holds one of its meaning's words. */
  static final int QUALIFIED = 1000;

  /**
   * Each meaning has whole headings, in the order of preference, and words that may stand anywhere
   * in one. Where several words occur, the first meaning wins.
   */
  enum Meaning {
    ADJUSTED_P(
        "padj fdr adjpval pvaladj adjustedpvalue qvalue qval q bh bonferroni",
        "padj padjust padjusted fdr qvalue qvalues qval qvals adjp adjpval adjpvalue pvaladj"),
    P("pvalue pval p prt prz prf prchisq", "pvalue pvalues pval pvals p"),
    FOLD_CHANGE(
        "log2foldchange logfc log2fc avglog2fc logfoldchange avgdiff logratio log2ratio ratio fold",
        "foldchange foldchanges fc lfc logfc logfoldchange logfoldchanges log2fc l2fc log2ratio"
            + " logratio log2foldchange"),
    /** A signed estimate, which stands in where there is no fold change. */
    EFFECT("b coef", "beta estimate effect difference diff"),
    WEIGHT(
        "weight weights edgeweight score confidence reliability probability prize prizes heat", ""),
    SCORE(
        "t count counts degree value",
        "score scores weight prize z zscore zstat stat statistic metric"),
    /** Rows that a search engine marks as false. */
    DECOY("reverse contaminant potentialcontaminant", ""),
    SPECIES("", "species organism taxon taxid taxonomy"),
    DIRECTION("", "direction sign regulation updown"),
    CONTRAST(
        "contrast comparison cluster clusters clusterid seuratclusters celltype ident leiden louvain",
        "contrast comparison cluster celltype leiden louvain"),
    LABEL(
        "set geneset setname gsname term termid go goid goterm gotermaccession pathway pathwayid"
            + " complex module label virus pathogen list hits screen condition labels stage class"
            + " category group",
        "term pathway geneset label category class"),
    /** Text about a gene that does not name it. */
    REMARK(
        "proteinname proteinnames start end stop",
        "description title biotype chr chrom chromosome locus strand comment comments note notes"
            + " remark remarks sequence length synonyms aliases url"),
    GENE(
        "vertex genesymbol symbol hgncsymbol mgisymbol genename externalgenename gene genes name"
            + " geneid ensemblgeneid ensembl entrezid id row rownames protein node member hit target"
            + " genenames names nodeid feature hgnc entrez uniprot orf",
        "gene genes symbol symbols name names protein proteins ensembl entrez entrezgene uniprot"
            + " accession id ids geneid"),
    UNKNOWN("", "");

    private final String headings;
    private final String words;

    Meaning(String headings, String words) {
      this.headings = ' ' + headings + ' ';
      this.words = ' ' + words + ' ';
    }

    boolean isStatistic() {
      return compareTo(SCORE) <= 0;
    }

    boolean isProbability() {
      return this == P || this == ADJUSTED_P;
    }
  }

  private static final int LONGEST_PHRASE = 5;

  /** These need no mark between them and a suffix, as in "logFCshrunk". */
  private static final List<String> STARTS =
      List.of("log2foldchange", "logfc", "log2fc", "padj", "fdr", "qval", "pval");

  private static final List<String> ADJUSTMENTS =
      List.of("adj", "adjusted", "adjust", "corrected", "bh", "bonferroni", "bonf", "holm");
  private static final List<String> FILLERS = List.of("avg", "average", "raw", "nominal");

  /** With one of these, a column is about a statistic, as in "lfcSE". */
  private static final List<String> DERIVED =
      List.of("se", "sd", "stderr", "error", "ci", "rank", "cutoff", "threshold");

  static Heading of(String text) {
    String plain = Column.plain(text);
    for (Meaning meaning : Meaning.values()) {
      int rank = plain.isEmpty() ? -1 : meaning.headings.indexOf(' ' + plain + ' ');
      if (rank >= 0 && !text.equals("B")) { // limma's B is the log odds.
        return new Heading(meaning, rank, "", plain.contains("log") || plain.equals("avgdiff"));
      }
    }
    // scanpy's tutorial cuts its keys to one letter: names and log fold changes.
    if (text.endsWith("_n") || text.endsWith("_l")) {
      Meaning meaning = text.endsWith("n") ? Meaning.GENE : Meaning.EFFECT;
      return new Heading(meaning, QUALIFIED, text.substring(0, text.length() - 2), false);
    }
    Heading worded = new Phrase(text).heading();
    for (String start : worded.meaning == Meaning.UNKNOWN ? STARTS : List.<String>of()) {
      if (plain.startsWith(start)) {
        Heading known = of(start);
        return new Heading(known.meaning, QUALIFIED, plain.substring(start.length()), known.logged);
      }
    }
    return worded;
  }

  /** Whether the whole heading is a known one. */
  boolean isWhole() {
    return rank < QUALIFIED;
  }

  /** A heading's words, which are struck out as they are understood. */
  private static final class Phrase {
    private final String text;
    private final StringBuilder rest;
    private final List<String> words = new ArrayList<>();
    private final List<Integer> starts = new ArrayList<>();

    Phrase(String text) {
      this.text = text;
      rest = new StringBuilder(text);
      for (int start = 0, end = 1; end <= text.length(); end++) {
        if (end == text.length() || partsWords(text.charAt(end - 1), text.charAt(end))) {
          if (Character.isLetterOrDigit(text.charAt(start))) {
            words.add(Column.plain(text.substring(start, end)));
            starts.add(start);
          }
          start = end;
        }
      }
    }

    Heading heading() {
      for (Meaning meaning : Meaning.values()) {
        // "cluster_name" names a cluster, and "cluster1_names" the genes in one.
        boolean ofGenes =
            !words.isEmpty()
                && List.of("names", "gene", "genes", "symbol")
                    .contains(words.get(words.size() - 1));
        boolean passed = ofGenes && (meaning == Meaning.CONTRAST || meaning == Meaning.LABEL);
        String found = passed ? "" : strikeLongest(meaning);
        if (!found.isEmpty()) {
          return meaning.isStatistic()
              ? statistic(meaning, found)
              : new Heading(meaning, QUALIFIED, rest(), false);
        }
      }
      return new Heading(Meaning.UNKNOWN, QUALIFIED, "", false);
    }

    private Heading statistic(Meaning found, String phrase) {
      Meaning meaning = found;
      boolean logged = phrase.startsWith("l");
      for (int i = 0; i < words.size(); i++) {
        String word = words.get(i);
        if (DERIVED.contains(word)) {
          return new Heading(Meaning.REMARK, QUALIFIED, "", false);
        } else if (word.equals("log") || word.equals("neglog") || word.equals("minuslog")) {
          logged = true;
          strike(i, i + 1 < words.size() && List.of("2", "10").contains(words.get(i + 1)) ? 2 : 1);
          if (i > 0
              && List.of("neg", "minus").contains(words.get(i - 1))
              && found.isProbability()) {
            strike(i - 1, 1);
          }
        } else if (found.isProbability() && ADJUSTMENTS.contains(word)) {
          meaning = Meaning.ADJUSTED_P;
          strike(i, 1);
        } else if (FILLERS.contains(word)) {
          strike(i, 1);
        }
      }
      if (found == Meaning.ADJUSTED_P) {
        strikeLongest(Meaning.P); // As in "FDR p-value".
      }
      return new Heading(meaning, QUALIFIED, rest(), logged);
    }

    /** Returns the longest run of words that is one of the meaning's, or empty text. */
    private String strikeLongest(Meaning meaning) {
      for (int length = Math.min(LONGEST_PHRASE, words.size()); length > 0; length--) {
        for (int first = 0; first + length <= words.size(); first++) {
          String phrase = String.join("", words.subList(first, first + length));
          int end = starts.get(first) + 1;
          // A letter with a number, as in "P1", is a sample's name.
          boolean sample =
              phrase.length() == 1 && end < text.length() && Character.isDigit(text.charAt(end));
          if (!sample && meaning.words.contains(' ' + phrase + ' ')) {
            strike(first, length);
            return phrase;
          }
        }
      }
      return "";
    }

    private void strike(int first, int count) {
      int last = first + count - 1;
      for (int i = starts.get(first); i < starts.get(last) + words.get(last).length(); i++) {
        rest.setCharAt(i, ' ');
      }
    }

    /** What is left, without the punctuation around the words that were struck out. */
    private String rest() {
      List<String> parts = new ArrayList<>();
      for (String part : rest.toString().split(" ", -1)) {
        int from = 0;
        int to = part.length();
        while (from < to && !Character.isLetterOrDigit(part.charAt(from))) {
          from++;
        }
        while (from < to
            && !Character.isLetterOrDigit(part.charAt(to - 1))
            && part.charAt(to - 1) != '+') {
          to--;
        }
        if (from < to) {
          parts.add(part.substring(from, to));
        }
      }
      return String.join(" ", parts);
    }

    private static boolean partsWords(char left, char right) {
      return Character.isLetter(left) != Character.isLetter(right)
          || Character.isDigit(left) != Character.isDigit(right)
          || (Character.isLowerCase(left) && Character.isUpperCase(right));
    }
  }
}
