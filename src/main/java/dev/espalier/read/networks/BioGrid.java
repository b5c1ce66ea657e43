package dev.espalier.read.networks;

import static dev.espalier.read.table.ColumnPositions.ABSENT;

import dev.espalier.read.networks.Database.Description;

/** BioGRID's TAB 2.0 and 3.0. Each paper has its own scale of scores, so they are no weights. */
final class BioGrid extends DatabaseCodec {
  BioGrid() {
    super("officialsymbolinteractora officialsymbolinteractorb");
  }

  @Override
  Database open(DatabaseTable head) {
    Description description =
        new Description(
            head.find("Organism Interactor A") == ABSENT ? "biogrid-tab3" : "biogrid-tab2",
            head.require("Official Symbol Interactor A"),
            head.require("Official Symbol Interactor B"),
            head.find("weight"),
            RowKind.GENETIC,
            RowKind.CROSS_SPECIES,
            RowKind.NON_PROTEIN);
    return new Download(
        description,
        head.find("Experimental System"),
        head.find("Experimental System Type"),
        head.find("Organism ID Interactor A", "Organism Interactor A"),
        head.find("Organism ID Interactor B", "Organism Interactor B"));
  }

  private record Download(
      Description description, int system, int systemType, int organismA, int organismB)
      implements Database {
    @Override
    public boolean is(RowKind kind, DatabaseTable row) {
      return switch (kind) {
        case GENETIC -> row.name(systemType).equalsIgnoreCase("genetic");
        case CROSS_SPECIES -> row.differ(organismA, organismB);
        default -> row.name(system).endsWith("-RNA");
      };
    }
  }
}
