package dev.espalier.read.networks;

import dev.espalier.base.Decimals;
import dev.espalier.base.InputException;
import dev.espalier.network.EdgeSink;
import dev.espalier.network.Hubs;
import dev.espalier.network.Network;
import dev.espalier.network.NetworkBuilder;
import dev.espalier.read.table.LookAlikes;
import dev.espalier.read.table.NameNumbers;
import dev.espalier.read.table.Spreadsheets;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Makes one network of the edges of several files: renames, filters, merges and keeps count. */
public final class NetworkMerger {
  private static final double MISSING_WEIGHT = 1;

  private final NetworkOptions options;
  private final NetworkLimits limits;
  private final NetworkBuilder builder;
  private final VertexResolver resolver;
  private final boolean renames;
  private final List<EdgeFile> files = new ArrayList<>();
  private final List<String> unweightedFiles = new ArrayList<>();

  /** The flag that took edges from a vertex, which may have been all that it had. */
  private final Map<String, String> removed = new HashMap<>();

  private final List<String> symmetryWarnings = new ArrayList<>();
  private int excluded;
  private int light;
  private double heaviestLight = Double.NEGATIVE_INFINITY;

  /** Whether more than one file will come decides if their names are compared. */
  NetworkMerger(NetworkOptions options, int fileCount, NetworkLimits limits) {
    this.options = options;
    this.limits = limits;
    builder = new NetworkBuilder(options.directed(), options.keepsLightest());
    resolver = new VertexResolver(options);
    renames =
        fileCount > 1
            || options.mapping().table().isPresent()
            || !options.filter().excluded().isEmpty();
  }

  /** Makes a network of one file, which the function reads. */
  public static NetworkFile ofOne(
      String name, NetworkOptions options, Function<EdgeSink, EdgeFile> reader) {
    NetworkMerger merger = new NetworkMerger(options, 1, NetworkLimits.ofThisJvm());
    merger.add(name, reader);
    return merger.finish();
  }

  /** Adds the file that the function reads. */
  void add(String name, Function<EdgeSink, EdgeFile> reader) {
    FileSink sink = new FileSink(name);
    files.add(reader.apply(sink));
    sink.symmetry.warning(files.get(files.size() - 1)).ifPresent(symmetryWarnings::add);
    if (!sink.weighted) {
      unweightedFiles.add(name);
    }
  }

  NetworkFile finish() {
    refuseIdleFlags();
    Network network = builder.build();
    Dropped dropped = dropped(builder.added() - network.edgeCount());
    List<String> hubs = List.of();
    if (options.filter().limitsDegree()) {
      Hubs found = new Hubs(network, options.filter().maxDegree());
      int edges = network.edgeCount();
      hubs = found.names();
      network.names().forEach(name -> removed.put(name, "--max-degree"));
      network = found.removed();
      dropped = dropped.plus("hubs", hubs.size()).plus("hub edges", edges - network.edgeCount());
    }
    if (network.arcCount() == 0) {
      throw noEdges(dropped);
    }
    NameMatches matches = resolver.matches(files);
    if (!removed.isEmpty()) {
      network.names().forEach(removed::remove);
    }
    return new NetworkFile(
        network, files, matches, dropped, hubs, removed, warnings(network, matches));
  }

  /** Flags hold for all the files, so one of them must be able to obey each. */
  private void refuseIdleFlags() {
    for (String idle : files.get(0).idleFlags()) {
      if (files.stream().allMatch(file -> file.idleFlags().contains(idle))) {
        EdgeFile first = files.get(0);
        throw new InputException(
            String.format(
                "%s, but %s is read as %s. Leave the flag out.",
                idle, first.source().name(), first.layout().format()));
      }
    }
  }

  /** Takes the edges of one file. */
  private final class FileSink implements EdgeSink, NumberedSink {
    private static final int UNSEEN = 0;
    private static final int EXCLUDED = -1;

    private final String file;
    private final double minWeight = options.filter().minWeight();
    private final NameNumbers names = new NameNumbers();

    /** For each of the file's names, the builder's number plus 1. */
    private final IntArrayList vertices = new IntArrayList();

    private final Symmetry symmetry = new Symmetry();
    private boolean weighted;

    FileSink(String file) {
      this.file = file;
    }

    @Override
    public NameNumbers names() {
      return names;
    }

    @Override
    public void add(String source, String target, double weight, String type, Direction direction) {
      add(names.id(source), names.id(target), weight, type, direction);
    }

    @Override
    public void add(int source, int target, double given, String type, Direction direction) {
      weighted |= !Double.isNaN(given);
      double weight = Double.isNaN(given) ? MISSING_WEIGHT : given;
      if (options.directed() && direction == Direction.UNSTATED) {
        symmetry.see(names.name(source), names.name(target), type);
      }
      int from = vertex(source);
      int to = vertex(target);
      if (from == EXCLUDED || to == EXCLUDED) {
        excluded++;
        removed.put(resolver.translated(names.name(source)), "--exclude");
        removed.put(resolver.translated(names.name(target)), "--exclude");
      } else if (weight < minWeight) {
        light++;
        heaviestLight = Math.max(heaviestLight, weight);
      } else {
        builder.add(from - 1, to - 1, weight, type, direction == Direction.UNDIRECTED);
      }
      limits.check(file, builder, resolver.nameCount());
    }

    private int vertex(int id) {
      while (id >= vertices.size()) {
        vertices.add(UNSEEN);
      }
      if (vertices.getInt(id) == UNSEEN) {
        String name = renames ? resolver.vertex(names.name(id), files.size()) : names.name(id);
        vertices.set(id, name == null ? EXCLUDED : builder.vertex(name) + 1);
      }
      return vertices.getInt(id);
    }
  }

  private Dropped dropped(int repeats) {
    Dropped dropped =
        Dropped.NOTHING
            .plus(Dropped.SELF_LOOPS, builder.selfLoops())
            .plus(Dropped.REPEATS, repeats);
    for (EdgeFile file : files) {
      dropped = dropped.plus(file.dropped());
    }
    return dropped.plus("excluded edges", excluded).plus("light edges", light);
  }

  private InputException noEdges(Dropped dropped) {
    String names = String.join(", ", files.stream().map(file -> file.source().name()).toList());
    if (dropped.counts().isEmpty()) {
      return new InputException(names + " has vertices, but no edges. Give a file with edges.");
    }
    if (dropped.counts().size() == 1 && builder.selfLoops() > 0) {
      return new InputException(
          names + " has only self-loops, which are dropped. Check its first two columns.");
    }
    String remedy =
        light > 0 && builder.added() == 0
            ? "The heaviest edge weighs "
                + Decimals.shortest(heaviestLight)
                + ": lower --min-weight."
            : "Check the file and the flags that filter it.";
    return new InputException(
        names + " has no edge left after dropping " + dropped.listed() + ". " + remedy);
  }

  private List<String> warnings(Network network, NameMatches matches) {
    List<String> warnings = new ArrayList<>(LookAlikes.warning("edge types", network.types()));
    for (int i = 0; i < files.size(); i++) {
      warnings.addAll(files.get(i).warnings());
      if (files.size() > 1 && !resolver.meetsAnother(i) && (i > 0 || files.size() > 2)) {
        warnings.add(
            files.get(i).source().name()
                + " has no vertex in common with the other networks. If they use different kinds"
                + " of identifier, translate them with --map.");
      }
    }
    if (options.filter().limitsWeight() || unweightedFiles.size() < files.size()) {
      for (String name : unweightedFiles) {
        warnings.add(name + " has no weights, so each of its edges weighs 1.");
      }
    }
    if (options.directed()) {
      warnings.addAll(Symmetry.warnings(network, symmetryWarnings));
    }
    warnings.addAll(resolver.warnings(matches));
    warnings.addAll(Spreadsheets.dateWarning("The network", network.names()));
    return warnings;
  }
}
