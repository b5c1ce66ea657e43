package dev.espalier.solver.plan;

import dev.espalier.exec.Engine;
import dev.espalier.solver.Meter;
import java.util.concurrent.CancellationException;
import java.util.function.LongConsumer;

/**
 * The total of one search's {@link Meter metered} work. It ticks whenever enough steps have been
 * added since its last tick: it checks for a stop, and then tells its observer the total. Ticks
 * come on the search's own thread, never while tasks run, and at the same totals on any machine.
 */
final class SearchMeter implements Meter {
  private final Engine engine;
  private final Checkpointing checkpointing;
  private final long stepsPerTick;
  private LongConsumer observer = steps -> {};
  private long total;
  private long nextTick;

  SearchMeter(Engine engine, Checkpointing checkpointing, Tuning tuning) {
    this.engine = engine;
    this.checkpointing = checkpointing;
    stepsPerTick = tuning.stepsPerTick();
  }

  /** Replaces the observer, which may throw to abandon the stage that is running. */
  void observe(LongConsumer observer) {
    this.observer = observer;
  }

  long total() {
    return total;
  }

  @Override
  public void add(long steps) {
    total += steps;
    if (total >= nextTick) {
      tick();
    }
  }

  /** Throws a {@link CancellationException} if the search is to stop. Any thread may call it. */
  void checkStop() {
    if (checkpointing.wantsStop()) {
      throw new CancellationException("The search was stopped.");
    }
    engine.checkStop();
  }

  /** The first total from that one on whose passing brings a tick. */
  long tickFrom(long steps) {
    return steps > Long.MAX_VALUE / 2
        ? Long.MAX_VALUE
        : (steps + stepsPerTick - 1) / stepsPerTick * stepsPerTick;
  }

  private void tick() {
    nextTick = tickFrom(total + 1);
    checkStop();
    observer.accept(total);
  }
}
