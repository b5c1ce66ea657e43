package dev.espalier;

import static dev.espalier.Arguments.checked;
import static dev.espalier.Arguments.locate;
import static dev.espalier.Arguments.required;

import dev.espalier.base.InputException;
import dev.espalier.read.names.GivenNames;
import dev.espalier.read.names.NameMapChoice;
import dev.espalier.read.networks.NetworkColumns;
import dev.espalier.read.networks.NetworkFilter;
import dev.espalier.read.networks.NetworkFormat;
import dev.espalier.read.networks.NetworkOptions;
import dev.espalier.read.networks.RepeatRule;
import dev.espalier.read.networks.RowKind;
import dev.espalier.read.table.MemoryTable;
import dev.espalier.read.table.TableSource;
import dev.espalier.store.Location;
import dev.espalier.tool.NetworkRequest;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The files or edges of a network, and how they are read. A column is given by its heading or by
 * its number from 1. Not thread-safe. An operation that holds it sees later changes.
 *
 * <pre>{@code
 * NetworkInput own = new NetworkInput().addEdge("EGFR", "GRB2", 0.9).addEdge("GRB2", "SOS1", 0.8);
 * LoadedNetwork string = NetworkInput.of(Path.of("links.txt.gz")).minWeight(0.7).load();
 * }</pre>
 */
public final class NetworkInput extends NetworkSource {
  private final List<Location> files = new ArrayList<>();
  private final List<TableSource> tables = new ArrayList<>();
  private final MemoryTable edges =
      new MemoryTable("(edges)", "source", "target", "weight", "type");
  private final List<String> droppedRows = new ArrayList<>();
  private boolean directed;
  private String format = NetworkFormat.AUTO.toString();
  private String sheet = "";
  private String sourceColumn = "";
  private String targetColumn = "";
  private String weightColumn = "";
  private String typeColumn = "";
  private double minWeight = NetworkFilter.NONE.minWeight();
  private int maxDegree = NetworkFilter.NONE.maxDegree();
  private GivenNames excluded = GivenNames.NONE;
  private Optional<Location> nameMap = Optional.empty();
  private String repeats = RepeatRule.AUTO.toString();
  private String mapFrom = "";
  private String mapTo = "";

  /** Begins a network that has nothing in it yet. */
  public NetworkInput() {}

  /** Begins one with this file. */
  public static NetworkInput of(Path file) {
    return new NetworkInput().addFile(file);
  }

  public static NetworkInput of(String uri) {
    return new NetworkInput().addFile(uri);
  }

  /**
   * Merges in a table {@code source, target[, weight[, type]]}, a database's download or a graph
   * file.
   */
  public NetworkInput addFile(Path file) {
    return addFile(Location.of(file));
  }

  public NetworkInput addFile(String uri) {
    return addFile(locate(uri));
  }

  private NetworkInput addFile(Location file) {
    files.add(file);
    return addTable(TableSource.of(file));
  }

  NetworkInput addTable(TableSource table) {
    tables.add(table);
    return this;
  }

  /** Adds an edge, as a row of a plain table would. */
  public NetworkInput addEdge(String source, String target) {
    edges.add(source, target);
    return this;
  }

  public NetworkInput addEdge(String source, String target, double weight) {
    edges.add(source, target, weight);
    return this;
  }

  public NetworkInput addEdge(String source, String target, double weight, String type) {
    edges.add(source, target, weight, type);
    return this;
  }

  /** Whether edges run from parent to child only, unless their file calls them undirected. */
  public NetworkInput directed(boolean directed) {
    this.directed = directed;
    return this;
  }

  /** Reads the files in this format, such as {@code sif}. By default their content tells. */
  public NetworkInput format(String name) {
    format = name;
    return this;
  }

  /** Reads this sheet of a workbook, by its name or its number from 1. */
  public NetworkInput sheet(String nameOrNumber) {
    sheet = nameOrNumber;
    return this;
  }

  /** Empty text leaves a column to the format. */
  public NetworkInput sourceColumn(String column) {
    sourceColumn = column;
    return this;
  }

  public NetworkInput targetColumn(String column) {
    targetColumn = column;
    return this;
  }

  /** With {@code none}, the edges have no weights. */
  public NetworkInput weightColumn(String column) {
    weightColumn = column;
    return this;
  }

  /** With {@code none}, the edges have no types. */
  public NetworkInput typeColumn(String column) {
    typeColumn = column;
    return this;
  }

  /**
   * Which copy of a repeated edge stays: the {@code heaviest} or the {@code lightest}. By default
   * it is the heaviest, unless a search that reads the network has a negative edge factor.
   */
  public NetworkInput repeats(String kept) {
    repeats = kept;
    return this;
  }

  /** Leaves out the edges that weigh less than this. */
  public NetworkInput minWeight(double weight) {
    minWeight = weight;
    return this;
  }

  /** Leaves out the vertices that have more neighbors than this after the other filters. */
  public NetworkInput maxDegree(int neighbors) {
    maxDegree = neighbors;
    return this;
  }

  /**
   * Leaves out a database's {@code genetic}, {@code cross-species}, {@code non-protein} or {@code
   * complex} rows, beside any kinds named before.
   */
  public NetworkInput dropRows(String... kinds) {
    droppedRows.addAll(List.of(kinds));
    return this;
  }

  NetworkInput keepRows() {
    droppedRows.clear();
    return this;
  }

  /** Leaves out the vertices that a file lists, one on each line, beside any named before. */
  public NetworkInput exclude(Path file) {
    excluded = excluded.plus(Location.of(file));
    return this;
  }

  /** The same for a URI or the path of a file that exists. Any other text is a vertex's name. */
  public NetworkInput exclude(String nameOrFile) {
    excluded = checked(() -> excluded.plus(nameOrFile));
    return this;
  }

  /**
   * Translates the names of the network and its labels by a table, such as STRING's protein.info.
   */
  public NetworkInput nameMap(Path file) {
    nameMap = Optional.of(Location.of(file));
    return this;
  }

  public NetworkInput nameMap(String uri) {
    nameMap = Optional.of(locate(uri));
    return this;
  }

  /** That table's column of the names in the inputs. */
  public NetworkInput mapFrom(String column) {
    mapFrom = column;
    return this;
  }

  /** Its column of their translations. */
  public NetworkInput mapTo(String column) {
    mapTo = column;
    return this;
  }

  /**
   * Reads the network now, for any number of operations.
   *
   * @throws BadInputException if an option or a file is bad
   */
  public LoadedNetwork load() {
    return checked(() -> new LoadedNetwork(request()));
  }

  @Override
  NetworkRequest request() {
    return NetworkRequest.of(tables(), options());
  }

  @Override
  NetworkRequest requestForCosts() {
    return NetworkRequest.of(tables(), options().forCosts());
  }

  @Override
  NetworkInput input() {
    return this;
  }

  List<TableSource> tables() {
    return edges.after(tables);
  }

  /** For an index, where each file is a network of its own, and may be a folder of them. */
  List<Location> separateFiles() {
    if (tables().size() > files.size()) {
      throw new InputException("An index names each network by its file. Write the edges to one.");
    }
    return required(files, "--networks", "a folder of networks");
  }

  NetworkOptions options() {
    return new NetworkOptions(
        directed,
        NetworkFormat.named(format),
        sheet,
        new NetworkColumns(sourceColumn, targetColumn, weightColumn, typeColumn),
        new NetworkFilter(minWeight, maxDegree, RowKind.named(droppedRows), excluded),
        new NameMapChoice(nameMap, mapFrom, mapTo),
        RepeatRule.named(repeats));
  }
}
