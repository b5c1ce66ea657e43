package dev.espalier.tools.export;

import dev.espalier.base.InputException;
import dev.espalier.store.Content;
import dev.espalier.store.Location;
import dev.espalier.store.ResultFile;
import dev.espalier.store.ResultFolder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The formats that a result's trees can be exported to. */
public enum ExportFormat {
  CX2,
  GRAPHML,
  SIF;

  /** Writes the files, in place of an earlier export in this format, and returns their names. */
  public List<String> write(TreeUnion union, Location folder) {
    Map<ResultFile, Content> files = files(union);
    if (this == SIF) {
      refuseForeignSif(folder);
    }
    try (ResultFolder results = ResultFolder.prepare(folder, files.keySet())) {
      results.write(files, List.of());
    }
    return files.keySet().stream().map(ResultFile::name).toList();
  }

  /** What of these trees the format cannot hold safely. */
  public List<String> warnings(TreeUnion union) {
    return this == SIF ? new SifWriter(union).warnings() : List.of();
  }

  private Map<ResultFile, Content> files(TreeUnion union) {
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

  /** SIF has no mark of its writer, so an export is known by the table beside it. */
  private static void refuseForeignSif(Location folder) {
    if (SifWriter.FILE.isIn(folder) && !SifWriter.NODES.isIn(folder)) {
      throw new InputException(
          folder.resolve(SifWriter.FILE.name())
              + " is no export of Espalier's. Move it away, or give --out another folder.");
    }
  }
}
