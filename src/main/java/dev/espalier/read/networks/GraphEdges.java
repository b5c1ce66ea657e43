package dev.espalier.read.networks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.espalier.base.InputException;
import dev.espalier.network.EdgeSink;
import dev.espalier.read.markup.AttributeNames;
import dev.espalier.read.markup.DiagramFormat;
import dev.espalier.read.markup.GraphFormat;
import dev.espalier.read.markup.GraphReading;
import dev.espalier.read.table.InputFile;
import dev.espalier.read.table.Layout;
import dev.espalier.read.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads GraphML, Cytoscape JSON, CX and CX2, whose attributes stand in for columns. */
final class GraphEdges {
  private GraphEdges() {}

  /** Reads XML or JSON in that format, or in the one that its start shows. */
  static EdgeFile read(InputFile file, NetworkFormat asked, NetworkColumns columns, EdgeSink sink) {
    if (asked == NetworkFormat.KGML || asked == NetworkFormat.GPML) {
      return DiagramEdges.read(file, DiagramFormat.valueOf(asked.name()), sink);
    }
    Optional<DiagramFormat> diagram = DiagramFormat.of(file.head());
    if (asked == NetworkFormat.AUTO && diagram.isPresent()) {
      return DiagramEdges.read(file, diagram.get(), sink);
    }
    GraphFormat format =
        asked == NetworkFormat.AUTO ? recognize(file) : GraphFormat.valueOf(asked.name());
    AttributeNames attributes =
        new AttributeNames(
            given(columns.source().isEmpty() ? columns.target() : columns.source()),
            given(columns.weight()),
            given(columns.type()));
    GraphReading reading = format.read(file.name(), file.bytes(), attributes, sink);
    List<String> used = new ArrayList<>();
    reading.used().vertex().ifPresent(name -> used.add("vertex = " + name));
    reading.used().weight().ifPresent(name -> used.add("weight = " + name));
    reading.used().type().ifPresent(name -> used.add("type = " + name));
    return new EdgeFile(
        file.source(),
        new Layout(format.toString(), "", false, used, reading.ignored(), reading.edges()),
        Dropped.NOTHING.plus(new Dropped(reading.dropped())),
        List.of(),
        reading.warnings());
  }

  private static GraphFormat recognize(InputFile file) {
    String head = file.head();
    return GraphFormat.of(head.getBytes(UTF_8))
        .orElseThrow(
            () ->
                new InputException(
                    file.name()
                        + ", line 1: "
                        + Table.quote(head.strip())
                        + " is XML or JSON, but not GraphML, Cytoscape JSON, CX, CX2, KGML or GPML. Export the"
                        + " network as one of them, or as a table."));
  }

  private static Optional<String> given(String choice) {
    return choice.isEmpty() ? Optional.empty() : Optional.of(choice);
  }
}
