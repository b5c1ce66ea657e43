package dev.espalier.cli;

import dev.espalier.Operation;
import dev.espalier.Result;
import dev.espalier.SearchListener;
import dev.espalier.base.InputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/**
 * What every command does around its operation. It shows progress and warnings at once, then the
 * table, then the summary with the time taken. It gives {@code -q}, and turns Ctrl-C into a stop.
 */
abstract class BaseCommand implements Callable<Integer> {
  private boolean quiet;
  private @Nullable Attached attached;

  private record Attached(CommandLine line, Flags flags, Operation<?, ?> operation) {}

  /** Binds the command's flags to a new operation, and returns that. */
  abstract Operation<?, ?> declare(Flags flags);

  /** Runs the operation, which has its options and its listener. */
  Result run(Operation<?, ?> operation) {
    return operation.run();
  }

  /** The exit status of a run that was not interrupted. */
  int status(Result result) {
    return ExitCode.OK;
  }

  /** What the command finds, as in "No tree". */
  String finding() {
    return "result";
  }

  /** Whether a stopped run still has a result, which is worth a long wait. */
  boolean savesWhenStopped() {
    return false;
  }

  /** Gives picocli the flags, before it parses. */
  final void attach(CommandLine line) {
    Flags flags = new Flags(line.getCommandSpec());
    Operation<?, ?> operation = declare(flags);
    flags.toggle(
        "-q --quiet", "No progress and no summary; warnings still show.", on -> quiet = on);
    line.getCommandSpec().usageMessage().sortOptions(false).parameterListHeading("%n");
    line.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, flags::describe);
    attached = new Attached(line, flags, operation);
  }

  @Override
  public final Integer call() throws IOException {
    CommandLine line = Objects.requireNonNull(attached).line();
    // Picocli gives 'pathways' the flags before a subcommand's name, where they would be lost.
    List<OptionSpec> early = line.getParent().getParseResult().matchedOptions();
    if (!early.isEmpty()) {
      throw new InputException(
          early.get(0).longestName()
              + " comes before "
              + line.getCommandName()
              + ". Put all flags after it.");
    }
    attached.flags().apply(line.getParseResult());
    return execute(attached.operation(), line.getOut(), line.getErr());
  }

  /** Runs the parsed command for a program, which shows the result in its own way. */
  final Result runFor(SearchListener listener) {
    Objects.requireNonNull(attached).flags().apply(attached.line().getParseResult());
    return run(attached.operation().listener(listener));
  }

  private int execute(Operation<?, ?> operation, PrintWriter out, PrintWriter err)
      throws IOException {
    Usage usage = new Usage();
    try (ProgressDisplay display = ProgressDisplay.on(err);
        Interruption listener = new Interruption(display, savesWhenStopped())) {
      if (!quiet) {
        display.start();
      }
      Result result;
      try {
        result = run(operation.listener(listener));
      } catch (CancellationException e) {
        display.note(String.valueOf(e.getMessage()));
        return Interruption.STATUS;
      }
      display.stop();
      if (result.folder().isEmpty()) {
        result.writeTable(out);
      }
      out.flush(); // On a terminal, the summary belongs below the table.
      if (!quiet) {
        result.summary().forEach(err::println);
        // A quick command without a summary leaves standard error to its warnings.
        if (!result.summary().isEmpty() || display.hasShown()) {
          err.println("Took:    " + usage.soFar() + ".");
        }
      } else if (!result.complete()) {
        display.warning("Stopped early. The result is not complete.");
      } else if (result.whyEmpty().isPresent()) {
        display.warning("No " + finding() + ". " + result.whyEmpty().get());
      }
      // A run that its time limit ended has done as it was asked.
      return result.complete() || !listener.wantsStop() ? status(result) : Interruption.STATUS;
    }
  }
}
