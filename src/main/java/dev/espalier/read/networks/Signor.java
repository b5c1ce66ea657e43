package dev.espalier.read.networks;

import static dev.espalier.read.table.ColumnPositions.ABSENT;

import dev.espalier.read.networks.Database.Description;
import dev.espalier.read.table.Table;

/**
 * SIGNOR, whose rows all run from A to B. Its proteins are mapped to the human ones, so the taxon
 * of an experiment makes no row cross-species.
 */
final class Signor extends DatabaseCodec {
  /** The web service sends no header: the release's columns, and then the score. */
  private static final int RELEASE_WIDTH = 27;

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
    if (head.hasHeader() || head.width() < RELEASE_WIDTH) {
      return new Download(
          describe(head.require("ENTITYA"), head.require("ENTITYB"), head.find("SCORE")),
          head.find("EFFECT"),
          head.find("TYPEA"),
          head.find("TYPEB"));
    }
    return new Download(
        describe(0, 4, head.width() > RELEASE_WIDTH ? RELEASE_WIDTH : ABSENT), 8, 1, 5);
  }

  private static Description describe(int source, int target, int score) {
    return new Description("signor", source, target, score, RowKind.NON_PROTEIN, RowKind.COMPLEX);
  }

  private record Download(Description description, int effect, int kindA, int kindB)
      implements Database {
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
