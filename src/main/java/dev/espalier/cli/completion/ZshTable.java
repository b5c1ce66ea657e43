package dev.espalier.cli.completion;

import static dev.espalier.cli.completion.Completion.quote;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The cases of template.zsh: each command in the notation of _arguments, in zshcompsys(1). */
final class ZshTable {
  private ZshTable() {}

  static String of(List<CommandSpec> commands) {
    StringBuilder table = new StringBuilder();
    for (CommandSpec command : commands) {
      table.append("    ").append(quote(command.qualifiedName())).append(")\n");
      addArray(table, "subcommands", subcommands(command));
      addArray(table, "specs", specs(command));
      table.append("      ;;\n");
    }
    return table.toString();
  }

  private static List<String> subcommands(CommandSpec command) {
    List<String> entries = new ArrayList<>();
    for (CommandLine subcommand : command.subcommands().values()) {
      String[] description = subcommand.getCommandSpec().usageMessage().description();
      entries.add(subcommand.getCommandName() + ':' + oneLine(description));
    }
    return entries;
  }

  private static List<String> specs(CommandSpec command) {
    List<String> specs = new ArrayList<>();
    for (OptionSpec option : command.options()) {
      String repeats = option.isMultiValue() ? "*" : '(' + String.join(" ", option.names()) + ')';
      String help = '[' + oneLine(option.description()).replaceAll("[\\\\\\[\\]]", "\\\\$0") + ']';
      for (String name : option.names()) {
        specs.add(
            option.arity().min() == 0
                ? repeats + name + help
                : repeats + name + (name.startsWith("--") ? "=" : "+") + help + value(option));
      }
    }
    for (PositionalParamSpec parameter : command.positionalParameters()) {
      specs.add((parameter.isMultiValue() ? "*" : "") + value(parameter));
    }
    return specs;
  }

  private static String value(ArgSpec argument) {
    Suggestions values = Suggestions.of(argument);
    String words = String.join(" ", values.words());
    String action;
    if (values.files()) {
      action = words.isEmpty() ? "_files" : "{compadd " + words + "; _files}";
    } else {
      action = words.isEmpty() ? " " : '(' + words + ')';
    }
    return ':' + argument.paramLabel().replace(":", "\\:") + ':' + action;
  }

  private static String oneLine(String[] description) {
    return String.join(" ", description).replace("%n", " ").replace("%%", "%");
  }

  private static void addArray(StringBuilder table, String name, List<String> entries) {
    table.append("      ").append(name).append("=(");
    for (String entry : entries) {
      table.append("\n        ").append(quote(entry));
    }
    table.append(")\n");
  }
}
