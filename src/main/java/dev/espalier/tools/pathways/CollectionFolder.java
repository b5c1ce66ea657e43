package dev.espalier.tools.pathways;

import dev.espalier.base.InputException;
import dev.espalier.store.FileErrors;
import dev.espalier.store.FileState;
import dev.espalier.store.Location;
import dev.espalier.store.RunFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The files of a folder of pathways or networks, subfolders included. None of them is opened.
 *
 * <p>Hidden files are ignored. Documents, pictures, the tables {@code index} and {@code genes} and
 * Espalier's own results are set aside. Every other file must be a pathway.
 */
public final class CollectionFolder {
  /** The name of a table of symbols. */
  static final String GENES = "genes";

  private static final int MAX_DEPTH = 16;
  private static final Set<String> PACKED = Set.of("gz", "bgz", "zip");
  private static final Set<String> SIDE_NAMES =
      Set.of("index", GENES, "readme", "license", "licence", "copying", "sources", "manifest");
  private static final Set<String> SIDE_EXTENSIONS =
      Set.of("md", "html", "pdf", "png", "jpg", "svg", "gif", "dtd", "xsd", "log", "prepared");
  private static final Set<String> TABLE_EXTENSIONS = Set.of("tsv", "csv", "txt");

  /**
   * One pathway's file.
   *
   * @param name the file's name, less the extensions
   */
  public record Member(String name, Location file) {}

  private record ListedFile(String path, Location file, FileState state) {}

  private final Location root;
  private final Map<String, Member> members = new TreeMap<>();
  private final List<Location> geneTables = new ArrayList<>();
  private final List<String> setAside = new ArrayList<>();
  private final List<ListedFile> used = new ArrayList<>();
  private @Nullable Location neighboringTable;

  private CollectionFolder(Location root) {
    this.root = root;
  }

  /**
   * Lists a folder. A single file is a collection of one.
   *
   * @throws InputException if it holds no pathway, or two of one name
   */
  public static CollectionFolder list(Location root) {
    CollectionFolder folder = new CollectionFolder(root);
    FileState state = stateOf(root);
    if (state.isDirectory()) {
      folder.walk(root, "", 0);
    } else {
      String path = root.toString();
      String fileName = path.substring(path.lastIndexOf('/') + 1);
      folder.add(nameOf(fileName), new ListedFile(fileName, root, state));
    }
    if (folder.members.isEmpty()) {
      throw new InputException(
          root + " holds no pathways. Give a folder of KGML, GPML or network files.");
    }
    if (folder.geneTables.isEmpty()) {
      folder.findNeighboringGeneTable();
    }
    return folder;
  }

  /** A file's name less its extensions: {@code v1.2.sif.gz} gives {@code v1.2}. */
  public static String nameOf(String fileName) {
    String unpacked = unpacked(fileName);
    return extension(unpacked).isEmpty()
        ? unpacked
        : unpacked.substring(0, unpacked.lastIndexOf('.'));
  }

  public Location root() {
    return root;
  }

  /** In order of name. */
  public List<Member> members() {
    return new ArrayList<>(members.values());
  }

  /** The tables called {@code genes}. */
  public List<Location> geneTables() {
    return List.copyOf(geneTables);
  }

  /** For a folder without such a table, a {@code genes.tsv} beside it, which may hold anything. */
  Optional<Location> neighboringGeneTable() {
    return Optional.ofNullable(neighboringTable);
  }

  /** The paths, within the folder, of what is neither a pathway nor hidden. */
  public List<String> setAside() {
    return List.copyOf(setAside);
  }

  /** Changes when a pathway or a table of genes is added, removed, renamed or written to. */
  public long stamp() {
    long stamp = used.size();
    for (ListedFile listed : used) {
      try {
        stamp = FileState.mix(FileState.mix(stamp, listed.path.hashCode()), listed.state.stamp());
      } catch (IOException e) {
        throw FileErrors.unreadable(listed.file.toString(), e);
      }
    }
    return stamp;
  }

  /** One organism's folder is often given alone, while the table lies beside it. */
  private void findNeighboringGeneTable() {
    String address = FileState.address(root);
    int slash = address.lastIndexOf('/', address.length() - 2);
    if (slash < 0 || address.startsWith("://", slash - 2)) {
      return;
    }
    Location table = Location.of(address.substring(0, slash + 1) + GENES + ".tsv");
    try {
      if (table.exists() && !table.isDirectory()) {
        used.add(new ListedFile("../" + GENES, table, FileState.of(table)));
        neighboringTable = table;
      }
    } catch (IOException e) {
      // It is not part of the collection, which does without it.
    }
  }

  private void walk(Location folder, String prefix, int depth) {
    if (depth > MAX_DEPTH) {
      throw new InputException(
          folder + " lies over " + MAX_DEPTH + " folders deep. Look for a link that loops.");
    }
    List<String> names;
    try {
      names = folder.list();
    } catch (IOException e) {
      throw FileErrors.unreadable(folder.toString(), e);
    }
    if (depth > 0 && names.contains(RunFile.NAME)) {
      setAside.add(prefix);
      return;
    }
    for (String name : names) {
      if (name.startsWith(".") || name.endsWith("~") || name.equals("__MACOSX")) {
        continue;
      }
      Location file = folder.resolve(name);
      FileState state = stateOf(file);
      if (state.isDirectory() && !name.endsWith(".parquet")) {
        walk(file, prefix + name + '/', depth + 1);
      } else {
        classify(name, new ListedFile(prefix + name, file, state));
      }
    }
  }

  private void classify(String fileName, ListedFile listed) {
    String name = nameOf(fileName);
    String lower = name.toLowerCase(Locale.ROOT);
    String extension = extension(unpacked(fileName));
    boolean plain = extension.isEmpty() || TABLE_EXTENSIONS.contains(extension);
    if (SIDE_EXTENSIONS.contains(extension) || (plain && SIDE_NAMES.contains(lower))) {
      setAside.add(listed.path);
      if (plain && lower.equals(GENES)) {
        geneTables.add(listed.file);
        used.add(listed);
      }
    } else {
      add(name, listed);
    }
  }

  private void add(String name, ListedFile listed) {
    Member other = members.put(name, new Member(name, listed.file));
    if (other != null) {
      throw new InputException(
          other.file + " and " + listed.file + " would both be called " + name + ". Rename one.");
    }
    used.add(listed);
  }

  private static FileState stateOf(Location file) {
    try {
      return FileState.of(file);
    } catch (IOException e) {
      throw FileErrors.unreadable(file.toString(), e);
    }
  }

  private static String unpacked(String fileName) {
    return PACKED.contains(extension(fileName))
        ? fileName.substring(0, fileName.lastIndexOf('.'))
        : fileName;
  }

  /** In lower case; empty if there is none. */
  private static String extension(String fileName) {
    int dot = fileName.lastIndexOf('.');
    return dot <= 0 ? "" : fileName.substring(dot + 1).toLowerCase(Locale.ROOT);
  }
}
