package dev.espalier.tools.pathways;

import dev.espalier.network.pathway.Omission;
import dev.espalier.network.pathway.Pathway;
import dev.espalier.network.pathway.PathwayKind;
import dev.espalier.store.Packer;
import dev.espalier.store.Unpacker;
import java.util.Arrays;
import java.util.List;

/**
 * The first block of a preprocessed collection. After it come the buckets of gene names, then each
 * {@link StoredPathway}, then each {@link Drawing}: the order in which a query needs them.
 */
final class PathwayCatalog {
  /** The file knows these by their places, so a new order needs a new version. */
  private static final List<PathwayKind> KINDS = List.of(PathwayKind.values());

  private static final List<Omission> DROPPED = List.of(Omission.values());

  /** The counts of later kinds of omission are stored only if they are not 0. */
  private static final int ALWAYS_STORED = DROPPED.indexOf(Omission.MISSING_INTERACTIONS);

  private final String sha256;
  private final List<String> warnings;
  private final List<String> organisms;
  private final int[] organismOf;
  private final int[] kindOf;
  private final int[] dropped;
  private final int buckets;

  PathwayCatalog(Unpacker in) {
    sha256 = in.text();
    warnings = in.texts();
    organisms = in.texts();
    organismOf = in.ints();
    kindOf = in.ints();
    dropped = in.ints();
    buckets = in.number();
  }

  static byte[] block(List<Pathway> pathways, String sha256, List<String> warnings, int buckets) {
    List<String> organisms = pathways.stream().map(Pathway::organism).distinct().sorted().toList();
    int[] dropped = new int[DROPPED.size()];
    for (Pathway pathway : pathways) {
      pathway.dropped().forEach((what, count) -> dropped[DROPPED.indexOf(what)] += count);
    }
    int kinds = dropped.length;
    while (kinds > ALWAYS_STORED && dropped[kinds - 1] == 0) {
      kinds--;
    }
    return new Packer()
        .text(sha256)
        .texts(warnings)
        .texts(organisms)
        .ints(pathways.stream().mapToInt(p -> organisms.indexOf(p.organism())).toArray())
        .ints(pathways.stream().mapToInt(p -> KINDS.indexOf(p.kind())).toArray())
        .ints(Arrays.copyOf(dropped, kinds))
        .number(buckets)
        .toBytes();
  }

  /** The number of pathways. */
  int size() {
    return kindOf.length;
  }

  /** A digest of the names and the SHA-256s of all files that were read. */
  String sha256() {
    return sha256;
  }

  /** What reading the files gave. */
  List<String> warnings() {
    return warnings;
  }

  /** Distinct and sorted. The empty text stands for the pathways that name none. */
  List<String> organisms() {
    return organisms;
  }

  /** The place of the pathway's organism in {@link #organisms}. */
  int organismOf(int pathway) {
    return organismOf[pathway];
  }

  PathwayKind kindOf(int pathway) {
    return KINDS.get(kindOf[pathway]);
  }

  /** Over all pathways. */
  int dropped(Omission what) {
    int index = DROPPED.indexOf(what);
    return index < dropped.length ? dropped[index] : 0;
  }

  static int bucketOf(String key, int buckets) {
    return Math.floorMod(key.hashCode(), buckets);
  }

  int bucketBlock(String key) {
    return 1 + bucketOf(key, buckets);
  }

  int pathwayBlock(int pathway) {
    return 1 + buckets + pathway;
  }

  int drawingBlock(int pathway) {
    return 1 + buckets + size() + pathway;
  }
}
