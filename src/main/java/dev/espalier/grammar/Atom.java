package dev.espalier.grammar;

import java.util.BitSet;

/** What a {@link Product} repeats. An {@link Algebra} gives each distinct atom its own id. */
sealed interface Atom {
  int id();

  /** The fewest vertices in the subtrees of one repetition. */
  int fewestVertices();

  /** The score of a repetition without children, or {@link Sum#REFUSED}. */
  long emptyScore();

  /** One child: a letter of the automata's alphabet. */
  record Letter(int id, int head, String edgeType, int fewestVertices) implements Atom {
    @Override
    public long emptyScore() {
      return Sum.REFUSED;
    }
  }

  /**
   * A sum in parentheses.
   *
   * @param letters the ids of the letters in it, at any depth
   */
  record Group(int id, Sum sum, BitSet letters, int fewestVertices, long emptyScore)
      implements Atom {}
}
