package dev.espalier.grammar;

import static dev.espalier.grammar.Children.Repeat.UNBOUNDED;

import dev.espalier.grammar.Atom.Group;
import dev.espalier.grammar.Atom.Letter;
import dev.espalier.grammar.Product.Factor;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Scored regular expressions over multisets of children, and their derivatives.
 *
 * <p>The derivative of E by a child c matches what E matches with one c taken out. Order does not
 * matter, so c may come from any factor: d(E F) = d(E) F | E d(F), and d(E{n,m}) = d(E) E{n-1,m-1}.
 * Keeping the alternatives apart, as the terms of a {@link Sum}, makes equal derivatives easy to
 * recognize.
 *
 * <p>Every result is exact on multisets whose subtrees can fit in {@code room} vertices. Only
 * curried rules put scores here, and they never repeat something that can be empty; so a repetition
 * without children never has a score.
 */
final class Algebra {
  /** Matches only the lack of children. */
  static final Sum NO_CHILDREN = Sum.of(Product.EMPTY, 0);

  /** What making a product costs, in factors, beside the factors themselves. */
  private static final int PRODUCT_WORK = 8;

  private final SmallestTrees smallest;
  private final int room;
  private final CurryingLimits limits;
  private final List<Atom> atoms = new ArrayList<>();
  private final Map<String, Letter> letters = new HashMap<>();
  private final Map<Sum, Group> groups = new HashMap<>();
  private final Map<Integer, Product> groupStars = new HashMap<>();
  private final Map<Long, Sum> groupDerivatives = new HashMap<>();

  Algebra(SmallestTrees smallest, int room, CurryingLimits limits) {
    this.smallest = smallest;
    this.room = room;
    this.limits = limits;
  }

  Sum of(Children children) {
    if (children instanceof Children.Child child) {
      return child(child.head(), child.edgeType());
    }
    if (children instanceof Children.Repeat repeat) {
      return repeat(of(repeat.body()), repeat.min(), repeat.max());
    }
    if (children instanceof Children.Choice choice) {
      Sum.Builder options = new Sum.Builder();
      for (Children option : choice.options()) {
        options.addAll(of(option), 0);
      }
      return options.build();
    }
    Sum all = NO_CHILDREN;
    for (Children part : ((Children.Sequence) children).parts()) {
      all = both(all, of(part));
    }
    return all;
  }

  Sum child(int head, String edgeType) {
    if (smallest.of(head) > room) {
      return Sum.NOTHING;
    }
    String key = head + " " + edgeType;
    Letter letter = letters.get(key);
    if (letter == null) {
      letter = new Letter(atoms.size(), head, edgeType, (int) smallest.of(head));
      letters.put(key, letter);
      atoms.add(letter);
    }
    return Sum.of(Product.of(letter, 1, 1), 0);
  }

  Sum either(Sum a, Sum b) {
    limits.spend(PRODUCT_WORK * (a.terms().size() + b.terms().size()));
    return new Sum.Builder().addAll(a, 0).addAll(b, 0).build();
  }

  Sum both(Sum a, Sum b) {
    if (a.isNothing() || b.isNothing() || a.fewestVertices() + b.fewestVertices() > room) {
      return Sum.NOTHING;
    }
    Map.Entry<Product, Long> left = asOneTerm(a);
    Map.Entry<Product, Long> right = asOneTerm(b);
    return Sum.of(times(left.getKey(), right.getKey()), left.getValue() + right.getValue());
  }

  Sum repeat(Sum body, int min, int max) {
    if (body.isNothing()) {
      return min == 0 ? NO_CHILDREN : Sum.NOTHING;
    }
    int fewest = body.fewestVertices();
    if (min * fewest > room) {
      return Sum.NOTHING;
    }
    // A count that the room can never exceed need not be kept.
    boolean unbounded = max >= room / Math.max(1, fewest);
    return Sum.of(power(asAtom(body), fewest == 0 ? 0 : min, unbounded ? UNBOUNDED : max), 0);
  }

  /** The letters by which the sum may have a derivative. */
  List<Letter> letters(Sum sum) {
    BitSet ids = letterIds(sum);
    List<Letter> found = new ArrayList<>();
    for (int id = ids.nextSetBit(0); id >= 0; id = ids.nextSetBit(id + 1)) {
      found.add((Letter) atoms.get(id));
    }
    return found;
  }

  /** The derivative, without the terms that need more than {@code roomLeft} vertices. */
  Sum derivative(Sum sum, Letter letter, int roomLeft) {
    Sum.Builder derivative = new Sum.Builder();
    for (Map.Entry<Product, Long> term : sum.terms()) {
      Product product = term.getKey();
      limits.spend(product.factors().size());
      for (int index : factorsToTakeFrom(product, letter)) {
        Factor factor = product.factors().get(index);
        Product rest = times(product.without(index), oneFewer(factor));
        for (Map.Entry<Product, Long> opened : derivative(factor.atom(), letter).terms()) {
          if (rest.fewestVertices() + opened.getKey().fewestVertices() <= roomLeft) {
            derivative.add(times(rest, opened.getKey()), term.getValue() + opened.getValue());
          }
        }
      }
    }
    return derivative.build();
  }

  private Sum derivative(Atom atom, Letter letter) {
    if (!(atom instanceof Group group)) {
      return NO_CHILDREN;
    }
    long key = (long) group.id() * Integer.MAX_VALUE + letter.id();
    Sum derivative = groupDerivatives.get(key);
    if (derivative == null) {
      derivative = derivative(group.sum(), letter, room - letter.fewestVertices());
      groupDerivatives.put(key, derivative);
    }
    return derivative;
  }

  /**
   * Equal children are interchangeable, so a factor that must have the letter can give it alone.
   */
  private static List<Integer> factorsToTakeFrom(Product product, Letter letter) {
    List<Integer> indexes = new ArrayList<>();
    for (int index = 0; index < product.factors().size(); index++) {
      Factor factor = product.factors().get(index);
      boolean isLetter = factor.atom().id() == letter.id();
      if (isLetter && factor.min() > 0) {
        return List.of(index);
      }
      if (isLetter || (factor.atom() instanceof Group group && group.letters().get(letter.id()))) {
        indexes.add(index);
      }
    }
    return indexes;
  }

  private Product oneFewer(Factor factor) {
    int max = factor.max() == UNBOUNDED ? UNBOUNDED : factor.max() - 1;
    return power(factor.atom(), Math.max(0, factor.min() - 1), max);
  }

  private Product power(Atom atom, int min, int max) {
    return min == 0 && max == UNBOUNDED && atom instanceof Group group
        ? star(group)
        : Product.of(atom, min, max);
  }

  /** Splits a star as far as it goes, since (A | B+)* = A* B* where order does not matter. */
  private Product star(Group group) {
    Product star = groupStars.get(group.id());
    if (star != null) {
      return star;
    }
    star = Product.EMPTY;
    for (Map.Entry<Product, Long> term : group.sum().terms()) {
      if (term.getValue() == 0 && repeatsEachAtomFreely(term.getKey())) {
        for (Factor factor : term.getKey().factors()) {
          star = times(star, power(factor.atom(), 0, UNBOUNDED));
        }
      } else {
        star = times(star, Product.of(group(Sum.of(term.getKey(), term.getValue())), 0, UNBOUNDED));
      }
    }
    groupStars.put(group.id(), star);
    return star;
  }

  /** Whether the product matches each of its atoms alone, as {@code A+} and {@code A? B*} do. */
  private static boolean repeatsEachAtomFreely(Product product) {
    int mostNeeded = product.factors().size() == 1 ? 1 : 0;
    for (Factor factor : product.factors()) {
      if (factor.min() > mostNeeded) {
        return false;
      }
    }
    return true;
  }

  private Map.Entry<Product, Long> asOneTerm(Sum sum) {
    return sum.terms().size() == 1
        ? sum.terms().iterator().next()
        : Map.entry(Product.of(group(sum), 1, 1), 0L);
  }

  private Atom asAtom(Sum sum) {
    Map.Entry<Product, Long> term = asOneTerm(sum);
    List<Factor> factors = term.getKey().factors();
    boolean isOneAtom =
        factors.size() == 1 && factors.get(0).min() == 1 && factors.get(0).max() == 1;
    return isOneAtom && term.getValue() == 0 ? factors.get(0).atom() : group(sum);
  }

  private Group group(Sum sum) {
    Group group = groups.get(sum);
    if (group == null) {
      group = new Group(atoms.size(), sum, letterIds(sum), sum.fewestVertices(), sum.emptyScore());
      groups.put(sum, group);
      atoms.add(group);
    }
    return group;
  }

  private static BitSet letterIds(Sum sum) {
    BitSet ids = new BitSet();
    for (Map.Entry<Product, Long> term : sum.terms()) {
      for (Factor factor : term.getKey().factors()) {
        if (factor.atom() instanceof Group group) {
          ids.or(group.letters());
        } else {
          ids.set(factor.atom().id());
        }
      }
    }
    return ids;
  }

  private Product times(Product a, Product b) {
    limits.spend(PRODUCT_WORK + a.factors().size() + b.factors().size());
    return a.times(b);
  }
}
