package dev.espalier.cli;

import dev.espalier.store.Location;
import dev.espalier.tools.search.changes.Changes;
import dev.espalier.tools.search.changes.MovedInputs;
import dev.espalier.tools.search.result.StoredSearch;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Compares two result folders. */
@Command(
    name = "diff",
    description = "List the new, gone, rescored and moved trees between two results.",
    customSynopsis = "espalier diff OLD_DIR NEW_DIR [OPTION]...",
    sortOptions = false,
    parameterListHeading = "%n",
    footer = {
      "",
      "Why a tree is gone is told from NEW_DIR/changes.tsv, or from the new search's",
      "inputs. If those have moved, say where they are.",
      "",
      "Examples:",
      "  espalier diff march april",
      "  espalier diff march april --reasons --network archive/april.tsv.gz"
    })
@SuppressWarnings("NullAway.Init") // Picocli sets the parameters and the spec.
final class DiffCommand implements Callable<Integer> {
  private static final int CHANGED = 3;

  @Parameters(index = "0", paramLabel = "OLD_DIR", description = "The earlier result folder.")
  Location oldFolder;

  @Parameters(index = "1", paramLabel = "NEW_DIR", description = "The later result folder.")
  Location newFolder;

  @Option(names = "--reasons", description = "Add a column that says why each gone tree went.")
  boolean reasons;

  @Option(names = "--exit-code", description = "Exit with status 3 if anything changed.")
  boolean exitCode;

  @Option(
      names = "--network",
      paramLabel = "FILE",
      description = "The new search's networks, with the flag before each.")
  List<Location> networks = new ArrayList<>();

  @Option(names = "--map", paramLabel = "FILE", description = "The new search's mapping table.")
  @Nullable Location nameMap;

  @Option(
      names = "--exclude",
      paramLabel = "FILE",
      description = "The new search's list of vertices to leave out.")
  @Nullable Location excluded;

  @Option(
      names = "--labels",
      paramLabel = "FILE",
      description = "The new search's label tables, with the flag before each.")
  List<Location> labels = new ArrayList<>();

  @Option(names = "--grammar", paramLabel = "FILE", description = "The new search's grammar file.")
  @Nullable Location grammar;

  @Option(
      names = {"-q", "--quiet"},
      description = "No summary; warnings still show.")
  boolean quiet;

  @Spec CommandSpec spec;

  @Override
  public Integer call() throws IOException {
    MovedInputs moved =
        new MovedInputs(
            networks,
            labels,
            Optional.ofNullable(grammar),
            Optional.ofNullable(nameMap),
            Optional.ofNullable(excluded));
    Changes changes =
        Changes.between(StoredSearch.read(oldFolder), StoredSearch.read(newFolder), moved);
    PrintWriter out = spec.commandLine().getOut();
    if (reasons) {
      changes.write(out);
    } else {
      changes.writeWithoutReasons(out);
    }
    out.flush(); // On a terminal, the summary belongs below the table.
    PrintWriter err = spec.commandLine().getErr();
    changes.warnings().forEach(warning -> err.println("warning: " + warning));
    if (!quiet) {
      changes.summary().forEach(err::println);
    }
    return exitCode && !changes.isEmpty() ? CHANGED : ExitCode.OK;
  }
}
