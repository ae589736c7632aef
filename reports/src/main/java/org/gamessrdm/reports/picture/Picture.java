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

/** An isosurface on its molecule, as a PNG on white. */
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

  private final Lobes lobes;
  private final Skeleton skeleton;

  private Picture(Isosurface surface) {
    lobes = new Lobes(surface);
    skeleton = new Skeleton(surface.geometry(), surface.lattice());
  }

  /**
   * For each surface, the task of drawing it; several threads may run them at once. All surfaces on
   * one lattice get one scale and one frame.
   */
  public static List<Supplier<byte[]>> series(List<Isosurface> surfaces) {
    Map<Double, Rectangle2D> frames = new HashMap<>();
    List<Supplier<byte[]>> tasks = new ArrayList<>();
    for (Isosurface surface : surfaces) {
      Rectangle2D shared =
          frames.computeIfAbsent(surface.lattice().spacing(), first -> frame(surface));
      shared.add(frame(surface));
      tasks.add(() -> png(new Picture(surface).draw(shared)));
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
  private static Rectangle2D frame(Isosurface surface) {
    Lattice lattice = surface.lattice();
    int[] n = lattice.counts();
    Rectangle2D frame = new Rectangle2D.Double(n[0] / 2.0, n[1] / 2.0, 0, 0);
    double ball = 0.8 / lattice.spacing();
    for (Atom atom : surface.geometry().atoms()) {
      double[] place = lattice.place(atom.position());
      frame.add(new Rectangle2D.Double(place[0] - ball, place[1] - ball, 2 * ball, 2 * ball));
    }
    float[] values = surface.values();
    for (int column = 0; column < n[0] * n[1]; column++) {
      for (int at = column * n[2]; at < (column + 1) * n[2]; at++) {
        // A small lobe can lie between points that all fall a little short of the isovalue.
        if (Math.abs(values[at]) > 0.8 * surface.isovalue()) {
          int i = column / n[1];
          frame.add(new Rectangle2D.Double(i - 1.0, column % n[1] - 1.0, 2, 2));
          break;
        }
      }
    }
    return frame;
  }

  private BufferedImage draw(Rectangle2D frame) {
    double step = Math.max(frame.getWidth(), frame.getHeight()) / PIXELS;
    int width = (int) Math.round(frame.getWidth() / step);
    int height = (int) Math.round(frame.getHeight() / step);
    int[] rough = new int[width * height];
    for (int at = 0; at < rough.length; at++) {
      int row = at / width;
      rough[at] = colour(frame.getX() + at % width * step, frame.getMaxY() - row * step);
    }
    int[] pixels = rough.clone();
    for (int at = width; at < rough.length - width; at++) {
      int here = rough[at];
      if (differ(here, rough[at - 1])
          || differ(here, rough[at + 1])
          || differ(here, rough[at - width])
          || differ(here, rough[at + width])) {
        int row = at / width;
        pixels[at] = smoothed(frame.getX() + at % width * step, frame.getMaxY() - row * step, step);
      }
    }
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    image.getRaster().setDataElements(0, 0, width, height, pixels);
    return image;
  }

  private static boolean differ(int one, int other) {
    return Math.abs((one >> 16) - (other >> 16)) + Math.abs((one & 255) - (other & 255)) > 30;
  }

  /** The mean of four rays through a pixel on an edge, no two in one row or column. */
  private int smoothed(double x, double y, double pixel) {
    double near = pixel / 8;
    double far = 3 * near;
    return mix(
        mix(colour(x + near, y + far), colour(x - near, y - far), 0.5),
        mix(colour(x + far, y - near), colour(x - far, y + near), 0.5),
        0.5);
  }

  private int colour(double x, double y) {
    Hit lobe = lobes.hit(x, y);
    Hit molecule = skeleton.hit(x, y);
    if (molecule == null) {
      return lobe == null ? WHITE : shade(lobe);
    }
    return lobe == null || lobe.depth() < molecule.depth()
        ? shade(molecule)
        : mix(shade(lobe), shade(molecule), TRANSPARENCY);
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
    int mixed = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int start = from >> shift & 255;
      mixed |= (int) (start + share * ((to >> shift & 255) - start) + 0.5) << shift;
    }
    return mixed;
  }
}
