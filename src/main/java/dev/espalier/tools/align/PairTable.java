package dev.espalier.tools.align;

import dev.espalier.base.Decimals;
import dev.espalier.base.Fixed;
import dev.espalier.base.Words;
import dev.espalier.read.table.Table;
import dev.espalier.read.table.Table.Row;
import dev.espalier.tools.align.algorithm.Similarities;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A table with one similar pair to a row: BLAST's or DIAMOND's, or one with a header. */
final class PairTable {
  /** The score of an E-value of 0. The least positive one that a program can print gets 323.3. */
  static final double MOST_SCORE = 324;

  private static final String[] QUERY = {
    "query", "qseqid", "query id", "query acc.", "qacc", "query acc.ver", "qaccver"
  };
  private static final String[] TARGET = {
    "target",
    "subject",
    "sseqid",
    "subject id",
    "subject acc.",
    "sacc",
    "subject acc.ver",
    "saccver"
  };
  private static final String[] EVALUE = {"evalue", "expected value"};
  private static final String[] SCORE = {"score", "similarity"};

  /** DIAMOND's subject for a query that it could not align. */
  private static final String NO_HIT = "*";

  private static final String FIELDS = "# Fields:";

  /** The usual columns: two names, an identity, seven whole numbers, the E-value and a score. */
  private static final int BLAST_COLUMNS = 12;

  private static final int BLAST_FIRST_WHOLE = 3;
  private static final int BLAST_EVALUE = 10;

  private final Table table;
  private final int query;
  private final int target;
  private final int value;
  private final boolean isEvalue;

  /** The cells that a row must have, so that one that lost a cell is not misread. */
  private final int width;

  private PairTable(Table table, int query, int target, int value, boolean isEvalue, int width) {
    this.table = table;
    this.query = query;
    this.target = target;
    this.value = value;
    this.isEvalue = isEvalue;
    this.width = width;
  }

  /** The columns that a comment names, as BLAST's {@code -outfmt 7} writes it. */
  static Optional<Row> fieldsComment(String head) {
    return head.lines()
        .filter(line -> line.startsWith(FIELDS))
        .findFirst()
        .map(line -> new Row(0, List.of(line.substring(FIELDS.length()).split(",", -1))));
  }

  static Optional<PairTable> of(Table table, Optional<Row> fields) {
    Optional<Row> header =
        fields
            .filter(PairTable::isHeader)
            .or(() -> table.findHeader(PairTable::isHeader).map(table::startBelow));
    if (header.isEmpty()) {
      return isBlast(table.preview().get(0))
          ? Optional.of(new PairTable(table, 0, 1, BLAST_EVALUE, true, BLAST_COLUMNS))
          : Optional.empty();
    }
    Row names = header.get();
    boolean isEvalue = names.indexOf(EVALUE) >= 0;
    int value = names.indexOf(isEvalue ? EVALUE : SCORE);
    return Optional.of(
        new PairTable(
            table, names.indexOf(QUERY), names.indexOf(TARGET), value, isEvalue, value + 1));
  }

  /** Adds the similar pairs, and says in a few words what was read. */
  String readInto(Similarities.Builder all, double maxEvalue, Sides sides, List<String> warnings) {
    long kept = 0;
    long dropped = 0;
    long unaligned = 0;
    while (table.next()) {
      if (table.is(target, NO_HIT)) {
        unaligned++;
        continue;
      }
      table.requireWidth(width);
      String from = table.name(query, "query");
      String to = table.name(target, "target");
      double number = number();
      if (isEvalue && number > maxEvalue) {
        dropped++;
      } else {
        all.pair(
            sides.query().rename().apply(from),
            sides.network().rename().apply(to),
            isEvalue ? scoreOf(number) : number);
        kept++;
      }
    }
    String above = "an E-value above " + Decimals.shortest(maxEvalue).toLowerCase(Locale.ROOT);
    if (kept + dropped + unaligned == 0) {
      throw Table.empty(table.name());
    } else if (kept == 0 && dropped > 0) {
      warnings.add(table.name() + ": every pair has " + above + ". Raise --max-evalue.");
    }
    return Words.groupedCount(kept, "hit")
        + (isEvalue ? " by E-value" : " by score")
        + (dropped == 0 ? "" : String.format(Locale.ROOT, ", without %,d with %s", dropped, above))
        + (unaligned == 0
            ? ""
            : ", and " + Words.groupedCount(unaligned, "row") + " without a hit");
  }

  /** StrictMath gives the same bits on every machine. */
  private static double scoreOf(double evalue) {
    return Math.min(MOST_SCORE, -StrictMath.log10(evalue));
  }

  private double number() {
    String what = isEvalue ? "E-value" : "score";
    // Older versions of BLAST write 1e-120 as e-120.
    boolean bare = isEvalue && table.cell(value).startsWith("e-");
    double number = bare ? Decimals.parse("1" + table.cell(value)) : table.number(value, what);
    if (Double.isNaN(number)) {
      throw table.rowError("has no " + what + ". Fill it in, or remove the row.");
    } else if (isEvalue && number < 0) {
      throw table.error(
          "the E-value "
              + table.cell(value)
              + " is negative. If the column holds scores, head it score; higher must be better.");
    } else if (!isEvalue && Math.abs(number) > Fixed.MAX_TERM) {
      throw table.error(
          "the score "
              + table.cell(value)
              + " is past 1,000,000 either way. Scale the column down.");
    }
    return number;
  }

  private static boolean isHeader(Row row) {
    return row.indexOf(QUERY) >= 0
        && row.indexOf(TARGET) >= 0
        && (row.indexOf(EVALUE) >= 0 || row.indexOf(SCORE) >= 0);
  }

  private static boolean isBlast(Row row) {
    for (int i = BLAST_FIRST_WHOLE; i < BLAST_EVALUE; i++) {
      if (!row.cell(i).matches("[0-9]+(\\.0+)?") && !row.cell(1).equals(NO_HIT)) {
        return false;
      }
    }
    return row.width() >= BLAST_COLUMNS;
  }
}
