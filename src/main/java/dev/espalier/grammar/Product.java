package dev.espalier.grammar;

import static dev.espalier.grammar.Children.Repeat.UNBOUNDED;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Repeated {@link Atom}s that are all needed, in no order: {@code A{1,2} (B | C)*}. The factors are
 * sorted and have distinct atoms, so products that differ only in order are equal. Immutable.
 */
final class Product {
  /** Matches only the lack of children. */
  static final Product EMPTY = new Product(List.of());

  private final List<Factor> factors;
  private final int fewestVertices;
  private final int hash;

  /** From {@code min} to {@code max} times an atom, where {@code max} is at least 1. */
  record Factor(Atom atom, int min, int max) {
    // The generated methods take tens of milliseconds to link, which a short run feels.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Factor factor
          && atom.id() == factor.atom.id()
          && min == factor.min
          && max == factor.max;
    }

    @Override
    public int hashCode() {
      return HashCommon.murmurHash3((atom.id() * 1021 + min) * 1021 + max);
    }
  }

  private Product(List<Factor> factors) {
    this.factors = factors;
    this.hash = HashCommon.murmurHash3(factors.hashCode());
    int fewest = 0;
    for (Factor factor : factors) {
      fewest += factor.min() * factor.atom().fewestVertices();
    }
    this.fewestVertices = fewest;
  }

  static Product of(Atom atom, int min, int max) {
    return max == 0 ? EMPTY : new Product(List.of(new Factor(atom, min, max)));
  }

  List<Factor> factors() {
    return factors;
  }

  int fewestVertices() {
    return fewestVertices;
  }

  /** The score of having no children; defined only if no vertices are needed. */
  long emptyScore() {
    long score = 0;
    for (Factor factor : factors) {
      score += factor.min() == 0 ? 0 : factor.min() * factor.atom().emptyScore();
    }
    return score;
  }

  Product without(int index) {
    List<Factor> rest = new ArrayList<>(factors);
    rest.remove(index);
    return new Product(rest);
  }

  Product times(Product other) {
    if (factors.isEmpty() || other.factors.isEmpty()) {
      return factors.isEmpty() ? other : this;
    }
    List<Factor> merged = new ArrayList<>(factors.size() + other.factors.size());
    int next = 0;
    for (Factor factor : other.factors) {
      while (next < factors.size() && factors.get(next).atom().id() < factor.atom().id()) {
        merged.add(factors.get(next++));
      }
      boolean shared = next < factors.size() && factors.get(next).atom().id() == factor.atom().id();
      merged.add(shared ? combine(factors.get(next++), factor) : factor);
    }
    merged.addAll(factors.subList(next, factors.size()));
    return new Product(merged);
  }

  private static Factor combine(Factor a, Factor b) {
    int max = (int) Math.min(UNBOUNDED, (long) a.max() + b.max());
    return new Factor(a.atom(), a.min() + b.min(), max);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Product product
        && hash == product.hash
        && factors.equals(product.factors);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
