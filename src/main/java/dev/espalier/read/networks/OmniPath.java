package dev.espalier.read.networks;

import static dev.espalier.read.table.ColumnPositions.ABSENT;

/** OmniPath's interactions, of which each has its own direction and signs. */
final class OmniPath extends DatabaseCodec {
  OmniPath() {
    super(
        "isstimulation isinhibition source",
        "isstimulation sourcegenesymbol",
        "isdirected sourcegenesymbol");
  }

  @Override
  Database open(DatabaseTable head) {
    return new Download(head);
  }

  private static final class Download implements Database {
    private static final String COMPLEX = "COMPLEX:";

    private final Description description;
    private final int sourceId;
    private final int targetId;
    private final int directed;
    private final int stimulation;
    private final int inhibition;
    private final int sourceTaxon;
    private final int targetTaxon;
    private final int sourceKind;
    private final int targetKind;

    Download(DatabaseTable head) {
      description =
          new Description(
              "omnipath",
              head.require("source_genesymbol", "source"),
              head.require("target_genesymbol", "target"),
              head.find("weight"),
              RowKind.CROSS_SPECIES,
              RowKind.NON_PROTEIN,
              RowKind.COMPLEX);
      sourceId = head.find("source");
      targetId = head.find("target");
      directed = head.find("is_directed");
      stimulation = head.find("is_stimulation");
      inhibition = head.find("is_inhibition");
      sourceTaxon = head.find("ncbi_tax_id_source");
      targetTaxon = head.find("ncbi_tax_id_target");
      sourceKind = head.find("entity_type_source");
      targetKind = head.find("entity_type_target");
    }

    @Override
    public Description description() {
      return description;
    }

    @Override
    public Effect effect(DatabaseTable row) {
      boolean stimulates = row.flag(stimulation);
      boolean inhibits = row.flag(inhibition);
      if (directed != ABSENT && !row.flag(directed)) {
        return Effect.UNDIRECTED;
      }
      if (stimulates) {
        return inhibits ? Effect.BOTH_SIGNS : Effect.ACTIVATION;
      }
      return inhibits ? Effect.INHIBITION : Effect.DIRECTED;
    }

    @Override
    public String effectNote() {
      return "Direction and sign are from is_directed, is_stimulation and is_inhibition, not from the consensus.";
    }

    @Override
    public boolean is(RowKind kind, DatabaseTable row) {
      if (kind == RowKind.CROSS_SPECIES) {
        // A small molecule has the taxon -1.
        return row.differ(sourceTaxon, targetTaxon)
            && !row.name(sourceTaxon).startsWith("-")
            && !row.name(targetTaxon).startsWith("-");
      }
      return row.name(sourceId).startsWith(COMPLEX)
          || row.name(targetId).startsWith(COMPLEX)
          || (kind == RowKind.NON_PROTEIN
              && (row.isNoProtein(sourceKind) || row.isNoProtein(targetKind)));
    }
  }
}
