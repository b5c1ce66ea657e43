package dev.espalier.exec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.espalier.base.InputException;
import dev.espalier.exec.spark.SparkLease;
import dev.espalier.solver.plan.Plan;
import dev.espalier.solver.plan.Strategy;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EngineTest {
  private static final Strategy STRATEGY = Strategy.of(Plan.AUTO);

  private record Squares(int count, List<Integer> refused) implements Work<List<Integer>> {
    @Override
    public List<Integer> run(int index) {
      if (refused.contains(index)) {
        throw new InputException("Piece " + index + " is bad.");
      }
      return List.of(index, index * index);
    }
  }

  @Test
  void threadsKeepTheOrderAndTheFirstRefusal() {
    assertWorks(Placement.DEFAULT, false);
  }

  @Test
  void sparkKeepsTheOrderAndTheFirstRefusal() {
    Placement spark = new Placement(Optional.of("local[2]"), OptionalInt.of(7));
    try (SparkLease unused = SparkLease.open(spark, STRATEGY)) {
      assertWorks(spark, true);
    }
  }

  private static void assertWorks(Placement placement, boolean onSpark) {
    Engine workers = new Engine(placement, STRATEGY, Progress.SILENT);

    assertThat(workers.run("none", new Squares(0, List.of()))).isEmpty();
    assertThat(workers.run("squares", new Squares(100, List.of())))
        .isEqualTo(IntStream.range(0, 100).mapToObj(i -> List.of(i, i * i)).toList());
    assertThat(workers.usedSpark()).isEqualTo(onSpark);
    assertThatThrownBy(() -> workers.run("squares", new Squares(100, List.of(70, 41, 42))))
        .isInstanceOf(InputException.class)
        .hasMessage("Piece 41 is bad.");
  }
}
