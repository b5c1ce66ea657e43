package dev.espalier.tools.align;

import dev.espalier.base.Words;
import dev.espalier.read.table.Dialect;
import dev.espalier.read.table.Separator;
import dev.espalier.read.table.Table;
import dev.espalier.read.table.Table.Row;
import dev.espalier.tools.align.algorithm.Similarities;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/**
 * A table of orthology groups: one gene to a row with its groups, or one group to a row with its
 * genes, as OrthoFinder and OrthoMCL write them.
 */
final class GroupTable {
  private static final String[] GENE = {"gene", "protein", "gene id", "protein id"};
  private static final String[] GROUP = {"group", "hog", "orthogroup", "ko", "og", "family"};

  /** In OrthoFinder's hierarchical groups, the last column before the species. */
  private static final String CLADE = "Gene Tree Parent Clade";

  private static final Pattern BETWEEN_NAMES = Pattern.compile("[,;\\s]+");
  private static final Set<String> NO_NAME = Set.of("", "-", "NA", "*");

  private final Table table;
  private final int group;

  /** The column of the genes, or the first of them if a row is a group. */
  private final int gene;

  private final boolean rowIsGroup;

  private GroupTable(Table table, int group, int gene, boolean rowIsGroup) {
    this.table = table;
    this.group = group;
    this.gene = gene;
    this.rowIsGroup = rowIsGroup;
  }

  static Optional<GroupTable> of(Table table) {
    Optional<Row> found = table.findHeader(row -> row.indexOf(GROUP) >= 0 && row.width() > 1);
    if (found.isPresent()) {
      Row header = table.startBelow(found.get());
      int group = header.indexOf(GROUP);
      if (header.indexOf(GENE) >= 0) {
        return Optional.of(new GroupTable(table, group, header.indexOf(GENE), false));
      }
      int species = Math.max(group, header.indexOf(CLADE)) + 1;
      return group == 0 ? Optional.of(new GroupTable(table, 0, species, true)) : Optional.empty();
    }
    if (table.preview().stream().allMatch(row -> row.cell(0).matches("\\S+:( .*)?"))) {
      table.use(Dialect.of(Separator.SPACES).unquoted());
      return Optional.of(new GroupTable(table, 0, 1, true));
    }
    return Optional.empty();
  }

  /** Adds the groups, and says in a few words what was read. */
  String readInto(Similarities.Builder all, double score, UnaryOperator<String> rename) {
    Set<String> groups = new HashSet<>();
    long members = 0;
    while (table.next()) {
      List<String> own = rowIsGroup ? List.of(table.name(group, "group")) : names(group, group + 1);
      for (String member :
          rowIsGroup ? names(gene, table.width()) : List.of(table.name(gene, "gene"))) {
        own.forEach(name -> all.member(name, rename.apply(member), score));
        members += own.size();
      }
      groups.addAll(own);
    }
    if (members == 0) {
      throw Table.empty(table.name());
    }
    return Words.groupedCount(groups.size(), "group")
        + " with "
        + Words.groupedCount(members, "member");
  }

  private List<String> names(int from, int to) {
    List<String> names = new ArrayList<>();
    for (int i = from; i < to; i++) {
      BETWEEN_NAMES.splitAsStream(table.cell(i)).forEach(names::add);
    }
    names.removeIf(NO_NAME::contains);
    return names;
  }
}
