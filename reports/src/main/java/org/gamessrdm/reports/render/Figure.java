package org.gamessrdm.reports.render;

import java.util.List;

/** A drawing for any format, in points from its lower left corner. */
public record Figure(String name, Text caption, int width, int height, List<Shape> shapes)
    implements Exhibit {
  /** Something drawn. Later shapes cover earlier ones. */
  public sealed interface Shape {
    /** As 0xRRGGBB; black unless the shape has its own. */
    default int colour() {
      return 0;
    }
  }

  /** Straight pieces through x₀, y₀, x₁, y₁ and so on. */
  public record Polyline(int colour, double thickness, double... points) implements Shape {}

  /** A filled circle. */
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
    return length(value, new StringBuilder()).toString();
  }

  /** Appends a length. A batch has millions of them, so none becomes a string of its own. */
  static StringBuilder length(double value, StringBuilder out) {
    long tenths = Math.round(Math.abs(value) * 10);
    if (value < 0) {
      out.append('-');
    }
    out.append(tenths / 10);
    return tenths % 10 == 0 ? out : out.append('.').append((char) ('0' + tenths % 10));
  }

  /** Appends {@code x,y}. */
  static StringBuilder point(double x, double y, StringBuilder out) {
    return length(y, length(x, out).append(','));
  }
}
