package dev.espalier.tool;

import dev.espalier.base.InputException;
import dev.espalier.read.networks.NetworkFile;
import dev.espalier.read.networks.NetworkOptions;
import dev.espalier.read.networks.NetworkReader;
import dev.espalier.read.table.TableSource;
import dev.espalier.store.RunInputs;
import java.util.List;
import java.util.function.Supplier;

/**
 * A network that a job is to search.
 *
 * @param names what messages call each of its tables
 * @param reader reads it, or returns the one that was read before
 */
public record NetworkRequest(
    List<String> names, NetworkOptions options, Supplier<NetworkFile> reader) {
  public static NetworkRequest of(List<TableSource> tables, NetworkOptions options) {
    if (tables.isEmpty()) {
      throw new InputException("--network is missing. Give a table of edges, or a download.");
    }
    return new NetworkRequest(
        tables.stream().map(TableSource::name).toList(),
        options,
        () -> NetworkReader.read(tables, options));
  }

  public NetworkFile read() {
    return reader.get();
  }

  /** Every file that shaped a network. */
  public static RunInputs inputs(NetworkFile network) {
    return new RunInputs()
        .add("network", network.sources())
        .add(NetworkFile.MAP_ROLE, network.names().source())
        .add(NetworkFile.EXCLUDE_ROLE, network.matches().excludedSources());
  }
}
