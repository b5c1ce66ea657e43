package dev.espalier.cli;

import dev.espalier.base.InputException;
import dev.espalier.store.Location;
import dev.espalier.tools.search.result.StoredSearch;
import java.util.List;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A search's result folder, and how many of its trees a command takes. */
@SuppressWarnings("NullAway.Init") // Picocli sets the folder.
final class BestTrees {
  @Parameters(paramLabel = "DIR", description = "A folder that 'search --out' wrote.")
  Location folder;

  @Option(
      names = {"-k", "--top"},
      paramLabel = "N",
      description = "Take only the best N trees (default: all).")
  int top = Integer.MAX_VALUE;

  StoredSearch open(Console console) {
    if (top < 1) {
      throw new InputException("--top is " + top + ". Give 1 or more.");
    }
    console.report("reading", Double.NaN);
    StoredSearch result = StoredSearch.read(folder);
    if (!result.complete()) {
      console.warn(
          List.of("the search in " + folder + " was interrupted, so better trees may be missing."));
    }
    return result;
  }
}
