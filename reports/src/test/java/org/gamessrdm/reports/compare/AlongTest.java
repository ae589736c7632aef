package org.gamessrdm.reports.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AlongTest {
  @Test
  void anyArcOfDihedralsComesBackInOnePiece() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      int start = random.nextInt(360) - 179;
      int step = 1 + random.nextInt(30);
      double[] arc =
          IntStream.range(0, 2 + random.nextInt(9)).mapToDouble(i -> start + i * step).toArray();
      double[] measured =
          Arrays.stream(arc).map(angle -> angle > 180 ? angle - 360 : angle).toArray();
      assertThat(Along.unbroken(measured)).containsExactly(arc);
    }
  }

  @Test
  void aFullTurnStaysOpenAt180() {
    double[] turn = {0, 90.01, 180, -90};
    assertThat(Along.unbroken(turn)).containsExactly(turn);
  }
}
