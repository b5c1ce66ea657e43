package dev.espalier.tools.search.changes;

import dev.espalier.store.Location;
import java.util.List;
import java.util.Optional;

/** Where the user says that a search's inputs are now. The rest are sought by run.json. */
public record MovedInputs(
    List<Location> networks,
    List<Location> labels,
    Optional<Location> grammar,
    Optional<Location> nameMap,
    List<Location> excluded) {
  public MovedInputs {
    networks = List.copyOf(networks);
    labels = List.copyOf(labels);
    excluded = List.copyOf(excluded);
  }
}
