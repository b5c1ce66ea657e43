package dev.espalier.solver.plan;

import dev.espalier.solver.TaskResults;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/**
 * What a job on real executors costs. They are other JVMs, so this one's time is the driver's
 * alone.
 *
 * @param cpuSeconds of all the driver's Java threads and its garbage collection, but not its
 *     compiler
 */
public record DriverCost(double cpuSeconds, double wallSeconds) {
  /** The mean of some runs, after as many to warm up. */
  static DriverCost of(int runs, Supplier<TaskResults> job) {
    repeat(runs, job);
    Map<Long, Long> before = cpuNanos();
    long start = System.nanoTime();
    repeat(runs, job);
    double wall = (double) (System.nanoTime() - start);
    double cpu = 0;
    for (Map.Entry<Long, Long> thread : cpuNanos().entrySet()) {
      cpu += thread.getValue() - before.getOrDefault(thread.getKey(), 0L);
    }
    return new DriverCost(cpu / 1e9 / runs, wall / 1e9 / runs);
  }

  /** What each of that many further parts has added to a smaller job. */
  DriverCost eachBeyond(DriverCost smaller, int parts) {
    return new DriverCost(
        (cpuSeconds - smaller.cpuSeconds) / parts, (wallSeconds - smaller.wallSeconds) / parts);
  }

  private static void repeat(int runs, Supplier<TaskResults> job) {
    for (int run = 0; run < runs; run++) {
      if (job.get().tasks() == 0) {
        throw new IllegalStateException("No task ran.");
      }
    }
  }

  /** By thread, with the garbage collectors as one more. */
  private static Map<Long, Long> cpuNanos() {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    Map<Long, Long> nanos = new HashMap<>();
    for (long id : threads.getAllThreadIds()) {
      nanos.put(id, threads.getThreadCpuTime(id));
    }
    nanos.values().removeIf(time -> time < 0);
    for (GarbageCollectorMXBean collector : ManagementFactory.getGarbageCollectorMXBeans()) {
      nanos.merge(-1L, collector.getCollectionTime() * 1_000_000, Long::sum);
    }
    return nanos;
  }
}
