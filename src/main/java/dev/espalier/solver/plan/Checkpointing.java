package dev.espalier.solver.plan;

import java.time.Duration;
import java.util.Optional;

/** Looks after a long search: keeps its checkpoints, and may ask it to stop. */
public interface Checkpointing {
  /** Keeps nothing, and never asks to stop. */
  Checkpointing NONE = new Checkpointing() {};

  /** A checkpoint of the same inputs and options, apart from epsilon, to go on from. */
  default Optional<Checkpoint> resumeFrom() {
    return Optional.empty();
  }

  /** The time between checkpoints. */
  default Duration interval() {
    return Duration.ofDays(1);
  }

  default void keep(Checkpoint checkpoint) {}

  /** Asked often, from any thread. The search then returns the best list so far. */
  default boolean wantsStop() {
    return false;
  }
}
