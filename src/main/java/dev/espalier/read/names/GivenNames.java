package dev.espalier.read.names;

import dev.espalier.base.InputException;
import dev.espalier.base.Words;
import dev.espalier.store.Location;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The values of a flag that takes {@code NAME|FILE} and may be repeated. {@link ListedNames} reads
 * them.
 *
 * @param files lists with one name on each line
 * @param names the values that are no files, sorted and each once
 */
public record GivenNames(List<Location> files, List<String> names) {
  public static final GivenNames NONE = new GivenNames(List.of(), List.of());

  public GivenNames {
    files = List.copyOf(files);
    names = names.isEmpty() ? List.of() : names.stream().distinct().sorted().toList();
  }

  /** Adds a file if the text is a URI or a file that exists, and else a name. */
  public GivenNames plus(String nameOrFile) {
    if (nameOrFile.isBlank()) {
      throw new InputException("A name is empty. Give a vertex's name, or a file of names.");
    }
    Location file;
    try {
      file = Location.of(nameOrFile);
    } catch (InputException e) {
      if (!(e.getCause() instanceof InvalidPathException)) {
        throw e;
      }
      return plusName(nameOrFile.strip()); // No file on this system could have such a name.
    }
    return nameOrFile.contains(":/") || isFile(file) ? plus(file) : plusName(nameOrFile.strip());
  }

  public GivenNames plus(Location file) {
    return withFiles(Stream.concat(files.stream(), Stream.of(file)).toList());
  }

  public GivenNames withFiles(List<Location> others) {
    return new GivenNames(others, names);
  }

  public boolean isEmpty() {
    return files.isEmpty() && names.isEmpty();
  }

  /** The names alone, as one text for run.json and for keys. */
  public String joinedNames() {
    List<String> words = new ArrayList<>();
    for (String name : names) {
      words.add(name.matches("[^\\s']+") ? name : Words.quoted(name));
    }
    return String.join(" ", words);
  }

  /** Undoes {@link #joinedNames}. */
  public static GivenNames ofJoinedNames(String text) {
    return new GivenNames(
        List.of(),
        Pattern.compile("(?:'[^']*')++|[^\\s']+")
            .matcher(text)
            .results()
            .map(MatchResult::group)
            .map(GivenNames::unquoted)
            .toList());
  }

  private GivenNames plusName(String name) {
    return new GivenNames(files, Stream.concat(names.stream(), Stream.of(name)).toList());
  }

  private static String unquoted(String word) {
    return word.startsWith("'") ? word.substring(1, word.length() - 1).replace("''", "'") : word;
  }

  /** A folder does not count: results may well be called after a gene. */
  private static boolean isFile(Location location) {
    try {
      return location.exists() && !location.isDirectory();
    } catch (IOException e) {
      return true; // Reading it will say what is wrong.
    }
  }
}
