package dev.espalier.tools.index;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.espalier.base.InputException;
import dev.espalier.read.table.InputFile;
import dev.espalier.store.Location;
import dev.espalier.tools.align.SimilarityOptions;
import dev.espalier.tools.index.algorithm.NetworkIndex;
import dev.espalier.tools.index.algorithm.Part;
import dev.espalier.tools.index.algorithm.SimilarityTable;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** An index as it was read from its folder, with every file checked. Reading takes no lock. */
final class StoredIndex {
  private final Location folder;
  private final String manifestText;
  private final Manifest manifest;
  private final NetworkIndex index;

  /**
   * The file of each table and part. Those are immutable, so a change need not write them again.
   */
  private final IdentityHashMap<Serializable, StoredFile> files = new IdentityHashMap<>();

  private StoredIndex(Location folder, String manifestText) {
    this.folder = folder;
    this.manifestText = manifestText;
    manifest = Manifest.parse(manifestText, folder);
    index =
        new NetworkIndex(
            manifest.scoring(),
            manifest.directed(),
            load(manifest.similarities(), SimilarityTable::unpack),
            load(manifest.networks(), Part::unpack),
            load(manifest.references(), Part::unpack));
  }

  /**
   * Reads the index.
   *
   * @throws InputException if there is none, or it is damaged or newer
   */
  static StoredIndex read(Location folder) {
    while (true) {
      String text = Manifest.textIn(folder);
      try {
        return new StoredIndex(folder, text);
      } catch (InputException e) {
        // If a writer has just replaced some files, its manifest lists the new ones.
        if (Manifest.textIn(folder).equals(text)) {
          throw e;
        }
      }
    }
  }

  Location folder() {
    return folder;
  }

  NetworkIndex index() {
    return index;
  }

  /** How the index's similarities were read, and so how further ones are. */
  SimilarityOptions similarityOptions() {
    return manifest.similarityOptions();
  }

  /** That of index.json, which has the checksums of all other files. */
  String sha256() {
    try (InputFile file = InputFile.of(Manifest.FILE.name(), manifestText.getBytes(UTF_8))) {
      return file.source().sha256();
    }
  }

  Optional<StoredFile> fileOf(Serializable tableOrPart) {
    return Optional.ofNullable(files.get(tableOrPart));
  }

  private <T extends Serializable> List<T> load(
      List<StoredFile> listed, Function<byte[], T> unpack) {
    List<T> loaded = new ArrayList<>();
    for (StoredFile file : listed) {
      T content = unpack.apply(file.read(folder));
      files.put(content, file);
      loaded.add(content);
    }
    return loaded;
  }
}
