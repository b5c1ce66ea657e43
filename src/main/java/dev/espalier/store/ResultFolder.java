package dev.espalier.store;

import dev.espalier.base.InputException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * The folder of a command's results, locked against other runs until it is closed. Without run.json
 * it is incomplete.
 *
 * <p>All files are first written under other names, so a failed write leaves an earlier result as
 * it was. Then run.json is removed, and the drafts are renamed, run.json last.
 */
public final class ResultFolder implements AutoCloseable {
  private static final String DRAFT = ".espalier-draft";

  private final Location folder;
  private final FolderLock lock;

  private ResultFolder(Location folder, FolderLock lock) {
    this.folder = folder;
    this.lock = lock;
  }

  /**
   * Makes the folder, locks it and tries it out, so that no search is run for results with nowhere
   * to go. It must not hold a user's own file under one of those names.
   *
   * @throws InputException if another run holds the folder, or it cannot be written
   */
  public static ResultFolder prepare(Location folder, Collection<ResultFile> coming) {
    try {
      folder.createDirectories();
      ResultFolder results = new ResultFolder(folder, FolderLock.take(folder));
      try {
        results.tryOut(coming);
      } catch (IOException | RuntimeException e) {
        results.close();
        throw e;
      }
      return results;
    } catch (IOException e) {
      throw new InputException(
          cannotWrite(folder, e) + " Give --out a folder that has room and that you may write to.",
          e);
    }
  }

  public Location location() {
    return folder;
  }

  /** Fails if the folder is no longer this run's. Ask before replacing a file in it. */
  public void verifyLock() throws IOException {
    lock.verify();
  }

  /**
   * Writes the files. With a run.json among them, they replace an earlier result.
   *
   * @param outdated files of an earlier result that are removed, unless they are written anew
   */
  public void write(Map<ResultFile, ? extends Bytes> files, Collection<ResultFile> outdated) {
    List<String> names =
        files.keySet().stream()
            .map(ResultFile::name)
            .sorted(Comparator.comparing(RunFile.NAME::equals))
            .toList();
    try {
      lock.verify();
      refuseForeign(files.keySet());
      try {
        for (Map.Entry<ResultFile, ? extends Bytes> file : files.entrySet()) {
          writeDraft(file.getKey().name(), file.getValue());
        }
        putInPlace(names, outdated);
      } catch (IOException | RuntimeException e) {
        discardDrafts(names, e);
        throw e;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(cannotWrite(folder, e), e);
    }
  }

  @Override
  public void close() {
    lock.release();
  }

  private void tryOut(Collection<ResultFile> coming) throws IOException {
    refuseForeign(coming);
    for (String name : folder.list()) {
      if (name.endsWith(DRAFT)) {
        folder.resolve(name).deleteIfExists();
      }
    }
    try {
      writeDraft(RunFile.NAME, out -> out.write('\n'));
    } finally {
      draft(RunFile.NAME).deleteIfExists();
    }
  }

  private void writeDraft(String name, Bytes bytes) throws IOException {
    try (OutputStream out = draft(name).create()) {
      bytes.writeBytesTo(out);
    }
  }

  private void putInPlace(List<String> names, Collection<ResultFile> outdated) throws IOException {
    lock.verify();
    if (names.contains(RunFile.NAME)) {
      folder.resolve(RunFile.NAME).deleteIfExists();
    }
    for (ResultFile file : outdated) {
      if (!names.contains(file.name()) && file.isOurs(folder)) {
        folder.resolve(file.name()).deleteIfExists();
      }
    }
    for (String name : names) {
      draft(name).replace(folder.resolve(name));
    }
  }

  private void discardDrafts(Collection<String> names, Exception cause) {
    try {
      lock.verify(); // Or the drafts may be another run's.
      for (String name : names) {
        draft(name).deleteIfExists();
      }
    } catch (IOException e) {
      cause.addSuppressed(e);
    }
  }

  private void refuseForeign(Collection<ResultFile> files) throws IOException {
    for (ResultFile file : files) {
      if (file.isForeign(folder)) {
        throw new InputException(
            folder.resolve(file.name())
                + " is not a result of this command, so it is not replaced. Move it away, or give --out another folder.");
      }
    }
  }

  /** Where a file is written before it takes its name. The next run clears any that is left. */
  Location draft(String name) {
    return folder.resolve(name + DRAFT);
  }

  private static String cannotWrite(Location folder, IOException cause) {
    return "Cannot write results to " + folder + ": " + FileErrors.reason(cause) + ".";
  }
}
