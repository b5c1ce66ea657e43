package dev.espalier.cli;

import dev.espalier.NetworkInput;

/** The flags that give a command its network. */
final class NetworkFlags {
  private NetworkFlags() {}

  /** Begins a section with the files and how they are read. */
  static void declare(Flags flags, String heading, NetworkInput network) {
    flags
        .section(heading)
        .file(
            "--network FILE...",
            "A table of source, target[, weight[, type]], a database's download or a graph file. Repeat it to merge several.",
            network::addFile);
    declareReading(flags, network);
  }

  /** How a network is read, wherever its files come from. */
  static void declareReading(Flags flags, NetworkInput network) {
    flags
        .toggle(
            "--directed",
            "Follow edges from source to target only, unless the file calls them undirected.",
            network::directed)
        .text(
            "--repeats WHICH",
            "Of repeated edges keep the heaviest, or the lightest (default: heaviest, unless a tree search has a negative --edge-factor).",
            network::repeats)
        .number("--min-weight W", "Leave out edges that weigh less than W.", network::minWeight)
        .count(
            "--max-degree D",
            "Leave out hubs: vertices with more than D neighbors.",
            network::maxDegree)
        .text(
            "--exclude NAME|FILE...",
            "Leave out this vertex, or those in a list with one on each line. Repeatable.",
            network::exclude)
        .text(
            "--drop KIND,...",
            "Leave out a database's genetic, cross-species, non-protein or complex rows.",
            network::dropRows)
        .file(
            "--map FILE",
            "Translate names by a table of two columns, STRING's protein.info, NCBI's gene_info or BioMart's export.",
            network::nameMap)
        .text("--map-from C", "Its column of the names in the inputs.", network::mapFrom)
        .text("--map-to C", "Its column of their translations.", network::mapTo)
        .text(
            "--format NAME",
            "The network's format, if the content misleads: plain, matrix, string, biogrid, mitab, hippie, huri, bioplex, omnipath, signor, sif, pajek, gml, xgmml, graphml, cyjs, cx, cx2, kgml or gpml.",
            network::format)
        .text(
            "--network-sheet S",
            "The sheet of a workbook, by its name or its number from 1.",
            network::sheet)
        .text(
            "--source-column C",
            "The column of sources, by its heading or its number from 1.",
            network::sourceColumn)
        .text("--target-column C", "The column of targets.", network::targetColumn)
        .text("--weight-column C", "The column of edge weights, or none.", network::weightColumn)
        .text("--type-column C", "The column of edge types, or none.", network::typeColumn);
  }
}
