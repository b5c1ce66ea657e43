package dev.espalier.read.networks;

import dev.espalier.read.networks.Database.Description;

/** BioPlex's downloads of nine columns, and tables cut from them. The confidence is pInt. */
final class BioPlex extends DatabaseCodec {
  BioPlex() {
    super("pint symbola", "pint genea", "pint prey", "pint preysymbol", "pinteraction symbola");
  }

  @Override
  Database open(DatabaseTable head) {
    return new Database.Contacts(
        new Description(
            "bioplex",
            head.require("SymbolA", "Bait Symbol", "GeneA", "UniprotA", "bait", "target"),
            head.require("SymbolB", "Prey Symbol", "GeneB", "UniprotB", "prey"),
            head.require("pInt", "p(Interaction)")));
  }
}
