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
import java.util.ArrayList;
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
    return merge(sources, new LabelMerger(network, names, Map.of(), options), options, true);
  }

  /** The same for a network that was read with a mapping table or filters. */
  public static Labelling merge(List<TableSource> sources, NetworkFile file, LabelOptions options) {
    return merge(
        sources,
        new LabelMerger(file.network(), file.names(), file.removed(), options),
        options,
        true);
  }

  /** The same for a stored search, whose release may have let a flag pass that no file used. */
  public static Labelling mergeAgain(
      List<TableSource> sources, NetworkFile file, LabelOptions options) {
    return merge(
        sources,
        new LabelMerger(file.network(), file.names(), file.removed(), options),
        options,
        false);
  }

  /** The same for files that have been read. */
  public static Labelling mergeFiles(
      List<LabelFile> files, NetworkFile file, LabelOptions options) {
    LabelMerger merger = new LabelMerger(file.network(), file.names(), file.removed(), options);
    files.forEach(merger::add);
    return merger.finish(List.of());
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
    ObeyedFlags flags = new ObeyedFlags(options);
    LabelFile labels = read(file, options, KnownNames.NONE, flags);
    flags.requireAll(List.of(labels));
    return labels;
  }

  public static LabelFile readTable(OpenTable table, LabelOptions options) {
    ObeyedFlags flags = new ObeyedFlags(options);
    LabelFile labels =
        table instanceof Table text
            ? LabelTable.read(
                new LabelInput(text, "", KnownNames.NONE, options, flags.obeyed(), true))
            : LabelTable.readTyped(table, options, flags.obeyed());
    flags.requireAll(List.of(labels));
    return labels;
  }

  private static Labelling merge(
      List<TableSource> sources, LabelMerger merger, LabelOptions options, boolean checksFlags) {
    ObeyedFlags flags = new ObeyedFlags(options);
    List<LabelFile> files = new ArrayList<>();
    for (TableSource source : sources) {
      files.add(
          source.read(
              options.get(Setting.SHEET),
              file -> read(file, options, merger.known(), flags),
              table -> LabelTable.readTyped(table, options, flags.obeyed())));
    }
    if (checksFlags && !files.isEmpty()) {
      flags.requireAll(files);
    }
    files.forEach(merger::add);
    return merger.finish(files.isEmpty() ? flags.warnOfNoFiles() : List.of());
  }

  private static LabelFile read(
      InputFile file, LabelOptions options, KnownNames known, ObeyedFlags flags) {
    LabelInput input =
        new LabelInput(file.table(), file.contentName(), known, options, flags.obeyed(), true);
    if (file.isWorkbook()) {
      input.obey(Setting.SHEET);
    }
    LabelFormat chosen = LabelFormat.named(input.obey(Setting.LABEL_FORMAT));
    return (chosen == LabelFormat.AUTO ? LabelFormat.of(file, input) : chosen)
        .codec()
        .readLabels(input);
  }
}
