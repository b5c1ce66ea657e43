package dev.espalier.grammar;

import dev.espalier.base.InputException;
import dev.espalier.network.Labels;
import dev.espalier.network.Network;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.OptionalLong;

/**
 * A weighted regular tree grammar over unordered trees (Smoly et al., J. Comput. Biol., 2016), in
 * which every head has a rule. Immutable, and safe to share.
 */
public final class Grammar implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The most vertices that a grammar can be curried for. */
  public static final int MAX_SIZE = 500;

  private final transient GrammarText source;
  private final transient Vocabulary vocabulary = new Vocabulary();
  private final transient List<Rule> rules;
  private final transient SmallestTrees smallest;

  private final Written written;

  /** What travels in place of a grammar. */
  private record Written(String text, String sourceName) implements Serializable {
    private Object readResolve() {
      return new Grammar(this);
    }
  }

  private Grammar(Written written) {
    this.written = written;
    this.source = new GrammarText(written.sourceName(), written.text());
    this.rules = RuleParser.parse(source, vocabulary);
    this.smallest = new SmallestTrees(rules, vocabulary.heads().size());
  }

  /**
   * Reads rules in Espalier's syntax or in RTGnet's curried one.
   *
   * @param sourceName what errors and warnings call the text, such as the path of its file
   * @throws InputException at the first fault, with its line and column
   */
  public static Grammar parse(String text, String sourceName) {
    return new Grammar(new Written(text, sourceName));
  }

  /** The rules as they were written, each on one line and without comments. */
  public List<String> rules() {
    List<String> heads = vocabulary.heads();
    List<String> texts = new ArrayList<>();
    for (Rule rule : rules) {
      if (vocabulary.defined.contains(heads.get(rule.head()))) {
        texts.add(rule.text());
      }
    }
    return texts;
  }

  /** Whether some rule has the form {@code A -> B@C}, as in RTGnet's files. */
  public boolean isCurried() {
    for (Rule rule : rules) {
      if (rule instanceof Rule.Extension) {
        return true;
      }
    }
    return false;
  }

  /** The children that are written as bare names and have no rule, and so stand for labels. */
  public List<String> bareLabels() {
    return List.copyOf(vocabulary.ruleless.keySet());
  }

  /**
   * Returns this grammar, if each of its {@link #bareLabels} is one of these.
   *
   * @throws InputException at the first that is not, since it may be a head that lacks its rule
   */
  public Grammar requireLabels(Collection<String> labelNames) {
    for (String name : vocabulary.ruleless.keySet()) {
      if (!labelNames.contains(name)) {
        List<String> similar = new ArrayList<>(vocabulary.defined);
        similar.addAll(labelNames);
        throw source.error(
            vocabulary.ruleless.getOrDefault(name, 0),
            RuleParser.lacksRule(name, ", and no vertex has such a label", similar));
      }
    }
    return this;
  }

  /**
   * As {@link #requireLabels} where the labels are unknown: only a name with a capital first must
   * have a rule.
   */
  public Grammar requireLikelyHeads() {
    for (String name : vocabulary.ruleless.keySet()) {
      if (Character.isUpperCase(name.charAt(0)) && Cursor.isHead(name)) {
        throw source.error(
            vocabulary.ruleless.getOrDefault(name, 0),
            RuleParser.lacksRule(name, "", vocabulary.defined)
                + " If it is a label, give --labels or write ["
                + name
                + "].");
      }
    }
    return this;
  }

  /** The number of vertices in the smallest tree, or empty if the grammar derives none. */
  public OptionalLong smallestSize() {
    long size = smallest.of(0);
    return size == SmallestTrees.NONE ? OptionalLong.empty() : OptionalLong.of(size);
  }

  /** As {@link #curry(int, double)}, for a search in which higher rule scores are better. */
  public CurriedGrammar curry(int maxSize) {
    return curry(maxSize, 1);
  }

  /**
   * Returns minimal automata that agree with the rules on trees of up to {@code maxSize} vertices.
   *
   * @param ruleFactor what the search multiplies rule scores by. It is not applied here, but its
   *     sign decides which is the best of the ways in which curried rules attach the same children.
   * @throws InputException if the size is out of range, or the automata would be too large
   */
  public CurriedGrammar curry(int maxSize, double ruleFactor) {
    if (maxSize < 1 || maxSize > MAX_SIZE) {
      throw new InputException(
          "A tree may have from 1 to " + MAX_SIZE + " vertices, not " + maxSize + ". Change -m.");
    }
    return new Currier(source, vocabulary.heads(), rules, smallest, maxSize, ruleFactor < 0)
        .curry();
  }

  /** Names the heads that are unreachable or unproductive, each with its place. */
  public List<String> warnings() {
    return new Warnings(source, vocabulary).aboutHeads(rules, smallest);
  }

  /**
   * Names the labels, vertices, edge types and directions that the grammar asks for and the data
   * lack.
   */
  public List<String> warnings(Network network, Labels labels) {
    List<String> warnings = new ArrayList<>(labelWarnings(labels.names()));
    warnings.addAll(networkWarnings(network));
    warnings.addAll(directionWarnings(network));
    return warnings;
  }

  /** The part of {@link #warnings(Network, Labels)} that needs no network. */
  public List<String> labelWarnings(List<String> labelNames) {
    return new Warnings(source, vocabulary).aboutLabels(labelNames);
  }

  /** The part of {@link #warnings(Network, Labels)} on vertices and edge types. */
  public List<String> networkWarnings(Network network) {
    return new Warnings(source, vocabulary).aboutNetwork(network);
  }

  /** The part of {@link #warnings(Network, Labels)} on a missing {@code --directed}. */
  public List<String> directionWarnings(Network network) {
    return new Warnings(source, vocabulary).aboutDirection(network);
  }

  private Object writeReplace() {
    return written;
  }

  /** The vertices that the rules name, or ask for by a label that no other vertex has. */
  public BitSet singledOut(Network network, Labels labels) {
    BitSet vertices = new BitSet();
    for (String name : vocabulary.vertices.keySet()) {
      vertices.or(new Formula.Vertex(name).matches(network, labels));
    }
    for (String label : vocabulary.labels.keySet()) {
      BitSet carriers = labels.verticesWith(label);
      if (carriers.cardinality() == 1) {
        vertices.or(carriers);
      }
    }
    return vertices;
  }
}
