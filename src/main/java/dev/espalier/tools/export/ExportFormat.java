package dev.espalier.tools.export;

import dev.espalier.store.Content;
import dev.espalier.store.ResultFile;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The formats that a result's trees can be exported to. */
public enum ExportFormat {
  CX2,
  GRAPHML,
  SIF;

  /** What of these trees the format cannot hold safely. */
  List<String> warnings(TreeUnion union) {
    return this == SIF ? new SifWriter(union).warnings() : List.of();
  }

  Map<ResultFile, Content> files(TreeUnion union) {
    Map<ResultFile, Content> files = new LinkedHashMap<>();
    switch (this) {
      case CX2 -> files.put(Cx2Writer.FILE, out -> new Cx2Writer(out).write(union));
      case GRAPHML -> files.put(GraphmlWriter.FILE, out -> new GraphmlWriter(out).write(union));
      case SIF -> {
        SifWriter writer = new SifWriter(union);
        files.put(SifWriter.NODES, writer::writeNodes);
        files.put(SifWriter.EDGES, writer::writeEdges);
        files.put(SifWriter.FILE, writer::writeNetwork);
      }
    }
    return files;
  }
}
