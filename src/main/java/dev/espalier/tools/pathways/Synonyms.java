package dev.espalier.tools.pathways;

import dev.espalier.base.InputException;
import dev.espalier.network.pathway.GeneNames;
import dev.espalier.read.table.Dialect;
import dev.espalier.read.table.InputFile;
import dev.espalier.read.table.Table;
import dev.espalier.store.Location;
import dev.espalier.store.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * The other names that mapping tables give to a query's genes. A row's first two cells name the
 * same gene, and so do those under a heading for symbols or ids. Unlike a {@link
 * dev.espalier.read.names.NameMap}, this goes both ways and keeps all of a gene's rows, as the
 * pathways of one collection may each use other names.
 */
final class Synonyms {
  /** UniProt's idmapping has one of these between the two names. */
  private static final Set<String> UNIPROT_KINDS =
      Set.of("UniProtKB-ID", "GeneID", "Gene_Name", "KEGG", "Ensembl");

  private static final List<String> HEADINGS =
      List.of(
          "symbol",
          "gene symbol",
          "gene name",
          "hgnc symbol",
          "approved symbol",
          "entrez",
          "entrez id",
          "entrezgene id",
          "gene id",
          "ncbi gene id",
          "ncbi gene (formerly entrezgene) id",
          "kegg",
          "ensembl",
          "ensembl gene id",
          "gene stable id",
          "uniprot");

  private final Map<String, Set<String>> byKey = new HashMap<>();
  private final List<Source> sources = new ArrayList<>();

  Synonyms(List<String> genes, List<Location> tables) {
    for (String gene : genes) {
      byKey.put(GeneNames.key(gene), new LinkedHashSet<>());
    }
    for (Location table : tables) {
      read(table);
    }
  }

  /** As {@link GeneNames#key keys}. */
  Set<String> of(String gene) {
    return byKey.getOrDefault(GeneNames.key(gene), Set.of());
  }

  List<Source> sources() {
    return sources;
  }

  private void read(Location location) {
    try (InputFile file = InputFile.open(location)) {
      Table table = file.table(Dialect.DETECTED.forgiving());
      List<Integer> columns = columns(table);
      while (table.next()) {
        for (int column : columns) {
          Set<String> known = byKey.get(GeneNames.key(table.cell(column)));
          if (known != null) {
            addRow(table, columns, known);
          }
        }
      }
      sources.add(file.source());
    }
  }

  private static List<Integer> columns(Table table) {
    boolean wide = false;
    int kinds = 0;
    for (Table.Row row : table.preview()) {
      wide |= row.width() > 1;
      kinds += row.width() == 3 && UNIPROT_KINDS.contains(row.cell(1)) ? 1 : 0;
    }
    if (kinds > 1) { // One might be a heading.
      return List.of(0, 2);
    }
    if (!wide) {
      throw new InputException(
          table.source().name() + " has one column. Give --map a table with two names in a row.");
    }
    Set<Integer> columns = new TreeSet<>(List.of(0, 1));
    for (String heading : HEADINGS) {
      columns.add(Math.max(0, table.preview().get(0).indexOf(heading)));
    }
    return List.copyOf(columns);
  }

  private static void addRow(Table table, List<Integer> columns, Set<String> known) {
    for (int column : columns) {
      if (!table.isEmpty(column)) {
        known.add(GeneNames.key(table.cell(column)));
      }
    }
  }
}
