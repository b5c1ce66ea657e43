package dev.espalier.read.networks;

import dev.espalier.read.networks.Database.Description;
import dev.espalier.read.table.ColumnPositions;
import dev.espalier.read.table.NumberStyle;
import dev.espalier.read.table.Table;

/** HIPPIE, which has no header: entry name and Entrez id of each partner, score and evidence. */
final class Hippie extends DatabaseCodec {
  private static final int SCORE = 4;
  private static final int EVIDENCE = 5;

  @Override
  boolean ownsRow(Table.Row row) {
    return row.cell(EVIDENCE).startsWith("experiments:")
        || row.cell(EVIDENCE).startsWith("pmids:")
        || (row.cell(0).endsWith("_HUMAN")
            && row.cell(2).endsWith("_HUMAN")
            && NumberStyle.isNumber(row.cell(1))
            && NumberStyle.isNumber(row.cell(SCORE)));
  }

  @Override
  boolean beginsWithHeader(Table.Row first) {
    return !ColumnPositions.hasNumber(first.cells());
  }

  @Override
  Database open(DatabaseTable head) {
    return new Download(new Description("hippie", 0, 2, SCORE));
  }

  private record Download(Description description) implements Database {
    /** The evidence may be missing. */
    @Override
    public int fewestCells(int width) {
      return EVIDENCE;
    }
  }
}
