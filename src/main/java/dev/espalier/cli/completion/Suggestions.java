package dev.espalier.cli.completion;

import dev.espalier.grammar.BuiltIn;
import dev.espalier.store.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;

/** What a shell offers as the value of a flag or a parameter: some words, and perhaps files. */
record Suggestions(List<String> words, boolean files) {
  static Suggestions of(ArgSpec argument) {
    Class<?> type = argument.auxiliaryTypes()[0];
    List<String> words = new ArrayList<>();
    if (type.isEnum()) {
      for (Object constant : type.getEnumConstants()) {
        words.add(((Enum<?>) constant).name().toLowerCase(Locale.ROOT));
      }
    } else if (isGrammar(argument)) {
      words.addAll(BuiltIn.names());
    }
    return new Suggestions(words, type == Location.class || argument.paramLabel().contains("FILE"));
  }

  private static boolean isGrammar(ArgSpec argument) {
    return argument instanceof OptionSpec option
        ? option.longestName().equals("--grammar")
        : argument.command().name().equals("grammar");
  }
}
