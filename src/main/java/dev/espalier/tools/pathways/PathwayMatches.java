package dev.espalier.tools.pathways;

import dev.espalier.base.Words;
import dev.espalier.tools.pathways.algorithm.AcyclicPathway;
import dev.espalier.tools.pathways.algorithm.Embedding;
import dev.espalier.tools.pathways.algorithm.Embedding.Missing;
import dev.espalier.tools.pathways.algorithm.GeneQuery;
import dev.espalier.tools.pathways.algorithm.GeneQuery.Relation;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/** A query's answer over a collection. Only pathways that hold the genes it needs are read. */
final class PathwayMatches {
  /**
   * A pair that a pathway lacks only because an edge was removed to break a cycle.
   *
   * @param lost whether the pathway is no result on that account
   */
  record Cut(StoredPathway pathway, Relation pair, int edge, boolean lost) {}

  private final GeneQuery query;
  private final PreparedCollection collection;
  private final PathwayQueryJob options;

  private final BitSet chosen;
  private final List<GenePlaces> genes = new ArrayList<>();
  private final List<Hit> hits = new ArrayList<>();
  private final List<Cut> cuts = new ArrayList<>();
  private final List<String> capped = new ArrayList<>();
  private final List<String> unsolved = new ArrayList<>();
  private int candidates;
  private int pathwaysFound;

  PathwayMatches(
      GeneQuery query, Synonyms synonyms, PreparedCollection collection, PathwayQueryJob options) {
    this.query = query;
    this.collection = collection;
    this.options = options;
    chosen = options.collection().selection().in(collection.catalog());
    BitSet worthReading = new BitSet();
    for (String gene : query.genes()) {
      GenePlaces places = new GenePlaces(gene, synonyms, collection, chosen);
      genes.add(places);
      worthReading.or(places.pathways());
    }
    List<Relation> pairs = query.pairs();
    for (Relation pair : pairs) {
      if (pair.direct()) {
        worthReading.and(genes.get(pair.from()).pathways());
        worthReading.and(genes.get(pair.to()).pathways());
      }
    }
    for (int at = worthReading.nextSetBit(0); at >= 0; at = worthReading.nextSetBit(at + 1)) {
      match(collection.pathway(at), pairs);
      candidates++;
    }
    Collections.sort(hits);
  }

  GeneQuery query() {
    return query;
  }

  PreparedCollection collection() {
    return collection;
  }

  PathwayQueryJob options() {
    return options;
  }

  /** Best first, up to the top. */
  List<Hit> hits() {
    return Collections.unmodifiableList(hits.subList(0, Math.min(options.top(), hits.size())));
  }

  /** In order of pathway. */
  List<Cut> cuts() {
    return Collections.unmodifiableList(cuts);
  }

  /** How many pathways the selection lets through. */
  int searched() {
    return chosen.cardinality();
  }

  List<String> warnings() {
    List<String> warnings = collection.warnings();
    warnings.addAll(queryWarnings());
    return warnings;
  }

  /** Those of the warnings that do not depend on the state of the cache. */
  List<String> queryWarnings() {
    List<String> warnings = new ArrayList<>();
    List<String> unknown = new ArrayList<>();
    List<String> aliases = new ArrayList<>();
    for (int gene = 0; gene < genes.size(); gene++) {
      if (genes.get(gene).pathways().isEmpty()) {
        unknown.add(query().genes().get(gene));
      } else if (genes.get(gene).isByAlias()) {
        aliases.add(query().genes().get(gene));
      }
    }
    if (!unknown.isEmpty() && !chosen.isEmpty()) {
      warnings.add(
          "No chosen pathway holds "
              + Words.some(unknown)
              + ". KGML names only the first gene of a box, so try the gene's id, or give --map a"
              + " table of names.");
    }
    if (!aliases.isEmpty()) {
      warnings.add(
          "Found by an alias, which several genes may share: "
              + Words.some(aliases)
              + ". A symbol or an id is safer.");
    }
    if (!unsolved.isEmpty()) {
      warnings.add(PathwayWords.pastExactLimits(unsolved));
    }
    return warnings;
  }

  List<String> summary() {
    List<String> lines = PathwayWords.describe(collection, searched(), collection.isFresh());
    lines.add("Found:   " + found());
    List<String> renamed = hits.isEmpty() ? List.of() : underOtherNames(hits.get(0));
    if (!renamed.isEmpty()) {
      lines.add("Boxes:   The best result has " + Words.some(renamed) + ".");
    }
    if (!capped.isEmpty()) {
      lines.add(
          "Ties:    The equally good choices of paths were cut off in "
              + Words.some(capped)
              + ". --ties is "
              + options.ties()
              + ".");
    }
    for (Cut cut : cuts.subList(0, Math.min(PathwayWords.EXAMPLES, cuts.size()))) {
      lines.add(
          "Cycle:   "
              + cut.pathway.name()
              + (cut.lost ? " is no result: it lacks " : " lacks ")
              + query().text(cut.pair)
              + " only because "
              + cut.pathway.edgeText(cut.edge)
              + " was removed to break a cycle.");
    }
    if (!cuts.isEmpty()) {
      int more = cuts.size() - PathwayWords.EXAMPLES;
      lines.add(
          "         "
              + (more > 0 ? "--out lists " + more + " more such cases. " : "")
              + "--keep-cycles keeps those edges.");
    }
    return lines;
  }

  /** The pathways that have more results than were kept. */
  List<String> capped() {
    return List.copyOf(capped);
  }

  private void match(StoredPathway pathway, List<Relation> pairs) {
    int[][] places = new int[genes.size()][];
    for (int gene = 0; gene < places.length; gene++) {
      places[gene] = genes.get(gene).in(pathway.number());
    }
    AcyclicPathway whole = pathway.hierarchy();
    Embedding embedding =
        new Embedding(pairs, options.keepCycles() ? whole.keepingCycles() : whole, places);
    boolean lost = embedding.isLostToCycles();
    if (!lost && !embedding.isResult()) {
      return;
    }
    for (Missing lack : embedding.missing()) {
      if (lack.isCut() && (!lost || lack.pair().direct())) {
        cuts.add(new Cut(pathway, lack.pair(), lack.cut(), lost));
      }
    }
    if (pathway.cycles().fellBack(collection.method()) && !options.keepCycles()) {
      unsolved.add(pathway.name());
    }
    if (!lost) {
      Embedding.Results results = embedding.results(options.ties());
      for (BitSet vertices : results.vertices()) {
        hits.add(new Hit(pathway, embedding, vertices));
      }
      if (!results.complete()) {
        capped.add(pathway.name());
      }
      pathwaysFound++;
    }
  }

  /** A box is named after its first gene, which need not be the query's. */
  private List<String> underOtherNames(Hit hit) {
    List<String> renamed = new ArrayList<>();
    for (int gene = 0; gene < genes.size(); gene++) {
      int[] places = hit.embedding().places(gene);
      String asked = query().genes().get(gene);
      String box = places.length == 0 ? asked : hit.pathway().names().get(places[0]);
      if (!box.equalsIgnoreCase(asked)) {
        renamed.add(asked + " in " + box);
      }
    }
    return renamed;
  }

  private String found() {
    if (chosen.isEmpty()) {
      return "Nothing, as no pathway is of that organism and kind.";
    }
    if (hits.isEmpty()) {
      return candidates == 0
          ? "Nothing, as no pathway holds the genes that the query needs."
          : "Nothing. The genes of the = relations meet in "
              + Words.count(candidates, "pathway")
              + ", but not with all those edges. A - asks only for a path.";
    }
    BitSet complete = new BitSet();
    for (Hit hit : hits) {
      if (hit.unmapped() + hit.missing() == 0) {
        complete.set(hit.pathway().number());
      }
    }

    return Words.count(hits.size(), "result")
        + " in "
        + Words.count(pathwaysFound, "pathway")
        + ", "
        + complete.cardinality()
        + " with the whole query."
        + (hits.size() > options.top() ? " The best " + options.top() + " are shown." : "");
  }
}
