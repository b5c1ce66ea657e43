package dev.espalier.read.databases;

import java.util.List;

/**
 * SIGNOR, whose rows all run from A to B. Its proteins are mapped to the human ones, so the taxon
 * of an experiment makes no row cross-species.
 */
public final class Signor implements Database {
  /** The web service sends no header: the release's columns, and then the score. */
  private static final int RELEASE_WIDTH = 27;

  private final Places places;
  private final int effect;
  private final int kindA;
  private final int kindB;

  public Signor(TableStart head) {
    if (head.hasHeader() || head.width() < RELEASE_WIDTH) {
      places = new Places(head.require("ENTITYA"), head.require("ENTITYB"), head.find("SCORE"));
      effect = head.find("EFFECT");
      kindA = head.find("TYPEA");
      kindB = head.find("TYPEB");
    } else {
      places = new Places(0, 4, head.width() > RELEASE_WIDTH ? RELEASE_WIDTH : TableStart.ABSENT);
      effect = 8;
      kindA = 1;
      kindB = 5;
    }
  }

  @Override
  public String format() {
    return "signor";
  }

  @Override
  public Places places() {
    return places;
  }

  @Override
  public Effect effect(Row row) {
    return Effect.ofStatement(row.name(effect));
  }

  @Override
  public List<RowKind> kinds() {
    return List.of(RowKind.NON_PROTEIN, RowKind.COMPLEX);
  }

  @Override
  public boolean is(RowKind kind, Row row) {
    return kind == RowKind.COMPLEX
        ? row.name(kindA).equals("complex") || row.name(kindB).equals("complex")
        : CommonValues.isNoProtein(row, kindA) || CommonValues.isNoProtein(row, kindB);
  }
}
