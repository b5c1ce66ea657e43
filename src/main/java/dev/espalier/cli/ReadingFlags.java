package dev.espalier.cli;

import dev.espalier.read.databases.RowKind;
import dev.espalier.read.names.Mapping;
import dev.espalier.read.networks.NetworkColumns;
import dev.espalier.read.networks.NetworkFilter;
import dev.espalier.read.networks.NetworkFormat;
import dev.espalier.read.networks.NetworkOptions;
import dev.espalier.store.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how a network is read, wherever its files come from. */
class ReadingFlags {
  @Option(
      names = "--directed",
      description =
          "Follow edges from source to target only, unless the file calls them undirected.")
  boolean directed;

  @Option(
      names = "--min-weight",
      paramLabel = "W",
      description = "Leave out edges that weigh less than W.")
  double minWeight = NetworkFilter.NONE.minWeight();

  @Option(
      names = "--max-degree",
      paramLabel = "D",
      description = "Leave out hubs: vertices with more than D neighbors.")
  int maxDegree = NetworkFilter.NONE.maxDegree();

  @Option(
      names = "--exclude",
      paramLabel = "FILE",
      description = "Leave out the vertices in this list, one on each line.")
  @Nullable Location excluded;

  @Option(
      names = "--drop",
      paramLabel = "KIND",
      split = ",",
      description = "Leave out a database's genetic, cross-species, non-protein or complex rows.")
  List<String> dropped = new ArrayList<>();

  @Option(
      names = "--map",
      paramLabel = "FILE",
      description = "Translate names by a table of two columns, or by STRING's protein.info.")
  @Nullable Location nameMap;

  @Option(
      names = "--map-from",
      paramLabel = "C",
      description = "Its column of the names in the inputs.")
  String mapFrom = "";

  @Option(names = "--map-to", paramLabel = "C", description = "Its column of their translations.")
  String mapTo = "";

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description =
          "The network's format, if the content misleads: plain, string, biogrid, mitab, hippie, huri, bioplex, omnipath, signor, sif, graphml, cyjs, cx, cx2, kgml or gpml.")
  String format = NetworkFormat.AUTO.toString();

  @Option(
      names = "--network-sheet",
      paramLabel = "S",
      description = "The sheet of a workbook, by its name or its number from 1.")
  String sheet = "";

  @Option(
      names = "--source-column",
      paramLabel = "C",
      description = "The column of sources, by its heading or its number from 1.")
  String sourceColumn = "";

  @Option(names = "--target-column", paramLabel = "C", description = "The column of targets.")
  String targetColumn = "";

  @Option(
      names = "--weight-column",
      paramLabel = "C",
      description = "The column of edge weights, or none.")
  String weightColumn = "";

  @Option(
      names = "--type-column",
      paramLabel = "C",
      description = "The column of edge types, or none.")
  String typeColumn = "";

  NetworkOptions options() {
    return new NetworkOptions(
        directed,
        NetworkFormat.named(format),
        sheet,
        new NetworkColumns(sourceColumn, targetColumn, weightColumn, typeColumn),
        new NetworkFilter(
            minWeight, maxDegree, RowKind.named(dropped), Optional.ofNullable(excluded)),
        new Mapping(Optional.ofNullable(nameMap), mapFrom, mapTo));
  }
}
