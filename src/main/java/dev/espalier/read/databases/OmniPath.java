package dev.espalier.read.databases;

import java.util.List;

/** OmniPath's interactions, of which each has its own direction and signs. */
public final class OmniPath implements Database {
  private static final String COMPLEX = "COMPLEX:";

  private final Places places;
  private final int sourceId;
  private final int targetId;
  private final int directed;
  private final int stimulation;
  private final int inhibition;
  private final int sourceTaxon;
  private final int targetTaxon;
  private final int sourceKind;
  private final int targetKind;

  public OmniPath(TableStart head) {
    places =
        new Places(
            head.require("source_genesymbol", "source"),
            head.require("target_genesymbol", "target"),
            head.find("weight"));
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
  public String format() {
    return "omnipath";
  }

  @Override
  public Places places() {
    return places;
  }

  @Override
  public Effect effect(Row row) {
    boolean stimulates = CommonValues.flag(row, stimulation);
    boolean inhibits = CommonValues.flag(row, inhibition);
    if (directed != TableStart.ABSENT && !CommonValues.flag(row, directed)) {
      return Effect.UNDIRECTED;
    }
    if (stimulates) {
      return inhibits ? Effect.BOTH_SIGNS : Effect.ACTIVATION;
    }
    return inhibits ? Effect.INHIBITION : Effect.DIRECTED;
  }

  @Override
  public List<RowKind> kinds() {
    return List.of(RowKind.CROSS_SPECIES, RowKind.NON_PROTEIN, RowKind.COMPLEX);
  }

  @Override
  public boolean is(RowKind kind, Row row) {
    if (kind == RowKind.CROSS_SPECIES) {
      // A small molecule has the taxon -1.
      return CommonValues.differ(row, sourceTaxon, targetTaxon)
          && !row.name(sourceTaxon).startsWith("-")
          && !row.name(targetTaxon).startsWith("-");
    }
    return row.name(sourceId).startsWith(COMPLEX)
        || row.name(targetId).startsWith(COMPLEX)
        || (kind == RowKind.NON_PROTEIN
            && (CommonValues.isNoProtein(row, sourceKind)
                || CommonValues.isNoProtein(row, targetKind)));
  }
}
