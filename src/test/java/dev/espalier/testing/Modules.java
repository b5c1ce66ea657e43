package dev.espalier.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Searches for large modules in the shared data, and the optima that other methods have proven. */
public final class Modules {
  /** The Steiner instances leave the size open, and none of their optima comes near this. */
  private static final int OPEN_SIZE = 500;

  /** The tables round their scores to four and to six decimals. */
  private static final double FIELD_TOLERANCE = 1e-4;

  private static final double STEINER_TOLERANCE = 2e-6;

  private Modules() {}

  /** A search without its m and k. The family is the name under which tables sum it up. */
  public record Question(
      String name,
      String family,
      Path network,
      List<Path> labels,
      String grammar,
      List<String> flags) {

    /** The command line of this search, with some more flags. */
    public List<String> command(int maxSize, int top, String... more) {
      List<String> words = new ArrayList<>(List.of("search", "--network", network.toString()));
      labels.forEach(file -> words.addAll(List.of("--labels", file.toString())));
      words.addAll(List.of("--grammar", grammar, "-m", "" + maxSize, "-k", "" + top));
      words.addAll(flags);
      words.addAll(List.of(more));
      return words;
    }
  }

  /**
   * The best score of a tree with at most {@code maxSize} vertices.
   *
   * @param fee a cost for each vertex at which the best tree of any size is this one, if known
   */
  public record Optimum(
      Question question, int maxSize, double score, double tolerance, Optional<Double> fee) {
    @Override
    public String toString() {
      return question.name() + " at m = " + maxSize;
    }
  }

  public static Path fieldTable(Path shared) {
    return shared.resolve("field/queries.tsv");
  }

  public static List<Question> fieldQuestions(Path shared) throws IOException {
    Path table = fieldTable(shared);
    List<Question> questions = new ArrayList<>();
    for (Map<String, String> row : rows(table)) {
      questions.add(
          new Question(
              row.get("name"),
              row.get("name"),
              table.resolveSibling(row.get("network")).normalize(),
              words(row.get("labels")).map(table::resolveSibling).toList(),
              table.resolveSibling(row.get("grammar")).toString(),
              words(row.get("flags")).toList()));
    }
    return questions;
  }

  public static Question fieldQuestion(Path shared, String name) throws IOException {
    return fieldQuestions(shared).stream()
        .filter(question -> question.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException(fieldTable(shared) + " has no " + name));
  }

  public static List<Optimum> fieldOptima(Path shared) throws IOException {
    List<Optimum> optima = new ArrayList<>();
    for (Map<String, String> row : rows(shared.resolve("field/optima.tsv"))) {
      optima.add(
          new Optimum(
              fieldQuestion(shared, row.get("name")),
              Integer.parseInt(row.get("m")),
              Double.parseDouble(row.get("score")),
              FIELD_TOLERANCE,
              Optional.of(row.get("fee")).filter(fee -> !fee.equals("-")).map(Double::valueOf)));
    }
    return optima;
  }

  /** The DIMACS instances: JMP's have names such as K100.1 and P400, and the rest are ACTMOD. */
  public static List<Optimum> steinerOptima(Path shared) throws IOException {
    Path table = shared.resolve("data/steiner/optima.tsv");
    List<Optimum> optima = new ArrayList<>();
    for (Map<String, String> row : rows(table)) {
      String name = row.get("name");
      Question question =
          new Question(
              name,
              name.matches("[KP][0-9.]+") ? "JMP" : "ACTMOD",
              table.resolveSibling(row.get("network")),
              List.of(table.resolveSibling(name + ".labels.tsv")),
              "tree",
              List.of());
      double score = Double.parseDouble(row.get("score"));
      optima.add(new Optimum(question, OPEN_SIZE, score, STEINER_TOLERANCE, Optional.empty()));
    }
    return optima;
  }

  private static Stream<String> words(String cell) {
    return Stream.of(cell.split(" ")).filter(word -> !word.isEmpty());
  }

  /** Each row's cells, by their headings. */
  private static List<Map<String, String>> rows(Path table) throws IOException {
    List<String> lines = Files.readAllLines(table);
    String[] headings = lines.get(0).split("\t");
    List<Map<String, String>> rows = new ArrayList<>();
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split("\t", -1);
      Map<String, String> row = new HashMap<>();
      for (int i = 0; i < headings.length; i++) {
        row.put(headings[i], cells[i]);
      }
      rows.add(row);
    }
    return rows;
  }
}
