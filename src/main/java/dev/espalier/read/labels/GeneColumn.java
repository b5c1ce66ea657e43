package dev.espalier.read.labels;

import dev.espalier.read.labels.Heading.Meaning;
import dev.espalier.read.labels.LabelOptions.Setting;
import dev.espalier.read.table.Column;
import dev.espalier.read.table.ColumnPositions;
import dev.espalier.read.table.ColumnProfile;
import dev.espalier.read.table.ColumnProfile.Kind;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Chooses the column that names the genes: by its heading, its values, and the network's names. */
final class GeneColumn {
  /** What speaks for a column before a network is asked, from the most to the least. */
  private enum Support {
    /** "gene", in a table of sets. */
    OWN_HEADING,
    /** One that a plain table's first column may have. */
    PLAIN_HEADING,
    USUAL_HEADING,
    ROW_NAMES,
    OTHER_HEADING,
    /** Its values look like genes. */
    LOOK,
    PLACE,
    NUMBERS,
    TEXT,
    NONE
  }

  private static final int MOST_GROUPS = 10;

  /** Headings that say nothing of what their column identifies. */
  private static final List<String> VAGUE = List.of("id", "row", "rownames");

  /** Up to this heading, a column goes before unheaded row names. */
  private static final int BEFORE_ROW_NAMES = Heading.of("protein").rank();

  private final LoadedTable table;
  private final KnownNames known;
  private final boolean ofTest;

  private GeneColumn(LoadedTable table, boolean ofTest) {
    this.table = table;
    this.ofTest = ofTest;
    known = table.input.known();
  }

  /**
   * Returns the column that {@code --vertex-column} chooses, or else the one with most support.
   *
   * @param taken the columns that have another role
   * @param ofTest whether the table holds a test's results
   */
  static TableColumn of(LoadedTable table, Collection<TableColumn> taken, boolean ofTest) {
    TableColumn chosen = table.chosen(Setting.VERTEX_COLUMN);
    if (chosen != null) {
      return chosen;
    } else if (table.input.isGiven(Setting.VERTEX_COLUMN)) {
      throw table.table.error(
          table.header, "--vertex-column cannot be none. Choose the column of names.");
    }
    return new GeneColumn(table, ofTest).choose(taken);
  }

  private TableColumn choose(Collection<TableColumn> taken) {
    List<TableColumn> candidates =
        table.where(column -> !taken.contains(column) && mayName(column));
    if (candidates.isEmpty()) {
      throw table.refusal(
          "no column holds gene names. Save the table with its row names, or with a column headed gene.",
          Setting.VERTEX_COLUMN,
          table.where(
              column ->
                  !taken.contains(column)
                      && !column.meaning().isStatistic()
                      && (column.profile().mayBeNames() || column.kind() == Kind.ROW_NUMBERS)));
    }
    if (candidates.size() == 1) {
      return candidates.get(0);
    }
    TableColumn usual = Collections.min(candidates, order());
    int usualMatches = usual.matches(known);
    TableColumn best = usual;
    int most = 2 * usualMatches;
    for (TableColumn column : candidates) {
      int matches =
          !column.equals(usual) && mayReplace(usual, usualMatches, column)
              ? column.matches(known)
              : 0;
      if (matches > most
          && (column.kind() == Kind.NAMES
              || column.is(Meaning.GENE)
              || 2 * matches >= column.profile().distinct())) {
        best = column;
        most = matches;
      }
    }
    return best;
  }

  private boolean mayName(TableColumn column) {
    Kind kind = column.kind();
    boolean first = column.index == 0;
    if (column.is(Meaning.GENE) && !isVague(column)) {
      // Even numbers and marks such as NA name vertices, if the heading says so.
      return kind != Kind.MEASUREMENTS || (!ofTest && column.isHeaded(Column.VERTEX));
    }
    boolean counts = ofTest && column.profile().values().equals(List.of("1", "2"));
    if (counts || (!column.is(Meaning.GENE) && !column.is(Meaning.UNKNOWN))) {
      return false;
    }
    return switch (kind) {
      case NAMES -> true;
      case WHOLE_NUMBERS ->
          first || !table.hasHeader || column.is(Meaning.GENE) || column.title.isEmpty();
      case EMPTY, MEASUREMENTS ->
          first
              && !table.hasHeader
              && !ofTest
              && (kind == Kind.EMPTY || table.columns.get(1).kind() == Kind.NAMES);
      // Vertices may be called 1, 2 and 3 in a table that has nothing but their labels.
      case ROW_NUMBERS, FLAGS, SIGNS ->
          !ofTest
              && (first || column.is(Meaning.GENE))
              && (table.columns.size() <= 3
                  || ColumnPositions.announceLabels(table.header.cells()));
    };
  }

  /** The better supported column comes first, and then the better heading. */
  private Comparator<TableColumn> order() {
    return Comparator.comparing(this::support)
        .thenComparing(
            column -> column.is(Meaning.GENE) ? column.heading.rank() : Integer.MAX_VALUE);
  }

  private Support support(TableColumn column) {
    boolean headed = column.is(Meaning.GENE);
    if (column.holdsTerms()
        || column.kind() == Kind.MEASUREMENTS
        || (table.hasHeader && column.kind() == Kind.EMPTY)) {
      return Support.NONE;
    } else if (!table.hasHeader) {
      return Support.PLACE;
    } else if (column.kind() != Kind.NAMES && (isVague(column) || !headed)) {
      // Row numbers that were filtered or sorted stand before names, and Entrez's ids before
      // values.
      boolean beforeNames =
          !headed && table.columns.size() > 1 && table.columns.get(1).kind() == Kind.NAMES;
      return column.kind() == Kind.WHOLE_NUMBERS && !beforeNames
          ? Support.NUMBERS
          : headed ? Support.TEXT : Support.NONE;
    } else if (headed && column.heading.isWhole()) {
      if (!table.input.takesFlags() && Column.plain(column.title).equals("gene")) {
        return Support.OWN_HEADING;
      }
      return !ofTest && column.isHeaded(Column.VERTEX)
          ? Support.PLAIN_HEADING
          : column.heading.rank() <= BEFORE_ROW_NAMES
              ? Support.USUAL_HEADING
              : Support.OTHER_HEADING;
    } else if (column.title.isEmpty()) {
      return Support.ROW_NAMES;
    }
    ColumnProfile values = column.profile();
    boolean varied =
        values.distinct() > MOST_GROUPS
            || (values.distinct() > 2 && values.distinct() == values.values().size());
    if (known.geneShare(values.values()) >= 0.5 && (headed || varied || column.index == 0)) {
      return Support.LOOK;
    }
    return headed || column.index == 0 || (column.index == 1 && table.header.cell(0).isEmpty())
        ? Support.PLACE
        : Support.TEXT;
  }

  /**
   * Whether the network may decide against the usual column. Labels can be genes too, and cluster
   * numbers can be Entrez's ids, but those have few values.
   */
  private boolean mayReplace(TableColumn usual, int usualMatches, TableColumn other) {
    if (other.is(Meaning.GENE) && !isVague(other)) {
      return true;
    }
    boolean many = 2 * other.profile().distinct() >= usual.profile().distinct();
    if (other.kind() != Kind.NAMES) {
      return many
          && usualMatches == 0
          && other.kind() == Kind.WHOLE_NUMBERS
          && other.profile().share(value -> value.length() > 2) > 0.5
          && (other.is(Meaning.GENE)
              || other.index == 0
              || known.geneShare(usual.profile().values()) < 0.5);
    }
    boolean supported = usual.is(Meaning.GENE) || !table.hasHeader;
    return supported ? many && usualMatches == 0 : many || usualMatches == 0;
  }

  private static boolean isVague(TableColumn column) {
    return VAGUE.contains(Column.plain(column.title));
  }
}
