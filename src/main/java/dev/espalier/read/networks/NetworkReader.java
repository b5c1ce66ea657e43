package dev.espalier.read.networks;

import dev.espalier.base.InputException;
import dev.espalier.network.EdgeSink;
import dev.espalier.read.table.ColumnPositions;
import dev.espalier.read.table.InputFile;
import dev.espalier.read.table.Table;
import dev.espalier.read.table.TableSource;
import dev.espalier.read.table.TextFile;
import dev.espalier.store.Location;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads networks in any format, which the content tells. */
public final class NetworkReader {
  private NetworkReader() {}

  public static NetworkFile read(Path path, boolean directed) {
    return read(Location.of(path), directed);
  }

  public static NetworkFile read(Location location, boolean directed) {
    return read(List.of(TableSource.of(location)), NetworkOptions.DEFAULT.withDirected(directed));
  }

  /** Merges one or more files into a network, which must have an edge. */
  public static NetworkFile read(List<TableSource> sources, NetworkOptions options) {
    return remapped(merge(sources, options), sources, options);
  }

  /** Reads the files again if their names stand in another column of the mapping table. */
  public static NetworkFile remapped(
      NetworkFile network, List<TableSource> sources, NetworkOptions options) {
    NameMatches matches = network.matches();
    int known = matches.names() - matches.unknown().size();
    if (network.names().reading().isEmpty()
        || 2 * known >= matches.names()
        || !sources.stream().allMatch(TableSource::canBeReadAgain)) {
      return network;
    }

    Set<String> unknown = Set.copyOf(matches.unknownNames());
    return options
        .mapping()
        .matching(unknown, Math.max(known + 1, unknown.size() / 2))
        .map(mapping -> merge(sources, options.withMapping(mapping)))
        .orElse(network);
  }

  private static NetworkFile merge(List<TableSource> sources, NetworkOptions options) {
    NetworkMerger merger = new NetworkMerger(options, sources.size(), NetworkLimits.ofThisJvm());
    for (TableSource source : sources) {
      merger.add(source.name(), sink -> read(source, options, sink));
    }
    return merger.finish();
  }

  /**
   * Hands a file's edges and lone vertices to the sink, under the file's own names. Of the options,
   * only the format, the columns and the kinds of rows to drop apply.
   */
  public static EdgeFile read(TableSource source, NetworkOptions options, EdgeSink sink) {
    return source.read(
        options.sheet(),
        file -> read(file, options, sink),
        table -> PlainEdges.read(table, options, sink));
  }

  public static EdgeFile read(InputFile file, NetworkOptions options, EdgeSink sink) {
    NetworkCandidate input = new NetworkCandidate(file, options);
    NetworkCodec codec = input.format().codec();
    boolean hasColumns = !(codec instanceof DiagramCodec);
    return codec
        .read(input, sink)
        .ignoring(options.idleFlags(file.isWorkbook(), codec instanceof DatabaseCodec, hasColumns));
  }

  /** Whether the start of a file shows edges, and so no labels. It leaves the file unread. */
  public static boolean isEvident(InputFile file) {
    if (!new NetworkCandidate(file, NetworkOptions.DEFAULT).markup.isEmpty()
        || Sif.hasUsualTypes(file)) {
      return true;
    }
    try (Table table = new Table(TextFile.of(file.name(), String.join("\n", file.firstLines())))) {
      List<Table.Row> rows = table.preview();
      EdgeSample sample = new EdgeSample(table.firstRow(), rows.subList(1, rows.size()));
      return Matrix.isMatrix(rows)
          || (EdgeHeadings.hasTwins(sample.headings) && !ColumnPositions.hasNumber(sample.headings))
          || IntStream.range(0, sample.judged())
              .anyMatch(i -> sample.heading(i).endsWith("name") && sample.holdsEdgeNames(i));
    } catch (InputException e) {
      return false; // Whoever reads the file will say what is wrong with it.
    }
  }
}
