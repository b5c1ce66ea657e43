package dev.espalier;

import static dev.espalier.Arguments.checked;

import dev.espalier.tool.JobContext;
import dev.espalier.tool.Monitor;
import java.util.function.Function;

/**
 * Collects the options of one command, and runs it. It prints nothing. It is not thread-safe, but
 * may be run again, and each run reads its files afresh.
 *
 * @param <B> the builder itself, which each option returns
 * @param <R> what a run gives
 */
public abstract class Operation<B extends Operation<B, R>, R extends Result> {
  private Monitor monitor = new Listening(new SearchListener() {});

  Operation() {}

  /** Who hears of warnings and progress, and may ask to stop. */
  public B listener(SearchListener listener) {
    monitor = new Listening(listener);
    return self();
  }

  /**
   * Reads the inputs, does the work, and writes the output folder if there is one.
   *
   * @throws BadInputException if an option or a file is bad, or the work would pass a limit
   * @throws UncheckedIOException if the results cannot be written
   * @throws CancellationException if the listener stopped the work. No result is written then. A
   *     tree search returns its best trees so far instead.
   */
  public R run() {
    return run(monitor, this::execute);
  }

  abstract R execute(JobContext job);

  static <T> T run(Monitor monitor, Function<JobContext, T> job) {
    return checked(() -> JobContext.run(monitor, job));
  }

  Monitor monitor() {
    return monitor;
  }

  @SuppressWarnings("unchecked") // Only this package has subclasses, and each names itself.
  B self() {
    return (B) this;
  }

  private record Listening(SearchListener listener) implements Monitor {
    @Override
    public void warning(String message) {
      listener.warning(message);
    }

    @Override
    public void note(String message) {
      listener.note(message);
    }

    @Override
    public boolean wantsStop() {
      return listener.wantsStop();
    }

    @Override
    public void scores(double best, double bound) {
      listener.scores(best, bound);
    }

    @Override
    public void report(String stage, double fraction) {
      listener.progress(stage, fraction);
    }
  }
}
