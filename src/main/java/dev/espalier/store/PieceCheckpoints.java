package dev.espalier.store;

import dev.espalier.base.InputException;
import dev.espalier.base.Version;
import dev.espalier.exec.PieceStore;
import dev.espalier.exec.ResumableWork;
import dev.espalier.exec.Work;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The checkpoints of a job's {@link ResumableWork}, in a subfolder of its locked result folder.
 * Each save adds a {@link PieceFile} of the pieces since the last, and changes no other. So no file
 * system can lose what was saved, and a save costs no more late in a job than early.
 *
 * <p>A file's name is the command, a hash of the work and of this build, and a number. So a run
 * finds only pieces that it would compute itself, and needs no list of the options that matter.
 */
public final class PieceCheckpoints implements PieceStore, AutoCloseable {
  public static final String FOLDER = "checkpoint-pieces";

  /** Work that ends sooner is done again rather than saved, unless checkpoints are closer still. */
  private static final Duration QUICK = Duration.ofSeconds(1);

  private final ResultFolder results;
  private final Location folder;
  private final String prefix;
  private final Pattern ownNames;
  private final Duration interval;
  private final Consumer<String> notes;
  private final Consumer<String> warnings;

  /** Those with pieces that are not saved yet. */
  private final Set<OfWork<?>> unsaved = new LinkedHashSet<>();

  private final List<String> earlierNames;
  private long savedNanos = System.nanoTime();
  private boolean failing;

  /** The interval is the least time between two saves. */
  public PieceCheckpoints(
      ResultFolder results,
      String command,
      Duration interval,
      Consumer<String> notes,
      Consumer<String> warnings) {
    this(results, results.location().resolve(FOLDER), command, interval, notes, warnings);
  }

  private PieceCheckpoints(
      ResultFolder results,
      Location folder,
      String command,
      Duration interval,
      Consumer<String> notes,
      Consumer<String> warnings) {
    this.results = results;
    this.interval = interval;
    this.notes = notes;
    this.warnings = warnings;
    this.folder = folder;
    prefix = command.replace(' ', '-') + "-";
    ownNames = Pattern.compile(Pattern.quote(prefix) + "\\p{XDigit}{16}-\\d{1,9}\\.bin");
    try {
      earlierNames = names();
    } catch (IOException e) {
      throw FileErrors.unreadable(folder.toString(), e);
    }
  }

  /**
   * For a job that does not lock the parent. The subfolder alone is locked, until this is closed.
   */
  public static PieceCheckpoints within(
      Location parent,
      String command,
      Duration interval,
      Consumer<String> notes,
      Consumer<String> warnings) {
    Location folder = parent.resolve(FOLDER);
    ResultFolder held = ResultFolder.prepare(folder, List.of());
    try {
      return new PieceCheckpoints(held, folder, command, interval, notes, warnings);
    } catch (InputException e) {
      held.close();
      throw e;
    }
  }

  /** Saves what is not saved, and leaves no empty subfolder behind. */
  @Override
  public synchronized void close() {
    save();
    if (results.location().equals(folder)) {
      results.close();
    }
    try {
      if (folder.isDirectory() && folder.list().isEmpty()) {
        folder.deleteIfExists();
      }
    } catch (IOException e) {
      // Another run has just begun to use it, or else it does no harm.
    }
  }

  @Override
  public synchronized <R> Kept<R> open(String stage, Work<R> work) {
    return work instanceof ResumableWork<R> resumable
        ? new OfWork<>(stage, resumable)
        : PieceStore.super.open(stage, work);
  }

  /**
   * Saves what is not saved. A checkpoint that cannot be written is worth a warning, but not the
   * job.
   */
  private synchronized void save() {
    try {
      for (OfWork<?> work : List.copyOf(unsaved)) {
        work.write();
        unsaved.remove(work);
      }
      failing = false;
    } catch (IOException e) {
      if (!failing) {
        warnings.accept(
            "Cannot write a checkpoint in "
                + folder
                + ": "
                + FileErrors.reason(e)
                + ". The work goes on, and any earlier checkpoint stays.");
      }
      failing = true;
    }
    savedNanos = System.nanoTime();
  }

  /**
   * For a job whose result is written. The pieces of the command's other, abandoned runs go too.
   */
  public synchronized void delete() {
    unsaved.clear();
    try {
      for (String name : names()) {
        folder.resolve(name).deleteIfExists();
      }
    } catch (IOException e) {
      warnings.accept(
          "Cannot delete the spent checkpoints in " + folder + ": " + FileErrors.reason(e) + ".");
    }
  }

  private List<String> names() throws IOException {
    return folder.isDirectory()
        ? folder.list().stream().filter(ownNames.asMatchPredicate()).toList()
        : List.of();
  }

  private static boolean hasPassed(Duration time, long sinceNanos) {
    return Duration.ofNanos(System.nanoTime() - sinceNanos).compareTo(time) >= 0;
  }

  private final class OfWork<R> implements Kept<R> {
    private final String stage;
    private final ResumableWork<R> work;
    private final PieceFile<R> format;
    private final SortedMap<Integer, R> fresh = new TreeMap<>();
    private final long startNanos = System.nanoTime();
    private @Nullable String stem;
    private int lastNumber;

    OfWork(String stage, ResumableWork<R> work) {
      this.stage = stage;
      this.work = work;
      format = new PieceFile<>(work);
    }

    @Override
    public Map<Integer, R> earlier() {
      Map<Integer, R> pieces = new HashMap<>();
      for (String name : earlierNames) {
        if (name.startsWith(stem())) {
          lastNumber =
              Math.max(
                  lastNumber, Integer.parseInt(name, stem().length(), name.lastIndexOf('.'), 10));
          pieces.putAll(read(folder.resolve(name)));
        }
      }
      if (!pieces.isEmpty()) {
        notes.accept(
            "Resuming from the checkpoint in "
                + folder
                + ": "
                + stage
                + ", with "
                + pieces.size()
                + " of "
                + work.count()
                + " pieces done.");
      }
      return pieces;
    }

    @Override
    public void add(int index, R result) {
      synchronized (PieceCheckpoints.this) {
        fresh.put(index, result);
        unsaved.add(this);
        if (hasPassed(interval, savedNanos)) {
          save();
        }
      }
    }

    @Override
    public void end(boolean whole) {
      synchronized (PieceCheckpoints.this) {
        if (!whole) {
          save();
        } else if (!hasPassed(QUICK, startNanos) && stem == null) {
          unsaved.remove(this);
        } else {
          stem(); // Now, before the job can change what the work refers to.
        }
      }
    }

    /** A short job never needs it, and so is spared the walk through its network. */
    private String stem() {
      if (stem == null) {
        long hash = ContentHash.of(List.of(Version.build(), work));
        stem = prefix + HexFormat.of().toHexDigits(hash) + "-";
      }
      return stem;
    }

    private Map<Integer, R> read(Location file) {
      try (InputStream in = file.open()) {
        return format.read(in.readAllBytes(), file.toString());
      } catch (CheckedBytes.DamagedException e) {
        warnings.accept(file + " is damaged: " + e.getMessage() + ". Its pieces are done again.");
        return Map.of();
      } catch (IOException e) {
        throw new InputException(
            "Cannot read the checkpoint "
                + file
                + ": "
                + FileErrors.reason(e)
                + ". Delete it to do its pieces again.",
            e);
      }
    }

    private void write() throws IOException {
      String name = stem() + ++lastNumber + ".bin";
      Location draft = results.draft(name);
      results.verifyLock();
      folder.createDirectories();
      try {
        try (OutputStream out = draft.create()) {
          format.write(fresh, out);
        }
        draft.replace(folder.resolve(name));
      } finally {
        draft.deleteIfExists();
      }
      fresh.clear();
    }
  }
}
