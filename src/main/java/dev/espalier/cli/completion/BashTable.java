package dev.espalier.cli.completion;

import static dev.espalier.cli.completion.Completion.quote;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The cases of template.bash: one for each command, and one for each flag that takes a value. */
final class BashTable {
  private BashTable() {}

  static String of(List<CommandSpec> commands) {
    StringBuilder table = new StringBuilder();
    for (CommandSpec command : commands) {
      List<String> flags = new ArrayList<>();
      for (OptionSpec option : command.options()) {
        flags.addAll(List.of(option.names()));
        if (option.arity().min() > 0) {
          for (String name : option.names()) {
            addCase(table, command.qualifiedName() + ' ' + name, Suggestions.of(option));
          }
        }
      }
      addCase(table, command.qualifiedName() + " -", new Suggestions(flags, false));
      addCase(table, command.qualifiedName(), withoutFlag(command));
    }
    return table.toString();
  }

  private static Suggestions withoutFlag(CommandSpec command) {
    List<String> words = new ArrayList<>(command.subcommands().keySet());
    boolean files = false;
    for (PositionalParamSpec parameter : command.positionalParameters()) {
      Suggestions values = Suggestions.of(parameter);
      words.addAll(values.words());
      files |= values.files();
    }
    return new Suggestions(words, files);
  }

  private static void addCase(StringBuilder table, String key, Suggestions suggestions) {
    table.append("    ").append(quote(key)).append(')');
    if (!suggestions.words().isEmpty()) {
      table.append(" words=").append(quote(String.join(" ", suggestions.words())));
    }
    table.append(suggestions.files() ? " files=yes ;;\n" : " ;;\n");
  }
}
