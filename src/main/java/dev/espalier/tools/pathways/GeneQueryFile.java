package dev.espalier.tools.pathways;

import dev.espalier.base.InputException;
import dev.espalier.base.Words;
import dev.espalier.network.pathway.GeneNames;
import dev.espalier.read.table.TextFile;
import dev.espalier.store.Location;
import dev.espalier.store.Source;
import dev.espalier.tools.pathways.algorithm.GeneQuery;
import dev.espalier.tools.pathways.algorithm.GeneQuery.Relation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;

/** A query in SIF: lines of {@code A = B}, {@code A - B C} or a lone gene. */
record GeneQueryFile(GeneQuery query, Source source) {
  static final int MAX_GENES = 200;

  /** The hyphen, and what word processors make of it. */
  private static final List<String> DASHES = List.of("-", "\u2013", "\u2014", "\u2212");

  private static final String REMEDY =
      " Write A = B for an edge and A - B for a path, with spaces or tabs between.";

  /**
   * Reads the file.
   *
   * @throws InputException if it is no query, or has a cycle
   */
  static GeneQueryFile read(Location location) {
    try (TextFile file = TextFile.open(location)) {
      Parser parser = new Parser(file);
      for (String line = file.readLine(); line != null; line = file.readLine()) {
        parser.take(line);
      }
      return new GeneQueryFile(parser.finish(), file.source());
    }
  }

  private static final class Parser {
    private final TextFile file;
    private final List<String> genes = new ArrayList<>();
    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<Relation> relations = new ArrayList<>();
    private final List<Integer> lines = new ArrayList<>();

    Parser(TextFile file) {
      this.file = file;
    }

    /** As in any SIF, names may hold spaces on a line that has tabs. */
    void take(String line) {
      String spaced = line.replace('\u00a0', ' ');
      List<String> words = words(spaced, "\t");
      if (words.size() < 2 || !isRelation(words.get(1))) {
        words = words(spaced, "\t ");
      }
      if (words.isEmpty()) {
        return;
      }
      if (words.size() > 1 && !isRelation(words.get(1))) {
        throw error(Words.excerpt(words.get(1)) + " is neither = nor -.");
      }
      if (words.size() == 2) {
        throw error("no gene follows the " + words.get(1) + ".");
      }
      int from = gene(words.get(0));
      for (int at = 2; at < words.size(); at++) {
        relations.add(new Relation(from, gene(words.get(at)), words.get(1).equals("=")));
        lines.add(file.lineNumber());
      }
    }

    GeneQuery finish() {
      if (genes.isEmpty()) {
        throw new InputException(file.name() + " names no gene." + REMEDY);
      }
      GeneQuery query = new GeneQuery(genes, relations);
      List<Integer> cycle = query.cycle();
      if (cycle.isEmpty()) {
        return query;
      }
      StringBuilder genesMet = new StringBuilder(genes.get(relations.get(cycle.get(0)).from()));
      StringBuilder detail = new StringBuilder();
      for (int step : cycle) {
        genesMet.append(" -> ").append(genes.get(relations.get(step).to()));
        detail.append("\n  line " + lines.get(step) + ": " + query.text(relations.get(step)));
      }
      throw file.error(
          lines.get(cycle.get(cycle.size() - 1)),
          "the query has the cycle "
              + genesMet
              + ", so it is no hierarchy. Take out one of these relations:"
              + detail);
    }

    private int gene(String name) {
      if (isRelation(name)) {
        throw error("a " + name + " stands where a gene should. Give each relation its own line.");
      }
      if (name.contains("=") || name.contains(",-,") || name.contains(";-;")) {
        throw error(Words.excerpt(name) + " is not a gene.");
      }
      Integer known = numbers.putIfAbsent(GeneNames.key(name), genes.size());
      if (known != null) {
        return known;
      }
      if (genes.size() == MAX_GENES) {
        throw file.error(
            file.lineNumber(), "a query may have " + MAX_GENES + " genes at most. Split it.");
      }
      genes.add(name);
      return genes.size() - 1;
    }

    private InputException error(String problem) {
      return file.error(file.lineNumber(), problem + REMEDY);
    }

    private static boolean isRelation(String word) {
      return word.equals("=") || DASHES.contains(word);
    }

    /** Those before any comment, without the quotes that a spreadsheet adds. */
    private static List<String> words(String line, String separators) {
      List<String> words = new ArrayList<>();
      for (StringTokenizer all = new StringTokenizer(line, separators); all.hasMoreTokens(); ) {
        String word = all.nextToken().strip();
        if (word.startsWith("#")) {
          break;
        }
        if (word.length() > 1 && word.startsWith("\"") && word.endsWith("\"")) {
          word = word.substring(1, word.length() - 1).strip();
        }
        if (!word.isEmpty()) {
          words.add(word);
        }
      }
      return words;
    }
  }
}
