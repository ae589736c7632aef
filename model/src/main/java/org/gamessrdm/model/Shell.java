package org.gamessrdm.model;

import java.util.Arrays;
import java.util.List;

/**
 * A contracted Cartesian Gaussian shell. Each component, xy as well as xx, has norm 1. An L shell
 * is kept as an s shell followed by a p shell with the same exponents.
 *
 * @param atom its place in the {@link Geometry}, from 0
 * @param coefficients of normalised primitives
 */
public record Shell(int atom, int angularMomentum, double[] exponents, double[] coefficients) {
  /** The highest angular momentum whose order of components is known: g. */
  public static final int MAX_ANGULAR_MOMENTUM = 4;

  private static final List<List<String>> COMPONENTS =
      List.of(
          List.of(""),
          List.of("x", "y", "z"),
          List.of("xx", "yy", "zz", "xy", "xz", "yz"),
          List.of("xxx", "yyy", "zzz", "xxy", "xxz", "xyy", "yyz", "xzz", "yzz", "xyz"),
          List.of(
              "xxxx", "yyyy", "zzzz", "xxxy", "xxxz", "xyyy", "yyyz", "xzzz", "yzzz", "xxyy",
              "xxzz", "yyzz", "xxyz", "xyyz", "xyzz"));

  /** The components in GAMESS's order, each with its letters sorted. */
  public static List<String> components(int angularMomentum) {
    return COMPONENTS.get(angularMomentum);
  }

  /**
   * What gives x^a y^b z^c exp(−αr²) norm 1: the root of (2α/π)^(3/2) (4α)^l over (2a − 1)!! (2b −
   * 1)!! (2c − 1)!!.
   *
   * @param component as in {@link #components}
   */
  public static double primitiveFactor(double exponent, String component) {
    double squared = 2 * exponent / Math.PI * Math.sqrt(2 * exponent / Math.PI);
    for (int at = 0; at < component.length(); at++) {
      squared *= 4 * exponent / (2 * (at - component.indexOf(component.charAt(at))) + 1);
    }
    return Math.sqrt(squared);
  }

  /**
   * The square matrix that projects the coefficients of a shell's components on its spherical
   * harmonics, which are the polynomials with ∇² = 0.
   */
  public static double[] harmonicProjector(int angularMomentum) {
    List<String> components = components(angularMomentum);
    int size = components.size();
    double[] projector = new double[size * size];
    Arrays.setAll(projector, at -> at % (size + 1) == 0 ? 1 : 0);
    // Each monomial of ∇² must vanish, which takes one direction out of what is left.
    for (String lower : angularMomentum < 2 ? List.<String>of() : components(angularMomentum - 2)) {
      double[] direction = new double[size];
      for (int at = 0; at < projector.length; at++) {
        direction[at / size] += projector[at] * laplacian(components.get(at % size), lower);
      }
      double squared = Arrays.stream(direction).map(x -> x * x).sum();
      Arrays.setAll(
          projector, at -> projector[at] - direction[at / size] * direction[at % size] / squared);
    }
    return projector;
  }

  /** The coefficient of a monomial in ∇² of a normalised component. */
  private static double laplacian(String component, String monomial) {
    for (String axis : List.of("x", "y", "z")) {
      int power = component.length() - component.replace(axis, "").length();
      if (power >= 2 && component.replaceFirst(axis + axis, "").equals(monomial)) {
        return power * (power - 1) * primitiveFactor(1, component);
      }
    }
    return 0;
  }

  /** The norm of the contraction, which NORMF=1 leaves different from 1. */
  public double norm() {
    double sum = 0;
    for (int i = 0; i < exponents.length; i++) {
      for (int j = 0; j < exponents.length; j++) {
        double mean = 2 * Math.sqrt(exponents[i] * exponents[j]) / (exponents[i] + exponents[j]);
        sum += coefficients[i] * coefficients[j] * StrictMath.pow(mean, angularMomentum + 1.5);
      }
    }
    return Math.sqrt(sum);
  }

  public int functions() {
    return (angularMomentum + 1) * (angularMomentum + 2) / 2;
  }

  /** This shell on another atom. */
  public Shell on(int other) {
    return new Shell(other, angularMomentum, exponents, coefficients);
  }
}
