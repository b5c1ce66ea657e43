package dev.espalier.tools.index;

import dev.espalier.network.NetworkBuilder;
import dev.espalier.network.pathway.Pathway;
import dev.espalier.network.pathway.PathwayVertex;
import dev.espalier.read.markup.DiagramFormat;
import dev.espalier.read.networks.NetworkFile;
import dev.espalier.read.networks.NetworkOptions;
import dev.espalier.read.networks.NetworkReader;
import dev.espalier.read.table.InputFile;
import dev.espalier.read.table.TableSource;
import dev.espalier.tools.index.algorithm.Entry;
import dev.espalier.tools.pathways.CollectionFolder.Member;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads a network as every command does, and keeps what a pathway's file says beyond the edges. */
final class EntryReader {
  private EntryReader() {}

  /** A file's network. A diagram may have no edges at all. */
  record Read(Entry entry, List<String> warnings) {}

  static Read read(Member member, NetworkOptions options) {
    Optional<Entry> diagram = diagram(member, options.directed());
    boolean plainly = options.equals(NetworkOptions.DEFAULT.withDirected(options.directed()));
    if (diagram.isPresent() && (plainly || diagram.get().network().arcCount() == 0)) {
      return new Read(diagram.get(), List.of());
    }
    NetworkFile file = NetworkReader.read(List.of(TableSource.of(member.file())), options);
    Entry known = diagram.orElse(Entry.of(member.name(), file.network()));
    return new Read(
        new Entry(known.name(), known.title(), known.organism(), file.network(), known.symbols()),
        file.warnings());
  }

  private static Optional<Entry> diagram(Member member, boolean directed) {
    if (member.file().toString().endsWith(".parquet")) {
      return Optional.empty();
    }
    try (InputFile file = InputFile.open(member.file())) {
      return DiagramFormat.of(file.head())
          .map(
              format ->
                  entry(format, format.read(member.name(), file.name(), file.bytes()), directed));
    }
  }

  private static Entry entry(DiagramFormat format, Pathway pathway, boolean directed) {
    NetworkBuilder builder = new NetworkBuilder(directed);
    format.feed(pathway, (from, to, weight, type, direction) -> builder.add(from, to, 1, type));
    Map<String, String> symbols = new HashMap<>();
    for (PathwayVertex vertex : pathway.vertices()) {
      if (!vertex.symbols().isEmpty()) {
        symbols.putIfAbsent(vertex.genes().get(0), vertex.symbols().get(0));
      }
    }
    return new Entry(pathway.name(), pathway.title(), pathway.organism(), builder.build(), symbols);
  }
}
