package dev.espalier.tools.search.changes;

import static dev.espalier.read.networks.NetworkFile.EXCLUDE_ROLE;
import static dev.espalier.read.networks.NetworkFile.MAP_ROLE;

import dev.espalier.base.InputException;
import dev.espalier.read.networks.NetworkFile;
import dev.espalier.read.networks.NetworkOptions;
import dev.espalier.read.networks.NetworkReader;
import dev.espalier.read.table.TableSource;
import dev.espalier.store.Location;
import dev.espalier.tools.search.result.StoredReading;
import dev.espalier.tools.search.result.StoredSearch;
import java.util.List;
import java.util.Optional;

/** A stored search's network, read again from the same bytes with the same options. */
public final class StoredNetwork {
  private static final String ROLE = "network";

  private final StoredSearch result;
  private final StoredFiles files;
  private final Optional<List<Location>> networks;
  private final Optional<List<Location>> map;
  private final Optional<List<Location>> excluded;

  StoredNetwork(StoredSearch result, MovedInputs moved) {
    this.result = result;
    files = new StoredFiles(result);
    networks = files.find(ROLE, moved.networks());
    map = files.find(MAP_ROLE, moved.nameMap().stream().toList());
    excluded = files.find(EXCLUDE_ROLE, moved.excluded());
  }

  /**
   * Reads the network.
   *
   * @throws InputException if one of its files cannot be found, or is not the same
   */
  public static NetworkFile of(StoredSearch result, MovedInputs moved) {
    return new StoredNetwork(result, moved).read();
  }

  /** Says which file is missing, after words such as "The search's"; empty if none is. */
  Optional<String> lack() {
    if (networks.isEmpty()) {
      return Optional.of(files.lack(ROLE));
    }
    if (map.isEmpty()) {
      return Optional.of(files.lack(MAP_ROLE));
    }
    return excluded.isEmpty() ? Optional.of(files.lack(EXCLUDE_ROLE)) : Optional.empty();
  }

  NetworkFile read() {
    Optional<String> lack = lack();
    if (lack.isPresent()) {
      throw new InputException("The search's " + lack.get());
    }
    NetworkOptions options =
        StoredReading.of(result)
            .network()
            .withFiles(map.orElseThrow().stream().findFirst(), excluded.orElseThrow());
    NetworkFile network =
        NetworkReader.read(networks.orElseThrow().stream().map(TableSource::of).toList(), options);
    files.verify(ROLE, network.sources());
    files.verify(MAP_ROLE, network.names().source().stream().toList());
    files.verify(EXCLUDE_ROLE, network.matches().excludedSources());
    return network;
  }
}
