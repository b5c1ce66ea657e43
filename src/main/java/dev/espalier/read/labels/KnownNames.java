package dev.espalier.read.labels;

import dev.espalier.network.Network;
import dev.espalier.read.names.NameMap;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The evidence that a cell names a gene: that a network has it, or else that it looks like one. */
public final class KnownNames {
  /** No network is at hand. */
  public static final KnownNames NONE = new KnownNames(null);

  private static final int LONGEST_SYMBOL = 20;

  private final @Nullable Predicate<String> isVertex;

  private KnownNames(@Nullable Predicate<String> isVertex) {
    this.isVertex = isVertex;
  }

  /** The names that are vertices, as they stand or once they are translated. */
  public static KnownNames of(Predicate<String> isVertex, NameMap map) {
    return new KnownNames(name -> isVertex.test(name) || isVertex.test(map.translate(name)));
  }

  public static KnownNames of(Network network, NameMap map) {
    return of(name -> network.vertex(name) >= 0, map);
  }

  boolean has(String name) {
    return isVertex != null && isVertex.test(name);
  }

  /** Whether the cell is a vertex, or looks like a gene. */
  boolean resembles(String cell) {
    return has(cell) || looksLikeGene(cell);
  }

  int count(Collection<String> names) {
    int count = 0;
    for (String name : names) {
      count += has(name) ? 1 : 0;
    }
    return count;
  }

  /** The share of the cells that are vertices or look like genes; 0 if there are none. */
  double geneShare(List<String> cells) {
    // Numbered words, as in "Set1, Set2", look like symbols one by one.
    boolean numbered =
        cells.size() > 1
            && hasOneStem(cells)
            && cells.get(0).length() < stem(cells.get(0)).length() + 3;
    int genes = 0;
    for (String cell : cells) {
      genes += has(cell) || (!numbered && looksLikeGene(cell)) ? 1 : 0;
    }
    return genes == 0 ? 0 : (double) genes / cells.size();
  }

  /** Whether the names differ only from their first digit on, as the ids of one database do. */
  static boolean hasOneStem(List<String> names) {
    for (String name : names) {
      if (!stem(name).equals(stem(names.get(0)))) {
        return false;
      }
    }
    return true;
  }

  /** Whether the text is an ontology's or a pathway database's identifier. */
  static boolean isTerm(String text) {
    return text.length() > 5
        && Character.isDigit(text.charAt(text.length() - 1))
        && text.matches(
            "(GO|HP|MP|DOID):\\d+|R-[A-Z]{3}-\\d+|(path:)?(hsa|mmu|map|ko)\\d{5}|(IPR|PF)\\d{5,6}");
  }

  /** Capitals and digits, as in "EGFR" and "NKX2-1"; with small letters, as in "Stat1", a digit. */
  private static boolean looksLikeGene(String text) {
    boolean small = false;
    boolean digit = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!Character.isLetterOrDigit(c) && c != '-' && c != '.') {
        return false;
      }
      small |= Character.isLowerCase(c);
      digit |= Character.isDigit(c);
    }
    return text.length() > 2
        && text.length() <= LONGEST_SYMBOL
        && Character.isUpperCase(text.charAt(0))
        && (digit || !small)
        && !isTerm(text);
  }

  private static String stem(String name) {
    int end = 0;
    while (end < name.length() && !Character.isDigit(name.charAt(end))) {
      end++;
    }
    return name.substring(0, end);
  }
}
