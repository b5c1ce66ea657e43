package dev.espalier.tools.pathways;

import dev.espalier.network.pathway.Pathway;
import dev.espalier.network.pathway.PathwayVertex;
import dev.espalier.network.pathway.PathwayVertex.Box;
import dev.espalier.store.Packer;
import dev.espalier.store.Unpacker;
import java.util.ArrayList;
import java.util.List;

/**
 * What only a result folder needs of a preprocessed pathway.
 *
 * @param vertices without their symbols
 */
record Drawing(List<PathwayVertex> vertices, List<String> edgeTypes) {
  static byte[] block(Pathway pathway) {
    Packer out = new Packer();
    for (PathwayVertex vertex : pathway.vertices()) {
      Box box = vertex.box();
      out.text(vertex.label()).texts(vertex.genes());
      out.doubles(
          box == null ? new double[0] : new double[] {box.x(), box.y(), box.width(), box.height()});
    }
    return out.texts(pathway.edgeTypes()).toBytes();
  }

  static Drawing read(List<String> names, Unpacker in) {
    List<PathwayVertex> vertices = new ArrayList<>();
    for (String name : names) {
      String label = in.text();
      List<String> genes = in.texts();
      double[] at = in.doubles();
      Box box =
          at.length == 0
              ? null
              : new Box((float) at[0], (float) at[1], (float) at[2], (float) at[3]);
      vertices.add(new PathwayVertex(name, label, genes, List.of(), box));
    }
    return new Drawing(vertices, in.texts());
  }
}
