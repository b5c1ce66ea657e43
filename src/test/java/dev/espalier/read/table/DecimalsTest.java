package dev.espalier.read.table;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.base.Decimals;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalsTest {
  @Test
  void parsesToTheSameDoubleAsJava() {
    Random random = new Random(3);
    for (int i = 0; i < 50_000; i++) {
      long digits = random.nextLong() >> random.nextInt(Long.SIZE);
      String text = BigDecimal.valueOf(digits, random.nextInt(20)).toPlainString();

      assertThat(Decimals.parse(text)).as(text).isEqualTo(Double.parseDouble(text));
    }
  }

  @ParameterizedTest
  @CsvSource({".5, 0.5", "5., 5", "+2, 2", "1E-3, 0.001", "−1.5, -1.5"})
  void parsesOtherSpellings(String text, double value) {
    assertThat(Decimals.parse(text)).isEqualTo(value);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ".", "-", "1.2.3", "1d", "0x10", "NaN", "Infinity", "1e999", "1,5"})
  void parsesNothingElse(String text) {
    assertThat(Decimals.parse(text)).isNaN();
  }

  @ParameterizedTest
  @CsvSource({"-0.0, 0.000000", "-4e-7, 0.000000", "-6e-7, -0.000001", "1e10, 10000000000.000000"})
  void showsAScoreWithSixDecimals(double score, String text) {
    assertThat(Decimals.score(score)).hasToString(text);
  }

  @Test
  void roundsAScoreAsItsDecimalDigitsWould() {
    Random random = new Random(4);
    for (int i = 0; i < 20_000; i++) {
      double score = (random.nextLong() >> random.nextInt(Long.SIZE)) / 1e7;

      assertThat(Decimals.score(score))
          .isEqualTo(BigDecimal.valueOf(score).setScale(6, RoundingMode.HALF_UP));
    }
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "1000, 1000", "0.250, 0.25", "1e-30, 1E-30"})
  void showsOtherNumbersBriefly(double value, String text) {
    assertThat(Decimals.shortest(value)).isEqualTo(text);
  }
}
