package dev.espalier.read.labels;

import dev.espalier.base.InputException;
import dev.espalier.network.Network;
import dev.espalier.read.labels.LabelOptions.Setting;
import dev.espalier.read.names.NameMap;
import dev.espalier.read.networks.NetworkFile;
import dev.espalier.read.table.ColumnPositions;
import dev.espalier.read.table.InputFile;
import dev.espalier.read.table.OpenTable;
import dev.espalier.read.table.Table;
import dev.espalier.read.table.TableSource;
import dev.espalier.read.table.TextFile;
import dev.espalier.store.Location;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Reads labels in any of their formats, and matches their names to a network's. */
public final class LabelReader {
  private LabelReader() {}

  /** Merges any number of files. Each must name at least one vertex of the network. */
  public static Labelling read(List<Path> paths, Network network) {
    return readAll(paths.stream().map(Location::of).toList(), network);
  }

  /** The same for any locations. */
  public static Labelling readAll(List<Location> locations, Network network) {
    List<TableSource> sources = locations.stream().map(TableSource::of).toList();
    return merge(sources, network, LabelOptions.DEFAULT, NameMap.NONE);
  }

  /** The same for any tables, with options, and with the names translated. */
  public static Labelling merge(
      List<TableSource> sources, Network network, LabelOptions options, NameMap names) {
    return merge(sources, network, options, names, Map.of());
  }

  /** The same for a network that was read with a mapping table or filters. */
  public static Labelling merge(List<TableSource> sources, NetworkFile file, LabelOptions options) {
    return merge(sources, file.network(), options, file.names(), file.removed());
  }

  /** The same for files that have been read. */
  public static Labelling mergeFiles(
      List<LabelFile> files, NetworkFile network, LabelOptions options) {
    boolean loose = Boolean.parseBoolean(options.get(Setting.LOOSE_NAMES));
    LabelMerger merger =
        new LabelMerger(network.network(), network.names(), network.removed(), loose);
    files.forEach(merger::add);
    return merger.finish();
  }

  private static Labelling merge(
      List<TableSource> sources,
      Network network,
      LabelOptions options,
      NameMap names,
      Map<String, String> removed) {
    LabelMerger merger =
        new LabelMerger(
            network, names, removed, Boolean.parseBoolean(options.get(Setting.LOOSE_NAMES)));
    for (TableSource source : sources) {
      merger.add(read(source, options));
    }
    return merger.finish();
  }

  /** Reads one file on its own. */
  public static LabelFile read(Location location) {
    return read(TableSource.of(location), LabelOptions.DEFAULT);
  }

  /** The same for any table, with options. */
  public static LabelFile read(TableSource source, LabelOptions options) {
    return source.read(
        options.get(Setting.SHEET),
        file -> read(file, options),
        table -> readTable(table, options));
  }

  /** Whether the start of a file that is not taken yet shows that it holds labels. */
  public static boolean looksLikeLabels(InputFile file) {
    if (file.contentName().endsWith(".sif")
        || file.head().stripLeading().matches("(?s)[<\\[{].*")) {
      return false;
    }
    try {
      Table table = new Table(TextFile.of(file.name(), String.join("\n", file.firstLines())));
      return LabelFormat.of(file, table) != LabelFormat.TABLE
          || table.findHeader(row -> ColumnPositions.announceLabels(row.cells())).isPresent();
    } catch (InputException e) {
      return false; // Whoever reads the file will say what is wrong with it.
    }
  }

  public static LabelFile read(OpenTable table) {
    return readTable(table, LabelOptions.DEFAULT);
  }

  public static LabelFile read(InputFile file, LabelOptions options) {
    Table table = file.table();
    return formatOf(file, table, options).codec().readLabels(table, options);
  }

  private static LabelFormat formatOf(InputFile file, Table table, LabelOptions options) {
    if (options.format() != LabelFormat.AUTO) {
      return options.format();
    }
    LabelFormat format = LabelFormat.of(file, table);
    if (format == LabelFormat.EXPRESSION && !options.get(Setting.LABEL_COLUMN).isEmpty()) {
      return LabelFormat.TABLE;
    }
    String foldChange = options.get(Setting.FOLD_CHANGE_COLUMN);
    boolean hasFoldChange = !foldChange.isEmpty() && table.findHeader(foldChange).isPresent();
    return format == LabelFormat.TABLE && hasFoldChange ? LabelFormat.EXPRESSION : format;
  }

  public static LabelFile readTable(OpenTable table, LabelOptions options) {
    return LabelTable.read(table, options);
  }
}
