package dev.espalier.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.espalier.base.InputException;
import dev.espalier.base.Version;
import dev.espalier.store.Location;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;

/** The {@code espalier} command. */
@Command(
    name = "espalier",
    description = "Finds the best subtrees of a biological network that fit a tree grammar.",
    synopsisSubcommandLabel = "COMMAND",
    versionProvider = Main.Release.class,
    commandListHeading = "%nCommands:%n",
    optionListHeading = "%nOptions:%n",
    footer = {
      "",
      "Example:",
      "  espalier search --network data-samples/interferon-network.tsv \\",
      "    --labels data-samples/interferon-labels.tsv --grammar cascade -m 6 -k 5",
      "",
      "'espalier COMMAND --help' shows a command's options.",
      "Exit status: 0 done, 2 wrong call or bad input, 130 interrupted, 1 anything else."
    })
public final class Main {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private Main() {}

  public static void main(String[] args) {
    // System.out would hide a failed write.
    OutputStream out = new FileOutputStream(FileDescriptor.out);
    int status =
        args.length == 1 && args[0].equals(Bridge.FLAG)
            ? Bridge.serve(System.in, out)
            : run(args, out, System.err);
    // YARN takes any exit of a driver that it hosts for a failure.
    if (status != ExitCode.OK || !"cluster".equals(System.getProperty("spark.submit.deployMode"))) {
      System.exit(status);
    }
  }

  /** Runs one command, and returns its exit status. */
  public static int run(String[] args, OutputStream stdout, OutputStream stderr) {
    WatchedOutput watched = new WatchedOutput(stdout);
    PrintWriter out = new PrintWriter(watched, false, UTF_8);
    PrintWriter err = new PrintWriter(stderr, true, UTF_8);
    Failures failures = new Failures(err);
    int status;
    try {
      status = configured(args, failures).setOut(out).setErr(err).execute(args);
    } catch (OutOfMemoryError e) {
      status = failures.outOfMemory();
    }
    out.flush();
    String lost = watched.loss();
    if (lost != null) {
      err.println(
          "error: Cannot write to standard output: " + lost + ". The output is incomplete.");
      status = ExitCode.SOFTWARE;
    }
    err.flush();
    return status;
  }

  static CommandLine configured(String[] args, Failures failures) {
    return withCommands(args)
        .setOverwrittenOptionsAllowed(true) // Flags refuses them, in plainer words.
        .registerConverter(Location.class, Main::toLocation)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler(failures)
        .setExecutionExceptionHandler(failures);
  }

  /** The command line with only those commands that the arguments may need. */
  public static CommandLine withCommands(String[] args) {
    String first = args.length == 0 ? "" : args[0];
    CommandLine main = new CommandLine(new Main());
    if (args.length > 1 || !(first.equals("--version") || first.equals("-V"))) {
      Commands.addTo(main, first);
    }
    return main;
  }

  private static Location toLocation(String text) {
    try {
      return Location.of(text);
    } catch (InputException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }

  static final class Release implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"espalier " + Version.current()};
    }
  }
}
