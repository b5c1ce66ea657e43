package dev.espalier.read.networks;

import static dev.espalier.read.table.ColumnPositions.ABSENT;

import dev.espalier.read.networks.Database.Description;
import dev.espalier.read.table.Column;
import dev.espalier.read.table.Table;

/** HuRI and its forerunners. The numbers beside a pair are flags for screens, and no weights. */
final class Huri extends DatabaseCodec {
  Huri() {
    super("ensemblgeneida ensemblgeneidb", "entrezgeneida symbola symbolb");
  }

  /** Two columns of Ensembl ids may be any network, and a directed one, so the name must tell. */
  @Override
  boolean ownsUnmarked(Table table) {
    Table.Row first = table.preview().get(0);
    return first.width() == 2
        && first.cell(0).startsWith("ENSG")
        && table.name().matches("(?i)(.*/)?(huri|hi-union)[^/]*");
  }

  @Override
  boolean beginsWithHeader(Table.Row first) {
    return Column.readsAsHeading(first.cell(0), Column.OF_NETWORK);
  }

  @Override
  Database open(DatabaseTable head) {
    int source = head.find("Ensembl_gene_id_a", "Symbol A");
    return new Database.Contacts(
        source == ABSENT
            ? new Description("huri", 0, 1, ABSENT)
            : new Description(
                "huri",
                source,
                head.require("Ensembl_gene_id_b", "Symbol B"),
                head.find("weight")));
  }
}
