package dev.espalier.tools.index.algorithm;

import dev.espalier.base.Fixed;
import dev.espalier.base.Hashing;
import dev.espalier.base.InputException;
import dev.espalier.exec.Engine;
import dev.espalier.exec.ResumableWork;
import dev.espalier.network.Network;
import dev.espalier.tools.align.algorithm.AlignScoring;
import dev.espalier.tools.align.algorithm.Alignment;
import dev.espalier.tools.align.algorithm.Candidates;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Draws the paper's references (section 3.2.1), and aligns them to the networks. */
public final class References {
  /** A walk is redundant if it aligns to an earlier one with this share of its own best score. */
  private static final double REDUNDANT_SHARE = 0.7;

  /** After so many redundant walks in a row, the candidates cover the database. */
  private static final int MOST_FAILURES = 200;

  private static final int LENIENT_DELETIONS = 4;

  private static final double ANY = Double.NEGATIVE_INFINITY;

  private References() {}

  /** That many walks, or fewer if no more can be found that differ from those before. */
  public static List<Entry> candidates(NetworkIndex index, int count, int size, long seed) {
    RandomWalks walks = new RandomWalks(index);
    List<Entry> kept = new ArrayList<>();
    List<ScoredPart> scoredParts = new ArrayList<>();
    for (int draw = 0, failures = 0; kept.size() < count && failures < MOST_FAILURES; draw++) {
      Entry walk = walks.walk(size, Hashing.draw(seed, draw));
      NamedQuery query = NamedQuery.of(walk.name(), walk.network());
      ScoredPart own = new ScoredPart(new Part(List.of(walk), index.tables()), index.scoring());
      double self = score(query, own, index, ANY);
      double redundant = self - (1 - REDUNDANT_SHARE) * Math.abs(self);
      if (self > ANY
          && scoredParts.stream().allMatch(old -> score(query, old, index, redundant) == ANY)) {
        kept.add(walk);
        scoredParts.add(own);
        failures = 0;
      } else {
        failures++;
      }
    }
    return kept;
  }

  /** The index with these references in place of its own, each aligned to every network. */
  public static NetworkIndex install(NetworkIndex index, List<Entry> references, Engine engine) {
    NetworkIndex bare = withReferences(index, references, index.parts());
    return bare.withParts(alignTo(index.parts(), bare, engine));
  }

  /** The index with some of its references, by rising number. Nothing is aligned anew. */
  public static NetworkIndex keep(NetworkIndex index, int[] chosen) {
    Part references = index.references().get(0);
    int stride = references.graphs.vertexCount(0) + 1;
    List<Part> parts = new ArrayList<>();
    for (Part part : index.parts()) {
      List<int[]> rows = new ArrayList<>();
      for (int network = 0; network < part.size(); network++) {
        int[] mappings = part.referenceMappings.row(network);
        IntArrayList kept = new IntArrayList();
        for (int at = 0; at < mappings.length; at += stride) {
          mappings[at] = Arrays.binarySearch(chosen, mappings[at]);
          kept.addElements(kept.size(), mappings, at, mappings[at] < 0 ? 0 : stride);
        }
        rows.add(kept.toIntArray());
      }
      parts.add(new Part(part, rows));
    }
    return withReferences(index, Arrays.stream(chosen).mapToObj(references::entry).toList(), parts);
  }

  /** The parts, with the alignments of the index's references. They are found as one job. */
  static List<Part> alignTo(List<Part> parts, NetworkIndex index, Engine engine) {
    int count = index.referenceCount();
    if (count == 0) {
      return parts;
    }
    Part references = index.references().get(0);
    List<NamedQuery> queries =
        IntStream.range(0, count)
            .mapToObj(r -> NamedQuery.of(references.name(r), references.network(r)))
            .toList();
    List<IntRows> mappings =
        engine.run(
            "aligning references",
            new ReferenceMappings(
                queries, scoredLeniently(parts, index.scoring()), index.tables()));
    return IntStream.range(0, parts.size())
        .mapToObj(p -> withMappings(parts.get(p), mappings.subList(p * count, (p + 1) * count)))
        .toList();
  }

  /**
   * The parts, scored for alignments with references, which may delete more nodes than a match: a
   * reference is of use even if only a piece of it fits.
   */
  static List<ScoredPart> scoredLeniently(List<Part> parts, AlignScoring scoring) {
    AlignScoring lenient =
        new AlignScoring(
            scoring.insertions(),
            Math.max(scoring.deletions(), LENIENT_DELETIONS),
            scoring.insertionPenalty(),
            scoring.deletionPenalty(),
            scoring.edgeFactor());
    return parts.stream().map(part -> new ScoredPart(part, lenient)).toList();
  }

  /** By network, the vertex of each node or -1; empty if the query does not align to it. */
  static int[][] mappings(NamedQuery query, ScoredPart scored, List<SimilarityTable> tables) {
    SimilarKeys similarKeys = new SimilarKeys(query, scored.part.keys, tables);
    long[] bounds =
        GeneBound.of(scored, similarKeys, new EdgeAndGapBound(query.graph(), scored.scoring));
    int[][] mappings = new int[bounds.length][0];
    for (int n = 0; n < bounds.length; n++) {
      if (Fixed.exists(bounds[n])) {
        Network network = scored.target(n).network();
        mappings[n] =
            scored.align(query, n, similarKeys.candidates(n), ANY).stream()
                .flatMap(alignment -> alignment.pairs().stream())
                .mapToInt(pair -> pair.vertex() == null ? -1 : network.vertex(pair.vertex()))
                .toArray();
      }
    }
    return mappings;
  }

  /** Refuses walks that would match nothing, because the similarities run from other genes only. */
  static void requireSimilarities(List<NamedQuery> walks, NetworkIndex index, String flag) {
    List<String> genes = walks.stream().flatMap(walk -> walk.graph().names().stream()).toList();
    long known =
        genes.stream()
            .filter(gene -> index.tables().stream().anyMatch(table -> table.knows(gene)))
            .count();
    if (2 * known < genes.size()) {
      throw new InputException(
          flag
              + " draws random queries from the index's own networks, but the similarities have only "
              + 100 * known / genes.size()
              + "% of their genes as queries. Give orthology groups, or an all-against-all table.");
    }
  }

  record ReferenceMappings(
      List<NamedQuery> queries, List<ScoredPart> scoredParts, List<SimilarityTable> tables)
      implements ResumableWork<IntRows> {
    ReferenceMappings {
      queries = List.copyOf(queries);
      scoredParts = List.copyOf(scoredParts);
      tables = List.copyOf(tables);
    }

    @Override
    public int count() {
      return queries.size() * scoredParts.size();
    }

    @Override
    public IntRows run(int piece) {
      NamedQuery query = queries.get(piece % queries.size());
      return IntRows.of(
          Arrays.asList(mappings(query, scoredParts.get(piece / queries.size()), tables)));
    }
  }

  private static Part withMappings(Part part, List<IntRows> byReference) {
    List<int[]> rows = new ArrayList<>();
    for (int network = 0; network < part.size(); network++) {
      IntArrayList row = new IntArrayList();
      for (int reference = 0; reference < byReference.size(); reference++) {
        int[] mapping = byReference.get(reference).row(network);
        if (mapping.length > 0) {
          row.add(reference);
          row.addElements(row.size(), mapping);
        }
      }
      rows.add(row.toIntArray());
    }
    return new Part(part, rows);
  }

  private static NetworkIndex withReferences(
      NetworkIndex index, List<Entry> references, List<Part> parts) {
    List<Part> packed =
        references.isEmpty() ? List.of() : List.of(new Part(references, index.tables()));
    return new NetworkIndex(index.scoring(), index.directed(), index.tables(), parts, packed);
  }

  /** The best score in a part of one network, or negative infinity if none reaches the least. */
  private static double score(
      NamedQuery query, ScoredPart scored, NetworkIndex index, double least) {
    Candidates[] candidates =
        new SimilarKeys(query, scored.part.keys, index.tables()).candidates(0);
    return scored.align(query, 0, candidates, least).map(Alignment::score).orElse(ANY);
  }
}
