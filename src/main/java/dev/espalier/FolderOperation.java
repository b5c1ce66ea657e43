package dev.espalier;

import static dev.espalier.Arguments.locate;

import dev.espalier.store.Location;
import java.nio.file.Path;
import java.util.Optional;

/** An operation that can keep its result in a folder. */
public abstract class FolderOperation<B extends FolderOperation<B, R>, R extends Result>
    extends EngineOperation<B, R> {
  Optional<Location> out = Optional.empty();

  FolderOperation() {}

  /** Writes the result folder here, in place of an earlier result of the same command. */
  public B outputFolder(Path folder) {
    out = Optional.of(Location.of(folder));
    return self();
  }

  public B outputFolder(String uri) {
    out = Optional.of(locate(uri));
    return self();
  }
}
