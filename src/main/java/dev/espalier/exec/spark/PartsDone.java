package dev.espalier.exec.spark;

import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;

/** Tells what share of a job is done. Spark calls a listener from one thread. */
public final class PartsDone extends SparkListener {
  private final int parts;
  private final DoubleConsumer done;
  private int ended;

  public PartsDone(int parts, DoubleConsumer done) {
    this.parts = parts;
    this.done = done;
  }

  @Override
  public void onTaskEnd(SparkListenerTaskEnd event) {
    if (event.taskInfo().successful() && ended < parts) {
      try {
        done.accept((double) ++ended / parts);
      } catch (CancellationException e) {
        // The job is short, and the search stops before the next.
      }
    }
  }
}
