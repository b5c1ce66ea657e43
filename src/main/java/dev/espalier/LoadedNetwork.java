package dev.espalier;

import dev.espalier.base.InputException;
import dev.espalier.read.networks.NetworkFile;
import dev.espalier.tool.NetworkRequest;
import java.util.List;

/**
 * A network that {@link NetworkInput#load} has read. Immutable, so many threads may search it at
 * once.
 */
public final class LoadedNetwork extends NetworkSource {
  private final NetworkFile network;
  private final NetworkRequest request;

  LoadedNetwork(NetworkRequest asked) {
    NetworkFile read = asked.read();
    network = read;
    request = new NetworkRequest(asked.names(), asked.options(), () -> read);
  }

  /** The vertices' names. */
  public List<String> vertices() {
    return List.copyOf(network.network().names());
  }

  /** What in the files may not be meant. Each run repeats it. */
  public List<String> warnings() {
    return network.warnings();
  }

  /** What was read, dropped and matched, in one line for people. */
  @Override
  public String toString() {
    return network.summary();
  }

  @Override
  NetworkRequest request() {
    return request;
  }

  @Override
  NetworkInput input() {
    throw new BadInputException(
        new InputException(
            "The network has been read. Set its options on the NetworkInput, before load()."));
  }
}
