package dev.espalier.solver.branch;

import dev.espalier.solver.Quota;
import dev.espalier.solver.Quotas;
import java.util.function.IntPredicate;

/**
 * How many members of each quota a branch must hold and can hold, and the sizes that this leaves.
 */
final class Tally {
  private final Quotas quotas;

  /** By quota. */
  final int[] required;

  final int[] present;

  final int requiredCount;

  /** The fewest is above the most if the branch holds no tree. */
  final int fewest;

  final int most;

  Tally(RuleGraph graph) {
    this(graph, graph.required, v -> true);
  }

  /** For the part of the graph with those vertices. */
  Tally(RuleGraph graph, boolean[] isRequired, IntPredicate isPresent) {
    quotas = graph.basis.quotas();
    required = new int[quotas.count()];
    present = new int[quotas.count()];
    int vertices = 0;
    int needed = 0;
    for (int v = 0; v < isRequired.length; v++) {
      if (isRequired[v] || isPresent.test(v)) {
        vertices++;
        needed += isRequired[v] ? 1 : 0;
        for (int index : graph.quotasAt(v)) {
          present[index]++;
          required[index] += isRequired[v] ? 1 : 0;
        }
      }
    }
    requiredCount = needed;
    most = Math.min(graph.basis.query().maxSize(), vertices);
    int least = Math.max(graph.basis.query().smallestSize(), needed);
    for (int index = 0; index < required.length; index++) {
      while (least <= most && !canBeMet(index, least)) {
        least++;
      }
    }
    fewest = least;
  }

  private boolean canBeMet(int index, int size) {
    Quota quota = quotas.get(index);
    return quota.slack(size, quota.sign > 0 ? required[index] : mostHeld(index, size)) >= 0;
  }

  private int mostHeld(int index, int size) {
    return Math.min(present[index], required[index] + size - requiredCount);
  }

  /** Whether every tree of the branch meets the quota. */
  boolean isSettled(int index) {
    Quota quota = quotas.get(index);
    return quota.sign < 0
        ? quota.slack(most, required[index]) >= 0
        : quota.slack(fewest, mostHeld(index, most)) >= 0;
  }

  boolean allSettled() {
    for (int index = 0; index < required.length; index++) {
      if (!isSettled(index)) {
        return false;
      }
    }
    return true;
  }

  /** Whether a tree has no room for a further vertex that counts toward just these quotas. */
  boolean shutsOut(int[] own) {
    int member = 0;
    for (int index = 0; index < required.length; index++) {
      boolean counts = member < own.length && own[member] == index;
      member += counts ? 1 : 0;
      Quota quota = quotas.get(index);
      if (quota.sign > 0
          ? counts && quota.slack(most, required[index]) <= 0
          : !counts && quota.slack(most, required[index] + most - requiredCount) <= 0) {
        return true;
      }
    }
    return false;
  }

  /** Whether one of these quotas needs all the members that are left. */
  boolean needsAll(int[] own) {
    for (int index : own) {
      if (quotas.get(index).sign < 0 && quotas.get(index).slack(most, present[index]) <= 0) {
        return true;
      }
    }
    return false;
  }
}
