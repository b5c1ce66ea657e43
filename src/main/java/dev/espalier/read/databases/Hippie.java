package dev.espalier.read.databases;

/** HIPPIE, which has no header: entry name and Entrez id of each partner, score and evidence. */
public final class Hippie implements Database {
  private static final Places PLACES = new Places(0, 2, 4);

  @Override
  public String format() {
    return "hippie";
  }

  @Override
  public Places places() {
    return PLACES;
  }

  /** The evidence may be missing. */
  @Override
  public int fewestCells(int width) {
    return PLACES.weight() + 1;
  }
}
