package dev.espalier.exec;

import dev.espalier.base.InputException;
import java.io.Serializable;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntSupplier;

/** The pieces of some {@link Work} with these indexes, as a fold that keeps every result. */
record Pieces<R>(List<Integer> indexes) implements Fold<Work<R>, Pieces.Done<R>> {
  /**
   * What some pieces gave, by index.
   *
   * @param refusals the messages of those that met bad input, which Spark would retry and then hide
   */
  record Done<R>(TreeMap<Integer, R> results, TreeMap<Integer, String> refusals)
      implements Serializable {
    /** The refusal of the lowest index is shown, so that the message does not depend on timing. */
    void requireNoRefusal() {
      if (!refusals.isEmpty()) {
        throw new InputException(refusals.firstEntry().getValue());
      }
    }
  }

  @Override
  public int count() {
    return indexes.size();
  }

  @Override
  public Done<R> run(Work<R> work, IntSupplier next) {
    Done<R> done = new Done<>(new TreeMap<>(), new TreeMap<>());
    for (int task = next.getAsInt(); task != END; task = next.getAsInt()) {
      int index = indexes.get(task);
      try {
        done.results.put(index, work.run(index));
      } catch (InputException e) {
        done.refusals.put(index, String.valueOf(e.getMessage()));
        break;
      }
    }
    return done;
  }

  @Override
  public Done<R> merge(Done<R> one, Done<R> other) {
    one.results.putAll(other.results);
    one.refusals.putAll(other.refusals);
    return one;
  }
}
