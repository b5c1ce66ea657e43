package dev.espalier.read.names;

import dev.espalier.base.InputException;
import dev.espalier.read.table.Dialect;
import dev.espalier.read.table.InputFile;
import dev.espalier.read.table.TableSource;
import dev.espalier.store.Location;
import java.util.Optional;
import java.util.Set;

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

  /**
   * The choice of another column, if one has at least so many of these names. It reads the table
   * again, which a pipe does not allow.
   */
  public Optional<NameMapChoice> matching(Set<String> names, int fewest) {
    if (table.isEmpty() || !from.isEmpty() || !TableSource.of(table.get()).canBeReadAgain()) {
      return Optional.empty();
    }
    try (InputFile file = InputFile.open(table.get())) {
      return new MapTable(file.table(Dialect.DETECTED.forgiving()))
          .columnOf(names, fewest, to)
          .map(column -> new NameMapChoice(table, column, to));
    }
  }
}
