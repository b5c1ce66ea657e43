package dev.espalier.solver.forest;

import dev.espalier.solver.Threshold;
import dev.espalier.solver.bounds.Choices;
import dev.espalier.solver.bounds.SearchGraph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.Optional;

/**
 * Spells out, from the roots down, the {@link Choices} that the bounds cannot rule out.
 *
 * <p>Goals are met in order of falling size and then of rising position, so each is met after all
 * that lead to it, when the lowest score that any of them needs of it is known. That is the outside
 * bound, computed only where it matters: the time is in proportion to what survives.
 */
public final class Unfolding implements Choices.Sink {
  private final Choices choices;
  private final ForestBuilder builder;

  /** By size: each goal's name, and the names that wait to be met. */
  private final Long2IntOpenHashMap[] nameOf;

  private final IntArrayList[] waiting;

  /** By name: the goal, the lowest score asked of it, and the next name at the same position. */
  private long[] goals = new long[256];

  private long[] asked = new long[256];
  private int[] nextInLine = new int[256];
  private int names = 1;

  /** What is asked of the goal whose choices are being heard. */
  private long needed;

  private Unfolding(Choices choices, ForestBuilder builder) {
    this.choices = choices;
    this.builder = builder;
    nameOf = new Long2IntOpenHashMap[choices.bounds.maxSize];
    waiting = new IntArrayList[nameOf.length];
    for (int size = 1; size < nameOf.length; size++) {
      nameOf[size] = new Long2IntOpenHashMap();
      waiting[size] = new IntArrayList();
    }
  }

  /** Returns the forest for the threshold, or nothing if it would have too many choices. */
  public static Optional<Forest> of(
      Choices choices, Threshold threshold, int maxChoices, ForestBuilder builder) {
    builder.clear();
    return new Unfolding(choices, builder).unfold(threshold, maxChoices);
  }

  private Optional<Forest> unfold(Threshold threshold, int maxChoices) {
    SearchGraph graph = choices.bounds.graph;
    int maxSize = choices.bounds.maxSize;
    int[] roots = new int[maxSize + 1];
    for (int size = 1; size <= maxSize; size++) {
      needed = threshold.needed(size);
      for (int root : choices.bounds.roots(size, needed)) {
        choices.expandRoot(root, size, needed, this);
        if (builder.choiceCount() > maxChoices) {
          return Optional.empty();
        }
      }
      roots[size] = newName(Choices.NOTHING);
      builder.addNode(roots[size], Forest.NOBODY);
    }
    int[] line = new int[graph.maxDegree() + 2];
    for (int size = maxSize - 1; size >= 1; size--) {
      if (!meetAll(size, line, maxChoices)) {
        return Optional.empty();
      }
    }
    return Optional.of(
        builder.build(threshold, graph.networkSize, names, roots, new long[maxSize + 1]));
  }

  private boolean meetAll(int size, int[] line, int maxChoices) {
    IntArrayList arrivals = waiting[size];
    int lined = 0;
    int last = 0;
    for (int position = 0; position <= last; position++) {
      for (; lined < arrivals.size(); lined++) {
        int name = arrivals.getInt(lined);
        int at = Choices.position(goals[name]);
        nextInLine[name] = line[at];
        line[at] = name;
        last = Math.max(last, at);
      }
      for (int name = line[position]; name != 0; name = nextInLine[name]) {
        meet(name, size);
        if (builder.choiceCount() > maxChoices) {
          return false;
        }
      }
      line[position] = 0;
      last = lined < arrivals.size() ? Math.max(last, position + 1) : last;
    }
    nameOf[size] = new Long2IntOpenHashMap();
    return true;
  }

  private void meet(int name, int size) {
    needed = asked[name];
    long later = choices.expand(goals[name], size, needed, this);
    if (later != Choices.NOTHING) {
      builder.addChoice(Forest.NOBODY, 0, Forest.DONE, ask(later, size, needed));
    }
    builder.addNode(name, choices.owner(goals[name]));
  }

  @Override
  public void attach(
      int child,
      long weight,
      long below,
      int belowSize,
      long belowBound,
      long siblings,
      int siblingsSize,
      long siblingsBound) {
    builder.addChoice(
        child,
        weight,
        ask(below, belowSize, needed - weight - siblingsBound),
        ask(siblings, siblingsSize, needed - weight - belowBound));
  }

  private int ask(long goal, int size, long score) {
    if (size == 0) {
      return Forest.DONE;
    }
    int name = nameOf[size].putIfAbsent(goal, names);
    if (name == 0) {
      name = newName(goal);
      waiting[size].add(name);
    }
    asked[name] = Math.min(asked[name], score);
    return name;
  }

  private int newName(long goal) {
    if (names == goals.length) {
      int capacity = names + names / 2;
      goals = Arrays.copyOf(goals, capacity);
      asked = Arrays.copyOf(asked, capacity);
      nextInLine = Arrays.copyOf(nextInLine, capacity);
    }
    goals[names] = goal;
    asked[names] = Long.MAX_VALUE;
    return names++;
  }
}
