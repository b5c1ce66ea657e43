package dev.espalier.solver.branch;

import dev.espalier.base.Fixed;
import dev.espalier.solver.Meter;
import dev.espalier.solver.Query;
import dev.espalier.solver.ScoredTree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * The best part of a given tree that the grammar accepts, within the limits on size. It is a
 * knapsack on the tree, with the automaton's state beside the size: O(n m t) for n vertices and t
 * transitions.
 */
final class BestSubtree {
  /** The best totals by size of one vertex in one state, with some of its children. */
  private static final class Row {
    final int state;
    final long[] total;

    Row(int state, int sizes) {
      this.state = state;
      total = new long[sizes];
      Arrays.fill(total, Fixed.NONE);
    }
  }

  /** A vertex's rows once it has considered one more child. */
  private record Stage(List<Row> rows, int child, @Nullable Stage before) {}

  private final VertexTree tree;
  private final RuleTable rules;
  private final Query query;
  private final Meter meter;
  private final Stage[] stages;

  /** By place, head and size; a head that the vertex cannot have is null. */
  private final long[][] @Nullable [] byHead;

  /** The total of the best part, or {@link Fixed#NONE} if there is none. */
  long total = Fixed.NONE;

  private int top;
  private int size;

  /** The bonus, by place, is added to each vertex's weight, and is part of the total. */
  BestSubtree(VertexTree tree, IntToLongFunction bonus, Meter meter) {
    this.meter = meter;
    this.tree = tree;
    rules = tree.graph.basis.rules();
    query = tree.graph.basis.query();
    stages = new Stage[tree.size()];
    byHead = new long[tree.size()][rules.headCount][];
    for (int place = 0; place < stages.length; place++) {
      stages[place] = alone(tree.vertex(place), bonus.applyAsLong(place));
    }
    for (int place = stages.length - 1; place >= 0; place--) {
      finish(place);
      if (place > 0) {
        stages[tree.parent(place)] = consider(stages[tree.parent(place)], place);
      }
    }
  }

  int size() {
    return size;
  }

  private Stage alone(int vertex, long bonus) {
    List<Row> rows = new ArrayList<>(2);
    for (int rule : tree.graph.rulesAt[vertex]) {
      Row row = rowOf(rules.firstState[rule], rows, 2);
      row.total[1] = Math.max(row.total[1], tree.graph.weight[vertex] + bonus + rules.score[rule]);
    }
    return new Stage(rows, -1, null);
  }

  private static Row rowOf(int state, List<Row> rows, int sizes) {
    for (int i = 0; i < rows.size(); i++) {
      if (rows.get(i).state == state) {
        return rows.get(i);
      }
    }
    rows.add(new Row(state, sizes));
    return rows.get(rows.size() - 1);
  }

  private void finish(int place) {
    for (Row row : stages[place].rows) {
      long stop = rules.stopScore[row.state];
      if (Fixed.exists(stop)) {
        int head = rules.stateHead[row.state];
        long[] best = byHead[place][head];
        if (best == null) {
          best = new Row(head, row.total.length).total;
          byHead[place][head] = best;
        }
        for (int s = 1; s < best.length; s++) {
          best[s] = Math.max(best[s], Fixed.settled(row.total[s] + stop));
        }
      }
    }
    long[] asRoot = byHead[place][0];
    boolean mean = query.scoring().mean();
    for (int s = query.smallestSize(); asRoot != null && s < asRoot.length; s++) {
      if (Fixed.exists(asRoot[s])
          && (size == 0
              || (double) asRoot[s] / ScoredTree.divisor(s, mean)
                  > (double) total / ScoredTree.divisor(size, mean))) {
        total = asRoot[s];
        top = place;
        size = s;
      }
    }
  }

  private Stage consider(Stage before, int child) {
    int own = before.rows.get(0).total.length;
    int sizes = Math.min(query.maxSize() + 1, own + stages[child].rows.get(0).total.length - 1);
    List<Row> rows = new ArrayList<>(before.rows.size() + 1);
    for (Row row : before.rows) {
      System.arraycopy(row.total, 0, rowOf(row.state, rows, sizes).total, 0, own);
    }
    for (Row row : before.rows) {
      for (int t = rules.firstTransition[row.state];
          t < rules.firstTransition[row.state + 1];
          t++) {
        long[] below = byHead[child][rules.symbol[t] / rules.typeCount];
        long join = join(child, t);
        if (below != null && Fixed.exists(join)) {
          combine(row.total, below, join, rowOf(rules.nextState[t], rows, sizes).total);
        }
      }
    }
    return new Stage(rows, child, before);
  }

  private long join(int child, int transition) {
    return rules.takeScore[transition]
        + tree.edgeWeight(child, rules.symbol[transition] % rules.typeCount);
  }

  private void combine(long[] above, long[] below, long join, long[] both) {
    for (int taken = 1; taken < below.length; taken++) {
      if (Fixed.exists(below[taken])) {
        long added = below[taken] + join;
        int end = Math.min(above.length, both.length - taken);
        for (int s = 1; s < end; s++) {
          if (above[s] + added > both[s + taken] && Fixed.exists(above[s])) {
            both[s + taken] = above[s] + added;
          }
        }
        meter.add(1 + end / 4);
      }
    }
  }

  /** The best part itself, which must exist. */
  VertexTree part() {
    VertexTree part = new VertexTree(tree.graph);
    collect(top, 0, size, part);
    return part;
  }

  private void collect(int place, int head, int vertices, VertexTree part) {
    part.add(tree.vertex(place), tree.arc(place));
    long wanted = Objects.requireNonNull(byHead[place][head])[vertices];
    Row row = null;
    for (Row last : stages[place].rows) {
      if (rules.stateHead[last.state] == head
          && last.total[vertices] + rules.stopScore[last.state] == wanted) {
        row = last;
      }
    }
    int state = Objects.requireNonNull(row).state;
    int left = vertices;
    wanted = row.total[vertices];
    for (Stage stage = stages[place]; stage.before != null; stage = stage.before) {
      Taken taken = taken(stage.before, stage.child, state, left, wanted);
      if (taken != null) {
        collect(stage.child, taken.head, taken.vertices, part);
        left -= taken.vertices;
        state = taken.from.state;
        wanted = taken.from.total[left];
      }
    }
  }

  private record Taken(Row from, int head, int vertices) {}

  /** How the child led to that total, or null if it was passed over. */
  private @Nullable Taken taken(Stage before, int child, int state, int vertices, long wanted) {
    for (Row row : before.rows) {
      if (row.state == state && vertices < row.total.length && row.total[vertices] == wanted) {
        return null;
      }
    }
    for (Row row : before.rows) {
      for (int t = rules.firstTransition[row.state];
          t < rules.firstTransition[row.state + 1];
          t++) {
        int head = rules.symbol[t] / rules.typeCount;
        long[] below = rules.nextState[t] == state ? byHead[child][head] : null;
        for (int taken = Math.max(1, vertices - row.total.length + 1);
            below != null && taken < Math.min(vertices, below.length);
            taken++) {
          if (row.total[vertices - taken] + join(child, t) + below[taken] == wanted) {
            return new Taken(row, head, taken);
          }
        }
      }
    }
    throw new IllegalStateException("No way leads to a total of the knapsack.");
  }
}
