package dev.espalier.tools.inspect;

import dev.espalier.base.Decimals;
import dev.espalier.base.Words;
import dev.espalier.network.Network;
import dev.espalier.read.labels.LabelFile;
import dev.espalier.read.labels.LabelOptions;
import dev.espalier.read.labels.LabelReader;
import dev.espalier.read.labels.Labelling;
import dev.espalier.read.networks.Dropped;
import dev.espalier.read.networks.EdgeFile;
import dev.espalier.read.networks.NameMatches;
import dev.espalier.read.networks.NetworkFile;
import dev.espalier.read.networks.NetworkMerger;
import dev.espalier.read.networks.NetworkOptions;
import dev.espalier.read.networks.NetworkReader;
import dev.espalier.read.networks.PlainEdges;
import dev.espalier.read.table.ColumnPositions;
import dev.espalier.read.table.LookAlikes;
import dev.espalier.read.table.TableLayout;
import dev.espalier.read.table.TableSource;
import dev.espalier.store.Location;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What was read from a table, as facts with fixed keys. */
public final class Inspection {
  private final Map<String, String> facts = new LinkedHashMap<>();
  private final List<String> warnings = new ArrayList<>();

  private Inspection() {}

  /** Inspects a file that holds a network or labels, as the options or else its content tell. */
  public static Inspection ofEither(
      Location location, NetworkOptions options, LabelOptions labelOptions) {
    boolean toldNetwork = !options.flags().isEmpty();
    boolean toldLabels = !toldNetwork && !labelOptions.equals(LabelOptions.DEFAULT);
    String name = location.toString();
    return TableSource.of(location)
        .read(
            toldLabels ? labelOptions.get(LabelOptions.Setting.SHEET) : options.sheet(),
            file ->
                toldLabels
                        || (!toldNetwork
                            && LabelReader.looksLikeLabels(file)
                            && !NetworkReader.isEvident(file))
                    ? of(LabelReader.read(file, labelOptions))
                    : of(
                        NetworkReader.remapped(
                            NetworkMerger.ofOne(
                                name, options, sink -> NetworkReader.read(file, options, sink)),
                            List.of(TableSource.of(location)),
                            options)),
            table ->
                toldLabels || (!toldNetwork && ColumnPositions.announceLabels(table.firstRow()))
                    ? of(LabelReader.readTable(table, labelOptions))
                    : of(
                        NetworkMerger.ofOne(
                            name, options, sink -> PlainEdges.read(table, options, sink))));
  }

  public static Inspection of(NetworkFile network) {
    Inspection inspection = new Inspection();
    inspection.describe(network);
    return inspection;
  }

  /** Inspects a network, and how labels match it. */
  public static Inspection of(NetworkFile network, Labelling labelling) {
    Inspection inspection = of(network);
    labelling.facts().forEach(inspection::put);
    inspection.warnings.addAll(labelling.warnings());
    return inspection;
  }

  public static Inspection of(LabelFile labels) {
    Inspection inspection = new Inspection();
    labels.facts().forEach(inspection::put);
    inspection.describe(List.of(labels.layout()));
    inspection.warnings.addAll(labels.warnings());
    inspection.warnings.addAll(LookAlikes.warning("labels", labels.labels()));
    return inspection;
  }

  public Map<String, String> facts() {
    return Collections.unmodifiableMap(facts);
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  private void describe(NetworkFile file) {
    Network network = file.network();
    List<TableLayout> layouts = file.files().stream().map(EdgeFile::layout).toList();
    int edges = network.directedPairs() + network.undirectedPairs();
    layouts.forEach(layout -> append("format", layout.format()));
    put("vertices", network.vertexCount());
    put("edges", edges);
    put("directed", network.isDirected() ? "yes" : "no");
    if (network.isDirected() && network.undirectedPairs() > 0) {
      put("undirected_edges", network.undirectedPairs());
    }
    put("edge_types", network.types());
    if (!network.types().isEmpty()) {
      put("edges_by_type", network.edgeCount());
    }
    describeWeights(network);
    describe(file.dropped());
    if (!file.hubs().isEmpty()) {
      put("hub_examples", Words.examples(file.hubs()));
    }
    describe(file.matches());
    describe(layouts);
    List<String> notes = new ArrayList<>();
    file.files().forEach(each -> notes.addAll(each.notes()));
    if (!notes.isEmpty()) {
      put("note", String.join(" ", notes));
    }
    warnings.addAll(file.warnings());
  }

  private void describeWeights(Network network) {
    double min = Double.POSITIVE_INFINITY;
    double max = Double.NEGATIVE_INFINITY;
    for (int arc = 0; arc < network.arcCount(); arc++) {
      min = Math.min(min, network.weight(arc));
      max = Math.max(max, network.weight(arc));
    }
    put("weight_min", Decimals.shortest(min));
    put("weight_max", Decimals.shortest(max));
  }

  private void describe(Dropped dropped) {
    put("dropped_self_loops", dropped.count(Dropped.SELF_LOOPS));
    put("dropped_repeats", dropped.count(Dropped.REPEATS));
    for (String things : dropped.counts().keySet()) {
      if (!things.equals(Dropped.REPEATS)) {
        String key = things.replaceFirst(" \\(.*", "").replaceAll("[ -]", "_");
        put("dropped_" + key, dropped.count(things));
      }
    }
  }

  private void describe(NameMatches matches) {
    if (matches.map().source().isPresent()) {
      if (!matches.map().reading().isEmpty()) {
        put("map_columns", matches.map().reading());
      }
      put("translated_names", matches.translated());
      put("unknown_to_map", matches.unknown().size());
      put("unknown_examples", Words.examples(matches.unknownNames()));
    }
    matches.exclusion().ifPresent(list -> put("excluded_names", list.match().matched()));
  }

  /** Of several files, each value is listed with a bar between. */
  private void describe(List<TableLayout> layouts) {
    for (TableLayout layout : layouts) {
      append("rows", Integer.toString(layout.rows()));
      append("separator", layout.separator());
      append("header", layout.hasHeader() ? "yes" : "no");
      append("columns", String.join(", ", layout.columns()));
      append("ignored_columns", String.join(", ", layout.ignored()));
    }
  }

  private void append(String key, String value) {
    String before = facts.containsKey(key) ? facts.get(key) + " | " : "";
    facts.put(key, before + (value.isEmpty() ? "-" : value));
  }

  private void put(String key, int count) {
    put(key, Integer.toString(count));
  }

  private void put(String key, List<String> items) {
    put(key, String.join(", ", items));
  }

  private void put(String key, String value) {
    facts.put(key, value.isEmpty() ? "-" : value);
  }
}
