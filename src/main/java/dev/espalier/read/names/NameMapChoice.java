package dev.espalier.read.names;

import dev.espalier.base.InputException;
import dev.espalier.store.Location;
import java.util.Optional;

/**
 * A mapping table as the user asked for it, before it is read.
 *
 * @param from the column of the names in the inputs, by heading or number; empty for the usual one
 * @param to the same for the column of their translations
 */
public record NameMapChoice(Optional<Location> table, String from, String to) {
  public static final NameMapChoice NONE = new NameMapChoice(Optional.empty(), "", "");

  public NameMap read() {
    if (table.isEmpty() && !(from.isEmpty() && to.isEmpty())) {
      throw new InputException(
          "--map-from and --map-to choose columns of a table. Give --map FILE.");
    }
    return table.isPresent() ? NameMap.read(table.get(), from, to) : NameMap.NONE;
  }
}
