package dev.espalier.tools.index.algorithm;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import dev.espalier.network.Network;
import dev.espalier.store.Packer;
import dev.espalier.store.Unpacker;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Some networks of an index, packed into flat arrays: what one file holds, and what one task
 * searches. The bounds read the arrays, and only a full alignment unpacks a network. Immutable.
 */
public final class Part implements Serializable {
  private static final long serialVersionUID = 1L;

  final PackedGraphs graphs;
  final GeneKeys keys;

  /**
   * By network, the references that align to it: each one's number, and then the vertex of each of
   * its nodes, or -1.
   */
  final IntRows referenceMappings;

  private final PackedNames names;
  private final PackedNames titles;
  private final PackedNames organisms;

  /** By gene; empty where none is known. */
  private final PackedNames symbols;

  /** Packs one or more networks, which are all directed or all undirected. */
  Part(List<Entry> entries, List<SimilarityTable> tables) {
    List<Network> networks = entries.stream().map(Entry::network).toList();
    graphs = new PackedGraphs(networks);
    keys = new GeneKeys(networks, tables);
    referenceMappings = IntRows.of(Collections.nCopies(entries.size(), new int[0]));
    names = new PackedNames(entries.stream().map(Entry::name).toList());
    titles = new PackedNames(entries.stream().map(Entry::title).toList());
    organisms = new PackedNames(entries.stream().map(Entry::organism).toList());
    String[] byGene = new String[keys.genes.size()];
    Arrays.fill(byGene, "");
    for (int n = 0; n < entries.size(); n++) {
      for (int v = 0; v < networks.get(n).vertexCount(); v++) {
        int gene = keys.gene(n, v);
        byGene[gene] = entries.get(n).symbols().getOrDefault(networks.get(n).name(v), byGene[gene]);
      }
    }
    symbols = new PackedNames(Arrays.asList(byGene));
  }

  Part(Part other, List<int[]> referenceMappings) {
    graphs = other.graphs;
    keys = other.keys;
    this.referenceMappings = IntRows.of(referenceMappings);
    names = other.names;
    titles = other.titles;
    organisms = other.organisms;
    symbols = other.symbols;
  }

  private Part(Unpacker in) {
    graphs = new PackedGraphs(in);
    keys = new GeneKeys(in);
    referenceMappings = new IntRows(in);
    names = new PackedNames(in);
    titles = new PackedNames(in);
    organisms = new PackedNames(in);
    symbols = new PackedNames(in);
  }

  public static Part unpack(byte[] bytes) {
    return new Part(new Unpacker(bytes, LITTLE_ENDIAN));
  }

  public byte[] pack() {
    Packer out = new Packer(LITTLE_ENDIAN);
    graphs.pack(out);
    keys.pack(out);
    referenceMappings.pack(out);
    List.of(names, titles, organisms, symbols).forEach(list -> list.pack(out));
    return out.toBytes();
  }

  /** The number of networks. */
  public int size() {
    return names.size();
  }

  /** The names of the networks in which the tables make no vertex similar to anything. */
  public List<String> unreachable(List<SimilarityTable> tables) {
    return IntStream.range(0, size())
        .filter(
            n ->
                IntStream.range(0, graphs.vertexCount(n))
                    .mapToObj(v -> vertexName(n, v))
                    .noneMatch(gene -> tables.stream().anyMatch(table -> table.reaches(gene))))
        .mapToObj(this::name)
        .toList();
  }

  NetworkListing listing(int network) {
    return new NetworkListing(
        names.get(network),
        titles.get(network),
        organisms.get(network),
        graphs.vertexCount(network),
        graphs.edgeCount(network));
  }

  String name(int network) {
    return names.get(network);
  }

  String vertexName(int network, int vertex) {
    return keys.genes.get(keys.gene(network, vertex));
  }

  /** The symbol of the gene with that number, or an empty text. */
  String symbol(int gene) {
    return symbols.get(gene);
  }

  Network network(int network) {
    String[] vertices = new String[graphs.vertexCount(network)];
    Arrays.setAll(vertices, v -> vertexName(network, v));
    return graphs.unpack(network, vertices);
  }

  Entry entry(int network) {
    Map<String, String> known = new HashMap<>();
    for (int v = 0; v < graphs.vertexCount(network); v++) {
      String symbol = symbol(keys.gene(network, v));
      if (!symbol.isEmpty()) {
        known.put(vertexName(network, v), symbol);
      }
    }
    return new Entry(
        name(network), titles.get(network), organisms.get(network), network(network), known);
  }
}
