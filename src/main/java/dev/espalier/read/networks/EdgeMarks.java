package dev.espalier.read.networks;

import dev.espalier.network.EdgeSink.Direction;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What one cell of a table of edges says: a direction, a sign, or both ends at once. */
final class EdgeMarks {
  private EdgeMarks() {}

  /**
   * The ways in which an edge runs. An effect is null if the edge does not run that way.
   *
   * @param backward from the second end to the first
   */
  record Ways(@Nullable Effect forward, @Nullable Effect backward) {
    static final Ways UNDIRECTED = new Ways(Effect.UNDIRECTED, null);
    static final Ways FORWARD = new Ways(Effect.DIRECTED, null);
  }

  /** An edge as Cytoscape names it: {@code source (type) target}. */
  record Named(String source, String type, String target) {}

  /**
   * Reads a word or an arrow such as {@code <-|}; null if it is neither.
   *
   * @param truths whether the column answers "is it directed?"
   */
  static @Nullable Ways ways(String cell, boolean truths) {
    return switch (cell.toLowerCase(Locale.ROOT)) {
      case "u", "undirected", "both", "bidirectional", "-", "--" -> Ways.UNDIRECTED;
      case "d", "directed", "forward" -> Ways.FORWARD;
      case "reverse", "backward" -> new Ways(null, Effect.DIRECTED);
      case "1", "1.0", "true", "t", "yes" -> truths ? Ways.FORWARD : null;
      case "0", "0.0", "false", "f", "no" -> truths ? Ways.UNDIRECTED : null;
      case "->", "-|", "<-", "|-", "<->", "<-|", "|->", "|-|", "-->", "--|", "<--", "|--" ->
          new Ways(head(cell.charAt(cell.length() - 1)), head(cell.charAt(0)));
      default -> null;
    };
  }

  static Direction direction(Effect effect) {
    return effect.isDirected() ? Direction.DIRECTED : Direction.UNDIRECTED;
  }

  /** The edge type of a sign. Any other word is a type as it stands. */
  static String typeOfSign(String cell) {
    return switch (cell) {
      case "+", "1", "+1", "1.0" -> Effect.ACTIVATION.types().get(0);
      case "-", "−", "-1", "−1", "-1.0" -> Effect.INHIBITION.types().get(0);
      case "0", "0.0", "NA" -> "";
      default -> cell;
    };
  }

  static boolean isSign(String cell) {
    return !typeOfSign(cell).equals(cell);
  }

  /**
   * Splits Cytoscape's name of an edge; null if it is none.
   *
   * @param type what the row gives as its type, which tells the right brackets if names have some
   */
  static @Nullable Named named(String cell, String type) {
    int typed = cell.indexOf(" (" + type + ") ");
    int open = typed >= 0 ? typed : cell.indexOf(" (");
    int close = typed >= 0 ? typed + " (".length() + type.length() : cell.indexOf(") ", open + 1);
    boolean ambiguous = typed < 0 && cell.indexOf(") ", close + 1) >= 0;
    if (open < 1 || close < 0 || ambiguous) {
      return null;
    }
    return new Named(
        cell.substring(0, open).strip(),
        cell.substring(open + " (".length(), close),
        cell.substring(close + ") ".length()).strip());
  }

  private static @Nullable Effect head(char mark) {
    return mark == '-' ? null : mark == '|' ? Effect.INHIBITION : Effect.DIRECTED;
  }
}
