package dev.espalier.grammar;

import dev.espalier.grammar.CurriedGrammar.Accept;
import dev.espalier.grammar.CurriedGrammar.Seed;
import dev.espalier.grammar.CurriedGrammar.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** The trees that a curried grammar derives, apart from any network: their sizes, and examples. */
final class DerivableTrees {
  private static final int DRAWS_PER_SIZE = 8;
  private static final int EXAMPLES_PER_SIZE = 2;

  private final CurriedGrammar grammar;

  /** By head: bit n is set if it has a tree of n vertices. */
  private final BitSet[] treeSizes;

  /** By state: bit n is set if further children of n vertices in all lead to acceptance. */
  private final BitSet[] restSizes;

  DerivableTrees(CurriedGrammar grammar) {
    this.grammar = grammar;
    treeSizes = new BitSet[grammar.heads().size()];
    restSizes = new BitSet[grammar.stateHeads().size()];
    Arrays.setAll(treeSizes, head -> new BitSet());
    Arrays.setAll(restSizes, state -> new BitSet());
    for (Accept accept : grammar.accepts()) {
      restSizes[accept.state()].set(0);
    }
    for (int size = 1; size <= grammar.maxSize(); size++) {
      for (Seed seed : grammar.seeds()) {
        if (restSizes[seed.state()].get(size - 1)) {
          treeSizes[grammar.stateHeads().get(seed.state())].set(size);
        }
      }
      for (Step step : grammar.steps()) {
        for (int childSize = 1;
            childSize <= size && !restSizes[step.from()].get(size);
            childSize++) {
          if (fits(step, childSize, size)) {
            restSizes[step.from()].set(size);
          }
        }
      }
    }
  }

  BitSet sizes() {
    return (BitSet) treeSizes[0].clone();
  }

  List<String> examples(int count) {
    Random random = new Random(1);
    Set<String> examples = new LinkedHashSet<>();
    for (int size = 1; size <= grammar.maxSize(); size++) {
      int wanted = Math.min(count, examples.size() + EXAMPLES_PER_SIZE);
      int draws = treeSizes[0].get(size) ? DRAWS_PER_SIZE : 0;
      for (int draw = 0; draw < draws && examples.size() < wanted; draw++) {
        examples.add(draw(0, size, random));
      }
    }
    return List.copyOf(examples);
  }

  /** A random tree of the head, which must have one of that size. */
  private String draw(int head, int size, Random random) {
    List<Seed> seeds = new ArrayList<>();
    for (Seed seed : grammar.seeds()) {
      if (grammar.stateHeads().get(seed.state()) == head && restSizes[seed.state()].get(size - 1)) {
        seeds.add(seed);
      }
    }
    Seed seed = seeds.get(random.nextInt(seeds.size()));
    List<String> children = new ArrayList<>();
    int state = seed.state();
    int rest = size - 1;
    while (rest > 0) {
      List<Branch> branches = branches(state, rest);
      Branch branch = branches.get(random.nextInt(branches.size()));
      Step step = branch.step();
      children.add(step.edgePrefix() + draw(step.child(), branch.size(), random));
      state = step.to();
      rest -= branch.size();
    }
    Collections.sort(children);
    return seed.test() + (children.isEmpty() ? "" : "(" + String.join(", ", children) + ")");
  }

  private List<Branch> branches(int state, int rest) {
    List<Branch> branches = new ArrayList<>();
    for (Step step : grammar.steps()) {
      for (int childSize = 1; step.from() == state && childSize <= rest; childSize++) {
        if (fits(step, childSize, rest)) {
          branches.add(new Branch(step, childSize));
        }
      }
    }
    return branches;
  }

  /** Whether the step can take a child of that size, out of {@code rest} vertices still to come. */
  private boolean fits(Step step, int childSize, int rest) {
    return treeSizes[step.child()].get(childSize) && restSizes[step.to()].get(rest - childSize);
  }

  private record Branch(Step step, int size) {}
}
