package dev.espalier.solver.plan;

import dev.espalier.solver.Tally;
import java.util.function.DoubleConsumer;

/** Runs batches of tasks somewhere. Every runner gives the same tally for the same batch. */
interface Runner extends AutoCloseable {
  /**
   * Runs the tasks and merges what they gave.
   *
   * @param done hears what share of the batch is done, from any thread, and may cancel it by
   *     throwing {@link java.util.concurrent.CancellationException}
   */
  Tally run(Batch batch, DoubleConsumer done);

  /** How many tasks can run at once. */
  int parallelism();

  @Override
  void close();
}
