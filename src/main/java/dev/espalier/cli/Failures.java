package dev.espalier.cli;

import dev.espalier.BadInputException;
import dev.espalier.base.InputException;
import dev.espalier.exec.spark.SparkFailure;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.IExecutionExceptionHandler;
import picocli.CommandLine.IParameterExceptionHandler;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns each kind of failure into a message and an exit status. Only a bug shows a stack trace. */
final class Failures implements IParameterExceptionHandler, IExecutionExceptionHandler {
  private final PrintWriter err;

  Failures(PrintWriter err) {
    this.err = err;
  }

  @Override
  public int handleParseException(ParameterException failure, String[] args) {
    CommandLine command = failure.getCommandLine();
    if (args.length == 0) {
      command.usage(err);
      return ExitCode.USAGE;
    }
    report(failure.getMessage());
    UnmatchedArgumentException.printSuggestions(failure, err);
    err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    return ExitCode.USAGE;
  }

  @Override
  public int handleExecutionException(Exception failure, CommandLine command, ParseResult parsed) {
    return explain(failure);
  }

  /** Returns the exit status. */
  int explain(Throwable failure) {
    if (failure instanceof InputException || failure instanceof BadInputException) {
      report(failure.getMessage());
      return ExitCode.USAGE;
    }
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof OutOfMemoryError) {
        return outOfMemory();
      }
    }
    if (failure instanceof UncheckedIOException || failure instanceof SparkFailure) {
      report(failure.getMessage());
    } else {
      report("Espalier failed unexpectedly. Please report this with the lines below.");
      failure.printStackTrace(err);
    }
    return ExitCode.SOFTWARE;
  }

  int outOfMemory() {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    report(
        "The Java heap of "
            + megabytes
            + " MB is full. Raise it, as with ESPALIER_JAVA_OPTS=-Xmx"
            + (megabytes / 512 + 1)
            + "g, or lower -m, -k or --task-memory.");
    return ExitCode.USAGE;
  }

  private void report(@Nullable String message) {
    err.println("error: " + message);
  }
}
