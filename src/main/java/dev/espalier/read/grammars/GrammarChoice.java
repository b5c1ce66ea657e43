package dev.espalier.read.grammars;

import dev.espalier.base.InputException;
import dev.espalier.base.Spelling;
import dev.espalier.grammar.BuiltIn;
import dev.espalier.grammar.DataOutline;
import dev.espalier.grammar.Grammar;
import dev.espalier.read.table.TextFile;
import dev.espalier.store.FileErrors;
import dev.espalier.store.Location;
import dev.espalier.store.Source;
import java.io.File;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Where a search's grammar comes from.
 *
 * @param name what messages call the grammar
 * @param isFile if not, a result must hold the rules, since they cannot be read again
 * @param loader reads and checks what it can without the data
 */
public record GrammarChoice(
    String name, Optional<BuiltIn> builtIn, boolean isFile, Supplier<Loaded> loader) {
  /**
   * A grammar that waits only for the data.
   *
   * @param rules adapts a built-in grammar to them, and checks no name
   */
  public record Loaded(Function<DataOutline, Grammar> rules, Optional<Source> source) {
    /** The grammar, in which each child is a head or a label of the data. */
    public Grammar forData(DataOutline data) {
      return rules.apply(data).requireLabels(data.labels());
    }
  }

  public static GrammarChoice builtIn(String name) {
    Optional<BuiltIn> named = BuiltIn.named(name);
    if (named.isEmpty()) {
      throw new InputException(
          "No built-in grammar is called " + name + ". There are " + BuiltIn.names() + ".");
    }
    Loaded loaded = new Loaded(named.get()::grammar, Optional.empty());
    return new GrammarChoice(name, named, false, () -> loaded);
  }

  public static GrammarChoice file(Location file) {
    return new GrammarChoice(
        file.toString(), Optional.empty(), true, () -> parse(TextFile.open(file)));
  }

  public static GrammarChoice text(String rules) {
    String name = "(text)";
    return new GrammarChoice(name, Optional.empty(), false, () -> parse(TextFile.of(name, rules)));
  }

  /**
   * A built-in grammar, a file that exists, or the rules themselves.
   *
   * @param flag what a message puts before the text
   */
  public static GrammarChoice of(String text, String flag) {
    Optional<BuiltIn> named = BuiltIn.named(text);
    // A folder does not count, since a result may well be called after its grammar.
    if (named.isPresent() && !(named.get().yieldsToFile() && new File(text).isFile())) {
      return builtIn(text);
    }
    if (text.contains("->") && !new File(text).exists() && !text.matches("\\w+:/.*")) {
      return text(text);
    }
    try {
      if (!text.isEmpty() && Location.of(text).exists()) {
        return file(Location.of(text));
      }
    } catch (IOException e) {
      throw FileErrors.unreadable(text, e);
    }
    throw new InputException(
        flag
            + "'"
            + text
            + "' is neither a file nor a built-in grammar ("
            + String.join(", ", BuiltIn.names())
            + ")."
            + Spelling.suggestion(text, BuiltIn.names())
            + (text.contains("(") || text.endsWith("-")
                ? " Rules need a head and quotes, as in 'S -> a(b+)'."
                : ""));
  }

  /** The default factor of vertex weights. */
  public double vertexFactor() {
    return builtIn.isPresent() && builtIn.get().scoresRulesOnly() ? 0 : 1;
  }

  /** The default factor of edge weights. */
  public double edgeFactor() {
    return findsGeneSets() ? 0 : vertexFactor();
  }

  /** As {@link BuiltIn#findsGeneSets}. */
  public boolean findsGeneSets() {
    return builtIn.isPresent() && builtIn.get().findsGeneSets();
  }

  private static Loaded parse(TextFile file) {
    try (file) {
      Grammar grammar = Grammar.parse(file.readRest(), file.name());
      return new Loaded(data -> grammar, Optional.of(file.source()));
    }
  }
}
