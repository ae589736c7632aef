package org.gamessrdm.files;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Values as CSV spells them. */
class CellsTest {
  @Property(seed = "1", tries = 300)
  void textComesBackAndIsNoFormula(@ForAll("texts") String text) {
    assertThat(Cells.unguarded(Cells.text(text))).isEqualTo(text);
    assertThat(Cells.text(text)).doesNotMatch("(?s)[=+\\-@].*");
  }

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.strings().withChars("=+-@' a1\t").ofMaxLength(4);
  }

  @Property(seed = "1", tries = 300)
  void numbersComeBackExactly(@ForAll long bits) {
    double value = Double.longBitsToDouble(bits * 0x9E3779B97F4A7C15L);
    assertThat(Double.valueOf(Cells.number(value))).isEqualByComparingTo(Double.valueOf(value));
  }
}
