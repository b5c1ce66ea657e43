package dev.espalier.exec;

import java.util.Map;

/** Keeps what the pieces of a job's work gave, for a run that takes the job up again. */
public interface PieceStore {
  PieceStore NONE = new PieceStore() {};

  /** The kept pieces of one {@link Work}. */
  interface Kept<R> {
    /** What earlier runs have finished, by index. */
    default Map<Integer, R> earlier() {
      return Map.of();
    }

    /** May be called from several threads. */
    default void add(int index, R result) {}

    /** No more will come, since the work is whole, or has stopped or failed. */
    default void end(boolean whole) {}
  }

  default <R> Kept<R> open(String stage, Work<R> work) {
    return new Kept<>() {};
  }
}
