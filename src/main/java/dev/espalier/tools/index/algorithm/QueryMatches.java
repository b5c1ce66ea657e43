package dev.espalier.tools.index.algorithm;

import java.util.List;

/**
 * What one query found.
 *
 * @param bestPossible each node's best similarity in the index, and each edge at the best weight
 * @param threshold the least score that was asked for, or negative infinity
 * @param unmatched the nodes that are similar to no vertex of any network
 * @param matches best first, ties by name
 */
public record QueryMatches(
    NamedQuery query,
    double bestPossible,
    double threshold,
    List<String> unmatched,
    List<NetworkMatch> matches,
    FilterCounts zones) {}
