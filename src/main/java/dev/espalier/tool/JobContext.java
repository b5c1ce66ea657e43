package dev.espalier.tool;

import dev.espalier.exec.Engine;
import dev.espalier.exec.PieceStore;
import dev.espalier.exec.Progress;
import dev.espalier.exec.Work;
import dev.espalier.exec.spark.SparkFailure;
import dev.espalier.store.Bytes;
import dev.espalier.store.Content;
import dev.espalier.store.Location;
import dev.espalier.store.PieceCheckpoints;
import dev.espalier.store.ResultFile;
import dev.espalier.store.ResultFolder;
import dev.espalier.store.RunFile;
import dev.espalier.store.RunInputs;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The life cycle of every command's job: it reads, locks its folder, works on one engine, and
 * writes. The lock and the engine are given up when the job ends, however it ends. The pieces of
 * its {@link ResumableWork} are kept in the folder until a complete result is there.
 */
public final class JobContext implements Progress, PieceStore {
  public static final int DEFAULT_CHECKPOINT_SECONDS = 60;

  private static final long NO_LIMIT = Long.MAX_VALUE;

  private static final Duration USUAL_INTERVAL = Duration.ofSeconds(DEFAULT_CHECKPOINT_SECONDS);

  private final Monitor monitor;
  private final List<String> warnings = new ArrayList<>();
  private final long startNanos = System.nanoTime();
  private Duration readTime = Duration.ZERO;

  /** The time since the start at which the job is to stop. */
  private volatile long limitNanos = NO_LIMIT;

  private @Nullable Duration searchTime;
  private @Nullable Engine engine;
  private @Nullable Output output;
  private Duration checkpointInterval = USUAL_INTERVAL;
  private @Nullable PieceCheckpoints checkpoints;

  private record Output(ResultWriter writer, FolderFormat format, RunInputs inputs) {}

  private JobContext(Monitor monitor) {
    this.monitor = monitor;
  }

  /**
   * Runs a job.
   *
   * @throws CancellationException if the monitor stopped it, and it has nothing to show
   */
  public static <T> T run(Monitor monitor, Function<JobContext, T> job) {
    JobContext context = new JobContext(monitor);
    try {
      monitor.report("reading", Double.NaN);
      return job.apply(context);
    } catch (SparkFailure | CancellationException e) {
      context.stopIfAsked(); // Ctrl-C ends Spark too, which fails its tasks.
      throw e;
    } finally {
      context.close();
    }
  }

  /** For what concerns only this run's circumstances, and so is not stored with its result. */
  public Monitor monitor() {
    return monitor;
  }

  /** Shows a warning at once, and keeps it for the result. */
  public void warn(String warning) {
    warnings.add(warning);
    monitor.warning(warning);
  }

  public void warn(List<String> more) {
    for (String warning : more) {
      warn(warning);
    }
  }

  /**
   * Shows progress, and ends the job here with a {@link CancellationException} if it is to stop.
   */
  @Override
  public void report(String stage, double fraction) {
    monitor.report(stage, fraction);
    stopIfAsked();
  }

  @Override
  public void scores(double best, double bound) {
    monitor.scores(best, bound);
  }

  /** Whether the monitor asks to stop, or the time is up. */
  @Override
  public boolean wantsStop() {
    return monitor.wantsStop() || nanosLeft() <= 0;
  }

  @Override
  public long nanosLeft() {
    return limitNanos == NO_LIMIT ? NO_LIMIT : limitNanos - (System.nanoTime() - startNanos);
  }

  /** Has the job stop after that long from now. */
  public void limitTime(Duration limit) {
    Duration end = sinceStart();
    // A limit that nanoseconds cannot hold is centuries away.
    if (limit.compareTo(Duration.ofNanos(NO_LIMIT).minus(end)) < 0) {
      limitNanos = end.plus(limit).toNanos();
    }
  }

  /** Runs work without which the job still has a result. Returns nothing if it was stopped. */
  public <R> Optional<List<R>> runUnlessStopped(EngineOptions options, String stage, Work<R> work) {
    try {
      return Optional.of(engine(options).run(stage, work));
    } catch (CancellationException | SparkFailure e) {
      if (!wantsStop()) {
        throw e;
      }
      return Optional.empty();
    }
  }

  /** Lets the rest of the job take as long as it needs. */
  public void liftTimeLimit() {
    limitNanos = NO_LIMIT;
  }

  /** The job's one engine. */
  public Engine engine(EngineOptions options) {
    if (engine == null) {
      engine = new Engine(options.placement(), options.strategy().taskMegabytes(), this, this);
    }
    return engine;
  }

  /**
   * Ends the reading, and locks the result folder if there is one, so that no work is done in vain.
   */
  public Optional<ResultFolder> lock(
      Optional<Location> out, FolderFormat format, RunInputs inputs) {
    if (out.isPresent()) {
      List<ResultFile> files = new ArrayList<>(format.files());
      files.add(RunFile.of(format.command()));
      List<ResultFile> extras = new ArrayList<>(format.extras());
      extras.add(Page.FILE);
      output = new Output(ResultWriter.lock(out.get(), files, extras, inputs), format, inputs);
      keepCheckpoints(output.writer().folder(), format.command());
    }
    readTime = sinceStart();
    return output == null ? Optional.empty() : Optional.of(output.writer().folder());
  }

  /** Sets the least time between two checkpoints. Call it before the folder is locked. */
  public void checkpointEvery(Duration interval) {
    checkpointInterval = interval;
  }

  /** What {@link #lock} does for checkpoints, for a job that locks a folder in its own way. */
  public void keepCheckpoints(ResultFolder folder, String command) {
    checkpoints =
        new PieceCheckpoints(folder, command, checkpointInterval, monitor::note, monitor::warning);
  }

  /** The same for a job that writes no folder of its own. */
  public void keepCheckpointsIn(Location folder, String command) {
    checkpoints =
        PieceCheckpoints.within(
            folder, command, checkpointInterval, monitor::note, monitor::warning);
  }

  @Override
  public <R> Kept<R> open(String stage, Work<R> work) {
    return (checkpoints == null ? PieceStore.NONE : checkpoints).open(stage, work);
  }

  /** Ends the time that run.json gives for the search. By default it lasts until the writing. */
  public Duration endSearch() {
    if (searchTime == null) {
      searchTime = sinceStart().minus(readTime);
    }
    return searchTime;
  }

  /** The run.json of the locked folder. */
  public RunFile runFile(FolderContents contents) {
    Output out = Objects.requireNonNull(output);
    return new RunFile(
        out.format().command(),
        out.format().version(),
        contents.complete(),
        contents::writeRun,
        out.inputs(),
        List.copyOf(warnings),
        readTime,
        endSearch());
  }

  /** Writes the tables, the page and run.json, if a folder is locked, and returns the result. */
  public JobResult finish(FolderContents contents) {
    List<String> summary = new ArrayList<>(contents.summary());
    if (output != null) {
      RunFile run = runFile(contents);
      monitor.report("writing", Double.NaN);
      Map<ResultFile, Bytes> files = new LinkedHashMap<>(contents.files());
      Page page = contents.page();
      files.put(Page.FILE, page);
      if (output.format().extras().contains(StoredPage.FILE)) {
        files.put(StoredPage.FILE, StoredPage.content(page));
      }
      files.put(RunFile.of(run.command()), run);
      summary.addAll(output.writer().write(files));
    }
    return result(contents.complete(), summary, contents::writeTable);
  }

  /** Returns the result, and writes nothing. A complete one spends the checkpoints. */
  public JobResult result(boolean complete, List<String> summary, Content table) {
    if (checkpoints != null && complete) {
      checkpoints.delete();
    }
    Optional<Location> folder =
        output == null ? Optional.empty() : Optional.of(output.writer().folder().location());
    return new JobResult(complete, warnings, summary, table, folder, Optional.empty());
  }

  /** The same for a job that has ended. */
  public JobResult result(List<String> summary, Content table) {
    return result(true, summary, table);
  }

  /** The same for one that has no table. */
  public JobResult result(List<String> summary) {
    return result(summary, out -> {});
  }

  private Duration sinceStart() {
    return Duration.ofNanos(System.nanoTime() - startNanos);
  }

  private void stopIfAsked() {
    if (wantsStop()) {
      throw new CancellationException("Stopped before the end, so there is no new result.");
    }
  }

  private void close() {
    try {
      if (engine != null) {
        engine.close();
      }
    } finally {
      if (checkpoints != null) {
        checkpoints.close();
      }
      if (output != null) {
        output.writer().close();
      }
    }
  }
}
