package dev.espalier.tool;

import dev.espalier.base.InputException;
import dev.espalier.store.Bytes;
import dev.espalier.store.FileErrors;
import dev.espalier.store.Location;
import dev.espalier.store.ResultFile;
import dev.espalier.store.ResultFolder;
import dev.espalier.store.RunInputs;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Holds a folder's lock, and writes a command's files there without harm to any other file. */
public final class ResultWriter implements AutoCloseable {
  private final ResultFolder folder;
  private final List<ResultFile> extras;

  private ResultWriter(ResultFolder folder, List<ResultFile> extras) {
    this.folder = folder;
    this.extras = extras;
  }

  /**
   * Locks the folder.
   *
   * @param files and {@code extras} as in {@link FolderFormat}
   * @throws InputException if the folder cannot take the files, or one of them is an input
   */
  public static ResultWriter lock(
      Location out, List<ResultFile> files, List<ResultFile> extras, RunInputs inputs) {
    for (List<ResultFile> coming : List.of(files, extras)) {
      for (ResultFile file : coming) {
        refuseInput(out, file, inputs);
      }
    }
    return new ResultWriter(ResultFolder.prepare(out, files), extras);
  }

  public ResultFolder folder() {
    return folder;
  }

  /**
   * Writes the files, removes the extras that are not among them, and returns lines for the
   * summary.
   */
  public List<String> write(Map<ResultFile, ? extends Bytes> wanted) {
    Map<ResultFile, Bytes> files = new LinkedHashMap<>(wanted);
    List<String> lines = new ArrayList<>();
    for (ResultFile extra : extras) {
      Optional<String> obstacle = files.containsKey(extra) ? obstacle(extra) : Optional.empty();
      if (obstacle.isPresent()) {
        files.remove(extra);
        lines.add("Kept:    " + folder.location().resolve(extra.name()) + obstacle.get());
      }
    }
    folder.write(files, extras.stream().filter(extra -> !wanted.containsKey(extra)).toList());
    if (!files.isEmpty()) {
      List<String> names = files.keySet().stream().map(ResultFile::name).toList();
      lines.add(0, "Wrote:   " + String.join(", ", names) + " in " + folder.location());
    }
    return lines;
  }

  @Override
  public void close() {
    folder.close();
  }

  private Optional<String> obstacle(ResultFile file) {
    try {
      return file.isForeign(folder.location())
          ? Optional.of(" is not Espalier's, so it was not replaced.")
          : Optional.empty();
    } catch (IOException e) {
      return Optional.of(" cannot be read: " + FileErrors.reason(e) + ".");
    }
  }

  private static void refuseInput(Location out, ResultFile file, RunInputs inputs) {
    Location place = out.resolve(file.name());
    Optional<String> address = realAddress(place.toString());
    for (RunInputs.Input input : address.isEmpty() ? List.<RunInputs.Input>of() : inputs.all()) {
      if (address.equals(realAddress(input.path())) && file.isIn(out)) {
        throw new InputException(
            place
                + " was read as --"
                + input.role()
                + ", and would be replaced. Copy it out of the folder, or give --out another one.");
      }
    }
  }

  /** Empty for what is no file, such as a table in memory or an input that has since moved. */
  private static Optional<String> realAddress(String path) {
    try {
      Location file = Location.of(path);
      return file.exists() ? Optional.of(file.realAddress()) : Optional.empty();
    } catch (IOException | InputException noFile) {
      return Optional.empty();
    }
  }
}
