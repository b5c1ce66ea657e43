package dev.espalier.tools.index;

import dev.espalier.base.InputException;
import dev.espalier.base.Words;
import dev.espalier.exec.Progress;
import dev.espalier.network.Network;
import dev.espalier.read.networks.NetworkOptions;
import dev.espalier.read.table.InputFile;
import dev.espalier.read.table.Table;
import dev.espalier.store.Location;
import dev.espalier.tools.index.algorithm.Entry;
import dev.espalier.tools.index.algorithm.Part;
import dev.espalier.tools.index.algorithm.PartBuilder;
import dev.espalier.tools.index.algorithm.SimilarityTable;
import dev.espalier.tools.pathways.CollectionFolder;
import dev.espalier.tools.pathways.CollectionFolder.Member;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** The networks of some folders or files, read on all cores and packed as they come. */
public final class NetworkFolder {
  /** Few enough that large networks fit the heap, and enough to keep the cores busy. */
  private static final int FILES_AT_ONCE = 32;

  private static final int MOST_WARNINGS = 10;

  private final List<Member> members;
  private final List<Location> geneTables = new ArrayList<>();
  private final List<String> setAside = new ArrayList<>();

  /**
   * What was read.
   *
   * @param meanWeight of the edges' absolute values
   */
  public record Packed(List<Part> parts, double meanWeight, double maxWeight) {}

  /**
   * Lists the files, without opening them.
   *
   * @param others files that may lie among the networks, but are none
   */
  public NetworkFolder(List<Location> roots, List<Location> others) {
    Set<String> otherPaths = others.stream().map(Location::toString).collect(Collectors.toSet());
    Map<String, Member> byName = new TreeMap<>();
    for (Location root : roots) {
      CollectionFolder folder = CollectionFolder.list(root);
      geneTables.addAll(folder.geneTables());
      setAside.addAll(folder.setAside());
      for (Member member : folder.members()) {
        String path = member.file().toString();
        boolean skipped = otherPaths.contains(path) || isOfAnIndex(path);
        Member twin = skipped ? null : byName.put(member.name(), member);
        if (twin != null) {
          throw new InputException(
              twin.file()
                  + " and "
                  + path
                  + " would both be called "
                  + twin.name()
                  + ". Rename one.");
        }
      }
    }
    members = List.copyOf(byName.values());
  }

  /** In order. */
  public List<String> names() {
    return members.stream().map(Member::name).toList();
  }

  /** The paths of documents, pictures and side tables. */
  public List<String> setAside() {
    return List.copyOf(setAside);
  }

  /** Leaves out diagrams without edges, with a warning. The tables are all those of the index. */
  public Packed read(
      NetworkOptions options,
      List<SimilarityTable> tables,
      Progress progress,
      Consumer<List<String>> warn) {
    Packing packing = new Packing(tables, symbols());
    for (int from = 0; from < members.size(); from += FILES_AT_ONCE) {
      progress.report("reading networks", (double) from / members.size());
      members.subList(from, Math.min(members.size(), from + FILES_AT_ONCE)).parallelStream()
          .map(member -> attempt(member, options))
          .toList()
          .forEach(read -> packing.add(read.get()));
    }
    Packed packed = packing.finish(warn);
    warn.accept(IndexSummary.unreachable(packed.parts(), tables));
    return packed;
  }

  /** Holds a failure back, so that the first bad file is named whichever thread is quickest. */
  private static Supplier<EntryReader.Read> attempt(Member member, NetworkOptions options) {
    try {
      EntryReader.Read read = EntryReader.read(member, options);
      return () -> read;
    } catch (InputException e) {
      return () -> {
        throw e;
      };
    }
  }

  private static boolean isOfAnIndex(String path) {
    String name = path.substring(path.lastIndexOf('/') + 1);
    return name.equals(Manifest.FILE.name()) || StoredFile.number(name) > 0;
  }

  /** A diagram names only the first gene of each box. A table beside it can name them all. */
  private Map<String, String> symbols() {
    Map<String, String> symbols = new HashMap<>();
    for (Location location : geneTables) {
      try (InputFile file = InputFile.open(location)) {
        Table table = file.table();
        Optional<Table.Row> header = table.findHeader("gene", "symbol").map(table::startBelow);
        int gene = header.map(row -> row.indexOf("gene")).orElse(-1);
        int symbol = header.map(row -> row.indexOf("symbol")).orElse(-1);
        while (header.isPresent() && table.next()) {
          if (!table.isEmpty(symbol)) {
            symbols.put(table.cell(gene), table.cell(symbol));
          }
        }
      }
    }
    return symbols;
  }

  private static final class Packing {
    private final PartBuilder cutter;
    private final Map<String, String> symbols;

    private final List<String> edgeless = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private long arcs;
    private double weightSum;
    private double maxWeight = Double.NEGATIVE_INFINITY;

    Packing(List<SimilarityTable> tables, Map<String, String> symbols) {
      cutter = new PartBuilder(tables);
      this.symbols = symbols;
    }

    void add(EntryReader.Read read) {
      Entry entry = read.entry();
      Network network = entry.network();
      warnings.addAll(read.warnings());
      if (network.arcCount() == 0) {
        edgeless.add(entry.name());
        return;
      }
      for (int arc = 0; arc < network.arcCount(); arc++) {
        weightSum += Math.abs(network.weight(arc));
        maxWeight = Math.max(maxWeight, network.weight(arc));
      }
      arcs += network.arcCount();

      entry.symbols().forEach(symbols::putIfAbsent);
      cutter.add(new Entry(entry.name(), entry.title(), entry.organism(), network, symbols));
    }

    Packed finish(Consumer<List<String>> warn) {
      if (arcs == 0) {
        throw new InputException("No file of --networks has an edge. Give networks or pathways.");
      }
      List<String> shown = new ArrayList<>(warnings.stream().limit(MOST_WARNINGS).toList());
      if (warnings.size() > MOST_WARNINGS) {
        shown.add("There are " + (warnings.size() - MOST_WARNINGS) + " more such warnings.");
      }
      if (!edgeless.isEmpty()) {
        shown.add(
            "Left out "
                + Words.groupedCount(edgeless.size(), "pathway")
                + " without an edge between genes: "
                + Words.some(edgeless)
                + ".");
      }
      warn.accept(shown);
      return new Packed(cutter.finish(), weightSum / arcs, maxWeight);
    }
  }
}
