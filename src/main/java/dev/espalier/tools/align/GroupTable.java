package dev.espalier.tools.align;

import dev.espalier.read.names.MartColumns;
import dev.espalier.read.table.ColumnPositions;
import dev.espalier.read.table.ColumnProfile;
import dev.espalier.read.table.Dialect;
import dev.espalier.read.table.Refusal;
import dev.espalier.read.table.Separator;
import dev.espalier.read.table.Table;
import dev.espalier.read.table.Table.Row;
import dev.espalier.tools.align.algorithm.Similarities;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A table of orthologs: one gene to a row with its groups; one group to a row with its genes, as
 * OrthoFinder and OrthoMCL write them; or the same without the groups' names, as BioMart does.
 */
final class GroupTable {
  private static final String[] GENE = {"gene", "protein", "gene id", "protein id"};
  private static final String[] GROUP = {"group", "hog", "orthogroup", "ko", "og", "family"};

  /** In OrthoFinder's hierarchical groups, the last column before the species. */
  private static final String CLADE = "Gene Tree Parent Clade";

  private static final Pattern BETWEEN_NAMES = Pattern.compile("[,;\\s]+");
  private static final Set<String> NO_NAME = Set.of("", "-", "NA", "*");

  private enum Shape {
    GENE_TO_A_ROW,
    /** With a column for each species. */
    GROUP_TO_A_ROW,
    /** With the genes of all species in one list. */
    LIST_TO_A_ROW,
    /** The genes of a row are orthologs, whatever larger group they belong to. */
    ORTHOLOGS_TO_A_ROW
  }

  private final Table table;
  private final Row header;
  private final Shape shape;

  /** The column of the groups, or -1. */
  private final int group;

  private final List<Integer> genes;
  private boolean hasSpecies;

  private GroupTable(Table table, Row header, Shape shape, int group, List<Integer> genes) {
    this.table = table;
    this.header = header;
    this.shape = shape;
    this.group = group;
    this.genes = genes;
  }

  static Optional<GroupTable> of(Table table, Sides sides) {
    Optional<Row> found = table.findHeader(row -> row.indexOf(GROUP) >= 0 && row.width() > 1);
    if (found.isPresent()) {
      return ofGroups(table, table.startBelow(found.get()));
    }
    Row none = new Row(table.preview().get(0).line(), List.of());
    if (table.preview().stream().allMatch(row -> row.cell(0).matches("\\S+:( .*)?"))) {
      table.use(Dialect.of(Separator.SPACES).unquoted());
      return Optional.of(new GroupTable(table, none, Shape.LIST_TO_A_ROW, 0, List.of(1)));
    }
    found = table.findHeader(row -> MartColumns.of(row.cells()).size() > 1);
    if (found.isPresent()) {
      Row header = table.startBelow(found.get());
      List<Integer> genes =
          MartColumns.of(header.cells()).stream()
              .flatMap(species -> species.columns().stream())
              .toList();
      return Optional.of(new GroupTable(table, header, Shape.ORTHOLOGS_TO_A_ROW, -1, genes));
    }
    return sides.areKnown() ? ofPairs(table, none, sides) : Optional.empty();
  }

  private static Optional<GroupTable> ofGroups(Table table, Row header) {
    int group = header.indexOf(GROUP);
    if (header.indexOf(GENE) >= 0) {
      return Optional.of(
          new GroupTable(table, header, Shape.GENE_TO_A_ROW, group, List.of(header.indexOf(GENE))));
    }
    int first = Math.max(group, header.indexOf(CLADE)) + 1;
    List<Integer> species = IntStream.range(first, header.width()).boxed().toList();
    List<Row> rows = table.previewBelow(header.line());
    if (header.has("Total")
        && species.stream().allMatch(i -> ColumnProfile.of(rows, i).isNumeric())) {
      throw new Refusal(
              table,
              "the table counts the genes of each group, and names none. Give Orthogroups.tsv.")
          .error();
    }
    // OrthoFinder's table of two species splits a group over several rows.
    boolean split =
        header.cell(0).equals("Orthogroup") && species.size() == 2 && !header.has("species");
    Shape shape = split ? Shape.ORTHOLOGS_TO_A_ROW : Shape.GROUP_TO_A_ROW;
    return group == 0
        ? Optional.of(new GroupTable(table, header, shape, 0, species))
        : Optional.empty();
  }

  /** With unknown headings, only the genes at hand can show which columns to compare. */
  private static Optional<GroupTable> ofPairs(Table table, Row none, Sides sides) {
    Row first = table.preview().get(0);
    boolean headed =
        !ColumnPositions.hasNumber(first.cells())
            && first.cells().stream()
                .noneMatch(cell -> sides.query().knows(cell) || sides.network().knows(cell));
    List<ColumnProfile> profiles =
        ColumnProfile.ofEach(table.previewBelow(headed ? first.line() : 0));
    List<Integer> genes =
        IntStream.range(0, profiles.size())
            .filter(i -> profiles.get(i).mayBeNames())
            .boxed()
            .toList();
    // Numbers may be scores or E-values, and without them poor hits would count as orthologs.
    boolean scored =
        profiles.stream()
            .anyMatch(
                profile ->
                    profile.kind() == ColumnProfile.Kind.MEASUREMENTS
                        || (profile.isNumeric() && !headed && profiles.size() > 2));
    if (genes.size() < 2 || (scored && !sides.chooseColumns())) {
      return Optional.empty();
    }
    return Optional.of(
        new GroupTable(
            table, headed ? table.startBelow(first) : none, Shape.ORTHOLOGS_TO_A_ROW, -1, genes));
  }

  /** Adds the groups, and says in a few words what was read. */
  String readInto(Similarities.Builder all, double score, Sides sides) {
    Orthologs orthologs = new Orthologs(table, header, sides);
    Set<String> seen = new HashSet<>();
    while (table.next()) {
      if (shape == Shape.GENE_TO_A_ROW) {
        for (String name : names(group)) {
          orthologs.add(name, 0, table.name(genes.get(0), "gene"));
        }
        continue;
      }
      String name = group < 0 ? "" : table.name(group, "group");
      if (shape == Shape.ORTHOLOGS_TO_A_ROW && (group < 0 || !seen.add(name))) {
        name = (name + " " + table.name() + " " + table.place()).strip();
      }
      boolean list = shape == Shape.LIST_TO_A_ROW;
      for (int column : list ? IntStream.range(1, table.width()).boxed().toList() : genes) {
        for (String gene : names(column)) {
          orthologs.add(name, list ? 0 : column, gene);
        }
      }
    }
    hasSpecies = orthologs.hasSpecies();
    return orthologs.addTo(all, score, group < 0);
  }

  /** Whether its columns are species. Ask after reading. */
  boolean hasSpecies() {
    return hasSpecies;
  }

  private List<String> names(int column) {
    return BETWEEN_NAMES
        .splitAsStream(table.cell(column))
        .filter(name -> !NO_NAME.contains(name))
        .toList();
  }
}
