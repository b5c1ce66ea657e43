package dev.espalier.read.labels;

import dev.espalier.read.table.Column;
import dev.espalier.read.table.ColumnPositions;
import dev.espalier.read.table.ColumnProfile;
import dev.espalier.read.table.ColumnProfile.Kind;
import dev.espalier.read.table.Separator;
import dev.espalier.read.table.Table.Row;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;

/**
 * Tells apart the layouts that hold nothing but names, by where in the first rows the genes stand:
 * in one column, in every column below a heading, or along each row.
 */
final class ListLayouts {
  private static final double MOST = 0.5;

  private final LabelInput input;
  private final KnownNames known;
  private final List<Row> rows;
  private final Row first;

  ListLayouts(LabelInput input) {
    this.input = input;
    known = input.known();
    rows = input.table().preview();
    first = rows.get(0);
  }

  /** Returns the format, given the one that the form of the rows suggests: a table or GMT. */
  LabelFormat refine(LabelFormat byForm) {
    if (input.contentName().endsWith(".gmx")) {
      return LabelFormat.COLUMNS;
    } else if (byForm == LabelFormat.GMT && input.contentName().endsWith(".gmt")) {
      return secondsAreVertices() ? LabelFormat.SETS : byForm;
    } else if (LabelHeader.hasChoice(input, first)
        || hasValues()
        || (byForm == LabelFormat.TABLE && LabelHeader.choosesColumns(input))) {
      return LabelFormat.TABLE;
    } else if (isOneLineOfGenes()) {
      return LabelFormat.LIST;
    } else if (hasListInEachColumn()) {
      return LabelFormat.COLUMNS;
    } else if (byForm == LabelFormat.GMT && isUnevenTable()) {
      return LabelFormat.TABLE;
    } else if (byForm == LabelFormat.GMT || hasSetInEachRow()) {
      return secondsAreVertices() || secondsLookLikeGenes() ? LabelFormat.SETS : LabelFormat.GMT;
    }
    return byForm;
  }

  /** Whether the cells where GMT has its descriptions look like the members after them. */
  boolean secondsLookLikeGenes() {
    List<String> seconds = seconds();
    List<String> members = cellsFrom(2);
    long sets = rows.stream().filter(row -> row.filledWidth() > 1).count(); // A title is none.
    if (seconds.size() < 0.8 * sets || members.isEmpty()) {
      return false;
    }
    List<String> both = new ArrayList<>(seconds);
    both.add(members.get(0));
    boolean setIds = KnownNames.hasOneStem(seconds) && !KnownNames.hasOneStem(both);
    boolean denied = known.count(seconds) == 0 && known.count(members) > MOST * members.size();
    return !setIds
        && !denied
        && known.geneShare(seconds) > MOST
        && (2 * new HashSet<>(seconds).size() > seconds.size() || members.containsAll(seconds))
        && seconds.stream()
            .anyMatch(cell -> members.contains(cell) || cell.chars().anyMatch(Character::isDigit));
  }

  /** A description that is a number may be a set's size, even if a vertex has that name. */
  private boolean secondsAreVertices() {
    List<String> seconds = seconds();
    List<String> members = cellsFrom(2);
    int vertices = known.count(seconds);
    boolean small =
        ColumnProfile.of(seconds).isNumeric()
            && (input.contentName().endsWith(".gmt")
                || seconds.stream().allMatch(cell -> cell.length() < 4));
    return vertices > 0
        && !small
        && 2.0 * vertices / rows.size()
            > (double) known.count(members) / Math.max(1, members.size());
  }

  /** The second cells, less those that only repeat a part of the set's name. */
  private List<String> seconds() {
    return rows.stream()
        .filter(row -> !row.cell(0).contains(row.cell(1)))
        .map(row -> row.cell(1))
        .toList();
  }

  /** Whether some column holds flags, or measurements that are not GMT's descriptions. */
  private boolean hasValues() {
    List<Row> below = rows.subList(rows.size() > 1 ? 1 : 0, rows.size());
    for (int i = 1; i < Math.min(first.width(), 8); i++) {
      ColumnProfile column = ColumnProfile.of(below, i);
      boolean words = column.kind() == Kind.FLAGS && !column.isNumeric();
      if ((column.kind() == Kind.MEASUREMENTS
              && (i > 1 || first.width() == 2 || column.isHeadedBy(first.cell(i))))
          || (words && i > 1)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Rows whose empty last cells were trimmed have the form of GMT, but a header or recurring names.
   */
  private boolean isUnevenTable() {
    boolean even = true;
    for (Row row : rows) {
      even &= row.filledWidth() <= first.width();
    }
    boolean headed = false;
    for (int i = 0; i < Math.min(first.width(), LoadedTable.NARROW) && rows.size() > 1; i++) {
      String cell = first.cell(i);
      ColumnProfile below = ColumnProfile.of(rows.subList(1, rows.size()), i);
      headed |=
          (cell.length() > 3 && Heading.of(cell).isWhole())
              || (below.isNumeric() && below.isHeadedBy(cell));
    }
    headed &= first.cells().stream().noneMatch(known::has) && known.geneShare(first.cells()) < MOST;
    boolean undescribed = rows.stream().allMatch(row -> row.cell(1).matches("(?i)(na|http.*)?"));
    return even
        && (headed
            || (rows.size() > 3
                && !undescribed
                && 2 * ColumnProfile.of(rows, 0).distinct() <= rows.size()));
  }

  private boolean isOneLineOfGenes() {
    List<String> cells = cellsFrom(0);
    if (rows.size() > 1 || cells.size() < 2) {
      return false;
    }
    boolean commas = input.table().separator() != Separator.TABS;
    return cells.size() == 2
        ? known.count(cells) == 2
        : known.geneShare(cells) > MOST
            && (known.has(cells.get(0))
                || (commas && known.resembles(cells.get(0)) && known.resembles(cells.get(1))))
            && (known.count(cells) == cells.size() || !ColumnPositions.hasNumber(cells));
  }

  private boolean hasListInEachColumn() {
    int from = input.table().hasRowNumbers(first) ? 1 : 0;
    int skipped = ListColumns.hasDescriptions(input, first) ? 2 : 1;
    if (first.filledWidth() < from + 2
        || rows.size() < skipped + 2
        || ColumnPositions.announceNetwork(first.cells())) {
      return false;
    }
    List<String> headings = first.cells().subList(from, first.filledWidth());
    List<Row> below = rows.subList(skipped, rows.size());
    boolean matched = true;
    for (int i = first.filledWidth() - 1; i >= from; i--) {
      ColumnProfile column = ColumnProfile.of(below, i);
      List<String> values = column.values();
      boolean genes =
          column.mayBeNames()
              && column.distinct() >= 0.9 * values.size()
              && ((headings.size() > 2 ? column.share(known::resembles) : known.geneShare(values))
                      >= MOST
                  || (column.kind() == Kind.NAMES && 4 * known.count(values) >= values.size()));
      if (!(genes || (values.isEmpty() && headings.size() > 2))
          || !mayNameList(first.cell(i), headings.size())) {
        return false;
      }
      matched &= known.count(values) >= MOST * values.size();
    }
    boolean headed = known.count(headings) == 0 || from == 1;
    boolean ragged = below.stream().anyMatch(row -> row.cell(from).isEmpty());
    return below.stream().allMatch(row -> row.filledWidth() <= first.filledWidth())
        && (ragged || (headed && (matched || known.geneShare(headings) <= MOST)));
  }

  private static boolean mayNameList(String title, int lists) {
    Heading heading = Heading.of(title);
    return !title.isEmpty()
        && switch (heading.meaning()) {
          // "gene1, gene2" heads a network, and "gene_id, symbol" one list under two kinds of name.
          case GENE ->
              !heading.isWhole()
                  && (lists > 2 || heading.qualifier().length() > 1)
                  && !Column.plain(title).endsWith("id");
          case LABEL, CONTRAST, REMARK, SPECIES ->
              !heading.isWhole() && !heading.qualifier().isEmpty();
          default -> true;
        };
  }

  /** Whether each row has a name of its own that is no gene's, and then genes. */
  private boolean hasSetInEachRow() {
    List<String> members = cellsFrom(2);
    ColumnProfile names = ColumnProfile.of(rows, 0);
    List<String> firstMembers =
        first.cells().subList(Math.min(1, first.filledWidth()), first.filledWidth());
    return !members.isEmpty()
        && input.table().separator() != Separator.SPACES
        && ColumnProfile.of(members).kind() == Kind.NAMES
        && names.kind() == Kind.NAMES
        && names.distinct() == rows.size()
        && known.geneShare(names.values()) < MOST
        && known.geneShare(members) > MOST
        && ColumnProfile.of(firstMembers).share(known::resembles) > MOST
        && !Column.readsAsHeading(first.cell(1), Column.OF_LABELS);
  }

  private List<String> cellsFrom(int column) {
    List<String> cells = new ArrayList<>();
    for (Row row : rows) {
      for (int i = column; i < row.width(); i++) {
        if (!row.cell(i).isEmpty()) {
          cells.add(row.cell(i));
        }
      }
    }
    return cells;
  }
}
