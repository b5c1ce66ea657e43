package dev.espalier.cli;

import dev.espalier.store.Location;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/**
 * A command's flags, each with the method of the API that takes its value. An absent flag calls
 * nothing, so the API holds the only default.
 *
 * <p>A flag is declared as its help shows it: {@code "-k --top K"}, or {@code "DIR"} for a
 * parameter without a name. {@code FILE...} may be repeated, {@code KIND,...} also takes a list
 * with commas, and the parameter {@code [FILE]...} may be absent.
 */
final class Flags {
  private final CommandSpec command;
  private final IdentityHashMap<ArgSpec, Consumer<Object>> setters = new IdentityHashMap<>();
  private final Map<String, List<OptionSpec>> sections = new LinkedHashMap<>();
  private List<OptionSpec> section = new ArrayList<>();

  Flags(CommandSpec command) {
    this.command = command;
    sections.put("", section);
  }

  /** Begins a part of the help. */
  Flags section(String heading) {
    section = new ArrayList<>();
    sections.put("%n" + heading + ":%n", section);
    return this;
  }

  Flags toggle(String usage, String help, Consumer<Boolean> setter) {
    return value(usage, Boolean.class, help, setter);
  }

  Flags count(String usage, String help, Consumer<Integer> setter) {
    return value(usage, Integer.class, help, setter);
  }

  Flags number(String usage, String help, Consumer<Double> setter) {
    return value(usage, Double.class, help, setter);
  }

  Flags text(String usage, String help, Consumer<String> setter) {
    return value(usage, String.class, help, setter);
  }

  /** A value that must read as that type, and that the API takes as text. */
  Flags text(String usage, Class<?> type, String help, Consumer<String> setter) {
    return value(usage, type, help, value -> setter.accept(value.toString()));
  }

  /** A path or a URI. */
  Flags file(String usage, String help, Consumer<String> setter) {
    return text(usage, Location.class, help, setter);
  }

  <T> Flags value(String usage, Class<T> type, String help, Consumer<T> setter) {
    String[] words = usage.split(" ", -1);
    String last = words[words.length - 1];
    boolean repeats = last.endsWith("...");
    String label = last.replace("...", "").replace(",", "").replace("[", "").replace("]", "");
    Class<?> holder = repeats ? List.class : type;
    ArgSpec argument;
    if (words[0].startsWith("-")) {
      String[] names = Arrays.copyOf(words, words.length - (last.startsWith("-") ? 0 : 1));
      OptionSpec option =
          OptionSpec.builder(names)
              .paramLabel(label)
              .description(help)
              .type(holder)
              .auxiliaryTypes(type)
              .splitRegex(last.endsWith(",...") ? "," : "")
              .build();
      section.add(option);
      argument = option;
    } else {
      boolean optional = last.startsWith("[");
      argument =
          PositionalParamSpec.builder()
              .index(command.positionalParameters().size() + (repeats ? "..*" : ""))
              .arity(optional ? "0..*" : repeats ? "1..*" : "1")
              .required(!optional)
              .paramLabel(label)
              .description(help)
              .type(holder)
              .auxiliaryTypes(type)
              .build();
    }
    command.add(argument);
    setters.put(argument, value -> setter.accept(type.cast(value)));
    return this;
  }

  /** Hands on the values that were given. */
  void apply(ParseResult parsed) {
    for (ArgSpec argument : command.args()) {
      Consumer<Object> setter = setters.get(argument);
      long times = timesGiven(argument, parsed);
      if (setter != null && times > 0) {
        Object value = argument.getValue();
        if (value instanceof List<?> values) {
          values.forEach(setter);
        } else if (times == 1) {
          setter.accept(value);
        } else {
          throw new ParameterException(
              command.commandLine(),
              ((OptionSpec) argument).longestName() + " is given twice. Give it once.");
        }
      }
    }
  }

  private static long timesGiven(ArgSpec argument, ParseResult parsed) {
    long times = 0;
    for (ArgSpec given : parsed.matchedArgs()) {
      times += given.equals(argument) ? 1 : 0;
    }
    return times;
  }

  /** The options, section by section, with --help at the end. */
  String describe(Help help) {
    StringBuilder text = new StringBuilder();
    sections.forEach(
        (heading, options) -> {
          if (!options.isEmpty()) {
            text.append(help.createHeading(heading))
                .append(help.optionListExcludingGroups(options));
          }
        });
    return text + help.optionListExcludingGroups(List.of(command.findOption("--help")));
  }
}
