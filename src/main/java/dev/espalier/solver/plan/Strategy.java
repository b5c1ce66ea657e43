package dev.espalier.solver.plan;

import dev.espalier.base.InputException;
import java.io.Serializable;
import java.util.OptionalInt;

/**
 * The choices that may change which trees are found. With the inputs and the query, they fix the
 * result, whatever runs it.
 *
 * @param colors a fixed palette, which turns {@link Plan#AUTO} into {@link Plan#COLOR}
 * @param taskMegabytes the memory that one task's tables may take
 */
public record Strategy(Plan plan, double epsilon, long seed, OptionalInt colors, int taskMegabytes)
    implements Serializable {
  public static final double DEFAULT_EPSILON = 0.05;
  public static final long DEFAULT_SEED = 1;
  public static final int DEFAULT_TASK_MEGABYTES = 512;
  public static final int MAX_COLORS = Long.SIZE;

  public Strategy {
    if (!(epsilon > 0 && epsilon < 1)) {
      throw new InputException("--epsilon is " + epsilon + ", but must lie between 0 and 1.");
    }
    if (taskMegabytes < 1) {
      throw new InputException("--task-memory is " + taskMegabytes + ", but must be at least 1.");
    }
    if (colors.isPresent()) {
      if (plan == Plan.EXACT || plan == Plan.PAPER) {
        throw new InputException("--colors goes with --plan color only. Drop one of the two.");
      }
      if (colors.getAsInt() < 1 || colors.getAsInt() > MAX_COLORS) {
        throw new InputException(
            "--colors is " + colors.getAsInt() + ", but must be from -m to " + MAX_COLORS + ".");
      }
      plan = Plan.COLOR;
    }
  }

  Strategy withEpsilon(double other) {
    return new Strategy(plan, other, seed, colors, taskMegabytes);
  }

  Strategy exactly() {
    return new Strategy(Plan.EXACT, epsilon, seed, colors, taskMegabytes);
  }

  long taskBytes() {
    return (long) taskMegabytes << 20;
  }

  /** The given plan, with every other choice at its default. */
  public static Strategy of(Plan plan) {
    return new Strategy(
        plan, DEFAULT_EPSILON, DEFAULT_SEED, OptionalInt.empty(), DEFAULT_TASK_MEGABYTES);
  }

  private Object writeReplace() {
    return new Packed(plan, epsilon, seed, colors.orElse(0), taskMegabytes);
  }

  /** The form that travels, since an optional cannot. No palette has 0 colors. */
  private record Packed(Plan plan, double epsilon, long seed, int colors, int taskMegabytes)
      implements Serializable {
    private Object readResolve() {
      OptionalInt palette = colors == 0 ? OptionalInt.empty() : OptionalInt.of(colors);
      return new Strategy(plan, epsilon, seed, palette, taskMegabytes);
    }
  }
}
