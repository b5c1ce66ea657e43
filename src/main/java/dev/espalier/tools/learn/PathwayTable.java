package dev.espalier.tools.learn;

import dev.espalier.base.InputException;
import dev.espalier.read.networks.NetworkFile;
import dev.espalier.read.table.InputFile;
import dev.espalier.read.table.OpenTable;
import dev.espalier.read.table.Table;
import dev.espalier.read.table.Table.Row;
import dev.espalier.read.table.TextFile;
import java.util.Collection;
import java.util.Optional;
import java.util.function.Predicate;

/** What tables of known edges and of pathways' labels share: a column that names the pathway. */
final class PathwayTable {
  static final String[] HEADINGS = {"pathway", "pathway name", "pathway id", "example"};

  private PathwayTable() {}

  /** Whether the start of a file that is not taken yet has such a header. */
  static boolean opensWith(InputFile file, Predicate<Row> isHeader) {
    if (file.head().stripLeading().matches("(?s)[<\\[{].*")) {
      return false;
    }
    try {
      Table start = new Table(TextFile.of(file.name(), String.join("\n", file.firstLines())));
      return start.findHeader(isHeader).isPresent();
    } catch (InputException e) {
      return false; // Whoever reads the file will say what is wrong with it.
    }
  }

  /** Passes over the header that {@link #opensWith} has seen, and returns it. */
  static Row startBelow(Table table, Predicate<Row> isHeader) {
    Optional<Row> header = table.findHeader(isHeader);
    return table.startBelow(header.orElseThrow(() -> Table.empty(table.name())));
  }

  static InputException notText(OpenTable table) {
    return new InputException(
        table.name()
            + " is Parquet, but pathways are read from text or a workbook. Save it as TSV.");
  }

  /** How many of the names are vertices. It tells which of several columns has the right kind. */
  static long matches(Collection<String> names, NetworkFile network) {
    return names.stream().filter(name -> vertex(name, network) >= 0).count();
  }

  static int vertex(String name, NetworkFile network) {
    return network.network().vertex(network.names().translate(name));
  }
}
