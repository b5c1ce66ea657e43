package dev.espalier.store;

import dev.espalier.base.InputException;
import dev.espalier.solver.Ranking;
import dev.espalier.solver.plan.Checkpoint;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The checkpoint of one search in its locked result folder. A new one is written under a second
 * name, and takes the old one's place only once it is whole. Where a rename must first delete its
 * target, as on object stores, the new one stands in meanwhile. So one is whole at every moment.
 */
public final class CheckpointStore {
  private final ResultFolder folder;
  private final Location file;
  private final Location next;
  private final SearchKey key;
  private final Consumer<String> warnings;
  private boolean failing;

  public CheckpointStore(ResultFolder folder, SearchKey key, Consumer<String> warnings) {
    this.folder = folder;
    this.key = key;
    this.warnings = warnings;
    file = folder.location().resolve(CheckpointFile.NAME);
    next = folder.location().resolve(CheckpointFile.NAME + ".next");
  }

  public Location file() {
    return file;
  }

  /**
   * Returns this search's checkpoint, if there is one.
   *
   * @param finished the key's digest of the complete result in the folder, if there is one
   * @throws InputException if the folder holds the unfinished work of another search
   */
  public Optional<Checkpoint> load(Ranking.Kind kind, Optional<String> finished) {
    try {
      Location newest = file;
      try {
        settle();
      } catch (IOException e) {
        newest = isNextWhole() ? next : file;
      }
      if (!newest.exists()) {
        return Optional.empty();
      }
      try (InputStream in = newest.open()) {
        return accept(CheckpointFile.open(in.readAllBytes(), file.toString()), kind, finished);
      } catch (CheckedBytes.DamagedException e) {
        Location aside = folder.location().resolve("damaged-" + CheckpointFile.NAME);
        file.replace(aside);
        warnings.accept(
            file
                + " is damaged: "
                + e.getMessage()
                + ". It is now "
                + aside
                + ", and the search starts afresh.");
        return Optional.empty();
      }
    } catch (IOException e) {
      throw new InputException(
          "Cannot read the checkpoint "
              + file
              + ": "
              + FileErrors.reason(e)
              + ". Delete it to start afresh.",
          e);
    }
  }

  private Optional<Checkpoint> accept(
      CheckpointFile stored, Ranking.Kind kind, Optional<String> finished) throws IOException {
    List<String> differences = stored.key().differences(key);
    if (differences.isEmpty()) {
      return Optional.of(stored.readMarks(kind));
    }
    String what = "differs from this one in " + String.join(", ", differences);
    if (!finished.equals(Optional.of(stored.key().digest()))) {
      throw new InputException(
          file
              + " is the checkpoint of an unfinished search, which "
              + what
              + ". Run that search again to finish it, give --out another folder, or delete the checkpoint.");
    }
    warnings.accept(
        "The checkpoint in "
            + folder.location()
            + " is not used: its search, whose result this one replaces, "
            + what
            + ".");
    return Optional.empty();
  }

  /** A checkpoint that cannot be written is worth a warning, but not the search. */
  public void save(Checkpoint checkpoint) {
    try {
      folder.verifyLock();
      settle();
      try (OutputStream out = next.create()) {
        CheckpointFile.write(key, checkpoint, out);
      } catch (IOException e) {
        next.deleteIfExists();
        throw e;
      }
      next.replace(file);
      failing = false;
    } catch (IOException e) {
      if (!failing) {
        warnings.accept(
            "Cannot write the checkpoint "
                + file
                + ": "
                + FileErrors.reason(e)
                + ". The search goes on, and any earlier checkpoint stays.");
      }
      failing = true;
    }
  }

  /** For a result that is proven, to which nothing can be added. */
  public void delete() {
    try {
      next.deleteIfExists();
      file.deleteIfExists();
    } catch (IOException e) {
      warnings.accept(
          "Cannot delete the spent checkpoint " + file + ": " + FileErrors.reason(e) + ".");
    }
  }

  /** Ends a save that was cut short. */
  private void settle() throws IOException {
    if (isNextWhole()) {
      next.replace(file);
    } else {
      next.deleteIfExists();
    }
  }

  private boolean isNextWhole() throws IOException {
    if (!next.exists()) {
      return false;
    }
    try (InputStream in = next.open()) {
      CheckpointFile.open(in.readAllBytes(), next.toString());
      return true;
    } catch (CheckedBytes.DamagedException e) {
      return false;
    }
  }
}
