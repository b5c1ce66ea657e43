package dev.espalier.read.databases;

/** BioPlex's downloads of nine columns, and tables cut from them. The confidence is pInt. */
public final class BioPlex implements Database {
  private final Places places;

  public BioPlex(TableStart head) {
    places =
        new Places(
            head.require("SymbolA", "Bait Symbol", "GeneA", "UniprotA", "bait", "target"),
            head.require("SymbolB", "Prey Symbol", "GeneB", "UniprotB", "prey"),
            head.require("pInt", "p(Interaction)"));
  }

  @Override
  public String format() {
    return "bioplex";
  }

  @Override
  public Places places() {
    return places;
  }
}
