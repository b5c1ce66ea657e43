package dev.espalier.grammar;

import dev.espalier.network.Labels;
import dev.espalier.network.Network;
import java.util.BitSet;
import java.util.List;

/**
 * The vertices of which a quantity compares with a number in some way.
 *
 * @param quantity one of {@link #QUANTITIES}
 * @param sign one of {@link #SIGNS}
 * @param number as it was written
 */
record Comparison(String quantity, String sign, String number) implements Formula {
  static final List<String> QUANTITIES = List.of("weight", "degree", "labels");

  /** No sign stands after one that begins it. */
  static final List<String> SIGNS = List.of("<=", ">=", "==", "!=", "<", ">", "=");

  @Override
  public BitSet matches(Network network, Labels labels) {
    double[] values = values(network, labels);
    double limit = Double.parseDouble(number);
    BitSet vertices = new BitSet();
    for (int vertex = 0; vertex < values.length; vertex++) {
      vertices.set(vertex, holds(values[vertex], limit));
    }
    return vertices;
  }

  private double[] values(Network network, Labels labels) {
    double[] values = new double[network.vertexCount()];
    if (quantity.equals("labels")) {
      for (String label : labels.names()) {
        labels.verticesWith(label).stream().forEach(vertex -> values[vertex]++);
      }
    } else {
      for (int vertex = 0; vertex < values.length; vertex++) {
        values[vertex] = quantity.equals("weight") ? labels.weight(vertex) : network.degree(vertex);
      }
    }
    return values;
  }

  private boolean holds(double value, double limit) {
    return switch (sign) {
      case "<" -> value < limit;
      case "<=" -> value <= limit;
      case ">" -> value > limit;
      case ">=" -> value >= limit;
      case "!=" -> value != limit;
      default -> value == limit;
    };
  }

  @Override
  public String operand() {
    return quantity + " " + sign + " " + number;
  }

  @Override
  public String toString() {
    return "[" + operand() + "]";
  }
}
