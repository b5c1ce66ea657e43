package dev.espalier.read.networks;

import static dev.espalier.read.table.ColumnPositions.ABSENT;

import dev.espalier.read.table.Table;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * PSI-MITAB 2.5 to 2.8. Its header is optional and worded in many ways, so a column that no usual
 * wording finds goes by its place in the standard.
 */
final class Mitab extends DatabaseCodec {
  private static final int WIDTH_2_5 = 15;
  private static final int WIDTH_2_6 = 36;
  private static final int WIDTH_2_7 = 42;
  private static final int WIDTH_2_8 = 46;

  Mitab() {
    super("idsinteractora idsinteractorb", "idinteractora altidsinteractora");
  }

  @Override
  boolean ownsRow(Table.Row row) {
    return row.width() >= WIDTH_2_5
        && (row.cell(0).contains(":") || row.cell(1).contains(":"))
        && (row.cell(9).contains("taxid:") || row.cell(6).contains("MI:"));
  }

  /** A row that lacks the other marks may still have an id. */
  @Override
  boolean isData(Table.Row above) {
    return above.width() >= WIDTH_2_5 && above.cell(0).contains(":");
  }

  @Override
  boolean beginsWithHeader(Table.Row first) {
    return !first.cell(0).contains(":");
  }

  @Override
  Database open(DatabaseTable head) {
    return new Download(head);
  }

  private static final class Download implements Database {

    private static final Pattern SCORE = Pattern.compile("0(\\.\\d+)?|1(\\.0+)?");

    /** The columns that describe one of the two partners. The symbol's is HIPPIE's addition. */
    private record Partner(
        int id, int otherIds, int aliases, int taxon, int moleculeType, int symbol) {}

    private final int width;
    private final Partner a;
    private final Partner b;
    private final int method;
    private final int interactionType;
    private final int confidence;
    private final int negative;
    private final int causalStatement;

    Download(DatabaseTable head) {
      width = head.width();
      a = partner(head, "A", 0);
      b = partner(head, "B", 1);
      method = column(head, 7, "Interaction detection method(s)", "Interaction detection method");
      interactionType = column(head, 12, "Interaction type(s)");
      confidence = column(head, 15, "Confidence value(s)", "Confidence value");
      negative = column(head, 36, "Negative");
      causalStatement = width > WIDTH_2_8 ? ABSENT : column(head, 46, "Causal statement");
    }

    /** In the standard, each column of B follows that of A. */
    private static Partner partner(DatabaseTable head, String letter, int offset) {
      return new Partner(
          column(head, 1 + offset, "ID(s) interactor " + letter, "ID interactor " + letter),
          column(head, 3 + offset, "Alt. ID(s) interactor " + letter),
          column(head, 5 + offset, "Alias(es) interactor " + letter),
          column(head, 10 + offset, "Taxid interactor " + letter),
          column(head, 21 + offset, "Type(s) interactor " + letter),
          head.find("Gene Name Interactor " + letter));
    }

    private static int column(DatabaseTable head, int standardNumber, String... headings) {
      if (head.find(headings) != ABSENT) {
        return head.find(headings);
      }
      int standardWidth = head.width() < WIDTH_2_6 ? WIDTH_2_5 : head.width();
      boolean reordered = head.find("ID(s) interactor A", "ID interactor A") > 0;
      return reordered || standardNumber > standardWidth ? ABSENT : standardNumber - 1;
    }

    /** Columns that a database has added to a version's own are not those of the next version. */
    private String format() {
      return switch (width) {
        case WIDTH_2_8 -> "mitab-2.8";
        case WIDTH_2_7 -> "mitab-2.7";
        default -> width < WIDTH_2_6 ? "mitab-2.5" : "mitab-2.6";
      };
    }

    @Override
    public Description description() {
      return new Description(format(), a.aliases(), b.aliases(), confidence, RowKind.values());
    }

    /** From the aliases, the partner's gene name; from any other column, the first value. */
    @Override
    public int vertex(DatabaseTable row, int column) {
      if (column == a.aliases() || column == b.aliases()) {
        return row.vertex(geneName(row, column == a.aliases() ? a : b));
      }
      return row.vertex(firstValue(row, column));
    }

    private static String geneName(DatabaseTable row, Partner partner) {
      String symbol = row.name(partner.symbol());
      if (!symbol.isEmpty() && !symbol.equals("-")) {
        return symbol;
      }
      for (int column : List.of(partner.aliases(), partner.otherIds())) {
        for (MitabItem item : items(row, column)) {
          if (item.description().equalsIgnoreCase("gene name")) {
            return item.value();
          }
        }
      }
      for (MitabItem item : items(row, partner.otherIds())) {
        if (isBioGridSymbol(item)) {
          return item.value();
        }
      }
      String id = firstValue(row, partner.id());
      return id.isEmpty() ? firstValue(row, partner.otherIds()) : id;
    }

    private static boolean isBioGridSymbol(MitabItem item) {
      return item.database().equals("entrez gene/locuslink")
          && item.description().isEmpty()
          && !item.value().chars().allMatch(Character::isDigit);
    }

    /** Only an MIscore, or a bare number such as HIPPIE's, has one scale in all rows. */
    @Override
    public double weight(DatabaseTable row, int column) {
      if (column != confidence || !row.text(column).contains(":")) {
        return row.number(column);
      }
      for (MitabItem item : items(row, column)) {
        if (mentions(item.database(), "-miscore")) {
          if (!SCORE.matcher(item.value()).matches()) {
            throw row.error(
                column, "has no MIscore from 0 to 1. Mend it, or give --weight-column none.");
          }
          return Double.parseDouble(item.value());
        }
      }
      return Double.NaN;
    }

    @Override
    public Effect effect(DatabaseTable row) {
      if (causalStatement == ABSENT) {
        return Effect.CONTACT;
      }
      String statement = row.name(causalStatement);
      return DatabaseTable.isMissing(statement) ? Effect.UNDIRECTED : Effect.ofStatement(statement);
    }

    @Override
    public boolean denies(DatabaseTable row) {
      return row.flag(negative);
    }

    @Override
    public boolean is(RowKind kind, DatabaseTable row) {
      return switch (kind) {
        case GENETIC ->
            mentions(row.name(interactionType), "genetic")
                || row.name(interactionType).contains("MI:0208")
                || row.name(method).contains("MI:0254"); // Genetic interference.
        case CROSS_SPECIES -> areTwoSpecies(firstValue(row, a.taxon()), firstValue(row, b.taxon()));
        case NON_PROTEIN -> isNoProtein(row, a) || isNoProtein(row, b);
        case COMPLEX ->
            isComplex(row.name(a.moleculeType())) || isComplex(row.name(b.moleculeType()));
      };
    }

    /** A negative taxon means a synthetic molecule, or one of unknown origin. */
    private static boolean areTwoSpecies(String one, String other) {
      return !one.equals(other)
          && !(one.isEmpty() || one.startsWith("-"))
          && !(other.isEmpty() || other.startsWith("-"));
    }

    private static boolean isNoProtein(DatabaseTable row, Partner partner) {
      String type = row.name(partner.moleculeType());
      if (DatabaseTable.isMissing(type)) {
        String id = row.text(partner.id());
        return mentions(id, "chebi:") || mentions(id, "rnacentral:");
      }
      return !type.contains("MI:0326") && !type.contains("MI:0327"); // Protein, and peptide.
    }

    private static boolean isComplex(String type) {
      return mentions(type, "complex");
    }

    private static String firstValue(DatabaseTable row, int column) {
      List<MitabItem> items = items(row, column);
      return items.isEmpty() ? "" : items.get(0).value();
    }

    private static List<MitabItem> items(DatabaseTable row, int column) {
      return MitabItem.listIn(row.text(column));
    }

    /** Whether the text holds the lower-case words, in any case. */
    private static boolean mentions(String text, String words) {
      return text.toLowerCase(Locale.ROOT).contains(words);
    }
  }
}
