package dev.espalier.read.networks;

import dev.espalier.base.Words;
import dev.espalier.read.table.Column;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** What the headings of a table of edges say, word by word. */
final class EdgeHeadings {
  /** What tells the headings of two ends apart, as in "Gene A" and "Gene B"; in pairs. */
  private static final String[] MARKS = {
    "1", "2", "a", "b", "x", "y", "i", "j", "u", "v", "0", "1", "one", "two", "first", "second",
    "left", "right", "tail", "head", "head", "tail", "source", "target", "from", "to", "src", "dst",
    "src", "tgt", "bait", "prey"
  };

  private static final Set<String> SOURCES =
      setOf("source src from regulator tf bait ligand kinase enzyme mirna parent upstream subject");
  private static final Set<String> TARGETS =
      setOf("target tgt dst dest destination to prey receptor substrate child downstream object");

  /** With the words of {@link Column#readsAsHeading}, these may head names. */
  private static final Set<String> NAMES =
      setOf("id participant entity item accession ensembl locus orf prot var col column head tail");

  /** These head something else, even beside a word for names, as in "taxid of interactor A". */
  private static final Set<String> OTHERS =
      setOf(
          "suid edge index row pmid pmids pubmed reference references db database evidence method"
              + " type interaction relation tax taxid taxon organism species cluster module degree"
              + " count rank description annotation score weight sign effect direction directed");

  private static final Set<String> COSTS =
      setOf("cost costs distance dist penalty pvalue pval padj qvalue qval fdr evalue");
  private static final Set<String> SIGNS = setOf("sign effect mor regulation polarity");
  private static final Set<String> DIRECTIONS =
      setOf("direction directed directional directionality undirected");
  private static final Set<String> CONTEXTS =
      setOf("species organism taxid taxon cluster contrast condition tissue");

  private static final int MOST_COMPARED = 200;

  private EdgeHeadings() {}

  /** Whether the second heading is the first with the other end's mark. */
  static boolean areTwins(String first, String second) {
    String one = Column.plain(first);
    String other = Column.plain(second);
    for (int i = 0; i < MARKS.length; i += 2) {
      for (int at = one.indexOf(MARKS[i]); at >= 0; at = one.indexOf(MARKS[i], at + 1)) {
        int after = at + MARKS[i].length();
        if (other.regionMatches(0, one, 0, at)
            && other.substring(at).equals(MARKS[i + 1] + one.substring(after))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether two of the headings are twins that speak of names. */
  static boolean hasTwins(List<String> headings) {
    for (String one : headings.subList(0, Math.min(MOST_COMPARED, headings.size()))) {
      if (meansNames(one) && !meansOther(one)) {
        for (String other : headings) {
          if (areTwins(one, other)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  static boolean meansSource(String heading) {
    return has(heading, SOURCES) && !has(heading, TARGETS);
  }

  static boolean meansTarget(String heading) {
    return has(heading, TARGETS) && !has(heading, SOURCES);
  }

  /** Whether the heading speaks of names, or of an end. */
  static boolean meansNames(String heading) {
    return Column.readsAsHeading(heading, List.of())
        || has(heading, NAMES)
        || has(heading, SOURCES)
        || has(heading, TARGETS);
  }

  /** Whether it speaks of something that is no end of an edge. */
  static boolean meansOther(String heading) {
    return has(heading, OTHERS)
        || meansCost(heading)
        || Column.WEIGHT.isMeantBy(heading)
        || Column.plain(heading).equals("id");
  }

  /** Whether it speaks of numbers of which the lowest is the best. */
  static boolean meansCost(String heading) {
    String plain = Column.plain(heading);
    return (has(heading, COSTS) || COSTS.contains(plain)) && !plain.contains("log");
  }

  static boolean meansSign(String heading) {
    return has(heading, SIGNS);
  }

  static boolean meansDirection(String heading) {
    return has(heading, DIRECTIONS);
  }

  /** Warns if the heading of the weights speaks of costs, while the heaviest edges count. */
  static List<String> costWarning(String file, String heading, NetworkOptions options) {
    return !meansCost(heading) || options.keepsLightest()
        ? List.of()
        : List.of(
            String.format(
                "%s: the weights are from %s, but higher weights count as better. If lower is"
                    + " better, search with --edge-factor -1.",
                file, Words.excerpt(heading)));
  }

  /** Names the unused columns that would change what the edges mean. */
  static List<String> unusedWarnings(String file, List<String> unused) {
    List<String> warnings = new ArrayList<>();
    for (String heading : unused) {
      String problem = "";
      if (meansDirection(heading)) {
        problem = "may give directions. With --directed, every edge runs from source to target.";
      } else if (meansSign(heading)) {
        problem = "may give signs. --type-column makes its values the edges' types.";
      } else if (has(heading, CONTEXTS)) {
        problem = "may part the rows into several networks. All were read as one.";
      }
      if (!problem.isEmpty()) {
        warnings.add(file + ": " + Words.excerpt(heading) + " is not used, but " + problem);
      }
    }
    return warnings;
  }

  /** Words end at punctuation, at a digit, and before a capital that follows a small letter. */
  private static boolean has(String heading, Set<String> words) {
    int start = 0;
    for (int at = 0; at <= heading.length(); at++) {
      boolean letter = at < heading.length() && Character.isLetter(heading.charAt(at));
      if (!letter
          || (at > start
              && Character.isUpperCase(heading.charAt(at))
              && Character.isLowerCase(heading.charAt(at - 1)))) {
        if (words.contains(heading.substring(start, at).toLowerCase(Locale.ROOT))) {
          return true;
        }
        start = letter ? at : at + 1;
      }
    }
    return false;
  }

  private static Set<String> setOf(String words) {
    return Set.of(words.split(" "));
  }
}
