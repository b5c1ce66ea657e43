package dev.espalier.tools.index.algorithm;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import dev.espalier.store.Packer;
import dev.espalier.store.Unpacker;
import dev.espalier.tools.align.algorithm.Similarities;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;

/** {@link Similarities} in a form that loads at the speed of the disk. Immutable. */
public final class SimilarityTable implements Serializable {
  private static final long serialVersionUID = 1L;

  /** From a query's gene to the genes that are listed for it. */
  final ScoreMatrix pairs;

  /** From a gene to its groups, and back. */
  final ScoreMatrix groups;

  final ScoreMatrix members;

  public SimilarityTable(Similarities similarities) {
    pairs = new ScoreMatrix(similarities.listedQueries(), similarities::listedFor);
    groups = new ScoreMatrix(similarities.groupedGenes(), similarities::groupsOf);
    Map<String, Map<String, Double>> byGroup = new HashMap<>();
    for (String gene : similarities.groupedGenes()) {
      similarities
          .groupsOf(gene)
          .forEach(
              (group, score) ->
                  byGroup.computeIfAbsent(group, unused -> new HashMap<>()).put(gene, score));
    }
    members = new ScoreMatrix(byGroup.keySet(), group -> byGroup.getOrDefault(group, Map.of()));
  }

  private SimilarityTable(Unpacker in) {
    pairs = new ScoreMatrix(in);
    groups = new ScoreMatrix(in);
    members = new ScoreMatrix(in);
  }

  public static SimilarityTable unpack(byte[] bytes) {
    return new SimilarityTable(new Unpacker(bytes, LITTLE_ENDIAN));
  }

  public byte[] pack() {
    Packer out = new Packer(LITTLE_ENDIAN);
    pairs.pack(out);
    groups.pack(out);
    members.pack(out);
    return out.toBytes();
  }

  public int pairCount() {
    return pairs.cellCount();
  }

  public int groupCount() {
    return members.rowCount();
  }

  /** Whether anything here is similar to the gene, as a network's. */
  boolean reaches(String gene) {
    return pairs.hasColumn(gene) || groups.hasRow(gene);
  }

  /** Whether the gene, as a query's, is similar to anything here. */
  boolean knows(String gene) {
    return pairs.hasRow(gene) || groups.hasRow(gene);
  }
}
