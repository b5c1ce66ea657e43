package dev.espalier.solver.branch;

import dev.espalier.base.Fixed;
import dev.espalier.solver.bounds.SearchGraph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * A linear demand that a rule makes: so many children at least, or at most, of some symbols. The
 * bounds keep to it by a price, and the trees by the automaton itself.
 */
record ChildCount(BitSet symbols, int count, boolean atLeast) implements Serializable {
  /** An arc notes those that it counts toward in one byte. */
  static final int MOST_PER_RULE = Byte.SIZE;

  /** What a child that counts adds to the side that must not be negative. */
  int sign() {
    return atLeast ? 1 : -1;
  }

  /** Some demands of the automaton that begins in that state, and takes those symbols. */
  static ChildCount[] of(RuleTable table, int start, BitSet all, int maxSize) {
    List<ChildCount> found = new ArrayList<>();
    int most = most(table, start, all, maxSize);
    if (most < maxSize - 1 && most > 0) {
      found.add(new ChildCount(all, most, false));
    }
    int demanded = 0;
    // Sets that share no symbol, each as small as it can be while no tree does without it.
    for (BitSet rest = (BitSet) all.clone(); !rest.isEmpty() && least(table, start, rest) > 0; ) {
      BitSet needed = (BitSet) rest.clone();
      for (int symbol = rest.nextSetBit(0); symbol >= 0; symbol = rest.nextSetBit(symbol + 1)) {
        needed.clear(symbol);
        needed.set(symbol, least(table, start, needed) == 0);
      }
      if (needed.isEmpty()) {
        break; // The rule never stops.
      }
      found.add(new ChildCount(needed, least(table, start, needed), true));
      demanded += found.get(found.size() - 1).count;
      rest.andNot(needed);
    }
    if (!all.isEmpty() && least(table, start, all) > demanded) {
      found.add(new ChildCount(all, least(table, start, all), true));
    }
    for (int symbol = all.nextSetBit(0); symbol >= 0; symbol = all.nextSetBit(symbol + 1)) {
      BitSet one = new BitSet();
      one.set(symbol);
      int ofOne = most(table, start, one, maxSize);
      if (ofOne < most) {
        found.add(new ChildCount(one, ofOne, false));
      }
    }
    return found.subList(0, Math.min(found.size(), MOST_PER_RULE)).toArray(new ChildCount[0]);
  }

  /** The fewest children of these symbols with which the automaton stops; 1 if it never does. */
  private static int least(RuleTable table, int start, BitSet symbols) {
    BitSet seen = new BitSet();
    IntArrayList level = IntArrayList.of(start);
    for (int count = 0; !level.isEmpty(); count++) {
      IntArrayList next = new IntArrayList();
      for (int i = 0; i < level.size(); i++) {
        int state = level.getInt(i);
        if (Fixed.exists(table.stopScore[state])) {
          return count;
        }
        for (int t = table.firstTransition[state];
            t < table.firstTransition[state + 1] && !seen.get(state);
            t++) {
          (symbols.get(table.symbol[t]) ? next : level).add(table.nextState[t]);
        }
        seen.set(state);
      }
      level = next;
    }
    return 1;
  }

  /** The most children of these symbols that it can take, up to all that a tree has room for. */
  private static int most(RuleTable table, int start, BitSet symbols, int maxSize) {
    BitSet level = new BitSet();
    level.set(start);
    for (int count = 0; count < maxSize - 1; count++) {
      BitSet next = new BitSet();
      IntArrayList open = IntArrayList.wrap(SearchGraph.members(level));
      BitSet seen = (BitSet) level.clone();
      while (!open.isEmpty()) {
        int state = open.popInt();
        for (int t = table.firstTransition[state]; t < table.firstTransition[state + 1]; t++) {
          if (symbols.get(table.symbol[t])) {
            next.set(table.nextState[t]);
          } else if (!seen.get(table.nextState[t])) {
            seen.set(table.nextState[t]);
            open.add(table.nextState[t]);
          }
        }
      }
      if (next.isEmpty()) {
        return count;
      }
      if (next.equals(level)) {
        break;
      }
      level = next;
    }
    return maxSize - 1;
  }
}
