package dev.espalier.read.labels;

import dev.espalier.base.Words;
import dev.espalier.read.labels.Heading.Meaning;
import dev.espalier.read.labels.LabelOptions.Setting;
import dev.espalier.read.table.Column;
import dev.espalier.read.table.ColumnProfile.Kind;
import dev.espalier.read.table.Refusal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The roles in a table of genes with labels, weights or both. A column gets one only if a flag, its
 * heading or its values support it, and a table that several readings fit is refused.
 */
final class PlainColumns {
  private static final List<Meaning> MAY_LABEL =
      List.of(Meaning.UNKNOWN, Meaning.DIRECTION, Meaning.LABEL, Meaning.CONTRAST);

  final TableColumn gene;
  final @Nullable TableColumn label;
  final @Nullable TableColumn weight;

  /** Columns of true and false, of which each gives its heading as a label. */
  final List<TableColumn> memberships;

  private final LoadedTable table;
  private final LabelInput input;
  private final List<TableColumn> free;
  private final List<String> warnings = new ArrayList<>();

  PlainColumns(LoadedTable table) {
    this.table = table;
    input = table.input;
    TableColumn chosenLabel = table.chosen(Setting.LABEL_COLUMN);
    TableColumn chosenWeight = table.chosen(Setting.VERTEX_WEIGHT_COLUMN);
    List<TableColumn> chosen =
        table.where(column -> column.equals(chosenLabel) || column.equals(chosenWeight));
    gene = GeneColumn.of(table, chosen, false);
    if (gene.equals(chosenLabel)) {
      throw table.table.error(
          table.header, "the vertex and the label are the same column. Choose two.");
    }
    free = table.where(column -> !column.equals(gene) && !chosen.contains(column));
    label = input.isGiven(Setting.LABEL_COLUMN) ? chosenLabel : findLabel();
    free.remove(label);
    weight =
        input.isGiven(Setting.VERTEX_WEIGHT_COLUMN) || !input.takesFlags()
            ? chosenWeight
            : findWeight();
    free.remove(weight);
    boolean bare = label == null && weight == null && !input.isGiven(Setting.LABEL_COLUMN);
    memberships =
        bare && table.hasHeader
            ? free(
                column ->
                    column.kind() == Kind.FLAGS
                        && !column.title.isEmpty()
                        && !column.is(Meaning.REMARK))
            : List.of();
    if (bare && memberships.isEmpty()) {
      requireList();
    }
  }

  List<TableColumn> used() {
    return table.where(
        column ->
            column.equals(gene)
                || column.equals(label)
                || column.equals(weight)
                || memberships.contains(column));
  }

  /** Whether the user wrote the table for Espalier, so that every row is meant to count. */
  boolean isOwn() {
    return table.hasHeader
        ? table.ignored(used()).isEmpty()
            && (label != null
                ? label.isHeaded(Column.LABEL)
                : weight != null && weight.title.equalsIgnoreCase("weight"))
        : label != null && table.columns.size() <= Column.OF_LABELS.size();
  }

  /**
   * Says which columns were taken, unless that is what flags, their headings or their places say.
   */
  List<String> notes() {
    boolean stated =
        isStated(gene, Column.VERTEX, Setting.VERTEX_COLUMN)
            && isStated(label, Column.LABEL, Setting.LABEL_COLUMN)
            && isStated(weight, Column.WEIGHT, Setting.VERTEX_WEIGHT_COLUMN);
    if (stated && memberships.isEmpty()) {
      return List.of();
    }
    String labels = input.takesFlags() ? "labels" : "sets";
    return List.of(
        "The genes are in "
            + gene
            + (label == null ? "" : ", their " + labels + " in " + label)
            + (memberships.isEmpty()
                ? ""
                : ", their "
                    + labels
                    + " in "
                    + Words.count(memberships.size(), "column")
                    + " of flags")
            + (weight == null || !table.reaches(weight) ? "" : ", their weights in " + weight)
            + ".");
  }

  List<String> warnings() {
    List<String> all = new ArrayList<>(warnings);
    all.addAll(
        table.warnOfUnused(used(), Set.of(Meaning.CONTRAST, Meaning.DIRECTION, Meaning.SPECIES)));
    if (!table.hasHeader
        && gene.index == 0
        && !input.isGiven(Setting.VERTEX_COLUMN)
        && table.table.mayBeNumbered()) {
      all.add(
          table.table.name()
              + ": column 1 is read as the vertex, but looks like row numbers. If it is, save the"
              + " table with its header or without them, or choose the columns with flags.");
    }
    if (!table.hasHeader
        && label != null
        && table.rows() > 2
        && label.kind() == Kind.NAMES
        && !input.isGiven(Setting.LABEL_COLUMN)
        && label.profile().distinct() == table.rows()
        && input.known().geneShare(label.profile().values()) > 0.8) {
      all.add(
          String.format(
              "%s: %s is read as labels, but looks like genes. If each column is a list,"
                  + " head it with a name that is no gene's%s.",
              table.table.name(),
              label,
              input.takesFlags() ? ", or add --label-format columns" : ""));
    }
    return all;
  }

  private boolean isStated(@Nullable TableColumn column, Column role, Setting flag) {
    if (column == null || input.isGiven(flag)) {
      return true;
    }
    boolean ofSets =
        !input.takesFlags()
            && (role == Column.VERTEX ? column.is(Meaning.GENE) : column.heading.isWhole());
    return table.hasHeader
        ? column.isHeaded(role) || ofSets
        : column.index == Column.OF_LABELS.indexOf(role);
  }

  private @Nullable TableColumn findLabel() {
    TableColumn headed = table.hasHeader ? headedLabel() : null;
    if (headed != null) {
      return headed;
    }
    List<TableColumn> candidates = free(this::mayLabel);
    List<TableColumn> terms = free(TableColumn::holdsTerms);
    TableColumn next = labelByPlace();
    if (terms.size() == 1 && (next == null || table.hasHeader)) {
      return terms.get(0);
    }
    List<TableColumn> worded =
        candidates.stream()
            .filter(column -> column.is(Meaning.LABEL) || column.is(Meaning.CONTRAST))
            .toList();
    if (worded.size() == 1 && next == null) {
      return worded.get(0);
    }
    boolean alone =
        free(column -> column.kind() != Kind.EMPTY && column.kind() != Kind.ROW_NUMBERS).size()
            <= 2;
    boolean weighted =
        input.isGiven(Setting.VERTEX_WEIGHT_COLUMN) || !free(PlainColumns::mayWeigh).isEmpty();
    TableColumn found =
        next != null
            ? next
            : candidates.size() == 1 && (alone || !weighted || !input.takesFlags())
                ? candidates.get(0)
                : null;
    candidates.remove(found);
    if (found == null && !candidates.isEmpty() && !(weighted && input.takesFlags())) {
      throw table.refusal(
          "several columns could hold the labels.", Setting.LABEL_COLUMN, candidates);
    }
    if (table.hasHeader
        && !candidates.isEmpty()
        && input.takesFlags()
        && table.columns.size() <= LoadedTable.NARROW) {
      warnings.add(
          String.format(
              "%s: %s is not used. If it holds the labels, add %s.",
              table.table.name(),
              candidates.get(0),
              table.advice(Setting.LABEL_COLUMN, candidates.get(0))));
    }
    return found;
  }

  private @Nullable TableColumn headedLabel() {
    List<TableColumn> plain = headed(Column.LABEL);
    List<TableColumn> others =
        free(
            column ->
                (column.is(Meaning.LABEL) || column.is(Meaning.CONTRAST))
                    && column.heading.isWhole()
                    && (column.isHeaded(Column.LABEL)
                        || (column.kind() != Kind.MEASUREMENTS
                            && (column.kind() == Kind.NAMES
                                || !column.isVaried()
                                || !input.takesFlags()))));
    if (!input.takesFlags()) {
      return others.stream()
          .min(
              Comparator.comparing((TableColumn column) -> column.is(Meaning.CONTRAST))
                  .thenComparing(column -> column.heading.rank()))
          .orElse(null);
    }
    return only(plain.isEmpty() ? others : plain, "labels", Setting.LABEL_COLUMN);
  }

  /** The column after the genes, in a table that is shaped like {@code vertex, label[, weight]}. */
  private @Nullable TableColumn labelByPlace() {
    boolean numbered = gene.index == 1 && table.hasHeader && table.header.cell(0).isEmpty();
    int place = gene.index + 1;
    TableColumn next =
        (gene.index == 0 || numbered) && place < table.columns.size()
            ? table.columns.get(place)
            : null;
    if (next == null || !free.contains(next) || next.kind() == Kind.MEASUREMENTS) {
      return null;
    }
    boolean last = free(column -> column.index > place && column.kind() != Kind.EMPTY).isEmpty();
    boolean numbers = next.profile().isNumeric();
    if (!table.hasHeader) {
      boolean scores =
          numbers
              && last
              && input.takesFlags()
              && (next.isVaried() || input.contentName().endsWith(".rnk"));
      return scores || table.columns.size() > Column.OF_LABELS.size() ? null : next;
    }
    List<TableColumn> weights = headed(Column.WEIGHT);
    boolean shaped =
        weights.isEmpty()
            ? last && (gene.title.isEmpty() || !input.takesFlags())
            : weights.get(0).index == place + 1;
    if (next.meaning().isStatistic() || next.is(Meaning.GENE)) {
      return null;
    } else if (next.kind() == Kind.NAMES) {
      boolean placed =
          shaped || (!next.is(Meaning.REMARK) && (!weights.isEmpty() || gene.title.isEmpty()));
      return placed && (next.mayGroup() || (shaped && !input.takesFlags())) ? next : null;
    }
    // Numbers are those of stages or clusters only where nothing else is left for them to be.
    boolean flags = next.kind() == Kind.FLAGS && table.columns.size() > place + 2;
    return shaped
            && !flags
            && next.kind() != Kind.EMPTY
            && !next.isVaried()
            && !next.is(Meaning.REMARK)
        ? next
        : null;
  }

  private boolean mayLabel(TableColumn column) {
    boolean aboutGenes =
        column.is(Meaning.GENE)
            && !column.heading.isWhole()
            && column.heading.qualifier().length() > 2
            && 2 * column.profile().distinct() <= gene.profile().distinct();
    return column.kind() == Kind.NAMES
        && column.mayGroup()
        && (MAY_LABEL.contains(column.meaning())
            || aboutGenes
            || (!input.takesFlags() && table.columns.size() == 2));
  }

  private @Nullable TableColumn findWeight() {
    List<TableColumn> headed = headed(Column.WEIGHT);
    if (headed.isEmpty()) {
      headed = free(column -> column.is(Meaning.WEIGHT));
    }
    boolean labelsStated =
        input.isGiven(Setting.LABEL_COLUMN) || (label != null && label.isHeaded(Column.LABEL));
    if (!headed.isEmpty() || (table.hasHeader && labelsStated)) {
      return only(headed, "weights", Setting.VERTEX_WEIGHT_COLUMN);
    }
    boolean inPlace =
        !table.hasHeader && gene.index == 0 && (label == null ? labelsStated : label.index == 1);
    if (inPlace
        && free.contains(table.columns.get(2))
        && (table.columns.size() == 3 || labelsStated)
        && (label != null || table.columns.get(2).profile().isNumeric())) {
      return table.columns.get(2);
    }
    if (labelsStated && label != null) {
      return null;
    }
    List<TableColumn> scores = free(column -> column.is(Meaning.SCORE));
    List<TableColumn> numbers = free(PlainColumns::mayWeigh);
    if (numbers.isEmpty() && input.contentName().endsWith(".rnk")) {
      numbers = free(column -> column.profile().isNumeric() && column.kind() != Kind.ROW_NUMBERS);
    }
    boolean oneScore =
        scores.size() == 1 && free(column -> column.meaning().isStatistic()).size() == 1;
    return only(oneScore ? scores : numbers, "weights", Setting.VERTEX_WEIGHT_COLUMN);
  }

  private static boolean mayWeigh(TableColumn column) {
    return column.meaning().isStatistic()
        ? !column.meaning().isProbability() && column.kind() != Kind.EMPTY
        : column.kind() == Kind.MEASUREMENTS && !column.is(Meaning.REMARK);
  }

  /** With neither labels nor weights, the table is a list, unless a column may be one of them. */
  private void requireList() {
    List<TableColumn> doubtful =
        free(
            column ->
                column.kind() != Kind.EMPTY
                    && !column.is(Meaning.REMARK)
                    && !column.is(Meaning.SPECIES)
                    && (column.kind() != Kind.ROW_NUMBERS || !table.hasHeader)
                    && !(column.is(Meaning.GENE)
                        && column.heading.qualifier().length() != 1
                        && column.matches(input.known()) == 0));
    if (!input.takesFlags()) {
      throw table.refusal("no column names a set.").error();
    } else if (!doubtful.isEmpty() && !input.isGiven(Setting.VERTEX_WEIGHT_COLUMN)) {
      Refusal refusal =
          table.refusal(
              "it is not clear whether " + doubtful.get(0) + " holds labels, weights or neither.");
      for (TableColumn column : doubtful.subList(0, Math.min(4, doubtful.size()))) {
        refusal.offer("--label-column", table.choice(column));
        if (column.profile().isNumeric()) {
          refusal.offer("--vertex-weight-column", table.choice(column));
        }
      }
      throw refusal.offer("--label-column", "none").error();
    }
  }

  /** The columns with the role's own name, or else with one of its synonyms. */
  private List<TableColumn> headed(Column role) {
    List<TableColumn> named = free(column -> Column.plain(column.title).equals(role.toString()));
    return named.isEmpty() ? free(column -> column.isHeaded(role)) : named;
  }

  private @Nullable TableColumn only(List<TableColumn> columns, String role, Setting flag) {
    if (columns.size() > 1) {
      throw table.refusal(
          String.format("both %s and %s could hold the %s.", columns.get(0), columns.get(1), role),
          flag,
          columns);
    }
    return columns.isEmpty() ? null : columns.get(0);
  }

  private List<TableColumn> free(Predicate<TableColumn> test) {
    return table.where(column -> free.contains(column) && test.test(column));
  }
}
