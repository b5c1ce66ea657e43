package dev.espalier.release;

import dev.espalier.cli.Main;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Lists every command with its flags and parameters, and what each of them takes. */
final class FlagList {
  private FlagList() {}

  static Set<String> facts() {
    Set<String> facts = new TreeSet<>();
    add(Main.withCommands(new String[0]), facts);
    return facts;
  }

  private static void add(CommandLine command, Set<String> facts) {
    String name = command.getCommandSpec().qualifiedName();
    for (OptionSpec option : command.getCommandSpec().options()) {
      for (String flag : option.names()) {
        add(name + " " + flag, option, facts);
      }
    }
    int position = 0;
    for (ArgSpec parameter : command.getCommandSpec().positionalParameters()) {
      add(name + " parameter " + ++position, parameter, facts);
    }
    command.getSubcommands().values().forEach(subcommand -> add(subcommand, facts));
  }

  private static void add(String name, ArgSpec argument, Set<String> facts) {
    Class<?> type = argument.auxiliaryTypes()[0];
    String takes =
        switch (type.getSimpleName().toLowerCase(Locale.ROOT)) {
          case "boolean" -> "nothing";
          case "int", "integer" -> "an int";
          case "long" -> "a long";
          case "double" -> "a double";
          default -> "text";
        };
    facts.add(
        name
            + " takes "
            + takes
            + (argument.isMultiValue() ? ", repeatedly" : "")
            + (argument.splitRegex().isEmpty()
                ? ""
                : ", split at '" + argument.splitRegex() + "'"));
    if (argument.isMultiValue()) {
      facts.add(name + " takes " + takes); // What may be repeated may also be given once.
    }
    if (type.isEnum()) {
      Arrays.stream(type.getEnumConstants())
          .forEach(value -> facts.add(name + " " + value.toString().toLowerCase(Locale.ROOT)));
    }
  }
}
