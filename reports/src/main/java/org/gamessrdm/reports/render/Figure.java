package org.gamessrdm.reports.render;

import java.util.List;

/** A drawing for any format, in points from its lower left corner. */
public record Figure(String name, Text caption, int width, int height, List<Shape> shapes)
    implements Exhibit {
  /** Something drawn. Later shapes cover earlier ones. */
  public sealed interface Shape {}

  /** Straight pieces through x₀, y₀, x₁, y₁ and so on; {@code colour} is 0xRRGGBB. */
  public record Polyline(int colour, double thickness, double... points) implements Shape {}

  /** A filled circle; {@code colour} is 0xRRGGBB. */
  public record Dot(int colour, double x, double y, double diameter) implements Shape {}

  /** Black text, centred on y. */
  public record Label(Text text, double x, double y, Anchor anchor) implements Shape {}

  /** Where a label's x is; an upright label is centred and reads upwards. */
  public enum Anchor {
    START,
    MIDDLE,
    END,
    UPRIGHT
  }

  /** A length to a tenth of a point. */
  static String length(double value) {
    long tenths = Math.round(Math.abs(value) * 10);
    return (value < 0 ? "-" : "") + tenths / 10 + (tenths % 10 == 0 ? "" : "." + tenths % 10);
  }
}
