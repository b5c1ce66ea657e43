package dev.espalier.cli;

import dev.espalier.TreeSearch;
import dev.espalier.base.InputException;
import dev.espalier.read.networks.NetworkFile;
import dev.espalier.read.networks.NetworkReader;
import dev.espalier.read.table.TableSource;
import dev.espalier.store.Location;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The flags that give a command its network. */
class NetworkFlags extends ReadingFlags {
  @Option(
      names = "--network",
      paramLabel = "FILE",
      order = -2,
      description =
          "A table of source, target[, weight[, type]], a database's download or a graph file. Repeat it to merge several.")
  List<Location> networks = new ArrayList<>();

  /** The files, of which there must be at least one. */
  List<Location> files() {
    if (networks.isEmpty()) {
      throw new InputException("--network is missing. Give a table of edges, or a download.");
    }
    return List.copyOf(networks);
  }

  /** Begins a search in the network that the flags describe. */
  TreeSearch.Builder beginSearch() {
    TreeSearch.Builder search = TreeSearch.in(files().get(0).toString());
    for (Location file : networks.subList(1, networks.size())) {
      search.addNetwork(file.toString());
    }
    if (excluded != null) {
      search.exclude(excluded.toString());
    }
    if (nameMap != null) {
      search.nameMap(nameMap.toString());
    }
    return search
        .directed(directed)
        .mapColumns(mapFrom, mapTo)
        .networkFormat(format)
        .networkSheet(sheet)
        .networkColumns(sourceColumn, targetColumn, weightColumn, typeColumn)
        .minWeight(minWeight)
        .maxDegree(maxDegree)
        .dropRows(dropped.toArray(new String[0]));
  }

  NetworkFile read() {
    return NetworkReader.read(files().stream().map(TableSource::of).toList(), options());
  }
}
