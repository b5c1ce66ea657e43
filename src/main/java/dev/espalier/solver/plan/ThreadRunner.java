package dev.espalier.solver.plan;

import dev.espalier.exec.Threads;
import dev.espalier.solver.Tally;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;

/** Runs a batch on the caller's thread and some more, which take tasks as they come free. */
public final class ThreadRunner implements Runner {
  /** Until the JVM has optimized the tasks, threads slow each other down on its counters. */
  private static final long COLD_NANOS = 150_000_000;

  private final int threads;
  private long busyNanos;

  public ThreadRunner(int threads) {
    this.threads = threads;
  }

  @Override
  public Tally run(Batch batch, DoubleConsumer done) {
    AtomicInteger next = new AtomicInteger();
    long start = System.nanoTime();
    List<Tally> tallies = new ArrayList<>();
    try {
      if (busyNanos < COLD_NANOS) {
        tallies.add(
            drain(
                batch,
                next,
                done,
                () -> threads == 1 || busyNanos + System.nanoTime() - start < COLD_NANOS));
      }
      if (next.get() < batch.size()) {
        int count = Math.min(threads, batch.size() - next.get());
        tallies.addAll(Threads.each(count, () -> drain(batch, next, done, () -> true)));
      }
    } finally {
      next.set(batch.size());
      busyNanos += System.nanoTime() - start;
    }
    if (tallies.size() == 1) {
      return tallies.get(0);
    }
    Tally.Sum sum = new Tally.Sum(batch.known().kind());
    tallies.forEach(sum::add);
    return sum.total();
  }

  private static Tally drain(
      Batch batch, AtomicInteger next, DoubleConsumer done, BooleanSupplier goOn) {
    IntFunction<Tally> worker = batch.tasks().worker(batch.forest(), batch.known());
    Tally.Sum sum = new Tally.Sum(batch.known().kind());
    while (goOn.getAsBoolean()) {
      int i = next.getAndIncrement();
      if (i >= batch.size()) {
        break;
      }
      Threads.checkInterrupt();
      sum.add(worker.apply(batch.from() + i));
      done.accept((double) i / batch.size());
    }
    return sum.total();
  }

  @Override
  public int parallelism() {
    return threads;
  }

  @Override
  public void close() {}
}
