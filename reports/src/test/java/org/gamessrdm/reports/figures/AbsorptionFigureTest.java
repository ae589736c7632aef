package org.gamessrdm.reports.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.gamessrdm.model.result.Absorption;
import org.gamessrdm.model.result.Absorption.Line;
import org.junit.jupiter.api.Test;

class AbsorptionFigureTest {
  @Test
  void theAreaUnderTheBandsGivesBackTheStrengths() {
    List<Line> lines = List.of(new Line(4, 0.25), new Line(4.3, 0.5));
    double area = 0;
    for (int step = 0; step < 1000; step++) {
      area += 1000 * AbsorptionFigure.absorptivity(lines, 0.01 * step) * 0.01 * 8065.544;
    }
    assertThat(4.319e-9 * area).isCloseTo(0.75, within(1e-4));
  }

  @Test
  void aBandHasTheWidthThatTheCaptionGives() {
    List<Line> line = List.of(new Line(4, 1));
    assertThat(AbsorptionFigure.absorptivity(line, 4.2) / AbsorptionFigure.absorptivity(line, 4))
        .isCloseTo(0.5, within(1e-12));
    assertThat(AbsorptionFigure.of(new Absorption("", line), ""))
        .extracting(figure -> figure.caption().characters())
        .asString()
        .contains("0.4 eV full width");
  }

  @Test
  void darkStatesAndRootsBelowTheZeroHaveNoSpectrum() {
    List<Line> lines = List.of(new Line(-1, -0.2), new Line(4, 1e-9));
    assertThat(AbsorptionFigure.of(new Absorption("", lines), "")).isNull();
  }
}
