package dev.espalier.tools.pathways;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.espalier.base.InputException;
import dev.espalier.exec.Engine;
import dev.espalier.exec.Progress;
import dev.espalier.network.pathway.Pathway;
import dev.espalier.read.table.InputFile;
import dev.espalier.read.table.Table;
import dev.espalier.store.Location;
import dev.espalier.store.Packer;
import dev.espalier.store.Source;
import dev.espalier.tools.pathways.algorithm.CycleBreaking;
import dev.espalier.tools.pathways.algorithm.CycleBreaking.PreparedGraph;
import dev.espalier.tools.pathways.algorithm.CycleMethod;
import dev.espalier.tools.pathways.algorithm.GeneIndex;
import dev.espalier.tools.pathways.algorithm.GeneIndex.Places;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Turns a collection's files into the blocks of its preprocessed file, as {@link PathwayCatalog}
 * has them.
 */
final class Preprocessing {
  private static final int KEYS_PER_BUCKET = 64;
  private static final int MAX_WARNINGS = 10;

  private final List<String> warnings = new ArrayList<>();
  private final StringBuilder digests = new StringBuilder();
  private final Set<String> genes = new HashSet<>();
  private final Map<String, List<String>> symbols = new HashMap<>();

  private Preprocessing() {}

  /** The driver reads, as executors may not see its files, and the engine does the graphs' work. */
  static List<byte[]> blocks(
      CollectionFolder folder, CycleMethod method, Engine engine, Progress progress) {
    Preprocessing run = new Preprocessing();
    List<Pathway> pathways = new ArrayList<>();
    for (PathwayFile file : PathwayReader.readAll(folder.members(), progress)) {
      pathways.add(file.pathway());
      run.warnings.addAll(file.warnings());
      run.noteDigest(file.sha256(), file.pathway().name());
    }
    run.readSymbols(folder, pathways);
    List<PreparedGraph> prepared =
        engine.run("breaking cycles", new CycleBreaking(pathways, method));
    progress.report("indexing genes", Double.NaN);
    List<byte[]> buckets = buckets(GeneIndex.of(pathways, run.symbols));

    List<byte[]> blocks = new ArrayList<>();
    blocks.add(PathwayCatalog.block(pathways, run.digest(), run.firstWarnings(), buckets.size()));
    blocks.addAll(buckets);
    for (int number = 0; number < pathways.size(); number++) {
      blocks.add(StoredPathway.block(pathways.get(number), prepared.get(number)));
    }
    pathways.forEach(pathway -> blocks.add(Drawing.block(pathway)));
    return blocks;
  }

  private void readSymbols(CollectionFolder folder, List<Pathway> pathways) {
    for (Pathway pathway : pathways) {
      pathway.vertices().forEach(vertex -> genes.addAll(vertex.genes()));
    }
    for (Location table : folder.geneTables()) {
      if (!readSymbols(table)) {
        warnings.add(table + " is not used, as it lacks the columns gene and symbol.");
      }
    }
    try {
      folder.neighboringGeneTable().ifPresent(this::readSymbols);
    } catch (InputException e) {
      symbols.clear();
      warnings.add("The table of genes beside the collection is not used. " + e.getMessage());
    }
  }

  /** Returns whether the table is one of symbols. */
  private boolean readSymbols(Location location) {
    try (InputFile file = InputFile.open(location)) {
      Table table = file.table();
      Optional<Table.Row> found = table.findHeader("gene", "symbol");
      if (found.isEmpty()) {
        return false;
      }
      Table.Row header = table.startBelow(found.get());
      int gene = header.indexOf("gene");
      int symbol = header.indexOf("symbol");
      int aliases = header.indexOf("aliases");
      while (table.next()) {
        if (!table.isEmpty(symbol) && genes.contains(table.cell(gene))) {
          List<String> names = new ArrayList<>(List.of(table.cell(symbol)));
          for (String alias : table.cell(aliases).split(",", -1)) {
            if (!alias.isBlank()) {
              names.add(alias.strip());
            }
          }
          symbols.put(table.cell(gene), names);
        }
      }
      noteDigest(file.source().sha256(), CollectionFolder.GENES);
      return true;
    }
  }

  /** A bucket holds its keys, and then the two lists of places of each. */
  private static List<byte[]> buckets(Map<String, Places> index) {
    int count = index.size() / KEYS_PER_BUCKET + 1;
    List<List<Map.Entry<String, Places>>> entries = new ArrayList<>();
    while (entries.size() < count) {
      entries.add(new ArrayList<>());
    }
    index
        .entrySet()
        .forEach(entry -> entries.get(PathwayCatalog.bucketOf(entry.getKey(), count)).add(entry));
    List<byte[]> blocks = new ArrayList<>();
    for (List<Map.Entry<String, Places>> bucket : entries) {
      bucket.sort(Map.Entry.comparingByKey());
      Packer out = new Packer().texts(bucket.stream().map(Map.Entry::getKey).toList());
      for (Map.Entry<String, Places> entry : bucket) {
        out.ints(entry.getValue().named().toIntArray());
        out.ints(entry.getValue().aliased().toIntArray());
      }
      blocks.add(out.toBytes());
    }
    return blocks;
  }

  private List<String> firstWarnings() {
    if (warnings.size() <= MAX_WARNINGS) {
      return warnings;
    }
    List<String> first = new ArrayList<>(warnings.subList(0, MAX_WARNINGS));
    first.add(
        warnings.size() - MAX_WARNINGS + " more warnings on the pathways' files follow these.");
    return first;
  }

  private void noteDigest(String sha256, String name) {
    digests.append(sha256).append("  ").append(name).append('\n');
  }

  private String digest() {
    return HexFormat.of().formatHex(Source.newDigest().digest(digests.toString().getBytes(UTF_8)));
  }
}
