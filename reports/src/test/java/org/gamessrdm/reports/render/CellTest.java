package org.gamessrdm.reports.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CellTest {
  @Test
  void digitsAreThoseOfExactRoundingAlsoNearATie() {
    Random random = new Random(7);
    for (int trial = 0; trial < 20_000; trial++) {
      int decimals = random.nextInt(11);
      double whole = Math.rint(random.nextGaussian() * Math.pow(10, random.nextInt(16)));
      double fraction = trial % 2 == 0 ? 0.5 : random.nextDouble();
      double value = (whole + fraction) / Math.pow(10, decimals);
      assertThat(Cell.digits(value, decimals))
          .isEqualTo(
              new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString());
    }
    assertThat(Cell.digits(-1e-9, 3)).isEqualTo("0.000");
  }
}
