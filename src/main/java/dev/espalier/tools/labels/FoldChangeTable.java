package dev.espalier.tools.labels;

import dev.espalier.base.Decimals;
import dev.espalier.base.Spelling;
import dev.espalier.base.Words;
import dev.espalier.read.labels.ExpressionTable;
import dev.espalier.read.labels.Infinities;
import dev.espalier.read.table.Spreadsheets;
import dev.espalier.read.table.Table;
import dev.espalier.read.table.Table.Row;
import dev.espalier.tools.labels.TimeCourse.Profile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a table with a header, a row for each gene, and a column for each time point. */
final class FoldChangeTable {
  private static final String[] GENE_HEADINGS = {
    "gene symbol",
    "symbol",
    "gene name",
    "gene",
    "vertex",
    "name",
    "protein",
    "gene id",
    "id",
    "probe",
    "entrez id",
    "entrez",
    "ensembl"
  };
  private static final Pattern FOLD_CHANGE =
      Pattern.compile("(?i)log.?2?.?(fc|fold|ratio)|fold.?change|(?<![a-z])l?2?fc(?![a-z])");
  private static final Pattern STATISTIC =
      Pattern.compile(
          "(?i)p.?val|p.?adj|adj.?p|q.?val|fdr|(?<![a-z])(se|sd|stat)(?![a-z])|lfcse|base.?mean|ave.?expr|log.?cpm|length");

  private static final Pattern FRACTION = Pattern.compile("-?\\d*[.,]\\d+");

  /** So many log fold changes would not all be positive. */
  private static final int ROWS_TO_JUDGE_SCALE = 20;

  /** No assay measures a change by 2 to this power. */
  private static final double LARGEST_LOG = 50;

  private final Table table;
  private final TimeCourseReader options;
  private final Row header;
  private final int gene;
  private final List<String> warnings = new ArrayList<>();
  private final Infinities infinities = new Infinities();

  FoldChangeTable(Table table, TimeCourseReader options) {
    this.table = table;
    this.options = options;
    header = table.startBelow(findHeader(table));
    gene =
        options.geneColumn().isEmpty()
            ? Math.max(0, header.indexOf(GENE_HEADINGS))
            : column(options.geneColumn());
  }

  TimeCourse read() {
    List<Integer> columns =
        options.columns().isEmpty()
            ? usualColumns()
            : options.columns().stream().map(this::column).toList();
    int fewestCells = columns.stream().reduce(gene, Math::max) + 1;
    List<Profile> profiles = new ArrayList<>();
    int unnamed = 0;
    while (table.next()) {
      table.requireWidth(fewestCells);
      if (table.isEmpty(gene)) {
        unnamed++;
      } else {
        double[] changes = columns.stream().mapToDouble(this::change).toArray();
        profiles.add(new Profile(table.name(gene, "gene"), changes));
      }
    }
    if (profiles.isEmpty() && unnamed == 0) {
      throw Table.empty(table.name());
    }
    if (isFoldChange(header.cell(gene))
        || profiles.stream().allMatch(row -> FRACTION.matcher(row.gene()).matches())) {
      throw table.error(
          header,
          "column "
              + (gene + 1)
              + " holds no gene names. Save the table with its row names, or use --vertex-column.");
    }
    if (unnamed > 0) {
      warn("rows that name no gene were left out: " + unnamed + ".");
    }
    for (Profile profile : profiles) {
      Arrays.setAll(profile.changes(), time -> infinities.capped(profile.changes()[time]));
    }
    warnings.addAll(infinities.warnings(table.name(), "fold change"));
    checkScale(profiles, columns);
    warnings.addAll(table.warnings());
    warnings.addAll(
        Spreadsheets.dateWarning(table.name(), profiles.stream().map(Profile::gene).toList()));
    return new TimeCourse(headings(columns), profiles, warnings);
  }

  static boolean isFoldChange(String heading) {
    return FOLD_CHANGE.matcher(heading).find() && !STATISTIC.matcher(heading).find();
  }

  /** The first row that is more than a title. */
  private static Row findHeader(Table table) {
    Row found =
        table
            .findHeader(row -> row.indexOf(GENE_HEADINGS) >= 0 && row.width() > 1)
            .or(
                () ->
                    table.findHeader(
                        row -> row.cells().stream().skip(1).anyMatch(cell -> !cell.isEmpty())))
            .orElse(table.preview().get(0));
    if (found.indexOf(GENE_HEADINGS) < 0
        && !found.cell(0).isEmpty()
        && FRACTION.matcher(found.cell(1)).matches()) {
      throw table.error(
          found, "the table has no header. Put one above it, such as gene, 4h, 8h, 12h.");
    }
    return found;
  }

  private double change(int column) {
    double infinite = Infinities.parse(table.cell(column));
    double value = Double.isNaN(infinite) ? table.number(column, "fold change") : infinite;
    if (!options.ratios()) {
      return infinities.note(value);
    }
    if (value <= 0) {
      throw table.error(
          "the ratio "
              + Words.excerpt(table.cell(column))
              + " is not above 0. For log2 fold changes, leave out --ratios.");
    }
    return infinities.note(ExpressionTable.log2(value));
  }

  /** The columns headed as fold changes; if there is none, all that are not names or statistics. */
  private List<Integer> usualColumns() {
    List<Integer> others =
        IntStream.range(0, header.width())
            .filter(column -> column != gene && !header.cell(column).isEmpty())
            .boxed()
            .toList();
    List<Integer> possible =
        others.stream()
            .filter(column -> !STATISTIC.matcher(header.cell(column)).find())
            .filter(column -> new Row(0, List.of(header.cell(column))).indexOf(GENE_HEADINGS) < 0)
            .toList();
    List<Integer> headed =
        possible.stream().filter(column -> isFoldChange(header.cell(column))).toList();
    List<Integer> columns = headed.isEmpty() ? possible : headed;
    if (columns.isEmpty()) {
      throw table.error(
          header, "no column holds fold changes. Give a column of genes and one for each time.");
    }
    List<String> ignored = headings(others.stream().filter(c -> !columns.contains(c)).toList());
    if (!ignored.isEmpty()) {
      warn(
          "not taken for time points: " + String.join(", ", ignored) + ". --columns chooses them.");
    }
    TimeOrder.warning(headings(columns), "Give the order with --columns.").forEach(this::warn);
    return columns;
  }

  private int column(String heading) {
    int found = header.cells().indexOf(heading);
    found = found < 0 && heading.matches("\\d{1,4}") ? Integer.parseInt(heading) - 1 : found;
    found = found < 0 ? header.indexOf(heading) : found;
    if (found < 0 || found >= header.width()) {
      throw table.error(
          header,
          "there is no column "
              + Words.excerpt(heading)
              + " among "
              + String.join(", ", header.cells())
              + "."
              + Spelling.suggestion(heading, header.cells()));
    }
    return found;
  }

  private List<String> headings(List<Integer> columns) {
    return columns.stream().map(header::cell).toList();
  }

  private void checkScale(List<Profile> profiles, List<Integer> columns) {
    for (int i = 0; i < columns.size(); i++) {
      int time = i;
      List<Profile> large =
          profiles.stream().filter(row -> Math.abs(row.changes()[time]) > LARGEST_LOG).toList();
      if (!large.isEmpty()) {
        String problem =
            String.format(
                "%s has %s under %s, which cannot be a log2 fold change. Give log2 fold changes, not counts;"
                    + " add --ratios for ratios, or choose the time points with --columns.",
                large.get(0).gene(),
                Decimals.shortest(large.get(0).changes()[time]),
                Words.excerpt(header.cell(columns.get(time))));
        if (large.size() > profiles.size() / ROWS_TO_JUDGE_SCALE) {
          throw table.error(header, problem);
        }
        warn(problem);
      }
    }
    boolean falls =
        profiles.stream().flatMapToDouble(row -> Arrays.stream(row.changes())).anyMatch(x -> x < 0);
    if (!falls && !options.ratios() && profiles.size() >= ROWS_TO_JUDGE_SCALE) {
      warn(
          "no value is below 0, yet they were read as log2 fold changes. For ratios, add --ratios.");
    }
  }

  private void warn(String warning) {
    warnings.add(table.name() + ": " + warning);
  }
}
