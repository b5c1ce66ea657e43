package dev.espalier.tools.index.algorithm;

import dev.espalier.network.Network;
import dev.espalier.store.Packer;
import dev.espalier.store.Unpacker;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Which genes and orthology groups many networks hold, and where. A key is the number of a gene, or
 * that of a group after all genes. Immutable.
 */
final class GeneKeys implements Serializable {
  private static final long serialVersionUID = 1L;

  /** How many of the index's similarity tables there were, whose groups are keys here. */
  final int tablesKnown;

  final PackedNames genes;
  private final PackedNames groups;

  /** By network, its keys in order, one for each vertex that has it. Vertex v's gene is at v. */
  final IntRows held;

  /** Beside each value of {@link #held}, its vertex. */
  final int[] vertices;

  /** By key, the networks that hold it. */
  final IntRows holders;

  GeneKeys(List<Network> networks, List<SimilarityTable> tables) {
    tablesKnown = tables.size();
    Map<String, Set<String>> groupsOf = groupsOf(networks, tables);
    List<String> geneNames = PackedNames.sorted(groupsOf.keySet());
    List<String> groupNames =
        PackedNames.sorted(groupsOf.values().stream().flatMap(Set::stream).toList());
    Object2IntOpenHashMap<String> genePlaces = PackedNames.places(geneNames);
    Object2IntOpenHashMap<String> groupPlaces = PackedNames.places(groupNames);
    IntRows.Builder rows = new IntRows.Builder();
    IntArrayList vertexOfKey = new IntArrayList();
    for (Network network : networks) {
      LongArrayList pairs = new LongArrayList();
      for (int v = 0; v < network.vertexCount(); v++) {
        pairs.add((long) genePlaces.getInt(network.name(v)) << Integer.SIZE | v);
        for (String group : groupsOf.getOrDefault(network.name(v), Set.of())) {
          pairs.add((long) (geneNames.size() + groupPlaces.getInt(group)) << Integer.SIZE | v);
        }
      }
      Arrays.sort(pairs.elements(), 0, pairs.size());
      for (int i = 0; i < pairs.size(); i++) {
        rows.add((int) (pairs.getLong(i) >>> Integer.SIZE));
        vertexOfKey.add((int) pairs.getLong(i));
      }
      rows.endRow();
    }
    genes = new PackedNames(geneNames);
    groups = new PackedNames(groupNames);
    held = rows.build();
    vertices = vertexOfKey.toIntArray();
    holders = held.inverted(genes.size() + groups.size());
  }

  GeneKeys(Unpacker in) {
    tablesKnown = in.ints()[0];
    genes = new PackedNames(in);
    groups = new PackedNames(in);
    held = new IntRows(in);
    vertices = in.ints();
    holders = new IntRows(in);
  }

  void pack(Packer out) {
    out.ints(tablesKnown);
    genes.pack(out);
    groups.pack(out);
    held.pack(out);
    out.ints(vertices);
    holders.pack(out);
  }

  /** The number of the vertex's gene. */
  int gene(int network, int vertex) {
    return held.values[held.first[network] + vertex];
  }

  /** The group's key, or -1. */
  int ofGroup(String group) {
    int place = groups.find(group);
    return place < 0 ? -1 : genes.size() + place;
  }

  private static Map<String, Set<String>> groupsOf(
      List<Network> networks, List<SimilarityTable> tables) {
    Map<String, Set<String>> groupsOf = new HashMap<>();
    for (Network network : networks) {
      for (int v = 0; v < network.vertexCount(); v++) {
        groupsOf.computeIfAbsent(
            network.name(v),
            gene -> {
              Set<String> own = new HashSet<>();
              tables.forEach(table -> table.groups.forEach(gene, (group, score) -> own.add(group)));
              return own;
            });
      }
    }
    return groupsOf;
  }
}
