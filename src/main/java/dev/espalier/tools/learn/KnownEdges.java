package dev.espalier.tools.learn;

import dev.espalier.base.InputException;
import dev.espalier.base.Words;
import dev.espalier.read.names.NameList;
import dev.espalier.read.networks.NetworkFile;
import dev.espalier.read.networks.NetworkOptions;
import dev.espalier.read.networks.NetworkReader;
import dev.espalier.read.table.Column;
import dev.espalier.read.table.InputFile;
import dev.espalier.read.table.Table;
import dev.espalier.read.table.Table.Row;
import dev.espalier.read.table.TableSource;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The known edges of pathways. A file is a table of pathway, source and target, or else a network
 * in any format, which is one pathway under the file's name.
 */
final class KnownEdges {
  private static final String FORM =
      "Give a table with the headings pathway, source and target, or a network file for each"
          + " pathway.";

  /** The words by which the headings of an edge's two ends differ, as in source_symbol. */
  private static final List<List<String>> ENDS =
      List.of(
          List.of("source", "target"),
          List.of("from", "to"),
          List.of("tail", "head"),
          List.of("1", "2"),
          List.of("a", "b"));

  private record Edge(String pathway, String source, String target) {}

  /** Two columns that may hold the ends, and what they hold. */
  private record Ends(int source, int target, List<Edge> edges) {}

  /** By pathway, the pairs that the network joins. */
  final SortedMap<String, Set<Long>> inNetwork = new TreeMap<>();

  final List<String> warnings = new ArrayList<>();

  /** Sentences on choices that were made. */
  final List<String> notes = new ArrayList<>();

  /** Each pathway's distinct pairs, whether or not the network has them. */
  private final Set<Edge> listed = new HashSet<>();

  private final NetworkFile network;

  KnownEdges(List<TableSource> sources, NetworkFile network) {
    this.network = network;
    for (TableSource source : sources) {
      List<Edge> edges =
          source.read(
              "",
              file ->
                  PathwayTable.opensWith(file, KnownEdges::isHeader) ? table(file) : graph(file),
              table -> {
                throw PathwayTable.notText(table);
              });
      if (edges.isEmpty()) {
        throw new InputException(source.name() + " has no edges. " + FORM);
      }
      if (edges.stream().filter(this::add).toList().isEmpty()) {
        throw noMatch(source.name(), edges.get(0));
      }
    }
  }

  int listedCount() {
    return listed.size();
  }

  private static boolean isHeader(Row row) {
    return row.indexOf(PathwayTable.HEADINGS) >= 0 && row.width() > 1;
  }

  private List<Edge> graph(InputFile file) {
    String pathway = NameList.nameOf(file.name());
    List<Edge> edges = new ArrayList<>();
    warnings.addAll(
        NetworkReader.read(
                file,
                NetworkOptions.DEFAULT,
                (source, target, weight, type, direction) ->
                    edges.add(new Edge(pathway, source, target)))
            .warnings());
    return edges;
  }

  private List<Edge> table(InputFile file) {
    Table table = file.table();
    Row header = PathwayTable.startBelow(table, KnownEdges::isHeader);
    int pathway = header.indexOf(PathwayTable.HEADINGS);
    List<Ends> choices = endsIn(header);
    if (choices.isEmpty()) {
      throw table.error(header, header.quoted() + " has no headings for an edge's ends. " + FORM);
    }
    while (table.next()) {
      String name = table.name(pathway, "pathway");
      for (Ends ends : choices) {
        // One kind of name may have gaps where there is another.
        ends.edges.add(
            choices.size() == 1
                ? new Edge(
                    name, table.name(ends.source, "source"), table.name(ends.target, "target"))
                : new Edge(name, table.cell(ends.source), table.cell(ends.target)));
      }
    }
    Ends best = Collections.max(choices, Comparator.comparingLong(this::matches));
    if (choices.size() > 1) {
      notes.add(
          "The columns "
              + header.cell(best.source)
              + " and "
              + header.cell(best.target)
              + " match the network best.");
    }
    warnings.addAll(table.warnings());
    return best.edges;
  }

  private static List<Ends> endsIn(Row header) {
    List<Ends> choices = new ArrayList<>();
    for (int source = 0; source < header.width(); source++) {
      for (int target = 0; target < header.width(); target++) {
        if (areEnds(Column.plain(header.cell(source)), Column.plain(header.cell(target)))) {
          choices.add(new Ends(source, target, new ArrayList<>()));
        }
      }
    }
    return choices;
  }

  private static boolean areEnds(String source, String target) {
    for (List<String> words : ENDS) {
      String word = words.get(0);
      for (int at = source.indexOf(word); at >= 0; at = source.indexOf(word, at + 1)) {
        if (target.equals(
            source.substring(0, at) + words.get(1) + source.substring(at + word.length()))) {
          return true;
        }
      }
    }
    return false;
  }

  private long matches(Ends ends) {
    return PathwayTable.matches(
        ends.edges.stream().flatMap(edge -> Stream.of(edge.source, edge.target)).toList(), network);
  }

  /** Returns whether the network has the edge, in either direction. */
  private boolean add(Edge edge) {
    Set<Long> pairs = inNetwork.computeIfAbsent(edge.pathway, unused -> new HashSet<>());
    boolean inOrder = edge.source.compareTo(edge.target) <= 0;
    listed.add(
        inOrder
            ? edge
            : new Edge(edge.pathway, /* source= */ edge.target, /* target= */ edge.source));
    int source = PathwayTable.vertex(edge.source, network);
    int target = PathwayTable.vertex(edge.target, network);
    boolean joined =
        source >= 0
            && target >= 0
            && (network.network().hasArc(source, target)
                || network.network().hasArc(target, source));
    if (joined) {
      pairs.add(Example.edge(source, target));
    }
    return joined;
  }

  private InputException noMatch(String file, Edge first) {
    return new InputException(
        "No edge of "
            + file
            + " is in the network. Its first joins "
            + Words.excerpt(first.source)
            + " and "
            + Words.excerpt(first.target)
            + ", and the network has names such as "
            + Words.examples(network.network().names())
            + ". "
            + FORM
            + " Translate other names with --map.");
  }
}
