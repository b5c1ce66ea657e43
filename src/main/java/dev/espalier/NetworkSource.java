package dev.espalier;

import dev.espalier.tool.NetworkRequest;

/** A network to search: a {@link NetworkInput} that each run reads, or a {@link LoadedNetwork}. */
public abstract sealed class NetworkSource permits NetworkInput, LoadedNetwork {
  NetworkSource() {}

  /** As it stands now. */
  abstract NetworkRequest request();

  /** The same for a search in which lower weights are better, if it is yet to be read. */
  NetworkRequest requestForCosts() {
    return request();
  }

  /** Its options, to be changed. */
  abstract NetworkInput input();
}
