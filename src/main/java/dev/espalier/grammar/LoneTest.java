package dev.espalier.grammar;

import dev.espalier.network.Labels;
import dev.espalier.network.Network;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** A test in the grammar's syntax that stands alone, as in a flag. */
public final class LoneTest implements VertexTest {
  private static final long serialVersionUID = 1L;

  private final String text;
  private final String sourceName;
  private final Formula formula;

  private LoneTest(String text, String sourceName) {
    this.text = text;
    this.sourceName = sourceName;
    formula = read(new GrammarText(sourceName, text), new Vocabulary());
  }

  /**
   * Reads a label, {@code _}, {@code =NAME}, a comparison or a formula in square brackets.
   *
   * @param sourceName what errors and warnings call the text, such as its flag
   */
  public static LoneTest parse(String text, String sourceName) {
    return new LoneTest(text, sourceName);
  }

  private static Formula read(GrammarText source, Vocabulary vocabulary) {
    Cursor cursor = new Cursor(source);
    Formula formula = new FormulaParser(cursor, vocabulary).test();
    if (cursor.nextRule()) {
      throw cursor.expected(
          "the end of the test", "Put a formula in square brackets, as in [up & !kinase].");
    }
    return formula;
  }

  @Override
  public BitSet matches(Network network, Labels labels) {
    return formula.matches(network, labels);
  }

  /** Names the labels and vertices that it asks for and the data lack. */
  public List<String> warnings(Network network, Labels labels) {
    GrammarText source = new GrammarText(sourceName, text);
    Vocabulary vocabulary = new Vocabulary();
    read(source, vocabulary);
    Warnings about = new Warnings(source, vocabulary);
    List<String> warnings = new ArrayList<>(about.aboutLabels(labels.names()));
    warnings.addAll(about.aboutNetwork(network));
    return warnings;
  }

  /** In the grammar's syntax, the same however it was spaced. */
  @Override
  public String toString() {
    return formula.toString();
  }
}
