package dev.espalier.tool;

import dev.espalier.base.InputException;
import dev.espalier.read.table.TextFile;
import dev.espalier.store.Content;
import dev.espalier.store.FileErrors;
import dev.espalier.store.JsonObject;
import dev.espalier.store.Location;
import dev.espalier.store.RunFile;
import dev.espalier.store.RunInputs;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/**
 * The run.json of any command's result folder, read back. Every fault is an {@link InputException}.
 */
public record StoredRun(Location folder, JsonObject json) {
  private static final String REMEDY = "a folder that a command's --out wrote.";

  /** Opens a folder that must hold a result. */
  public static StoredRun read(Location folder) {
    return find(folder).orElseThrow(() -> noResult(folder));
  }

  /** Returns nothing if there is no run.json. */
  public static Optional<StoredRun> find(Location folder) {
    Location file = folder.resolve(RunFile.NAME);
    if (!FileErrors.exists(file)) {
      return Optional.empty();
    }
    JsonObject json = JsonObject.parse(TextFile.readString(file), file.toString(), 0, name -> true);
    if (!json.has("tool") || !json.text("tool").equals("espalier")) {
      throw new InputException(file + " is not a result of Espalier's. Give " + REMEDY);
    }
    return Optional.of(new StoredRun(folder, json));
  }

  public String command() {
    return json.optionalText("command").orElse(RunFile.SEARCH);
  }

  /** False if the run was stopped. Release 0.1.0 left the field out where it could not be. */
  public boolean complete() {
    return !json.has("complete") || json.flag("complete");
  }

  public RunInputs inputs() {
    return RunInputs.of(json);
  }

  public List<String> warnings() {
    return json.has("warnings") ? json.texts("warnings") : List.of();
  }

  /** Refuses another command's folder, or a newer release's. */
  public StoredRun require(FolderFormat format) {
    if (!command().equals(format.command())) {
      throw new InputException(
          folder
              + " holds the result of '"
              + command()
              + "'. Give a folder that '"
              + format.command()
              + " --out' wrote.");
    }
    if (json.count("formatVersion") > format.version()) {
      throw new InputException(
          json.place("formatVersion")
              + ": the folder has format "
              + json.count("formatVersion")
              + ", and this Espalier reads up to format "
              + format.version()
              + ". Use the newer release that wrote it.");
    }
    return this;
  }

  /** One of the folder's text files, which is read each time that it is written out. */
  public Content file(String name) {
    return out -> {
      try (TextFile lines = TextFile.open(folder.resolve(name))) {
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
          out.write(line + '\n');
        }
      }
    };
  }

  /** The folder's table and what run.json says of it. */
  public JobResult result() {
    String table = file("results.tsv").text();
    return new JobResult(
        complete(),
        warnings(),
        List.of("Opened:  The result of '" + command() + "' in " + folder + "."),
        out -> out.write(table),
        Optional.of(folder),
        json.optionalText("whyEmpty"));
  }

  private static InputException noResult(Location folder) {
    try {
      return new InputException(
          !folder.exists()
              ? "There is no folder " + folder + ". Give " + REMEDY
              : !folder.isDirectory()
                  ? folder + " is a file. Give the whole of " + REMEDY
                  : folder
                      + " has no run.json, so it is incomplete or no result folder. Let its run finish, or give "
                      + REMEDY);
    } catch (IOException e) {
      return FileErrors.unreadable(folder.toString(), e);
    }
  }
}
