package dev.espalier;

import static dev.espalier.Arguments.checked;
import static dev.espalier.Arguments.locate;
import static dev.espalier.Arguments.required;

import dev.espalier.read.grammars.GrammarChoice;
import dev.espalier.store.Location;
import dev.espalier.tool.JobContext;
import dev.espalier.tools.grammar.GrammarJob;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Checks a grammar, and shows its curried rules, sizes and example shapes: what {@code espalier
 * grammar} does.
 */
public final class GrammarCheck extends Operation<GrammarCheck, Result> {
  private final List<Location> labels = new ArrayList<>();
  private Optional<GrammarChoice> grammar = Optional.empty();
  private Optional<Location> network = Optional.empty();
  private int maxSize = 9;

  /** Checks a built-in grammar's name, a file, or rules. */
  public GrammarCheck grammar(String nameOrUri) {
    grammar = Optional.of(checked(() -> GrammarChoice.of(nameOrUri, "")));
    return this;
  }

  /** Checks these rules. */
  public GrammarCheck grammarText(String rules) {
    grammar = Optional.of(GrammarChoice.text(rules));
    return this;
  }

  /** The most vertices in a tree; 9 by default. */
  public GrammarCheck maxSize(int vertices) {
    maxSize = vertices;
    return this;
  }

  /** Checks the grammar's vertex names and edge types against this network. */
  public GrammarCheck network(Path file) {
    network = Optional.of(Location.of(file));
    return this;
  }

  public GrammarCheck network(String uri) {
    network = Optional.of(locate(uri));
    return this;
  }

  /** Checks the grammar's labels against this table. */
  public GrammarCheck addLabels(Path file) {
    labels.add(Location.of(file));
    return this;
  }

  public GrammarCheck addLabels(String uri) {
    labels.add(locate(uri));
    return this;
  }

  @Override
  Result execute(JobContext job) {
    return new Result(
        new GrammarJob(
                required(grammar, "The grammar", "a file, rules, or a built-in name"),
                maxSize,
                network,
                labels)
            .run(job));
  }
}
