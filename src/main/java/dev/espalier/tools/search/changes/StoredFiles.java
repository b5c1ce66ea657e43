package dev.espalier.tools.search.changes;

import dev.espalier.base.InputException;
import dev.espalier.store.Location;
import dev.espalier.store.RunInputs.Input;
import dev.espalier.store.Source;
import dev.espalier.tools.search.result.StoredReading;
import dev.espalier.tools.search.result.StoredSearch;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Finds a stored search's files again. A file counts only if its SHA-256 is the one in run.json, so
 * looking in the wrong place can never give a wrong answer. A role is also the name of a flag.
 */
final class StoredFiles {
  private final StoredSearch result;

  StoredFiles(StoredSearch result) {
    this.result = result;
  }

  /**
   * The files of that role, or nothing if one is missing. Those that the user gave may be pipes, so
   * they are taken unread: {@link #verify} them once they are read.
   */
  Optional<List<Location>> find(String role, List<Location> given) {
    if (!given.isEmpty()) {
      return Optional.of(given);
    }
    List<Location> found = new ArrayList<>();
    for (Input input : result.inputs(role)) {
      Optional<String> path =
          places(input.path()).stream().filter(place -> holds(place, input)).findFirst();
      if (path.isEmpty()) {
        return Optional.empty();
      }
      found.add(Location.of(path.get()));
    }
    return Optional.of(found);
  }

  /** Refuses files that are not those of the search, in any order. */
  void verify(String role, List<Source> read) {
    List<String> stored = result.inputs(role).stream().map(Input::sha256).sorted().toList();
    if (!read.stream().map(Source::sha256).sorted().toList().equals(stored)) {
      throw new InputException(
          "--"
              + role
              + " is not what the search in "
              + result.folder()
              + " read: the SHA-256 differs. "
              + (stored.isEmpty()
                  ? "It read no such file, so leave the flag out."
                  : "Give the same bytes as were in " + paths(role) + ", or leave the flag out."));
    }
  }

  /** Says what is missing and how to supply it, after words such as "The search's". */
  String lack(String role) {
    return role
        + " ("
        + paths(role)
        + ") cannot be found with the same SHA-256. Say where with --"
        + role
        + " FILE.";
  }

  /** A relative path starts where the search ran: most likely here, or above its result. */
  private List<String> places(String path) {
    List<String> places = new ArrayList<>(List.of(path));
    String folder = result.folder().toString();
    if (!path.startsWith("/") && !isUri(path) && !isUri(folder)) {
      Path above = Path.of(folder).toAbsolutePath().normalize();
      for (; above != null; above = above.getParent()) {
        if (!above.equals(Path.of("").toAbsolutePath())) {
          places.add(above + "/" + path);
        }
      }
    }
    return places;
  }

  private static boolean isUri(String text) {
    return text.contains(":/");
  }

  private static boolean holds(String path, Input input) {
    try {
      Location location = Location.of(path);
      // A pipe such as /dev/stdin has no size, and reading it would wait for ever.
      return (location.isDirectory() || location.size() > 0)
          && StoredReading.sha256(location).equals(input.sha256());
    } catch (IOException | InputException notThere) {
      return false;
    }
  }

  private String paths(String role) {
    return String.join(", ", result.inputs(role).stream().map(Input::path).toList());
  }
}
