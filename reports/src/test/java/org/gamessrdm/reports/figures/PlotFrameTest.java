package org.gamessrdm.reports.figures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PlotFrameTest {
  @Test
  void thinningKeepsACliff() {
    double[] heights = new double[18_000];
    Arrays.setAll(heights, at -> (at < 7000 ? 90 : 20) - at * 1e-4);
    assertThat(
            PlotFrame.thinned(
                IntStream.range(0, 18_000).mapToDouble(at -> 0.007 * at).toArray(), heights)
                .stream())
        .containsExactly(0, 6999, 7000, 17_999);
  }
}
