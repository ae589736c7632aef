package org.gamessrdm.reports.picture;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import javax.imageio.ImageIO;
import org.gamessrdm.model.Atom;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.Isosurface;
import org.gamessrdm.model.Lattice;
import org.gamessrdm.model.Vector3;
import org.junit.jupiter.api.Test;

class PictureTest {
  private static final Geometry ATOM = new Geometry(List.of(new Atom("O", 8, 8, 0, 0, 0)));
  private static final Lattice BOX = Lattice.around(ATOM, Lattice.labAxes(), 4.5, 0.3);

  private static Isosurface of(ToDoubleFunction<double[]> field) {
    float[] values = new float[BOX.size()];
    int n = BOX.counts()[0];
    for (int at = 0; at < values.length; at++) {
      double[] steps = {at / n / n, at / n % n, at % n};
      values[at] = (float) field.applyAsDouble(Vector3.add(BOX.origin(), BOX.spacing(), steps));
    }
    return new Isosurface(ATOM, BOX, values, 0.05);
  }

  @Test
  void raysMeetASphereWhereGeometrySays() {
    Lobes lobes = new Lobes(of(r -> -0.05 * Math.exp(0.4 * (4 - Vector3.dot(r, r)))));
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      double[] r = {random.nextDouble(-2.5, 2.5), random.nextDouble(-2.5, 2.5), 0};
      double left = 4 - Vector3.dot(r, r);
      r[2] = Math.sqrt(Math.abs(left));
      double[] place = BOX.place(r);
      Hit hit = lobes.hit(place[0], place[1]);
      if (left < -0.05) {
        assertThat(hit).isNull();
      } else if (left > 0.1) {
        assertThat(requireNonNull(hit).depth()).isCloseTo(place[2], within(0.02));
        assertThat(hit.normal()).containsExactly(Vector3.unit(r), within(0.01));
        assertThat(hit.colour()).isEqualTo(Lobes.NEGATIVE);
      }
    }
  }

  @Test
  void aStickIsRoundAndRunsBetweenItsAtoms() {
    Geometry bond =
        new Geometry(List.of(new Atom("C", 6, 6, -1, 0, -0.8), new Atom("C", 6, 6, 1, 0, 0.8)));
    Skeleton skeleton = new Skeleton(bond, BOX);
    double[] place = BOX.place(new double[] {0, 0.05, 0});
    Hit hit = requireNonNull(skeleton.hit(place[0], place[1]));
    double[] point = {0, 0.05, (hit.depth() - place[2]) * BOX.spacing()};
    double[] axis = Vector3.unit(new double[] {1, 0, 0.8});
    assertThat(Vector3.add(point, -Vector3.dot(point, axis), axis))
        .containsExactly(Vector3.scaled(hit.normal(), 0.13), within(1e-9));
    assertThat(skeleton.hit(place[0], place[1] + 1)).isNull();
  }

  @Test
  void theTwoSignsDifferInGreyAndUpIsUp() throws IOException {
    Isosurface p = of(r -> 0.3 * r[1] * Math.exp(-0.4 * Vector3.dot(r, r)));
    BufferedImage image =
        ImageIO.read(new ByteArrayInputStream(Picture.series(List.of(p)).get(0).get()));
    assertThat(image.getHeight()).isEqualTo(480).isGreaterThan(image.getWidth());
    Color upper = new Color(image.getRGB(image.getWidth() / 2, 130));
    Color lower = new Color(image.getRGB(image.getWidth() / 2, 350));
    assertThat(upper.getBlue()).isGreaterThan(2 * upper.getRed());
    assertThat(grey(lower) - grey(upper)).isGreaterThan(60);
    for (int x = 0; x < image.getWidth(); x++) {
      assertThat(new Color(image.getRGB(x, 0))).isEqualTo(Color.WHITE);
    }
  }

  @Test
  void blendedSquaresLookAsIfEveryPixelWereTraced() {
    // Two lobes of one sign, of which one stands partly before the other.
    Isosurface lobes =
        of(r -> gaussian(r, -0.7, 0.4, 2.2) + gaussian(r, 0.6, 0, -2.2) - gaussian(r, 1.5, -2, 0));
    BufferedImage blended = new Picture(lobes, Picture.frame(lobes)).draw(4);
    BufferedImage traced = new Picture(lobes, Picture.frame(lobes)).draw(1);
    int visible = 0;
    for (int y = 0; y < traced.getHeight(); y++) {
      for (int x = 0; x < traced.getWidth(); x++) {
        double error = grey(new Color(blended.getRGB(x, y))) - grey(new Color(traced.getRGB(x, y)));
        visible += Math.abs(error) > 8 ? 1 : 0;
      }
    }
    assertThat(visible).isLessThan(30);
  }

  private static double gaussian(double[] r, double... centre) {
    double[] away = Vector3.add(r, -1, centre);
    return 0.3 * Math.exp(-Vector3.dot(away, away));
  }

  private static double grey(Color colour) {
    return 0.299 * colour.getRed() + 0.587 * colour.getGreen() + 0.114 * colour.getBlue();
  }
}
