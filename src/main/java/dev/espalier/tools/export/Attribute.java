package dev.espalier.tools.export;

import dev.espalier.base.Decimals;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.IntFunction;

/**
 * An attribute of the nodes or of the edges.
 *
 * @param values by the number of the node or edge: none, one, or for a list any number
 */
record Attribute(String name, Kind kind, boolean isList, IntFunction<List<String>> values) {
  /** A type, by its names in the two formats that have types. */
  enum Kind {
    TEXT("string", "string"),
    WHOLE("int", "integer"),
    REAL("double", "double"),
    FLAG("boolean", "boolean");

    final String inGraphml;
    final String inCx2;

    Kind(String inGraphml, String inCx2) {
      this.inGraphml = inGraphml;
      this.inCx2 = inCx2;
    }
  }

  static Attribute of(String name, Kind kind, IntFunction<String> value) {
    return new Attribute(name, kind, false, owner -> List.of(value.apply(owner)));
  }

  /** A weight with all its digits, and always with a point, so that no reader takes it as whole. */
  static String real(double value) {
    String digits = new BigDecimal(Decimals.shortest(value)).toPlainString();
    return digits.contains(".") ? digits : digits + ".0";
  }

  /** The value for a format without lists; empty if there is none. */
  String joined(int owner) {
    return String.join("|", values.apply(owner));
  }
}
