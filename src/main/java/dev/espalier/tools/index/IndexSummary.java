package dev.espalier.tools.index;

import dev.espalier.base.Decimals;
import dev.espalier.base.Words;
import dev.espalier.read.table.Spreadsheets;
import dev.espalier.store.Content;
import dev.espalier.tools.align.algorithm.AlignScoring;
import dev.espalier.tools.index.algorithm.NetworkIndex;
import dev.espalier.tools.index.algorithm.NetworkListing;
import dev.espalier.tools.index.algorithm.Part;
import dev.espalier.tools.index.algorithm.SimilarityTable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What the commands say about an index. */
final class IndexSummary {

  private IndexSummary() {}

  /** Lines of a key and a value. */
  static Content figures(NetworkIndex index) {
    List<NetworkListing> all = index.listings();
    AlignScoring scoring = index.scoring();
    Map<String, Object> figures = new LinkedHashMap<>();
    figures.put("networks", all.size());
    figures.put(
        "organisms",
        all.stream().map(NetworkListing::organism).filter(o -> !o.isEmpty()).distinct().count());
    figures.put("vertices", all.stream().mapToLong(NetworkListing::vertices).sum());
    figures.put("edges", all.stream().mapToLong(NetworkListing::edges).sum());
    figures.put("directed", index.directed());
    figures.put(
        "similar pairs", index.tables().stream().mapToLong(SimilarityTable::pairCount).sum());
    figures.put("groups", index.tables().stream().mapToLong(SimilarityTable::groupCount).sum());
    figures.put("references", index.referenceCount());
    figures.put("insertions", scoring.insertions());
    figures.put("deletions", scoring.deletions());
    figures.put("insertion penalty", Decimals.shortest(scoring.insertionPenalty()));
    figures.put("deletion penalty", Decimals.shortest(scoring.deletionPenalty()));
    figures.put("edge factor", Decimals.shortest(scoring.edgeFactor()));
    return Content.ofFacts(figures);
  }

  /** A row for each network. */
  static Content listing(NetworkIndex index) {
    return out -> {
      out.write("network\ttitle\torganism\tvertices\tedges\n");
      for (NetworkListing one : index.listings()) {
        out.write(
            Spreadsheets.lineCell(one.name())
                + '\t'
                + Spreadsheets.lineCell(one.title())
                + '\t'
                + Spreadsheets.lineCell(one.organism()));
        out.write("\t" + one.vertices() + '\t' + one.edges() + '\n');
      }
    };
  }

  /** A warning, if there are networks whose names for genes the similarities never use. */
  static List<String> unreachable(List<Part> parts, List<SimilarityTable> tables) {
    List<String> names = parts.stream().flatMap(part -> part.unreachable(tables).stream()).toList();
    return names.isEmpty()
        ? List.of()
        : List.of(
            "In "
                + Words.groupedCount(names.size(), "network")
                + ", no vertex is in a group or is the target of a similarity: "
                + Words.some(names)
                + ". Check that both name genes alike, or bring similarities with each query.");
  }
}
