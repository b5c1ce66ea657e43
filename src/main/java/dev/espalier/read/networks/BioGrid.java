package dev.espalier.read.networks;

import static dev.espalier.read.table.Headings.ABSENT;

import dev.espalier.read.databases.RowKind;

/** BioGRID's TAB 2.0 and 3.0. Each paper has its own scale of scores, so they are no weights. */
final class BioGrid extends DatabaseCodec {
  BioGrid() {
    super("officialsymbolinteractora officialsymbolinteractorb");
  }

  @Override
  Database open(DatabaseTable head) {
    return new Download(head);
  }

  private static final class Download implements Database {
    private final Description description;
    private final int system;
    private final int systemType;
    private final int organismA;
    private final int organismB;

    Download(DatabaseTable head) {
      description =
          new Description(
              head.find("Organism Interactor A") == ABSENT ? "biogrid-tab3" : "biogrid-tab2",
              head.require("Official Symbol Interactor A"),
              head.require("Official Symbol Interactor B"),
              head.find("weight"),
              RowKind.GENETIC,
              RowKind.CROSS_SPECIES,
              RowKind.NON_PROTEIN);
      system = head.find("Experimental System");
      systemType = head.find("Experimental System Type");
      organismA = head.find("Organism ID Interactor A", "Organism Interactor A");
      organismB = head.find("Organism ID Interactor B", "Organism Interactor B");
    }

    @Override
    public Description description() {
      return description;
    }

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
