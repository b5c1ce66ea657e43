package dev.espalier.read.labels;

import dev.espalier.base.InputException;
import dev.espalier.read.labels.Heading.Meaning;
import dev.espalier.read.labels.LabelOptions.Setting;
import dev.espalier.read.table.Column;
import dev.espalier.read.table.ColumnPositions;
import dev.espalier.read.table.ColumnProfile.Kind;
import dev.espalier.read.table.NumberStyle;
import dev.espalier.read.table.Table.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The roles in a test's results: fold changes, p-values or both, for one contrast or several. */
final class ExpressionColumns {
  /** The columns of one contrast. The name is empty unless the table has others beside it. */
  record Test(
      String name,
      TableColumn gene,
      @Nullable TableColumn change,
      @Nullable TableColumn p,
      @Nullable TableColumn adjustedP) {}

  private static final List<String> DIRECTIONS =
      List.of("up", "down", "ns", "no", "not", "un", "stable");

  final List<Test> tests = new ArrayList<>();

  /** The columns whose cells name each row's contrast; none if all rows are of one. */
  final List<TableColumn> contrasts;

  final @Nullable TableColumn label;
  final @Nullable TableColumn weight;

  private final LoadedTable table;
  private final LabelInput input;
  private final TableColumn gene;

  ExpressionColumns(LoadedTable table) {
    this.table = table;
    input = table.input;
    TableColumn change = table.chosen(Setting.FOLD_CHANGE_COLUMN);
    TableColumn tested = table.chosen(Setting.P_COLUMN);
    // The heading may be another file's.
    boolean choosesContrast =
        input.isChosenIn(table.header, Setting.CONTRAST_COLUMN)
            || input.options().get(Setting.CONTRAST_COLUMN).matches("none|\\d+");
    TableColumn contrast = choosesContrast ? table.chosen(Setting.CONTRAST_COLUMN) : null;
    TableColumn chosenLabel =
        input.options().format() == LabelFormat.EXPRESSION
                && !input.isChosenIn(table.header, Setting.LABEL_COLUMN)
            ? null
            : table.chosen(Setting.LABEL_COLUMN);
    weight =
        input.isChosenIn(table.header, Setting.VERTEX_WEIGHT_COLUMN)
            ? table.chosen(Setting.VERTEX_WEIGHT_COLUMN)
            : null;
    gene = GeneColumn.of(table, Arrays.asList(change, tested, contrast, chosenLabel, weight), true);
    findTests(change, tested);
    if (choosesContrast) {
      contrasts = contrast == null ? List.of() : List.of(contrast);
    } else {
      contrasts = findContrasts();
    }
    List<TableColumn> headed =
        table.where(column -> column.isHeaded(Column.LABEL) && !contrasts.contains(column));
    boolean keepsLabels =
        headed.size() == 1 && !input.isGiven(Setting.LABEL_COLUMN) && tests.get(0).change() == null;
    label =
        keepsLabels
            ? headed.get(0)
            : chosenLabel == null || contrasts.contains(chosenLabel) ? null : chosenLabel;
  }

  /** Whether flags or headings show that the table is to be read as a test's results. */
  static boolean areIn(LoadedTable table) {
    LabelInput input = table.input;
    boolean hasP = !table.where(column -> column.meaning().isProbability()).isEmpty();
    boolean hasChange = !table.meaning(Meaning.FOLD_CHANGE).isEmpty();
    boolean asksForP =
        input.isGiven(Setting.MAX_P)
            || input.isGiven(Setting.CONTRAST)
            || input.isGiven(Setting.CONTRAST_COLUMN)
            || List.of("p", "bum").contains(input.options().get(Setting.WEIGHT_BY));
    if (choosesHere(table, Setting.FOLD_CHANGE_COLUMN)
        || choosesHere(table, Setting.P_COLUMN)
        || (hasP && asksForP)
        || (hasChange && input.isGiven(Setting.MIN_FOLD_CHANGE))) {
      return true;
    } else if (!hasP) {
      return false;
    } else if (input.isGiven(Setting.LABEL_COLUMN)) {
      TableColumn label = table.chosen(Setting.LABEL_COLUMN);
      return label != null
          && label.is(Meaning.CONTRAST)
          && !input.isGiven(Setting.VERTEX_WEIGHT_COLUMN);
    }
    List<TableColumn> groups = table.where(column -> Column.plain(column.title).equals("group"));
    if (!groups.isEmpty()
        && (!ColumnPositions.nameBoth(table.header.cells(), Column.OF_LABELS)
            || partsGenes(table, GeneColumn.of(table, groups, false), groups.get(0)))) {
      return true;
    }
    return hasChange
        ? !ColumnPositions.nameBoth(table.header.cells(), Column.OF_LABELS)
        : !input.isGiven(Setting.VERTEX_WEIGHT_COLUMN)
            && table
                .where(
                    column ->
                        (column.is(Meaning.LABEL) && column.heading.isWhole())
                            || column.is(Meaning.WEIGHT))
                .isEmpty();
  }

  /** The program whose headings these are. */
  String format() {
    Row header = table.header;
    if (header.has("log2FoldChange") && !header.has("test_stat")) {
      return "deseq2";
    } else if (header.indexOf("adj.P.Val", "AveExpr") >= 0) {
      return "limma";
    }
    return header.has("logFC") && header.indexOf("FDR", "logCPM") >= 0 ? "edger" : "expression";
  }

  /** Each column that is read, with its role. */
  Map<TableColumn, String> used() {
    Map<TableColumn, String> used = new LinkedHashMap<>();
    for (Test test : tests) {
      used.put(test.gene(), "vertex");
      put(test.change(), "fold change", used);
      put(test.p(), "p", used);
      put(test.adjustedP(), "adjusted p", used);
    }
    contrasts.forEach(column -> used.put(column, "contrast"));
    put(label, "label", used);
    put(weight, "weight", used);
    return used;
  }

  /** Names the columns that are not read, but tell one gene's rows apart or give it a sign. */
  List<String> warnings() {
    Set<TableColumn> used = used().keySet();
    List<String> warnings =
        table.warnOfUnused(
            used,
            tests.get(0).change() == null
                ? Set.of(Meaning.SPECIES, Meaning.CONTRAST, Meaning.DIRECTION)
                : Set.of(Meaning.SPECIES, Meaning.CONTRAST));
    for (TableColumn column :
        weight == null ? table.meaning(Meaning.WEIGHT) : List.<TableColumn>of()) {
      if (!Column.plain(column.title).equals("score")) {
        warnings.add(
            String.format(
                "%s: %s is not used. To weigh the genes by it, add %s.",
                table.table.name(), column, table.advice(Setting.VERTEX_WEIGHT_COLUMN, column)));
      }
    }
    if (contrasts.isEmpty() && !input.isGiven(Setting.CONTRAST_COLUMN)) {
      for (TableColumn column :
          table.where(other -> !used.contains(other) && mayNameContrasts(other))) {
        if (partsGenes(table, gene, column)) {
          warnings.add(
              String.format(
                  "%s: genes come again under each value of %s, and their rows were pooled. If those are"
                      + " contrasts, add %s.",
                  table.table.name(), column, table.advice(Setting.CONTRAST_COLUMN, column)));
          break;
        }
      }
    }
    return warnings;
  }

  /** A flag may be meant for another file, so a number counts only above unlabelled numbers. */
  private static boolean choosesHere(LoadedTable table, Setting setting) {
    String choice = table.input.options().get(setting);
    if (table.input.isChosenIn(table.header, setting) || !choice.matches("[1-9]\\d{0,5}")) {
      return table.input.isChosenIn(table.header, setting);
    }
    int index = Integer.parseInt(choice) - 1;
    return index < table.columns.size()
        && table.columns.get(index).profile().isNumeric()
        && (table.hasHeader
            ? table.meaning(Meaning.LABEL).isEmpty()
            : table.columns.size() > 3 || table.columns.get(1).kind() == Kind.MEASUREMENTS);
  }

  private void findTests(@Nullable TableColumn chosenChange, @Nullable TableColumn tested) {
    List<TableColumn> changes =
        input.isGiven(Setting.FOLD_CHANGE_COLUMN)
            ? table.where(column -> column.equals(chosenChange))
            : changes();
    List<TableColumn> probabilities =
        input.isGiven(Setting.P_COLUMN) && tested == null
            ? table.meaning(Meaning.P)
            : table.where(column -> column.meaning().isProbability());
    if (changes.isEmpty() && probabilities.isEmpty() && tested == null) {
      throw table
          .refusal(
              "no column is headed as a log fold change or a p-value. Choose them with --fold-change-column and --p-column.")
          .error();
    }
    Set<String> names = qualifiers(changes.isEmpty() ? probabilities : changes);
    if (tested != null || names.size() == 1 || names.contains("")) {
      String name =
          chosenChange == null && tested != null
              ? tested.heading.qualifier()
              : names.size() == 1 ? names.iterator().next() : "";
      tests.add(test("", name, changes, probabilities, tested));
      return;
    }
    if (!probabilities.isEmpty()) {
      names.retainAll(qualifiers(probabilities));
    }
    if (names.isEmpty()) {
      throw ambiguity(changes, Setting.FOLD_CHANGE_COLUMN);
    }
    for (String name : names) {
      tests.add(
          test(
              names.size() == 1 ? "" : name,
              name,
              qualified(changes, name),
              qualified(probabilities, name),
              null));
    }
  }

  /** Logarithms if there are some, else ratios, else other signed estimates. */
  private List<TableColumn> changes() {
    List<TableColumn> logs =
        table.where(column -> column.is(Meaning.FOLD_CHANGE) && column.heading.logged());
    List<TableColumn> changes = logs.isEmpty() ? table.meaning(Meaning.FOLD_CHANGE) : logs;
    return changes.isEmpty() ? table.meaning(Meaning.EFFECT) : changes;
  }

  private Test test(
      String name,
      String qualifier,
      List<TableColumn> changes,
      List<TableColumn> probabilities,
      @Nullable TableColumn tested) {
    TableColumn change = only(best(changes, qualifier), Setting.FOLD_CHANGE_COLUMN);
    List<TableColumn> raw =
        best(probabilities.stream().filter(column -> column.is(Meaning.P)).toList(), qualifier);
    List<TableColumn> adjusted =
        best(
            probabilities.stream().filter(column -> column.is(Meaning.ADJUSTED_P)).toList(),
            qualifier);
    TableColumn adjustedP = tested != null ? tested : only(adjusted, Setting.P_COLUMN);
    TableColumn p =
        adjustedP == null ? only(raw, Setting.P_COLUMN) : raw.size() == 1 ? raw.get(0) : null;
    if (tested != null && (tested.is(Meaning.P) || (p == null && !tested.is(Meaning.ADJUSTED_P)))) {
      p = tested;
    }
    List<TableColumn> own =
        name.isEmpty() || input.isGiven(Setting.VERTEX_COLUMN)
            ? List.of()
            : qualified(table.meaning(Meaning.GENE), name);
    return new Test(name, own.size() == 1 ? own.get(0) : gene, change, p, adjustedP);
  }

  /** Of the columns with that qualifier, or else with none, or else of all, the best headed. */
  private static List<TableColumn> best(List<TableColumn> columns, String qualifier) {
    List<TableColumn> fitting = qualified(columns, qualifier);
    fitting = fitting.isEmpty() ? qualified(columns, "") : fitting;
    fitting = fitting.isEmpty() ? columns : fitting;
    int rank = fitting.stream().mapToInt(ExpressionColumns::rank).min().orElse(0);
    return fitting.stream().filter(column -> rank(column) == rank).toList();
  }

  private static int rank(TableColumn column) {
    return column.heading.rank()
        + (column.meaning().isProbability() && column.heading.logged() ? 1 : 0);
  }

  private List<TableColumn> findContrasts() {
    int first = table.header.indexOf("sample_1");
    int second = table.header.indexOf("sample_2");
    if (first >= 0 && second >= 0 && table.columns.get(first).kind() == Kind.NAMES) {
      return List.of(table.columns.get(first), table.columns.get(second)); // Cuffdiff's pairs.
    }
    List<TableColumn> found =
        table.where(
            column ->
                !column.equals(gene)
                    && !holdsDirections(column)
                    && ((column.is(Meaning.CONTRAST)
                            && (column.heading.isWhole()
                                || (!column.isVaried() && partsGenes(table, gene, column))))
                        || (Column.plain(column.title).equals("group")
                            && (!gene.title.isEmpty() || partsGenes(table, gene, column)))
                        || (column.is(Meaning.LABEL)
                            && Column.plain(column.title).equals("condition")
                            && partsGenes(table, gene, column))));
    List<TableColumn> varying =
        found.stream().filter(column -> column.profile().distinct() > 1).toList();
    TableColumn chosen =
        only(
            varying.isEmpty() ? found.stream().limit(1).toList() : varying,
            Setting.CONTRAST_COLUMN);
    return chosen == null ? List.of() : List.of(chosen);
  }

  private static boolean mayNameContrasts(TableColumn column) {
    return (column.is(Meaning.UNKNOWN) || column.is(Meaning.LABEL))
        && column.kind() != Kind.MEASUREMENTS
        && !column.isVaried()
        && !holdsDirections(column);
  }

  private static boolean holdsDirections(TableColumn column) {
    return column.profile().distinct() <= 3
        && column.kind() == Kind.NAMES
        && column
                .profile()
                .share(value -> DIRECTIONS.stream().anyMatch(Column.plain(value)::startsWith))
            == 1;
  }

  /** Whether many genes come again, and nearly always with another value in the column. */
  private static boolean partsGenes(LoadedTable table, TableColumn gene, TableColumn column) {
    int named = gene.profile().values().size();
    int repeats = named - gene.profile().distinct();
    if (repeats == 0 || 10L * repeats < named) {
      return false;
    }
    Set<List<String>> pairs = new HashSet<>();
    for (int row = 0; row < table.rows(); row++) {
      if (!NumberStyle.isMissing(gene.cell(row))) {
        pairs.add(List.of(gene.cell(row), column.cell(row)));
      }
    }
    return 5L * (named - pairs.size()) <= repeats;
  }

  private @Nullable TableColumn only(List<TableColumn> columns, Setting flag) {
    if (columns.size() > 1) {
      throw ambiguity(columns, flag);
    }
    return columns.isEmpty() ? null : columns.get(0);
  }

  private InputException ambiguity(List<TableColumn> columns, Setting flag) {
    return table.refusal(
        String.format("both %s and %s could be meant.", columns.get(0), columns.get(1)),
        flag,
        columns);
  }

  private static Set<String> qualifiers(List<TableColumn> columns) {
    Set<String> qualifiers = new LinkedHashSet<>();
    columns.forEach(column -> qualifiers.add(column.heading.qualifier()));
    return qualifiers;
  }

  private static List<TableColumn> qualified(List<TableColumn> columns, String qualifier) {
    return columns.stream().filter(column -> column.heading.qualifier().equals(qualifier)).toList();
  }

  private static void put(
      @Nullable TableColumn column, String role, Map<TableColumn, String> used) {
    if (column != null) {
      used.merge(column, role, (before, next) -> before);
    }
  }
}
