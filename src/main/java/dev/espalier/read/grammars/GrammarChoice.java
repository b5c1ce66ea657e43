package dev.espalier.read.grammars;

import dev.espalier.base.InputException;
import dev.espalier.base.Spelling;
import dev.espalier.grammar.BuiltIn;
import dev.espalier.grammar.Grammar;
import dev.espalier.read.table.TextFile;
import dev.espalier.store.FileErrors;
import dev.espalier.store.Location;
import dev.espalier.store.Source;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Where a search's grammar comes from.
 *
 * @param name what messages call the grammar
 * @param weightFactor the default factor of vertex and edge weights
 * @param loader reads and checks what it can without the labels
 */
public record GrammarChoice(String name, double weightFactor, Supplier<Loaded> loader) {
  /** A grammar that waits only for the labels' names, from which a cascade takes its stages. */
  public record Loaded(Function<List<String>, Grammar> forLabels, Optional<Source> source) {}

  public static GrammarChoice builtIn(String name) {
    Optional<BuiltIn> named = BuiltIn.named(name);
    if (named.isEmpty()) {
      throw new InputException(
          "No built-in grammar is called "
              + name
              + ". There are "
              + Arrays.toString(BuiltIn.values())
              + ".");
    }
    BuiltIn builtIn = named.get();
    Loaded loaded = new Loaded(builtIn::grammar, Optional.empty());
    return new GrammarChoice(name, builtIn.scoresRulesOnly() ? 0 : 1, () -> loaded);
  }

  public static GrammarChoice file(Location file) {
    return new GrammarChoice(file.toString(), 1, () -> parse(TextFile.open(file)));
  }

  public static GrammarChoice text(String rules) {
    String name = "(text)";
    return new GrammarChoice(name, 1, () -> parse(TextFile.of(name, rules)));
  }

  /**
   * A built-in grammar, or else a file that exists.
   *
   * @param flag what a message puts before the text
   */
  public static GrammarChoice fileOrBuiltIn(String text, String flag) {
    if (BuiltIn.named(text).isPresent()) {
      return builtIn(text);
    }
    try {
      if (!text.isEmpty() && Location.of(text).exists()) {
        return file(Location.of(text));
      }
    } catch (IOException e) {
      throw FileErrors.unreadable(text, e);
    }
    List<String> names = Arrays.stream(BuiltIn.values()).map(BuiltIn::toString).toList();
    throw new InputException(
        flag
            + "'"
            + text
            + "' is neither a file nor a built-in grammar ("
            + String.join(", ", names)
            + ")."
            + Spelling.suggestion(text, names));
  }

  private static Loaded parse(TextFile file) {
    try (file) {
      Grammar grammar = Grammar.parse(file.readRest(), file.name());
      return new Loaded(labels -> grammar, Optional.of(file.source()));
    }
  }
}
