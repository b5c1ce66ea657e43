package dev.espalier.read.networks;

import dev.espalier.network.EdgeSink;
import dev.espalier.network.pathway.Pathway;
import dev.espalier.read.markup.DiagramFormat;
import dev.espalier.read.table.InputFile;
import dev.espalier.read.table.TableLayout;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;

/** Reads a pathway diagram in KGML or GPML as a network. */
record DiagramCodec(DiagramFormat format) implements NetworkCodec {
  @Override
  public boolean recognizes(NetworkCandidate input) {
    return DiagramFormat.of(input.markup).equals(Optional.of(format));
  }

  @Override
  public EdgeFile read(NetworkCandidate input, EdgeSink sink) {
    InputFile file = input.file;
    Pathway pathway = format.read(file.name(), file.name(), file.bytes());
    format.feed(pathway, sink);
    Dropped dropped = Dropped.NOTHING;
    for (var entry : new TreeMap<>(pathway.dropped()).entrySet()) {
      dropped = dropped.plus(entry.getKey().words(), entry.getValue());
    }
    String name = input.format().toString();
    TableLayout layout =
        new TableLayout(name, "", false, List.of(), List.of(), pathway.graph().edgeCount());
    return new EdgeFile(file.source(), layout, dropped, List.of(), List.of());
  }
}
