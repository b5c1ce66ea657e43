package dev.espalier.read.grammars;

import dev.espalier.grammar.DataOutline;
import dev.espalier.network.Labels;
import dev.espalier.network.Network;
import dev.espalier.read.labels.LabelFile;
import dev.espalier.read.labels.Labelling;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** Outlines the inputs for a built-in grammar. */
public final class DataOutlines {
  private DataOutlines() {}

  public static DataOutline of(Network network, Labelling labelling) {
    Labels labels = labelling.labels();
    boolean positive = false;
    for (int vertex = 0; vertex < network.vertexCount(); vertex++) {
      positive |= labels.weight(vertex) > 0;
    }
    return new DataOutline(
        labels.names(), unweighted(labels.names(), labelling.files()), positive, network.types());
  }

  /** For files that have met no network. */
  public static DataOutline of(List<LabelFile> files) {
    SortedSet<String> names = new TreeSet<>();
    boolean positive = false;
    for (LabelFile file : files) {
      names.addAll(file.labels());
      positive |= file.entries().stream().anyMatch(entry -> entry.weight() > 0);
    }
    List<String> labels = List.copyOf(names);
    return new DataOutline(labels, unweighted(labels, files), positive, List.of());
  }

  private static List<String> unweighted(List<String> labels, List<LabelFile> files) {
    Set<String> weighted = new HashSet<>();
    for (LabelFile file : files) {
      for (LabelFile.Entry entry : file.entries()) {
        if (!Double.isNaN(entry.weight()) && entry.weight() != 0) {
          weighted.add(entry.label());
        }
      }
    }
    return labels.stream().filter(label -> !weighted.contains(label)).toList();
  }
}
