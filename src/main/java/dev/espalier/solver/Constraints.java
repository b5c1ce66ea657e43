package dev.espalier.solver;

import dev.espalier.base.InputException;
import dev.espalier.base.Words;
import dev.espalier.grammar.LoneTest;
import dev.espalier.network.Labels;
import dev.espalier.network.Network;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What is asked of the whole of each tree, and of the list, beyond the grammar.
 *
 * @param required the names of the vertices that every tree holds
 * @param maxOverlap the share of a tree's other vertices that one listed before it may hold; 1 for
 *     any
 */
public record Constraints(List<String> required, List<Count> counts, double maxOverlap)
    implements Serializable {
  public static final Constraints NONE = new Constraints(List.of(), List.of(), 1);

  /** At least, or else at most, so many of a tree's vertices pass the test. */
  public record Count(boolean atLeast, int count, LoneTest test) implements Serializable {
    /** Reads {@code N:TEST}, as in {@code 3:t3} or {@code 2:[!up & !down]}. */
    public static Count parse(boolean atLeast, String text) {
      String[] parts = text.strip().split("\\s*:", 2);
      if (parts.length < 2 || !parts[0].matches("[0-9]{1,9}")) {
        throw new InputException(
            flag(atLeast)
                + " is "
                + Words.excerpt(text)
                + ", but must be a whole number, a colon and a test, as in 3:kinase.");
      }
      return new Count(
          atLeast, Integer.parseInt(parts[0]), LoneTest.parse(parts[1], flag(atLeast)));
    }

    public static String flag(boolean atLeast) {
      return atLeast ? "--at-least" : "--at-most";
    }

    /** As its flag takes it. */
    @Override
    public String toString() {
      return count + ":" + test;
    }
  }

  public Constraints {
    required = required.stream().distinct().sorted().toList();
    counts = List.copyOf(counts);
  }

  /** The counts of one kind, as their flag takes them. */
  public List<String> counts(boolean atLeast) {
    return counts.stream()
        .filter(count -> count.atLeast == atLeast)
        .map(Count::toString)
        .sorted()
        .toList();
  }

  /** By flag, the values of those that each tree meets on its own. */
  public Map<String, String> flags() {
    Map<String, String> flags = new LinkedHashMap<>();
    flags.put("--require", String.join(" ", required));
    flags.put(Count.flag(true), String.join(" ", counts(true)));
    flags.put(Count.flag(false), String.join(" ", counts(false)));
    flags.values().removeIf(String::isEmpty);
    return flags;
  }

  /** Those that each tree meets on its own. The required vertices must be the network's. */
  public Quotas quotas(Network network, Labels labels) {
    BitSet vertices = new BitSet();
    required.forEach(name -> vertices.set(network.vertex(name)));
    List<Quota> quotas = new ArrayList<>();
    for (Count count : counts) {
      BitSet members = count.test.matches(network, labels);
      quotas.add(
          count.atLeast ? Quota.atLeast(count.count, members) : Quota.atMost(count.count, members));
    }
    return new Quotas(vertices, quotas);
  }
}
