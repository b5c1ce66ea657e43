package dev.espalier.tools.pathways;

import dev.espalier.store.Content;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** The table {@code rank pathway unmapped missing size vertices}. */
public record HitTable(List<Hit> hits) implements Content {
  static final String HEADER = "rank\tpathway\tunmapped\tmissing\tsize\tvertices\n";

  @Override
  public void writeTo(Writer out) throws IOException {
    StringBuilder table = new StringBuilder(HEADER);
    int rank = 0;
    for (Hit hit : hits) {
      table
          .append(++rank)
          .append('\t')
          .append(PathwayWords.cell(hit.pathway().name()))
          .append('\t');
      table.append(hit.unmapped()).append('\t').append(hit.missing()).append('\t');
      table.append(hit.size()).append('\t').append(PathwayWords.cell(hit.text())).append('\n');
    }
    out.append(table);
  }
}
