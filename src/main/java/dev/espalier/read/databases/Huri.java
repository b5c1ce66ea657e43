package dev.espalier.read.databases;

/** HuRI and its forerunners. The numbers beside a pair are flags for screens, and no weights. */
public final class Huri implements Database {
  private final Places places;

  public Huri(TableStart head) {
    int source = head.find("Ensembl_gene_id_a", "Symbol A");
    places =
        source == TableStart.ABSENT
            ? new Places(0, 1, TableStart.ABSENT)
            : new Places(
                source, head.require("Ensembl_gene_id_b", "Symbol B"), head.find("weight"));
  }

  @Override
  public String format() {
    return "huri";
  }

  @Override
  public Places places() {
    return places;
  }
}
