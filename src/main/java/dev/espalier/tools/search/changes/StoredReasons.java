package dev.espalier.tools.search.changes;

import dev.espalier.base.InputException;
import dev.espalier.read.table.TextFile;
import dev.espalier.store.Location;
import dev.espalier.tools.search.changes.Reason.Cause;
import dev.espalier.tools.search.result.SearchFiles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The reasons that a search with {@code --previous} left in changes.tsv. */
final class StoredReasons {
  private StoredReasons() {}

  /**
   * Returns the gone trees' reasons if the file lists exactly these changes. Otherwise it was made
   * against another result, or is damaged, and the caller must work them out.
   */
  static Optional<List<Reason>> find(Location folder, List<Change> changes) {
    Location location = folder.resolve(SearchFiles.CHANGES.name());
    try (TextFile file = TextFile.open(location)) {
      return read(file, changes);
    } catch (InputException missingOrDamaged) {
      return Optional.empty();
    }
  }

  private static Optional<List<Reason>> read(TextFile file, List<Change> changes) {
    if (!Changes.HEADER.strip().equals(file.readLine())) {
      return Optional.empty();
    }
    List<Reason> reasons = new ArrayList<>();
    for (Change change : changes) {
      String line = file.readLine();
      String start = change.row() + '\t';
      if (line == null || !line.startsWith(start)) {
        return Optional.empty();
      }
      if (change.kind() == Change.Kind.GONE) {
        Optional<Reason> reason = Reason.parse(line.substring(start.length()));
        if (reason.isEmpty() || reason.get().cause() == Cause.UNKNOWN) {
          return Optional.empty();
        }
        reasons.add(reason.get());
      }
    }
    return file.readLine() == null ? Optional.of(reasons) : Optional.empty();
  }
}
