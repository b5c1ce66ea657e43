package dev.espalier.read.databases;

import java.util.List;
import java.util.regex.Pattern;

/**
 * PSI-MITAB 2.5 to 2.8. Its header is optional and worded in many ways, so a column that no usual
 * wording finds goes by its place in the standard.
 */
public final class Mitab implements Database {
  private static final int WIDTH_2_5 = 15;
  private static final int WIDTH_2_6 = 36;
  private static final int WIDTH_2_7 = 42;
  private static final int WIDTH_2_8 = 46;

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

  public Mitab(TableStart head) {
    width = head.width();
    a = partner(head, "A", 0);
    b = partner(head, "B", 1);
    method = column(head, 7, "Interaction detection method(s)", "Interaction detection method");
    interactionType = column(head, 12, "Interaction type(s)");
    confidence = column(head, 15, "Confidence value(s)", "Confidence value");
    negative = column(head, 36, "Negative");
    causalStatement = width > WIDTH_2_8 ? TableStart.ABSENT : column(head, 46, "Causal statement");
  }

  /** In the standard, each column of B follows that of A. */
  private static Partner partner(TableStart head, String letter, int offset) {
    return new Partner(
        column(head, 1 + offset, "ID(s) interactor " + letter, "ID interactor " + letter),
        column(head, 3 + offset, "Alt. ID(s) interactor " + letter),
        column(head, 5 + offset, "Alias(es) interactor " + letter),
        column(head, 10 + offset, "Taxid interactor " + letter),
        column(head, 21 + offset, "Type(s) interactor " + letter),
        head.find("Gene Name Interactor " + letter));
  }

  private static int column(TableStart head, int standardNumber, String... headings) {
    if (head.find(headings) != TableStart.ABSENT) {
      return head.find(headings);
    }
    int standardWidth = head.width() < WIDTH_2_6 ? WIDTH_2_5 : head.width();
    boolean reordered = head.find("ID(s) interactor A", "ID interactor A") > 0;
    return reordered || standardNumber > standardWidth ? TableStart.ABSENT : standardNumber - 1;
  }

  /** Columns that a database has added to a version's own are not those of the next version. */
  @Override
  public String format() {
    return switch (width) {
      case WIDTH_2_8 -> "mitab-2.8";
      case WIDTH_2_7 -> "mitab-2.7";
      default -> width < WIDTH_2_6 ? "mitab-2.5" : "mitab-2.6";
    };
  }

  @Override
  public Places places() {
    return new Places(a.aliases(), b.aliases(), confidence);
  }

  /** From the aliases, the partner's gene name; from any other column, the first value. */
  @Override
  public int vertex(Row row, int column) {
    if (column == a.aliases() || column == b.aliases()) {
      return row.vertex(geneName(row, column == a.aliases() ? a : b));
    }
    return row.vertex(firstValue(row, column));
  }

  private static String geneName(Row row, Partner partner) {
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
  public double weight(Row row, int column) {
    if (column != confidence || !row.text(column).contains(":")) {
      return row.number(column);
    }
    for (MitabItem item : items(row, column)) {
      if (CommonValues.mentions(item.database(), "-miscore")) {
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
  public Effect effect(Row row) {
    if (causalStatement == TableStart.ABSENT) {
      return Effect.CONTACT;
    }
    String statement = row.name(causalStatement);
    return CommonValues.isMissing(statement) ? Effect.UNDIRECTED : Effect.ofStatement(statement);
  }

  @Override
  public boolean denies(Row row) {
    return CommonValues.flag(row, negative);
  }

  @Override
  public List<RowKind> kinds() {
    return List.of(RowKind.values());
  }

  @Override
  public boolean is(RowKind kind, Row row) {
    return switch (kind) {
      case GENETIC ->
          CommonValues.mentions(row.name(interactionType), "genetic")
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

  private static boolean isNoProtein(Row row, Partner partner) {
    String type = row.name(partner.moleculeType());
    if (CommonValues.isMissing(type)) {
      String id = row.text(partner.id());
      return CommonValues.mentions(id, "chebi:") || CommonValues.mentions(id, "rnacentral:");
    }
    return !type.contains("MI:0326") && !type.contains("MI:0327"); // Protein, and peptide.
  }

  private static boolean isComplex(String type) {
    return CommonValues.mentions(type, "complex");
  }

  private static String firstValue(Row row, int column) {
    List<MitabItem> items = items(row, column);
    return items.isEmpty() ? "" : items.get(0).value();
  }

  private static List<MitabItem> items(Row row, int column) {
    return MitabItem.listIn(row.text(column));
  }
}
