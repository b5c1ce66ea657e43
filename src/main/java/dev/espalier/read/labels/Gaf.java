package dev.espalier.read.labels;

import dev.espalier.read.table.Dialect;
import dev.espalier.read.table.InputFile;
import dev.espalier.read.table.Table;
import java.util.List;

/** Reads the Gene Ontology's annotation files, GAF 1.0 to 2.2, as one set for each term. */
final class Gaf implements LabelCodec {
  private static final int SYMBOL = 2;
  private static final int RELATION = 3;
  private static final int TERM = 4;

  /** The last two of the 17 may be empty, and editors trim them. */
  private static final int FEWEST_COLUMNS = 15;

  @Override
  public boolean recognizes(InputFile file, Table table) {
    for (String whole : file.firstLines()) {
      String line = whole.replace("\"", "").strip();
      if (line.startsWith("!gaf-version")) {
        return true;
      } else if (!line.isEmpty() && !line.startsWith("!") && !line.startsWith("#")) {
        String[] cells = line.split("\t", FEWEST_COLUMNS);
        return cells.length == FEWEST_COLUMNS && cells[TERM].startsWith("GO:");
      }
    }
    return false;
  }

  @Override
  public GeneSetFile readSets(Table table) {
    return read(table, "");
  }

  @Override
  public LabelFile readLabels(Table table, LabelOptions options) {
    return LabelFile.of(read(table, options.get(LabelOptions.Setting.VERTEX_COLUMN)));
  }

  /** Names the genes by the chosen column, or by their symbols if the choice is empty. */
  private static GeneSetFile read(Table table, String geneColumn) {
    table.use(Dialect.DETECTED.forgiving().withComments('!'));
    Table.Row noHeader = new Table.Row(table.preview().get(0).line(), List.of());
    int gene = geneColumn.isEmpty() ? SYMBOL : table.column(noHeader, geneColumn);
    GeneSetCollector sets = new GeneSetCollector(table);
    int rows = 0;
    int denied = 0;
    for (; table.next(); rows++) {
      table.requireWidth(FEWEST_COLUMNS);
      if (List.of(table.cell(RELATION).split("\\|", -1)).contains("NOT")) {
        denied++;
      } else {
        sets.add(table.name(TERM, "term"), table.name(gene, "gene"));
      }
    }
    List<String> used = List.of("vertex = column " + (gene + 1), "label = column " + (TERM + 1));
    String note =
        String.format(
            "%s: %d of %d rows deny their annotation (NOT), and were left out.",
            table.name(), denied, rows);
    return sets.finish(
        table.layout("gaf", false, used, List.of(), rows), denied == 0 ? List.of() : List.of(note));
  }
}
