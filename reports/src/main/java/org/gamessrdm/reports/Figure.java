package org.gamessrdm.reports;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A drawing for any format, in points from its lower left corner. */
record Figure(String name, Text caption, int width, int height, List<Shape> shapes)
    implements Exhibit {
  /** Something drawn. Later shapes cover earlier ones. */
  sealed interface Shape {}

  /** Straight pieces through x₀, y₀, x₁, y₁ and so on; {@code colour} is 0xRRGGBB. */
  record Polyline(int colour, double thickness, double[] points) implements Shape {}

  record Dot(int colour, double x, double y, double diameter) implements Shape {}

  /** Black text, centred on y. */
  record Label(Text text, double x, double y, Anchor anchor) implements Shape {}

  /** Where a label's x is; an upright label is centred and reads upwards. */
  enum Anchor {
    START,
    MIDDLE,
    END,
    UPRIGHT
  }

  /** Lengths within a page, by tenths of a point, as they are met. Each is written many times. */
  private static final @Nullable String[] SPELLED = new String[6000];

  /** A length to a tenth of a point. */
  static String length(double value) {
    long tenths = Math.round(Math.abs(value) * 10);
    if (value < 0 || tenths >= SPELLED.length) {
      return (value < 0 ? "-" : "") + spelled(tenths);
    }
    String known = SPELLED[(int) tenths];
    if (known == null) {
      known = spelled(tenths);
      SPELLED[(int) tenths] = known;
    }
    return known;
  }

  private static String spelled(long tenths) {
    return tenths / 10 + (tenths % 10 == 0 ? "" : "." + tenths % 10);
  }
}
