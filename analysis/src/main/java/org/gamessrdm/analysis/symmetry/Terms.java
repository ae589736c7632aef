package org.gamessrdm.analysis.symmetry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.gamessrdm.analysis.linalg.Multiples;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.Lattice;
import org.gamessrdm.model.MolecularSystem;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.StringTable;
import org.gamessrdm.model.Vector3;

/** Finds the irreps of a CI's states and orbitals. For one thread. */
public final class Terms {
  /**
   * Labels that all belong to one group.
   *
   * @param group the molecule's, or the subgroup that the vectors keep: C2v, Dinfh, or Kh for an
   *     atom
   * @param mullikenAxes whether labels such as B1 refer to Mulliken's axes, and not to the job's
   * @param irreps such as B1u, A'', Sigmag-, Delta or So; empty for a vector that has none
   */
  public record Labels(String group, boolean mullikenAxes, List<String> irreps) {}

  private static final List<String> LAMBDAS =
      List.of("Sigma", "Pi", "Delta", "Phi", "Gamma", "H", "I");
  private static final List<String> ELLS =
      List.of("S", "P", "D", "F", "G", "H", "I", "K", "L", "M", "N");

  /** The turn, in radians, from which angular momentum is found as a second difference. */
  private static final double SMALL_TURN = 0.02;

  /** How far an image may point away from its state: about half a percent of another irrep. */
  private static final double SLACK = 0.15;

  private final Frame frame;
  private final OrbitalImages orbitals;
  private final boolean keepJobAxes;
  private final Map<Operation, OrbitalImages.Image> images = new HashMap<>();
  private final List<Operation> operations;
  private final List<Operation> smallTurns = new ArrayList<>();

  /**
   * For vectors over these orbitals.
   *
   * @param keepJobAxes whether the job used symmetry, so that its x, y and z mean something
   */
  public Terms(MolecularSystem system, OrbitalSet set, ActiveSpace space, boolean keepJobAxes) {
    this.keepJobAxes = keepJobAxes;
    frame = new Frame(system);
    orbitals = new OrbitalImages(frame, system, set, space);
    operations = frame.operations();
    if (frame.isLinear()) {
      for (double[] axis :
          frame.atoms.size() == 1 ? Lattice.labAxes() : new double[][] {frame.axis}) {
        smallTurns.add(Operation.rotation(axis, SMALL_TURN));
        smallTurns.add(Operation.rotation(axis, -SMALL_TURN));
      }
    }
  }

  /** The irreps of orbitals, each given by its coefficients over the active ones. */
  public Labels ofOrbitals(List<double[]> rotations) {
    List<Probe> probes = new ArrayList<>();
    for (double[] rotation : rotations) {
      StringTable one = StringTable.complete(rotation.length, 1);
      probes.add(
          new Probe(CiVector.ofMatrix(one, StringTable.complete(rotation.length, 0), rotation)));
    }
    return label(probes);
  }

  /** The irreps of states. */
  public Labels ofStates(List<CiVector> vectors) {
    return label(vectors.stream().map(Probe::new).toList());
  }

  private Labels label(List<Probe> probes) {
    Labels full = frame.isLinear() ? byAngularMomentum(probes) : within(operations, probes);
    if (!full.irreps().stream().allMatch(String::isEmpty)) {
      return full;
    }
    List<Operation> kept =
        operations.stream()
            .filter(
                o -> probes.stream().allMatch(probe -> Math.abs(ratio(probe, List.of(o))) > 0.95))
            .toList();
    return kept.size() > 1 ? within(kept, probes) : full;
  }

  private Labels within(List<Operation> members, List<Probe> probes) {
    // At the edge of a tolerance, what was found may be no group.
    if (!members.stream()
        .allMatch(a -> members.stream().allMatch(b -> members.stream().anyMatch(a.after(b)::is)))) {
      return new Labels("", false, probes.stream().map(probe -> "").toList());
    }
    FiniteGroup group = new FiniteGroup(frame, members, keepJobAxes);
    List<List<Operation>> classes = group.classes();
    Function<Operation, List<Operation>> classOf =
        o -> classes.stream().filter(c -> c.stream().anyMatch(o::is)).findFirst().orElseThrow();
    List<String> irreps = new ArrayList<>();
    for (Probe probe : probes) {
      Map<List<Operation>, Double> ratios = new HashMap<>();
      irreps.add(group.irrep(o -> ratios.computeIfAbsent(classOf.apply(o), c -> ratio(probe, c))));
    }
    return new Labels(group.name(), group.hasMullikenAxes(), irreps);
  }

  private Labels byAngularMomentum(List<Probe> probes) {
    boolean atom = frame.atoms.size() == 1;
    boolean centred = frame.images(Operation.INVERSION) != null;
    List<Operation> mirror = List.of(Operation.reflection(Vector3.perpendicular(frame.axis)));
    List<String> names = atom ? ELLS : LAMBDAS;
    List<String> irreps = new ArrayList<>();
    for (Probe probe : probes) {
      double squared = angularMomentumSquared(probe);
      int l =
          (int) Math.round(atom ? Math.sqrt(squared + 0.25) - 0.5 : Math.sqrt(Math.abs(squared)));
      double parity = centred ? ratio(probe, List.of(Operation.INVERSION)) : 1;
      double reflected = atom || l > 0 ? 1 : ratio(probe, mirror);
      if (l < names.size()
          && Math.abs(squared - l * (atom ? l + 1 : l)) < 0.1 * (1 + l)
          && Math.abs(parity * reflected) > 0.95) {
        String inverted = atom ? (parity > 0 ? "" : "o") : !centred ? "" : parity > 0 ? "g" : "u";
        irreps.add(names.get(l) + inverted + (atom || l > 0 ? "" : reflected > 0 ? "+" : "-"));
      } else {
        irreps.add("");
      }
    }
    return new Labels(atom ? "Kh" : centred ? "Dinfh" : "Cinfv", false, irreps);
  }

  /** L² of an atom or L_z² of a molecule, since a turn by φ and one back sum to 2 − φ² L_z². */
  private double angularMomentumSquared(Probe probe) {
    double negligible = 1e-3 * SMALL_TURN * SMALL_TURN;
    double[] still = mean(probe, List.of(Operation.IDENTITY), negligible);
    double[] turned = mean(probe, smallTurns, negligible);
    Arrays.setAll(
        turned, n -> smallTurns.size() * (still[n] - turned[n]) / (SMALL_TURN * SMALL_TURN));
    return probe.eigenvalue(turned, 3 * SLACK);
  }

  /** The factor by which the mean of some operations multiplies a state, or NaN. */
  private double ratio(Probe probe, List<Operation> some) {
    return probe.eigenvalue(mean(probe, some, 1e-3), SLACK);
  }

  private double[] mean(Probe probe, List<Operation> some, double negligible) {
    List<double[]> all =
        some.stream()
            .map(o -> probe.image(images.computeIfAbsent(o, orbitals::of), negligible))
            .toList();
    double[] mean = new double[all.get(0).length];
    all.forEach(image -> Multiples.add(1.0 / all.size(), image, mean));
    return mean;
  }
}
