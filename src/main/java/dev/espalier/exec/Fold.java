package dev.espalier.exec;

import java.io.Serializable;
import java.util.function.IntSupplier;

/**
 * Pure tasks whose results merge into one. The merge is associative and commutative, so neither
 * retries nor the grouping of the tasks can change the result. Several threads call one instance at
 * a time, and it travels to executors by Java's own serialization, as do its data and results. A
 * long task calls {@link Cancellation#check} as it goes.
 *
 * @param <D> large data, which is sent to executors once for all the folds that it serves in a row
 * @param <R> what any number of the tasks give together
 */
public interface Fold<D, R> extends Serializable {
  /** What {@code next} gives when no task is left. */
  int END = -1;

  int count();

  /** About how many steps of a search all the tasks take, or infinity if that is unknown. */
  default double steps() {
    return Double.POSITIVE_INFINITY;
  }

  /** Runs tasks on this thread, by their indexes from 0, and returns their merged result. */
  R run(D data, IntSupplier next);

  /** May reuse its arguments. */
  R merge(R one, R other);
}
