package dev.espalier.read.networks;

import static dev.espalier.read.table.Headings.ABSENT;

import dev.espalier.read.databases.RowKind;
import dev.espalier.read.table.Table;

/**
 * SIGNOR, whose rows all run from A to B. Its proteins are mapped to the human ones, so the taxon
 * of an experiment makes no row cross-species.
 */
final class Signor extends DatabaseCodec {
  private static final int SIGNOR_ID = 26;

  Signor() {
    super("entitya entityb effect");
  }

  @Override
  boolean ownsRow(Table.Row row) {
    return row.cell(SIGNOR_ID).startsWith("SIGNOR-");
  }

  @Override
  Database open(DatabaseTable head) {
    return new Download(head);
  }

  private static final class Download implements Database {
    /** The web service sends no header: the release's columns, and then the score. */
    private static final int RELEASE_WIDTH = 27;

    private final Description description;
    private final int effect;
    private final int kindA;
    private final int kindB;

    Download(DatabaseTable head) {
      boolean named = head.hasHeader() || head.width() < RELEASE_WIDTH;
      int bareScore = head.width() > RELEASE_WIDTH ? RELEASE_WIDTH : ABSENT;
      description =
          new Description(
              "signor",
              named ? head.require("ENTITYA") : 0,
              named ? head.require("ENTITYB") : 4,
              named ? head.find("SCORE") : bareScore,
              RowKind.NON_PROTEIN,
              RowKind.COMPLEX);
      effect = named ? head.find("EFFECT") : 8;
      kindA = named ? head.find("TYPEA") : 1;
      kindB = named ? head.find("TYPEB") : 5;
    }

    @Override
    public Description description() {
      return description;
    }

    @Override
    public Effect effect(DatabaseTable row) {
      return Effect.ofStatement(row.name(effect));
    }

    @Override
    public boolean is(RowKind kind, DatabaseTable row) {
      return kind == RowKind.COMPLEX
          ? row.name(kindA).equals("complex") || row.name(kindB).equals("complex")
          : row.isNoProtein(kindA) || row.isNoProtein(kindB);
    }
  }
}
