package org.gamessrdm.reports.picture;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.gamessrdm.model.Atom;
import org.gamessrdm.model.Isosurface;
import org.gamessrdm.model.Lattice;
import org.gamessrdm.model.Vector3;
import org.jspecify.annotations.Nullable;

/** An isosurface on its molecule, as a PNG on white. Rays are dense only along edges. */
public final class Picture {
  /** The pixels of the longer side: 300 dots an inch at a width of 4 cm. */
  private static final int PIXELS = 480;

  /** The light from the upper left, and the direction halfway between that and the viewer. */
  private static final double[] LIGHT = Vector3.unit(new double[] {-0.45, 0.6, 0.9});

  private static final double[] HALFWAY =
      Vector3.unit(Vector3.add(LIGHT, 1, new double[] {0, 0, 1}));

  /** How much of the molecule shows through a lobe. */
  private static final double TRANSPARENCY = 0.45;

  private static final int WHITE = 0xFFFFFF;

  /** The side of the largest square of pixels that is filled in from its corners. */
  private static final int WIDEST_SQUARE = 4;

  /** Corners whose colours differ by more than this have an edge between them. */
  private static final int EDGE = 36;

  /** What is seen along one ray: its colour, and the depth of the first surface. */
  private record Sample(int colour, double depth) {}

  private final Lobes lobes;
  private final Skeleton skeleton;
  private final Rectangle2D frame;

  /** The side of a pixel, in steps of the lattice. */
  private final double pixel;

  private final int width;
  private final int height;
  private final int[] pixels;

  /** The rays through the corners of pixels, by row and column, as far as they were needed. */
  private final @Nullable Sample[][] corners;

  Picture(Isosurface surface, Rectangle2D frame) {
    lobes = new Lobes(surface);
    skeleton = new Skeleton(surface.geometry(), surface.lattice());
    this.frame = frame;
    pixel = Math.max(frame.getWidth(), frame.getHeight()) / PIXELS;
    width = (int) Math.round(frame.getWidth() / pixel);
    height = (int) Math.round(frame.getHeight() / pixel);
    pixels = new int[width * height];
    corners = new Sample[height + WIDEST_SQUARE][width + WIDEST_SQUARE];
  }

  /**
   * For each surface, the task of drawing it; several threads may run them at once. All surfaces on
   * one lattice get one scale and one frame.
   */
  public static List<Supplier<byte[]>> series(List<Isosurface> surfaces) {
    Map<Double, Rectangle2D> frames = new HashMap<>();
    List<Supplier<byte[]>> tasks = new ArrayList<>();
    for (Isosurface surface : surfaces) {
      Rectangle2D own = frame(surface);
      Rectangle2D shared = frames.computeIfAbsent(surface.lattice().spacing(), first -> own);
      shared.add(own);
      tasks.add(() -> png(new Picture(surface, shared).draw(WIDEST_SQUARE)));
    }
    return tasks;
  }

  private static byte[] png(BufferedImage image) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (var out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** The part of the lattice that holds the nuclei and the lobes. */
  static Rectangle2D frame(Isosurface surface) {
    Lattice lattice = surface.lattice();
    int[] n = lattice.counts();
    Rectangle2D frame = new Rectangle2D.Double(n[0] / 2.0, n[1] / 2.0, 0, 0);
    double ball = 0.8 / lattice.spacing();
    for (Atom atom : surface.geometry().atoms()) {
      double[] place = lattice.place(atom.position());
      frame.add(new Rectangle2D.Double(place[0] - ball, place[1] - ball, 2 * ball, 2 * ball));
    }
    for (int column = 0; column < n[0] * n[1]; column++) {
      // A small lobe can lie between points that all fall a little short of the isovalue.
      if (reaches(surface.values(), column * n[2], n[2], 0.8 * surface.isovalue())) {
        int i = column / n[1];
        frame.add(new Rectangle2D.Double(i - 1.0, column % n[1] - 1.0, 2, 2));
      }
    }
    return frame;
  }

  private static boolean reaches(float[] values, int first, int count, double level) {
    for (int at = first; at < first + count; at++) {
      if (Math.abs(values[at]) > level) {
        return true;
      }
    }
    return false;
  }

  /** In squares of no more than so many pixels a side. */
  BufferedImage draw(int widest) {
    // A stick must not fit between the corners of a square.
    int side = Integer.highestOneBit((int) Math.max(1, Math.min(widest, skeleton.stick() / pixel)));
    for (int row = 0; row < height; row += side) {
      for (int column = 0; column < width; column += side) {
        fill(row, column, side);
      }
    }
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    image.getRaster().setDataElements(0, 0, width, height, pixels);
    return image;
  }

  /** Blends the colours of a square's corners, unless an edge makes it worth a closer look. */
  private void fill(int row, int column, int side) {
    Sample a = corner(row, column);
    Sample b = corner(row, column + side);
    Sample c = corner(row + side, column);
    Sample d = corner(row + side, column + side);
    if (!differ(a, d, side) && !differ(b, c, side) && !differ(a, b, side)) {
      for (int y = 0; y < Math.min(side, height - row); y++) {
        int left = mix(a.colour, c.colour, (y + 0.5) / side);
        int right = mix(b.colour, d.colour, (y + 0.5) / side);
        for (int x = 0; x < Math.min(side, width - column); x++) {
          pixels[(row + y) * width + column + x] = mix(left, right, (x + 0.5) / side);
        }
      }
    } else if (side > 1) {
      for (int quarter = 0; quarter < 4; quarter++) {
        fill(row + quarter / 2 * side / 2, column + quarter % 2 * side / 2, side / 2);
      }
    } else if (row < height && column < width) {
      pixels[row * width + column] = smoothed(row, column);
    }
  }

  /** The mean of four rays through a pixel on an edge, no two in one row or column. */
  private int smoothed(int row, int column) {
    return mix(
        mix(
            trace(row + 0.125, column + 0.625).colour,
            trace(row + 0.875, column + 0.375).colour,
            0.5),
        mix(
            trace(row + 0.375, column + 0.125).colour,
            trace(row + 0.625, column + 0.875).colour,
            0.5),
        0.5);
  }

  /** A step in depth is the outline of a lobe, even before another of the same colour. */
  private boolean differ(Sample one, Sample other, int side) {
    int difference = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      difference += Math.abs((one.colour >> shift & 255) - (other.colour >> shift & 255));
    }
    return difference > EDGE || Math.abs(one.depth - other.depth) > 4 * side * pixel;
  }

  private Sample corner(int row, int column) {
    Sample known = corners[row][column];
    if (known == null) {
      known = trace(row, column);
      corners[row][column] = known;
    }
    return known;
  }

  private Sample trace(double row, double column) {
    double x = frame.getX() + column * pixel;
    double y = frame.getMaxY() - row * pixel;
    Hit lobe = lobes.hit(x, y);
    Hit molecule = skeleton.hit(x, y);
    if (molecule != null && (lobe == null || lobe.depth() < molecule.depth())) {
      return new Sample(shade(molecule), molecule.depth());
    } else if (lobe == null) {
      return new Sample(WHITE, 0);
    }
    return new Sample(
        molecule == null ? shade(lobe) : mix(shade(lobe), shade(molecule), TRANSPARENCY),
        lobe.depth());
  }

  /** Diffuse light and a highlight. The rim is dark, which sets each lobe off from the next. */
  private static int shade(Hit hit) {
    double[] normal = hit.normal();
    double rim = Math.min(1, 0.5 + 1.6 * Math.max(0, normal[2]));
    double light = rim * (0.64 + 0.36 * Math.max(0, Vector3.dot(normal, LIGHT)));
    double gloss = Math.max(0, Vector3.dot(normal, HALFWAY));
    for (int squaring = 0; squaring < 5; squaring++) {
      gloss *= gloss;
    }
    return mix(mix(0, hit.colour(), light), WHITE, 0.35 * gloss);
  }

  private static int mix(int from, int to, double share) {
    if (from == to) {
      return from;
    }
    int mixed = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int start = from >> shift & 255;
      mixed |= (int) (start + share * ((to >> shift & 255) - start) + 0.5) << shift;
    }
    return mixed;
  }
}
