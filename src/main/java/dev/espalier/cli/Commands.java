package dev.espalier.cli;

import java.util.List;
import java.util.Map;
import picocli.CommandLine;

/** The table of commands. A command's flags are only made if the call may need them. */
final class Commands {
  /** In the order of the help. */
  private static final List<Map.Entry<String, Class<?>>> TABLE =
      List.of(
          Map.entry("search", SearchCommand.class),
          Map.entry("labels", LabelsCommand.class),
          Map.entry("screen", ScreenCommand.class),
          Map.entry("enrich", EnrichCommand.class),
          Map.entry("report", ReportCommand.class),
          Map.entry("export", ExportCommand.class),
          Map.entry("diff", DiffCommand.class),
          Map.entry("learn", LearnCommand.class),
          Map.entry("motif", MotifCommand.class),
          Map.entry("align", AlignCommand.class),
          Map.entry("consensus", ConsensusCommand.class),
          Map.entry("pathways", PathwaysCommand.class),
          Map.entry("index", IndexCommand.class),
          Map.entry("inspect", InspectCommand.class),
          Map.entry("grammar", GrammarCommand.class));

  private Commands() {}

  /** Adds the command of that name, or all if there is none. */
  static void addTo(CommandLine main, String name) {
    boolean known = false;
    for (Map.Entry<String, Class<?>> command : TABLE) {
      known |= command.getKey().equals(name);
    }
    for (Map.Entry<String, Class<?>> command : TABLE) {
      if (!known || command.getKey().equals(name)) {
        main.addSubcommand(command.getValue());
      }
    }
    attach(main);
  }

  private static void attach(CommandLine line) {
    if (line.getCommand() instanceof BaseCommand command) {
      command.attach(line);
    }
    for (CommandLine subcommand : line.getSubcommands().values()) {
      attach(subcommand);
    }
  }
}
