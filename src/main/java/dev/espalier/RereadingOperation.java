package dev.espalier;

import static dev.espalier.Arguments.locate;

import dev.espalier.store.Location;
import dev.espalier.tools.search.changes.MovedInputs;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * An operation on a stored search that may read its network again. The files are sought where the
 * search read them, so only those that have moved need be given. Each must have the same content.
 */
public abstract class RereadingOperation<B extends RereadingOperation<B>>
    extends Operation<B, TableResult> {
  private final List<Location> networks = new ArrayList<>();
  private Optional<Location> nameMap = Optional.empty();
  private final List<Location> excluded = new ArrayList<>();

  RereadingOperation() {}

  /** Where one of the search's networks is now. */
  public B addNetwork(Path file) {
    networks.add(Location.of(file));
    return self();
  }

  public B addNetwork(String uri) {
    networks.add(locate(uri));
    return self();
  }

  /** Where its mapping table is now. */
  public B nameMap(Path file) {
    nameMap = Optional.of(Location.of(file));
    return self();
  }

  public B nameMap(String uri) {
    nameMap = Optional.of(locate(uri));
    return self();
  }

  /** Where one of its lists of vertices to leave out is now. */
  public B exclude(Path file) {
    excluded.add(Location.of(file));
    return self();
  }

  public B exclude(String uri) {
    excluded.add(locate(uri));
    return self();
  }

  MovedInputs moved(List<Location> labels, Optional<Location> grammar) {
    return new MovedInputs(networks, labels, grammar, nameMap, excluded);
  }
}
