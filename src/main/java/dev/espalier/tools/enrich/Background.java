package dev.espalier.tools.enrich;

import dev.espalier.network.GeneSets;
import dev.espalier.network.Network;
import dev.espalier.read.labels.ExpressionTable;
import dev.espalier.read.labels.LabelOptions;
import dev.espalier.read.names.NameMap;
import dev.espalier.read.table.InputFile;
import dev.espalier.read.table.Table;
import dev.espalier.store.Location;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The genes that a result's genes are compared with.
 *
 * @param description says which they are, as in "the network's vertices"
 * @param unannotated those that were left out for being in no set
 */
record Background(Set<String> genes, String description, Set<String> unannotated) {
  Background(Set<String> genes, String description) {
    this(genes, description, Set.of());
  }

  private static final String[] HEADINGS = {
    "gene symbol", "symbol", "gene", "vertex", "name", "id"
  };

  static Background of(Network network) {
    return new Background(
        IntStream.range(0, network.vertexCount())
            .mapToObj(network::name)
            .collect(Collectors.toSet()),
        "the network's vertices");
  }

  /** Every gene of a list, of any table with a column of genes, or of a test's results. */
  static Background read(Location location, NameMap names) {
    Set<String> genes = new HashSet<>();
    try (InputFile file = InputFile.open(location)) {
      Table table = file.table();
      Table.Row first = table.preview().get(0);
      // A time course may have several columns of fold changes, which a test's results cannot.
      if (ExpressionTable.isIn(table) && first.indexOf(HEADINGS) != 0) {
        ExpressionTable.read(table, LabelOptions.DEFAULT)
            .rows()
            .forEach(row -> genes.add(row.name()));
      } else {
        int column =
            table
                .findHeader(
                    row -> row.indexOf(HEADINGS) >= 0 && (row.width() > 1 || row.equals(first)))
                .map(header -> table.startBelow(header).indexOf(HEADINGS))
                .orElse(0);
        while (table.next()) {
          genes.add(table.cell(column));
        }
        genes.remove("");
      }
    }
    return new Background(
        genes.stream().map(names::translate).collect(Collectors.toSet()),
        "the genes of " + location);
  }

  Background within(Network network) {
    return those(gene -> network.vertex(gene) >= 0, description + " in the network");
  }

  Background annotatedBy(GeneSets sets) {
    Set<String> annotated = sets.genes();
    return new Background(
        those(annotated::contains, "").genes(),
        description + " that are in some set",
        those(gene -> !annotated.contains(gene), "").genes());
  }

  private Background those(Predicate<String> test, String newDescription) {
    return new Background(genes.stream().filter(test).collect(Collectors.toSet()), newDescription);
  }
}
