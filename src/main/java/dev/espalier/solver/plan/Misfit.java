package dev.espalier.solver.plan;

import dev.espalier.base.InputException;
import dev.espalier.base.Words;
import dev.espalier.grammar.CurriedGrammar;
import dev.espalier.grammar.CurriedGrammar.Seed;
import dev.espalier.grammar.CurriedGrammar.Step;
import dev.espalier.grammar.Grammar;
import dev.espalier.network.Labels;
import dev.espalier.network.Network;
import dev.espalier.network.NetworkBuilder;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Says why a network has no tree of a grammar, whatever the scores. It names what the data lack if
 * the grammar cannot do without it, and a remedy only if a tree is found with that remedy.
 */
final class Misfit {
  /** How many vertices above -m a tree is looked for. */
  private static final int MORE_VERTICES = 20;

  private final Grammar grammar;
  private final CurriedGrammar curried;
  private final Network network;
  private final Labels labels;
  private final List<BitSet> passing;

  Misfit(Grammar grammar, CurriedGrammar curried, Network network, Labels labels) {
    this.grammar = grammar;
    this.curried = curried;
    this.network = network;
    this.labels = labels;
    passing = Fits.passing(curried, network, labels);
  }

  Fits fits() {
    return new Fits(curried, network, passing);
  }

  /** The cause and its remedy, given that those fits hold no tree. */
  String why(Fits fits) {
    return tooSmall()
        .or(this::unpassedTests)
        .or(this::absentTypes)
        .or(this::direction)
        .or(() -> fits.repeatedVertex().map(Misfit::repeated))
        .or(this::unjoinedPair)
        .orElseGet(() -> unmetRule(fits));
  }

  private Optional<String> tooSmall() {
    int size = Math.min(Grammar.MAX_SIZE, curried.maxSize() + MORE_VERTICES);
    int enough = 0;
    // Halves the range between a size that has no tree and one that has.
    for (int tooFew = curried.maxSize(); size > tooFew; size = (tooFew + enough) / 2) {
      if (hasTreeOfUpTo(size)) {
        enough = size;
      } else {
        tooFew = size;
      }
    }
    return enough == 0
        ? Optional.empty()
        : Optional.of("A tree of " + enough + " vertices fits. Raise -m.");
  }

  private boolean hasTreeOfUpTo(int size) {
    CurriedGrammar larger;
    try {
      larger = grammar.curry(size);
    } catch (InputException tooManyStates) {
      return false;
    }
    return hasTree(larger, network, Fits.passing(larger, network, labels));
  }

  private Optional<String> unpassedTests() {
    List<Seed> usable = new ArrayList<>();
    Set<String> tests = new LinkedHashSet<>();
    for (int i = 0; i < passing.size(); i++) {
      Seed seed = curried.seeds().get(i);
      if (passing.get(i).isEmpty()) {
        tests.add(seed.test().toString());
      } else {
        usable.add(seed);
      }
    }
    return with(usable, curried.steps()).sizes().isEmpty()
        ? Optional.of(
            "Each tree needs a test that no vertex passes: "
                + Words.examples(tests)
                + ". Check the labels against the grammar.")
        : Optional.empty();
  }

  private Optional<String> absentTypes() {
    Set<String> absent = new LinkedHashSet<>();
    curried.steps().forEach(step -> absent.add(step.edgeType()));
    absent.remove(CurriedGrammar.ANY_EDGE);
    network.types().forEach(absent::remove);
    return needs(step -> absent.contains(step.edgeType()))
        ? Optional.of(
            "Each tree needs an edge type that the network lacks: "
                + Words.examples(absent)
                + (network.types().isEmpty()
                    ? ". Its edges have no types."
                    : ". Its types are " + Words.examples(network.types()) + "."))
        : Optional.empty();
  }

  private Optional<String> direction() {
    if (!network.isDirected()) {
      return Optional.empty();
    }
    NetworkBuilder builder = new NetworkBuilder(false);
    for (int vertex = 0; vertex < network.vertexCount(); vertex++) {
      for (int arc = network.firstArc(vertex); arc < network.firstArc(vertex + 1); arc++) {
        String type =
            network.type(arc) == Network.UNTYPED ? "" : network.types().get(network.type(arc));
        builder.add(network.name(vertex), network.name(network.target(arc)), 1, type);
      }
    }
    Network undirected = builder.build();
    List<BitSet> renumbered = new ArrayList<>();
    for (BitSet vertices : passing) {
      BitSet same = new BitSet();
      vertices.stream()
          .map(vertex -> undirected.vertex(network.name(vertex)))
          .filter(vertex -> vertex >= 0)
          .forEach(same::set);
      renumbered.add(same);
    }
    return hasTree(curried, undirected, renumbered)
        ? Optional.of(
            "Trees fit only against the direction of an edge. Check that parents are the edges' sources, or drop --directed.")
        : Optional.empty();
  }

  private static String repeated(String vertex) {
    return "The rules can be met only by using a vertex twice, such as "
        + vertex
        + ", but a tree holds each vertex once. Ask for fewer children, or loosen a test.";
  }

  private Optional<String> unjoinedPair() {
    List<Step> unjoined = curried.steps().stream().filter(step -> !isJoined(step)).toList();
    if (!needs(unjoined::contains)) {
      return Optional.empty();
    }
    Step shown =
        unjoined.stream().filter(step -> needs(step::equals)).findFirst().orElse(unjoined.get(0));
    return Optional.of(
        "No edge"
            + (shown.edgeType().isEmpty() ? "" : " of type " + shown.edgeType())
            + " leads from a vertex that passes "
            + tests(curried.stateHeads().get(shown.from()))
            + " to one that passes "
            + tests(shown.child())
            + ". Loosen that rule, or allow a vertex between them, as in a(_(b)).");
  }

  private boolean isJoined(Step step) {
    BitSet children = vertices(step.child());
    BitSet parents = vertices(curried.stateHeads().get(step.from()));
    int type = network.types().indexOf(step.edgeType());
    for (int v = parents.nextSetBit(0); v >= 0; v = parents.nextSetBit(v + 1)) {
      for (int arc = network.firstArc(v); arc < network.firstArc(v + 1); arc++) {
        if (children.get(network.target(arc))
            && (step.edgeType().isEmpty() || (type >= 0 && type == network.type(arc)))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Blames a head without a fit whose children all have one, or else the start symbol. */
  private String unmetRule(Fits fits) {
    int blamed = 0;
    for (int head = 1; head < curried.heads().size(); head++) {
      int parent = head;
      boolean childrenFit =
          curried.steps().stream()
              .filter(
                  step -> curried.stateHeads().get(step.from()) == parent && step.child() != parent)
              .allMatch(step -> fits.hasFit(step.child()));
      if (!fits.hasFit(head) && childrenFit && needs(step -> step.child() == parent)) {
        blamed = head;
      }
    }
    return "No vertex that passes "
        + tests(blamed)
        + " has all the children that "
        + curried.heads().get(blamed)
        + " needs. Loosen the rules.";
  }

  /** The vertices that pass the test of some rule for the head. */
  private BitSet vertices(int head) {
    BitSet vertices = new BitSet();
    for (int i = 0; i < passing.size(); i++) {
      if (curried.stateHeads().get(curried.seeds().get(i).state()) == head) {
        vertices.or(passing.get(i));
      }
    }
    return vertices;
  }

  private String tests(int head) {
    return String.join(
        " or ",
        curried.seeds().stream()
            .filter(seed -> curried.stateHeads().get(seed.state()) == head)
            .map(seed -> seed.test().toString())
            .distinct()
            .toList());
  }

  /** Whether every tree of the grammar takes one of those steps. */
  private boolean needs(Predicate<Step> steps) {
    return with(curried.seeds(), curried.steps().stream().filter(steps.negate()).toList())
        .sizes()
        .isEmpty();
  }

  private CurriedGrammar with(List<Seed> seeds, List<Step> steps) {
    return new CurriedGrammar(
        curried.maxSize(), curried.heads(), curried.stateHeads(), seeds, steps, curried.accepts());
  }

  private static boolean hasTree(CurriedGrammar rules, Network graph, List<BitSet> passing) {
    return new Fits(rules, graph, passing).findTree(1) == Fits.Answer.TREE;
  }
}
