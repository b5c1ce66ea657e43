package dev.espalier.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.espalier.base.InputException;
import dev.espalier.base.Version;
import dev.espalier.store.Location;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.RunLast;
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
  /** In the order of the help. */
  private static final List<String> COMMANDS =
      List.of(
          "search",
          "labels",
          "screen",
          "enrich",
          "report",
          "export",
          "diff",
          "align",
          "consensus",
          "pathways",
          "index",
          "inspect",
          "grammar");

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
    int status = run(args, new FileOutputStream(FileDescriptor.out), System.err);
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
      status =
          withCommands(args)
              .setExecutionStrategy(Main::execute)
              .registerConverter(Location.class, Main::toLocation)
              .setOut(out)
              .setErr(err)
              .setExpandAtFiles(false)
              .setCaseInsensitiveEnumValuesAllowed(true)
              .setParameterExceptionHandler(failures)
              .setExecutionExceptionHandler(failures)
              .execute(args);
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

  /** Picocli takes some 10 ms to read a command's flags, so it gets only those that it may need. */
  public static CommandLine withCommands(String[] args) {
    String first = args.length == 0 ? "" : args[0];
    CommandLine main = new CommandLine(new Main());
    if (args.length > 1 || !(first.equals("--version") || first.equals("-V"))) {
      for (String name : COMMANDS.contains(first) ? List.of(first) : COMMANDS) {
        main.addSubcommand(command(name));
      }
    }
    return main;
  }

  private static Class<?> command(String name) {
    return switch (name) {
      case "search" -> SearchCommand.class;
      case "labels" -> LabelsCommand.class;
      case "screen" -> ScreenCommand.class;
      case "enrich" -> EnrichCommand.class;
      case "report" -> ReportCommand.class;
      case "export" -> ExportCommand.class;
      case "diff" -> DiffCommand.class;
      case "align" -> AlignCommand.class;
      case "consensus" -> ConsensusCommand.class;
      case "pathways" -> PathwaysCommand.class;
      case "index" -> IndexCommand.class;
      case "inspect" -> InspectCommand.class;
      case "grammar" -> GrammarCommand.class;
      default -> throw new IllegalArgumentException("No command " + name);
    };
  }

  private static int execute(ParseResult parsed) {
    for (ParseResult part = parsed; part != null; part = part.subcommand()) {
      refuseRepeatedFlags(part);
    }
    return new RunLast().execute(parsed);
  }

  /** In a group, picocli lets the last one win: a first --grammar would be dropped silently. */
  private static void refuseRepeatedFlags(ParseResult parsed) {
    Set<String> seen = new HashSet<>();
    for (OptionSpec option : parsed.matchedOptions()) {
      if (!option.isMultiValue() && !seen.add(option.longestName())) {
        throw new ParameterException(
            parsed.commandSpec().commandLine(),
            option.longestName() + " is given twice. Give it once.");
      }
    }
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
