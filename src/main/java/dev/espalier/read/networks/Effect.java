package dev.espalier.read.networks;

import java.util.List;
import java.util.regex.Pattern;

/** What a row says of direction and sign, and the edge types that a grammar asks for it by. */
enum Effect {
  /** From a database that knows no directions, and so needs no types. */
  CONTACT(""),
  UNDIRECTED("undirected"),
  /** With no known sign. */
  DIRECTED("directed"),
  ACTIVATION("activation"),
  INHIBITION("inhibition"),
  BOTH_SIGNS("activation", "inhibition");

  private static final Pattern UP = Pattern.compile("(?i)up[- ]?regulates|MI:223[5-9]");
  private static final Pattern DOWN = Pattern.compile("(?i)down[- ]?regulates|MI:224[0-4]");

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> types;

  Effect(String... types) {
    this.types = List.of(types);
  }

  /** Reads what SIGNOR and PSI-MI share: words such as "up-regulates activity", or their term. */
  static Effect ofStatement(String statement) {
    boolean down = DOWN.matcher(statement).find();
    if (UP.matcher(statement).find()) {
      return down ? BOTH_SIGNS : ACTIVATION;
    }
    return down ? INHIBITION : DIRECTED;
  }

  /** The row is an edge of each. */
  List<String> types() {
    return types;
  }

  boolean isDirected() {
    return this != CONTACT && this != UNDIRECTED;
  }
}
