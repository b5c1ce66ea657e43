package dev.espalier.read.networks;

import dev.espalier.base.Words;
import dev.espalier.network.Network;
import dev.espalier.read.names.NameMap;
import dev.espalier.read.table.TableLayout;
import dev.espalier.store.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A network, and how its files were read.
 *
 * @param files in the order they were given
 * @param dropped in all files together
 * @param hubs the vertices that went for their degree, the largest first
 * @param removed the flag that took each vertex or its last edge: --max-degree or --exclude
 * @param warnings what the user may not have meant
 */
public record NetworkFile(
    Network network,
    List<EdgeFile> files,
    NameMatches matches,
    Dropped dropped,
    List<String> hubs,
    Map<String, String> removed,
    List<String> warnings) {
  /** The role in run.json of the mapping table. */
  public static final String MAP_ROLE = "map";

  /** The role in run.json of the list of vertices to leave out. */
  public static final String EXCLUDE_ROLE = "exclude";

  public NetworkFile {
    files = List.copyOf(files);
    hubs = List.copyOf(hubs);
    removed = Map.copyOf(removed);
    warnings = List.copyOf(warnings);
  }

  /** The network files, in the order they were given. */
  public List<Source> sources() {
    return files.stream().map(EdgeFile::source).toList();
  }

  /** The mapping table, which labels and sets of genes should go through too. */
  public NameMap names() {
    return matches.map();
  }

  /** What was read, dropped and matched, in one line. */
  public String summary() {
    List<String> sentences = new ArrayList<>();
    sentences.add(network.vertexCount() + " vertices, " + edges() + ".");
    sentences.add(
        dropped.counts().isEmpty() ? "Nothing was dropped." : "Dropped " + dropped.listed() + ".");
    if (!hubs.isEmpty()) {
      sentences.add("Hubs: " + Words.examples(hubs) + ".");
    }
    for (EdgeFile file : files) {
      TableLayout layout = file.layout();
      if (files.size() > 1 || !layout.format().equals("plain")) {
        String from = files.size() > 1 ? " from " + file.source().name() : "";
        sentences.add(
            "Read " + Words.count(layout.rows(), "row") + from + " as " + layout.format() + ".");
      }
      sentences.addAll(file.notes());
      if (layout.hasHeader() && !layout.ignored().isEmpty()) {
        sentences.add("Ignored columns: " + String.join(", ", layout.ignored()) + ".");
      }
    }
    sentences.addAll(matches.sentences());
    return String.join(" ", sentences);
  }

  private String edges() {
    int directed = network.directedPairs();
    int undirected = network.undirectedPairs();
    List<String> parts = new ArrayList<>();
    if (directed > 0) {
      parts.add(Words.count(directed, "directed edge"));
    }
    if (undirected > 0) {
      parts.add(Words.count(undirected, "undirected edge"));
    }
    int typed = network.edgeCount();
    return String.join(" and ", parts)
        + (typed > directed + undirected ? " (" + typed + " counting each type)" : "");
  }
}
