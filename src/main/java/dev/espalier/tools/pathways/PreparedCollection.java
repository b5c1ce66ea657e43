package dev.espalier.tools.pathways;

import dev.espalier.base.InputException;
import dev.espalier.base.Version;
import dev.espalier.exec.Engine;
import dev.espalier.exec.Progress;
import dev.espalier.store.FileErrors;
import dev.espalier.store.FileState;
import dev.espalier.store.Location;
import dev.espalier.store.Unpacker;
import dev.espalier.tools.pathways.algorithm.CycleMethod;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A preprocessed collection of pathways, kept in a cache folder and read piece by piece.
 *
 * <p>The kept file only saves time. If it is absent, outdated or damaged, wherever that shows, the
 * collection is preprocessed again; if it cannot be written, the run goes on from memory. For one
 * thread at a time.
 */
public final class PreparedCollection implements AutoCloseable {
  private final CollectionFolder folder;
  private final CycleMethod method;
  private final Optional<Location> cache;
  private final Engine engine;
  private final Progress progress;
  private final String fileName;
  private final long stamp;
  private final List<String> warnings = new ArrayList<>();
  private final PathwayCatalog catalog;

  /** The blocks come from memory once they are built, and from the kept file before. */
  private @Nullable List<byte[]> built;

  private @Nullable BlockFile kept;

  /**
   * Opens the collection, and preprocesses it if need be.
   *
   * @param cache the folder for the preprocessed file; without one, nothing is kept
   */
  public PreparedCollection(
      Location root,
      CycleMethod method,
      Optional<Location> cache,
      Engine engine,
      Progress progress) {
    folder = CollectionFolder.list(root);
    this.method = method;
    this.cache = cache;
    this.engine = engine;
    this.progress = progress;
    fileName = fileName(root, method);
    stamp =
        cache.isEmpty() ? 0 : FileState.mix(folder.stamp(), (Version.build() + method).hashCode());
    if (cache.isPresent()) {
      kept = openKept(cache.get().resolve(fileName));
    }
    catalog = new PathwayCatalog(block(0));
  }

  /** Where the XDG convention puts a user's caches. */
  public static Location usualCache() {
    String home = System.getenv("XDG_CACHE_HOME");
    if (home != null && home.startsWith("/")) {
      return Location.of(Path.of(home, "espalier"));
    }
    home = System.getenv("HOME");
    boolean known = home != null && !home.isEmpty();
    return Location.of(
        Path.of(known ? home : System.getProperty("user.home"), ".cache", "espalier"));
  }

  public CollectionFolder folder() {
    return folder;
  }

  public CycleMethod method() {
    return method;
  }

  public PathwayCatalog catalog() {
    return catalog;
  }

  /** Whether this run has preprocessed the collection. */
  boolean isFresh() {
    return built != null;
  }

  public boolean usedSpark() {
    return engine.usedSpark();
  }

  /** Those of reading the files, and those on the kept file so far. */
  public List<String> warnings() {
    List<String> all = new ArrayList<>(catalog.warnings());
    all.addAll(warnings);
    return all;
  }

  public StoredPathway pathway(int number) {
    return StoredPathway.read(number, block(catalog.pathwayBlock(number)));
  }

  Drawing drawing(StoredPathway pathway) {
    return Drawing.read(pathway.names(), block(catalog.drawingBlock(pathway.number())));
  }

  /**
   * The places of a name, as {@link dev.espalier.tools.pathways.algorithm.GeneIndex.Places} has
   * them.
   */
  static final class Places {
    final int[] named;
    final int[] aliased;

    Places(int[] named, int[] aliased) {
      this.named = named;
      this.aliased = aliased;
    }
  }

  Places places(String key) {
    Unpacker bucket = block(catalog.bucketBlock(key));
    int index = bucket.texts().indexOf(key);
    if (index < 0) {
      return new Places(new int[0], new int[0]);
    }
    for (int list = 0; list < 2 * index; list++) {
      bucket.skipInts();
    }
    return new Places(bucket.ints(), bucket.ints());
  }

  @Override
  public void close() {
    if (kept != null) {
      kept.close();
    }
  }

  private @Nullable BlockFile openKept(Location file) {
    try {
      if (!file.exists()) {
        return null;
      }
      BlockFile opened = BlockFile.open(file);
      if (opened.stamp() == stamp) {
        return opened;
      }
      opened.close();
    } catch (IOException e) {
      noteUseless(e);
    }
    return null;
  }

  private Unpacker block(int number) {
    if (built == null && kept != null) {
      try {
        return new Unpacker(kept.read(number));
      } catch (IOException e) {
        noteUseless(e);
      }
    }
    if (built == null) {
      built = build();
    }
    return new Unpacker(built.get(number));
  }

  private List<byte[]> build() {
    List<byte[]> blocks = Preprocessing.blocks(folder, method, engine, progress);
    if (cache.isPresent()) {
      try {
        BlockFile.write(cache.get(), fileName, stamp, blocks);
      } catch (IOException e) {
        warnings.add(
            "Cannot keep the preprocessed pathways in "
                + cache.get()
                + ": "
                + FileErrors.reason(e)
                + ". Give --cache a folder that you may write to.");
      }
    }
    if (kept != null && !kept.lists(blocks)) { // What was read before would not fit the rest.
      throw new InputException(folder.root() + " changed while it was read. Run again.");
    }
    return blocks;
  }

  private void noteUseless(IOException cause) {
    warnings.add(
        "The preprocessed file "
            + fileName
            + " is not used: "
            + (cause instanceof EOFException ? "it is damaged" : FileErrors.reason(cause))
            + ". The pathways were read again.");
  }

  /** The folder's own name, for people, and a hash of its whole address. */
  private static String fileName(Location root, CycleMethod method) {
    String address = FileState.address(root);
    StringBuilder name = new StringBuilder();
    long hash = 0;
    for (int at = 0; at < address.length(); at++) {
      char next = address.charAt(at);
      hash = FileState.mix(hash, next);
      if (next == '/') {
        name.setLength(0);
      } else if (next < 0x80 && Character.isLetterOrDigit(next) && name.length() < 40) {
        name.append(next);
      }
    }
    return name + "-" + Long.toHexString(hash) + '-' + method + ".prepared";
  }
}
