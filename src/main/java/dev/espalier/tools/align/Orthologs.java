package dev.espalier.tools.align;

import dev.espalier.base.Words;
import dev.espalier.read.table.Refusal;
import dev.espalier.read.table.Table;
import dev.espalier.read.table.Table.Row;
import dev.espalier.tools.align.Sides.Side;
import dev.espalier.tools.align.algorithm.Similarities;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The members of orthology groups, by the column that they stood in, which is their species.
 *
 * <p>The columns are pooled as long as that is safe. Where one name means different genes in two of
 * them, only the query's column is compared with the network's.
 */
final class Orthologs {
  private static final int ANY = -1;
  private static final int MOST_OFFERS = 6;

  private record Member(int column, String gene) {}

  private final Table table;
  private final Row header;
  private final Sides sides;
  private final Map<String, List<Member>> groups = new LinkedHashMap<>();
  private final Set<Integer> columns = new TreeSet<>();
  private long members;

  /** The header has no cells if the table has none. */
  Orthologs(Table table, Row header, Sides sides) {
    this.table = table;
    this.header = header;
    this.sides = sides;
  }

  void add(String group, int column, String gene) {
    groups.computeIfAbsent(group, unused -> new ArrayList<>()).add(new Member(column, gene));
    columns.add(column);
    members++;
  }

  /** Whether a flag can choose among the columns. */
  boolean hasSpecies() {
    return columns.size() > 1;
  }

  /**
   * Adds the groups, and says in a few words what was read.
   *
   * @param apart whether only two columns may be used, since others may hold anything
   */
  String addTo(Similarities.Builder all, double score, boolean apart) {
    if (members == 0) {
      throw Table.empty(table.name());
    }
    String read =
        Words.groupedCount(groups.size(), "group")
            + " with "
            + Words.groupedCount(members, "member");
    Set<String> clashing = hasSpecies() ? clashing() : Set.of();
    if (hasSpecies()
        && sides.areKnown()
        && (apart || sides.chooseColumns() || !clashing.isEmpty())) {
      int[] chosen = choose();
      addPairs(all, score, chosen[0], chosen[1]);
      return read
          + ", of which "
          + called(chosen[0])
          + " is the query's and "
          + called(chosen[1])
          + " the network's";
    }
    if (!clashing.isEmpty() && !apart) {
      table.warn(
          header,
          "names repeat across species in different groups, and count as one gene each: "
              + Words.examples(clashing)
              + ". Give each species' names a prefix.");
    }
    if (sides.translatedApart()) {
      addPairs(all, score, ANY, ANY);
    } else {
      groups.forEach(
          (group, own) ->
              own.forEach(
                  member -> all.member(group, sides.network().rename().apply(member.gene), score)));
    }
    return read;
  }

  private void addPairs(Similarities.Builder all, double score, int query, int network) {
    for (List<Member> group : groups.values()) {
      for (Member one : group) {
        if ((query == ANY || one.column == query) && sides.query().knows(one.gene)) {
          for (Member other : group) {
            if (network == ANY ? sides.network().knows(other.gene) : other.column == network) {
              all.pair(
                  sides.query().rename().apply(one.gene),
                  sides.network().rename().apply(other.gene),
                  score);
            }
          }
        }
      }
    }
  }

  /** The names that stand in two columns and in two groups, and that matter to this alignment. */
  private Set<String> clashing() {
    Map<String, Integer> firstColumn = new HashMap<>();
    Map<String, String> firstGroup = new HashMap<>();
    Set<String> clashing = new TreeSet<>();
    groups.forEach(
        (group, own) -> {
          for (Member member : own) {
            int column = firstColumn.computeIfAbsent(member.gene, unused -> member.column);
            String first = firstGroup.computeIfAbsent(member.gene, unused -> group);
            if (column != member.column && !first.equals(group)) {
              clashing.add(member.gene);
            }
          }
        });
    clashing.removeIf(
        gene -> sides.areKnown() && !sides.query().knows(gene) && !sides.network().knows(gene));
    return clashing;
  }

  /** The query's column and the network's: the two that together have the most of their genes. */
  private int[] choose() {
    Map<Integer, Integer> ofQuery = matches(sides.query());
    Map<Integer, Integer> ofNetwork = matches(sides.network());
    boolean bothChosen = !sides.query().column().isEmpty() && !sides.network().column().isEmpty();
    List<int[]> best = new ArrayList<>();
    int most = 0;
    for (Map.Entry<Integer, Integer> query : ofQuery.entrySet()) {
      for (Map.Entry<Integer, Integer> network : ofNetwork.entrySet()) {
        int sum = query.getValue() + network.getValue();
        if ((bothChosen || !query.getKey().equals(network.getKey())) && sum >= most) {
          if (sum > most) {
            best.clear();
          }
          most = sum;
          best.add(new int[] {query.getKey(), network.getKey()});
        }
      }
    }
    if (best.size() == 1) {
      return best.get(0);
    }
    Refusal refusal =
        new Refusal(
            table,
            best.isEmpty()
                ? "no column has genes of the query while another has genes of the network. If they use other names, give --source-map and --map."
                : "the names do not tell which column is the query's species and which the network's.");
    for (int[] pair : best.subList(0, Math.min(MOST_OFFERS, best.size()))) {
      refusal.offer(
          "--query-species", Refusal.choice(header.cells(), pair[0]),
          "--network-species", Refusal.choice(header.cells(), pair[1]));
    }
    throw refusal.error();
  }

  /** For each column that may be that side's, how many of its genes it has. */
  private Map<Integer, Integer> matches(Side side) {
    if (!side.column().isEmpty()) {
      int column = table.column(header, side.column());
      if (!columns.contains(column)) {
        throw table.error(
            header,
            "the column "
                + Words.excerpt(side.column())
                + " holds no genes of a species. Choose from "
                + Words.choices(columns.stream().map(this::called).toList())
                + ".");
      }
      return Collections.singletonMap(column, 0);
    }
    Set<Member> seen = new HashSet<>();
    Map<Integer, Integer> counts = new TreeMap<>();
    for (List<Member> group : groups.values()) {
      for (Member member : group) {
        if (side.knows(member.gene) && seen.add(member)) {
          counts.merge(member.column, 1, Integer::sum);
        }
      }
    }
    return counts;
  }

  private String called(int column) {
    return header.cell(column).isEmpty() ? "column " + (column + 1) : header.cell(column);
  }
}
