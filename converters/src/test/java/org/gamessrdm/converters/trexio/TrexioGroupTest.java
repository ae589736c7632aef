package org.gamessrdm.converters.trexio;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.gamessrdm.model.TooLargeException;
import org.junit.jupiter.api.Test;

class TrexioGroupTest {
  @Test
  void theShortestArrayThatJhdfWouldCutIsRefused() {
    assertThatThrownBy(() -> TrexioGroup.length(268_434_945, "determinants"))
        .isInstanceOf(TooLargeException.class)
        .hasMessageContaining("use --to npz");
  }
}
