package dev.espalier.tools.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.espalier.LearnedGrammar;
import dev.espalier.grammar.Grammar;
import dev.espalier.grammar.WrittenRule;
import dev.espalier.testing.Integration;
import dev.espalier.testing.Stops;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LearnTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void recoversPlantedScores(long seed) throws IOException {
    PlantedCase planted = new PlantedCase(seed, 16, folder);
    // Each list is shorter than the number of trees, so no one search sees them all.
    LearnedGrammar learned = planted.learn().top(300).folds(0).run();

    assertThat(flag(learned, "--vertex-factor")).isCloseTo(planted.vertexFactor, within(0.2));
    assertThat(flag(learned, "--edge-factor")).isCloseTo(planted.edgeFactor, within(0.4));
    assertThat(flag(learned, "--hub-penalty")).isCloseTo(planted.hubPenalty, withinPercentage(25));
    // Only the differences between shapes change a ranking.
    List<WrittenRule> rules = rules(learned);
    for (int i = 1; i < rules.size(); i++) {
      double cost =
          flag(learned, "--vertex-cost") * (PlantedCase.SIZES.get(i) - PlantedCase.SIZES.get(0));
      assertThat(rules.get(i).score() - cost - rules.get(0).score())
          .isCloseTo(planted.rules[i] - planted.rules[0], within(0.45));
    }
  }

  @Test
  void aHeldOutPathwayHasNoPartInItsScores() throws IOException {
    PlantedCase planted = new PlantedCase(5, 3, folder);
    LearnedGrammar all = planted.learn().top(60).run();
    LearnedGrammar fold = all.without("p1").orElseThrow();
    List<String> others =
        Files.readAllLines(planted.examples).stream()
            .filter(row -> !row.startsWith("p1\t"))
            .toList();
    LearnedGrammar alone =
        planted.learn(Files.write(folder.resolve("others.tsv"), others)).top(60).folds(0).run();

    assertThat(fold.flags()).isEqualTo(alone.flags()).isNotEqualTo(all.flags());
    assertThat(rules(fold)).isEqualTo(rules(alone));
    assertThat(alone.without("p0")).isEmpty();
  }

  @Test
  void theOrderOfTheExamplesChangesNothing() throws IOException {
    PlantedCase planted = new PlantedCase(6, 3, folder);
    List<String> rows = new ArrayList<>(Files.readAllLines(planted.examples));
    Collections.reverse(rows.subList(1, rows.size()));
    Path reversed = Files.write(folder.resolve("reversed.tsv"), rows);

    assertThat(planted.learn(reversed).top(50).run().text())
        .isEqualTo(planted.learn().top(50).run().text());
  }

  @Test
  @Integration
  void sparkLearnsTheSame() throws IOException {
    PlantedCase planted = new PlantedCase(7, 2, folder);

    assertThat(planted.learn().top(50).master("local[2]").partitions(3).run().text())
        .isEqualTo(planted.learn().top(50).run().text());
  }

  @Test
  void stopsWhenAsked() throws IOException {
    PlantedCase planted = new PlantedCase(8, 2, folder);

    assertThatThrownBy(planted.learn().top(20).listener(Stops.in("fitting"))::run)
        .isInstanceOf(CancellationException.class);
  }

  private static double flag(LearnedGrammar learned, String name) {
    return Double.parseDouble(learned.flags().get(learned.flags().indexOf(name) + 1));
  }

  private static List<WrittenRule> rules(LearnedGrammar learned) {
    return Grammar.parse(learned.text(), "learned").writtenRules();
  }
}
