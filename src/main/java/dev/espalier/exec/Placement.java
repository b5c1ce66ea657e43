package dev.espalier.exec;

import dev.espalier.base.InputException;
import dev.espalier.base.SparkLibrary;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Where the tasks run. It never changes a result.
 *
 * @param master a Spark master's URL
 * @param partitions into how many parts a round is split
 */
public record Placement(Optional<String> master, OptionalInt partitions) {
  /** Threads for a short job, and embedded Spark for a long one. */
  public static final Placement DEFAULT = new Placement(Optional.empty(), OptionalInt.empty());

  public Placement {
    if (master.isPresent()) {
      SparkLibrary.SPARK.require("--master", "Drop the flag to use all cores of this machine");
    }
    if (partitions.isPresent() && partitions.getAsInt() < 1) {
      throw new InputException(
          "--partitions is " + partitions.getAsInt() + ", but must be at least 1.");
    }
  }
}
