package dev.espalier.cli.completion;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.espalier.cli.Main;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/**
 * Writes the completion scripts. Each is a template with a table of all commands, so that a Tab
 * starts no JVM. Picocli's own generator has no descriptions for zsh, and offers files for numbers.
 */
public final class Completion {
  private static final String TABLE_MARK = "    # The build puts the table here.\n";

  private Completion() {}

  /** Its one argument is the folder for {@code espalier.bash} and {@code _espalier}. */
  public static void main(String[] args) throws IOException {
    write(Path.of(args[0]));
  }

  static void write(Path folder) throws IOException {
    List<CommandSpec> commands = withSubcommands(Main.withCommands(new String[0]));
    Files.createDirectories(folder);
    Files.writeString(
        folder.resolve("espalier.bash"), fill("template.bash", BashTable.of(commands)));
    Files.writeString(folder.resolve("_espalier"), fill("template.zsh", ZshTable.of(commands)));
  }

  /** The text as one word of either shell. */
  static String quote(String text) {
    return '\'' + text.replace("'", "'\\''") + '\'';
  }

  private static List<CommandSpec> withSubcommands(CommandLine line) {
    List<CommandSpec> commands = new ArrayList<>(List.of(line.getCommandSpec()));
    for (CommandLine subcommand : line.getSubcommands().values()) {
      commands.addAll(withSubcommands(subcommand));
    }
    return commands;
  }

  private static String fill(String template, String table) throws IOException {
    try (InputStream in = requireNonNull(Completion.class.getResourceAsStream(template))) {
      return new String(in.readAllBytes(), UTF_8).replace(TABLE_MARK, table);
    }
  }
}
