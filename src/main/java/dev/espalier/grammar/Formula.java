package dev.espalier.grammar;

import dev.espalier.network.Labels;
import dev.espalier.network.Network;
import java.util.BitSet;
import java.util.List;
import java.util.StringJoiner;

/** A vertex test as a grammar writes it. Each one prints in that syntax. */
sealed interface Formula extends VertexTest
    permits Formula.Any, Formula.Label, Formula.Vertex, Formula.Not, Formula.Junction, Comparison {
  /** The text inside square brackets, safe to use as an operand. */
  default String operand() {
    return toString();
  }

  /** Quotes a name if the syntax needs that. */
  static String quote(String name) {
    return Cursor.isBareWord(name)
        ? name
        : '"' + name.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  /** Every vertex. */
  record Any() implements Formula {
    @Override
    public BitSet matches(Network network, Labels labels) {
      BitSet all = new BitSet();
      all.set(0, network.vertexCount());
      return all;
    }

    @Override
    public String toString() {
      return "_";
    }
  }

  /** The vertices that have a label. */
  record Label(String label) implements Formula {
    @Override
    public BitSet matches(Network network, Labels labels) {
      return labels.verticesWith(label);
    }

    @Override
    public String toString() {
      return quote(label);
    }
  }

  /** The one vertex of a name. */
  record Vertex(String name) implements Formula {
    @Override
    public BitSet matches(Network network, Labels labels) {
      BitSet named = new BitSet();
      int vertex = network.vertex(name);
      if (vertex >= 0) {
        named.set(vertex);
      }
      return named;
    }

    @Override
    public String operand() {
      return "=" + quote(name);
    }

    @Override
    public String toString() {
      return "[" + operand() + "]";
    }
  }

  /** The vertices that fail a test. */
  record Not(Formula negated) implements Formula {
    @Override
    public BitSet matches(Network network, Labels labels) {
      BitSet vertices = negated.matches(network, labels);
      vertices.flip(0, network.vertexCount());
      return vertices;
    }

    @Override
    public String operand() {
      return negated instanceof Comparison
          ? "!(" + negated.operand() + ")"
          : "!" + negated.operand();
    }

    @Override
    public String toString() {
      return "[" + operand() + "]";
    }
  }

  /** The vertices that pass all of some tests, or else any of them. */
  record Junction(boolean needsAll, List<Formula> parts) implements Formula {
    @Override
    public BitSet matches(Network network, Labels labels) {
      BitSet vertices = parts.get(0).matches(network, labels);
      for (Formula part : parts.subList(1, parts.size())) {
        if (needsAll) {
          vertices.and(part.matches(network, labels));
        } else {
          vertices.or(part.matches(network, labels));
        }
      }
      return vertices;
    }

    @Override
    public String operand() {
      return between("(", ")");
    }

    @Override
    public String toString() {
      return between("[", "]");
    }

    private String between(String open, String close) {
      StringJoiner text = new StringJoiner(needsAll ? " & " : " | ", open, close);
      for (Formula part : parts) {
        text.add(part.operand());
      }
      return text.toString();
    }
  }
}
