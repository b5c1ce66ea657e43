package dev.espalier.tools.index;

import dev.espalier.base.InputException;
import dev.espalier.store.Content;
import dev.espalier.store.FileErrors;
import dev.espalier.store.Location;
import dev.espalier.store.ResultFolder;
import dev.espalier.tools.align.SimilarityOptions;
import dev.espalier.tools.index.algorithm.NetworkIndex;
import dev.espalier.tools.index.algorithm.Part;
import dev.espalier.tools.index.algorithm.SimilarityTable;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * Writes an index's folder, and locks it against other writers until it is closed.
 *
 * <p>Data files get names that the folder does not have yet, and count for nothing until index.json
 * lists them. That file is replaced by one rename, and only then are the files removed that it no
 * longer lists. So a crash at any moment leaves the old index or the new one.
 */
final class IndexWriter implements AutoCloseable {
  private final ResultFolder folder;
  private final Optional<StoredIndex> before;
  private int lastNumber;

  private IndexWriter(ResultFolder folder, Optional<StoredIndex> before) {
    this.folder = folder;
    this.before = before;
  }

  /** For a new index, which replaces any that is there. */
  static IndexWriter create(Location folder) {
    return new IndexWriter(ResultFolder.prepare(folder, List.of(Manifest.FILE)), Optional.empty());
  }

  /** For a change. The index is read under the lock, so that no other change is lost. */
  static IndexWriter change(Location location) {
    Manifest.parse(Manifest.textIn(location), location); // Before a wrong path becomes a folder.
    ResultFolder folder = ResultFolder.prepare(location, List.of(Manifest.FILE));
    try {
      return new IndexWriter(folder, Optional.of(StoredIndex.read(location)));
    } catch (InputException e) {
      folder.close();
      throw e;
    }
  }

  ResultFolder folder() {
    return folder;
  }

  /** The index that is being changed. */
  StoredIndex before() {
    return before.orElseThrow();
  }

  /** Makes this the folder's index. Only the tables and parts that are new are written. */
  void commit(NetworkIndex index, SimilarityOptions options) {
    try {
      lastNumber = folder.location().list().stream().mapToInt(StoredFile::number).max().orElse(0);
    } catch (IOException e) {
      throw FileErrors.unreadable(folder.location().toString(), e);
    }
    Manifest manifest =
        new Manifest(
            index.scoring(),
            index.directed(),
            options,
            store("similarities", index.tables(), SimilarityTable::pack),
            store("networks", index.parts(), Part::pack),
            store("references", index.references(), Part::pack));
    Content text = out -> out.write(manifest.text());
    folder.write(Map.of(Manifest.FILE, text), List.of());
    removeUnlisted(manifest);
  }

  @Override
  public void close() {
    folder.close();
  }

  private <T extends Serializable> List<StoredFile> store(
      String kind, List<T> contents, Function<T, byte[]> pack) {
    List<StoredFile> files = new ArrayList<>();
    for (T content : contents) {
      files.add(
          before
              .flatMap(old -> old.fileOf(content))
              .orElseGet(() -> StoredFile.write(folder, kind, ++lastNumber, pack.apply(content))));
    }
    return files;
  }

  private void removeUnlisted(Manifest manifest) {
    try {
      for (String name : folder.location().list()) {
        if (!manifest.lists(name) && StoredFile.isIn(folder.location(), name)) {
          folder.verifyLock();
          folder.location().resolve(name).deleteIfExists();
        }
      }
    } catch (IOException e) {
      // The change is made, and the next one removes what is left.
    }
  }
}
