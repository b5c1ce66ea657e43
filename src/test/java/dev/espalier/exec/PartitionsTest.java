package dev.espalier.exec;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PartitionsTest {
  @Test
  void aLongFoldGivesEachCoreEquallyManyAndAShortOneSparesTheDriver() {
    int before = 0;
    for (double steps = 1e3; steps < 1e15; steps *= 1.3) {
      int parts = Partitions.ofFold(steps, 1000);
      assertThat(parts).isBetween(before, 4000);
      assertThat(parts < 1000 || parts % 1000 == 0).as("%d partitions", parts).isTrue();
      before = parts;
    }
    assertThat(Partitions.ofFold(1e6, 1000)).isLessThan(100);
    assertThat(Partitions.ofFold(Double.POSITIVE_INFINITY, 1000)).isEqualTo(4000);
    assertThat(Partitions.ofFold(1e6, 2)).isEqualTo(8);
  }

  @Test
  void fewPiecesGetAPartitionEachAndManyShare() {
    assertThat(Partitions.ofPieces(400)).isEqualTo(400);
    assertThat(Partitions.ofPieces(1_000_000)).isBetween(10_000, 20_000);
  }
}
