package dev.espalier.tools.diff;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.testing.Invocation;
import dev.espalier.testing.NetworkPair;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks the diff against a naive one that knows only the text of the two tables. */
class RandomDiffTest {
  private static final Pattern TOKEN = Pattern.compile("v\\d+|[()]");

  @TempDir Path dir;

  /** A row of results.tsv, whose arcs are written {@code parent child}. */
  private record Row(
      String rank, String score, String text, List<String> vertices, List<String> arcs) {
    static Row parse(String line) {
      String[] cells = line.split("\t");
      List<String> vertices = new ArrayList<>();
      List<String> arcs = new ArrayList<>();
      Deque<String> parents = new ArrayDeque<>();
      for (Matcher token = TOKEN.matcher(cells[3]); token.find(); ) {
        if (token.group().equals("(")) {
          parents.push(vertices.get(vertices.size() - 1));
        } else if (token.group().equals(")")) {
          parents.pop();
        } else {
          vertices.add(token.group());
          if (!parents.isEmpty()) {
            arcs.add(parents.peek() + " " + token.group());
          }
        }
      }
      return new Row(cells[0], cells[1], cells[3], vertices, arcs);
    }

    Set<Object> identity(String distinct) {
      Set<Object> parts = new HashSet<>(vertices);
      if (!distinct.equals("vertices")) {
        arcs.forEach(arc -> parts.add(Set.of(arc.split(" "))));
      }
      if (distinct.equals("trees")) {
        parts.add("root " + vertices.get(0));
      }
      return parts;
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"edges", "trees", "vertices"})
  void agreesWithANaiveComparison(String distinct) throws IOException {
    Set<String> seen = new HashSet<>();
    for (int seed = 0; seed < 20; seed++) {
      NetworkPair pair = new NetworkPair(seed, dir.resolve("pair" + seed));
      Path oldFolder = pair.search("old", "old", "--distinct", distinct);
      Path newFolder = pair.search("new", "new", "--distinct", distinct);
      List<Row> before = rows(oldFolder);
      List<String> lines =
          Invocation.of("diff", oldFolder, newFolder, "--reasons")
              .assertDone()
              .out()
              .lines()
              .skip(1)
              .toList();
      assertThat(lines)
          .as("seed %d", seed)
          .map(line -> line.substring(0, line.lastIndexOf('\t')))
          .isEqualTo(naiveDiff(before, rows(newFolder), distinct));
      for (String line : lines) {
        String[] cells = line.split("\t", -1);
        seen.add(cells[0]);
        if (cells[0].equals("gone")) {
          String cause = cells[6].substring(0, cells[6].indexOf(':'));
          seen.add(cause);
          assertThat(cause)
              .as("seed %d: %s", seed, line)
              .isIn(possibleCauses(before.get(Integer.parseInt(cells[2]) - 1), pair, distinct));
        }
      }
    }
    assertThat(seen).contains("new", "gone", "rescored", "moved", "lost edge", "outranked", "tied");
  }

  private static List<String> possibleCauses(Row gone, NetworkPair pair, String distinct) {
    if (gone.arcs().isEmpty()) {
      return List.of("lost vertex", "outranked", "tied");
    }
    if (pair.newArcs.containsAll(gone.arcs())) {
      return List.of("outranked", "tied");
    }
    boolean mayTurnRound =
        !distinct.equals("trees")
            && gone.arcs().stream()
                .allMatch(
                    arc ->
                        pair.newArcs.contains(arc)
                            || pair.newArcs.contains(arc.replaceAll("(.+) (.+)", "$2 $1")));
    return mayTurnRound ? List.of("lost edge", "outranked", "tied") : List.of("lost edge");
  }

  private static List<String> naiveDiff(List<Row> before, List<Row> after, String distinct) {
    List<Set<Object>> oldTrees = before.stream().map(row -> row.identity(distinct)).toList();
    List<Set<Object>> newTrees = after.stream().map(row -> row.identity(distinct)).toList();
    List<String> lines = new ArrayList<>();
    for (Row now : after) {
      int index = oldTrees.indexOf(now.identity(distinct));
      if (index < 0) {
        lines.add(String.join("\t", "new", now.text, "", now.rank, "", now.score));
        continue;
      }
      Row old = before.get(index);
      String change = old.score.equals(now.score) ? "moved" : "rescored";
      if (change.equals("rescored") || !old.rank.equals(now.rank)) {
        lines.add(String.join("\t", change, now.text, old.rank, now.rank, old.score, now.score));
      }
    }
    for (Row old : before) {
      if (!newTrees.contains(old.identity(distinct))) {
        lines.add(String.join("\t", "gone", old.text, old.rank, "", old.score, ""));
      }
    }
    return lines;
  }

  private static List<Row> rows(Path folder) throws IOException {
    return Files.readAllLines(folder.resolve("results.tsv")).stream()
        .skip(1)
        .map(Row::parse)
        .toList();
  }
}
