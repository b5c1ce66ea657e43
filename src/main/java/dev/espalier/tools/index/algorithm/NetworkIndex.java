package dev.espalier.tools.index.algorithm;

import dev.espalier.base.Fixed;
import dev.espalier.base.InputException;
import dev.espalier.exec.Engine;
import dev.espalier.tools.align.algorithm.AlignScoring;
import dev.espalier.tools.align.algorithm.Similarities;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A database of networks, with all that a query needs. Immutable: a change gives a new index, which
 * shares the parts and tables that it did not touch.
 *
 * @param tables in the order they came; the highest score of a pair counts
 * @param references the paper's references, as small networks: one part, or none
 */
public record NetworkIndex(
    AlignScoring scoring,
    boolean directed,
    List<SimilarityTable> tables,
    List<Part> parts,
    List<Part> references)
    implements Serializable {

  public NetworkIndex {
    tables = List.copyOf(tables);
    parts = List.copyOf(parts);
    references = List.copyOf(references);
    for (Part part : parts) {
      requireScale(part, scoring.edgeFactor());
    }
  }

  /** The number of networks. */
  public int size() {
    return parts.stream().mapToInt(Part::size).sum();
  }

  public int referenceCount() {
    return references.stream().mapToInt(Part::size).sum();
  }

  /** In order of name. */
  public List<NetworkListing> listings() {
    List<NetworkListing> listings = new ArrayList<>();
    for (Part part : parts) {
      for (int n = 0; n < part.size(); n++) {
        listings.add(part.listing(n));
      }
    }
    listings.sort(Comparator.comparing(NetworkListing::name));
    return listings;
  }

  /** What people call the gene, if a file said so. */
  public Optional<String> symbol(String gene) {
    for (Part part : parts) {
      int number = part.keys.genes.find(gene);
      if (number >= 0 && !part.symbol(number).isEmpty()) {
        return Optional.of(part.symbol(number));
      }
    }
    return Optional.empty();
  }

  public NetworkIndex withSimilarities(Similarities more) {
    List<SimilarityTable> all = new ArrayList<>(tables);
    all.add(new SimilarityTable(more));
    return new NetworkIndex(scoring, directed, all, parts, references);
  }

  /**
   * With further networks, whose names must be new. Only they are aligned to the references. Small
   * parts at the end are merged as they come to be of a size, so many additions leave few parts.
   */
  public NetworkIndex plus(List<Part> added, Engine engine) {
    List<Part> all = new ArrayList<>(parts);
    for (Part part : References.alignTo(added, this, engine)) {
      Part last = part;
      while (!all.isEmpty() && belongTogether(all.get(all.size() - 1), last)) {
        last = repack(List.of(all.remove(all.size() - 1), last), Set.of()).get(0);
      }
      all.add(last);
    }
    return withParts(all);
  }

  /** Without the networks of those names. */
  public NetworkIndex minus(Set<String> names) {
    List<Part> kept = new ArrayList<>();
    for (Part part : parts) {
      boolean touched =
          IntStream.range(0, part.size()).mapToObj(part::name).anyMatch(names::contains);
      kept.addAll(touched ? repack(List.of(part), names) : List.of(part));
    }
    return withParts(kept);
  }

  NetworkIndex withParts(List<Part> others) {
    return new NetworkIndex(scoring, directed, tables, others, references);
  }

  private List<Part> repack(List<Part> sources, Set<String> leftOut) {
    PartBuilder cutter = new PartBuilder(tables);
    for (Part part : sources) {
      for (int n = 0; n < part.size(); n++) {
        if (!leftOut.contains(part.name(n))) {
          cutter.copy(part, n);
        }
      }
    }
    return cutter.finish();
  }

  private static boolean belongTogether(Part older, Part newer) {
    long arcs = (long) older.graphs.arcs.values.length + newer.graphs.arcs.values.length;
    return older.size() < 2 * newer.size()
        && older.size() + newer.size() <= PartBuilder.MOST_NETWORKS
        && arcs <= PartBuilder.MOST_ARCS;
  }

  private static void requireScale(Part part, double factor) {
    for (int n = 0; n < part.size(); n++) {
      double term = Math.abs(factor * part.graphs.extremeWeight(n));
      if (term > Fixed.MAX_TERM) {
        throw new InputException(
            "An edge of "
                + part.name(n)
                + " counts as "
                + term
                + ", past the limit of 1,000,000. Build the index with a smaller --edge-factor.");
      }
    }
  }
}
