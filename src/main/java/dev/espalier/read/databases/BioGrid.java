package dev.espalier.read.databases;

import java.util.List;

/** BioGRID's TAB 2.0 and 3.0. Each paper has its own scale of scores, so they are no weights. */
public final class BioGrid implements Database {
  private final String format;
  private final Places places;
  private final int system;
  private final int systemType;
  private final int organismA;
  private final int organismB;

  public BioGrid(TableStart head) {
    places =
        new Places(
            head.require("Official Symbol Interactor A"),
            head.require("Official Symbol Interactor B"),
            head.find("weight"));
    system = head.find("Experimental System");
    systemType = head.find("Experimental System Type");
    organismA = head.find("Organism ID Interactor A", "Organism Interactor A");
    organismB = head.find("Organism ID Interactor B", "Organism Interactor B");
    format =
        head.find("Organism Interactor A") == TableStart.ABSENT ? "biogrid-tab3" : "biogrid-tab2";
  }

  @Override
  public String format() {
    return format;
  }

  @Override
  public Places places() {
    return places;
  }

  @Override
  public List<RowKind> kinds() {
    return List.of(RowKind.GENETIC, RowKind.CROSS_SPECIES, RowKind.NON_PROTEIN);
  }

  @Override
  public boolean is(RowKind kind, Row row) {
    return switch (kind) {
      case GENETIC -> row.name(systemType).equalsIgnoreCase("genetic");
      case CROSS_SPECIES -> CommonValues.differ(row, organismA, organismB);
      default -> row.name(system).endsWith("-RNA");
    };
  }
}
