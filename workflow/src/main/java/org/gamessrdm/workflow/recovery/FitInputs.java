package org.gamessrdm.workflow.recovery;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gamessrdm.analysis.gaussian.Orthonormal;
import org.gamessrdm.analysis.inference.ActiveOverlap;
import org.gamessrdm.analysis.inference.Observations;
import org.gamessrdm.analysis.recovery.KnownState;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.OrbitalSet.Kind;
import org.gamessrdm.model.OrbitalSymmetry;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.model.evidence.Tolerances;
import org.gamessrdm.model.log.PrintedProperty.Occupations;
import org.gamessrdm.model.log.PrintedProperty.OneRdm;
import org.jspecify.annotations.Nullable;

/**
 * The printed orbitals for one fit. All of them span the same active space.
 *
 * @param frame those that the CI is solved over
 * @param natural null if there are none, or their occupations are not printed
 * @param canonical null for a fit without orbital energies
 */
record FitInputs(
    ReadCi ci, Orthonormal frame, @Nullable Printed natural, @Nullable Printed canonical) {
  /** A printed set, its deviation from orthonormal, and its active orbitals in the frame's. */
  record Printed(OrbitalSet set, double deviation, ActiveOverlap orbitals) {
    boolean isScf() {
      return set.kind() == Kind.SCF;
    }
  }

  /**
   * Every fit that the printed orbitals allow, the best founded first.
   *
   * @param sets the distinct sets of the block, the likeliest first
   */
  static List<FitInputs> of(ReadCi ci, List<Orthonormal> sets, SymmetricMatrix overlap) {
    ActiveSpace space = ci.space();
    int end = space.core() + space.orbitals();
    List<FitInputs> fits = new ArrayList<>();
    List<OrbitalSet> frames = new ArrayList<>();
    for (Orthonormal frame : sets) {
      Function<OrbitalSet, ActiveOverlap> inFrame =
          set -> ActiveOverlap.of(set, frame.orbitals(), space, overlap);
      if (frames.stream().anyMatch(earlier -> inFrame.apply(earlier).spansOurs())) {
        continue;
      }
      frames.add(frame.orbitals());
      // The distinct sets would not do: they lack natural orbitals that are the optimised ones too.
      List<Printed> alike = new ArrayList<>();
      for (OrbitalSet set : ci.orbitalSets()) {
        boolean telling = set.kind() == Kind.NATURAL || isCanonical(set, ci);
        if (telling && set.functions() == overlap.order() && set.count() >= end) {
          Orthonormal exact = Orthonormal.of(set, end, overlap);
          alike.add(new Printed(set, exact.deviation(), inFrame.apply(exact.orbitals())));
        }
      }
      alike.removeIf(set -> set.deviation > Tolerances.ORTHONORMAL || !set.orbitals.spansOurs());
      Printed natural =
          alike.stream()
              .filter(one -> one.set.kind() == Kind.NATURAL && density(ci).isPresent())
              .min(Comparator.comparingDouble(Printed::deviation))
              .orElse(null);
      alike.stream()
          .filter(one -> isCanonical(one.set, ci))
          .findFirst()
          .filter(one -> one.isScf() || natural != null || !ci.averaged().isEmpty())
          .ifPresent(canonical -> fits.add(new FitInputs(ci, frame, natural, canonical)));
      if (natural != null) {
        fits.add(new FitInputs(ci, frame, natural, null));
      }
    }
    return fits;
  }

  /** Active orbitals that were not made canonical have their energies printed as 0. */
  private static boolean isCanonical(OrbitalSet set, ReadCi ci) {
    ActiveSpace space = ci.space();
    boolean closedShell = !ci.setup().mcscf() && space.electrons() % 2 == 0;
    return (set.kind() == Kind.OPTIMIZED || (set.kind() == Kind.SCF && closedShell))
        && set.energies().length >= space.core() + space.orbitals()
        && Arrays.stream(activeEnergies(set, space)).anyMatch(energy -> energy != 0);
  }

  private static double[] activeEnergies(OrbitalSet set, ActiveSpace space) {
    return Arrays.copyOfRange(set.energies(), space.core(), space.core() + space.orbitals());
  }

  /** The best print of the 1-RDM that the block's natural orbitals belong to. */
  private static Optional<OneRdm> density(ReadCi ci) {
    List<OneRdm> all =
        ci.printed(OneRdm.class)
            .filter(density -> density.matrix().order() == ci.space().orbitals())
            .sorted(Comparator.comparing(density -> !(density instanceof Occupations)))
            .toList();
    // The occupations stand above the natural orbitals, so they show which states those are of.
    Map<Integer, Double> weights =
        ci.averaged().isEmpty() && !all.isEmpty() ? all.get(0).weights() : ci.averaged();
    return all.stream()
        .filter(density -> density.weights().keySet().equals(weights.keySet()))
        .max(Comparator.comparingInt(OneRdm::decimals));
  }

  /** The largest of the sets' deviations from orthonormal. */
  double orbitalError() {
    return Stream.of(natural, canonical)
        .mapToDouble(set -> set == null ? 0 : set.deviation)
        .reduce(frame.deviation(), Math::max);
  }

  /** The states to fit, by number. Orbital energies of an SCF need none, so the first stands in. */
  Map<Integer, Double> weights() {
    return natural != null
        ? density(ci).orElseThrow().weights()
        : ci.averaged().isEmpty() ? Map.of(ci.states().get(0).number(), 1.0) : ci.averaged();
  }

  /** The printed states among those to fit. */
  List<KnownState> states() {
    return ci.states(weights().keySet());
  }

  /** What the printed orbitals say of the integrals over {@link #frame}. */
  Observations observations(Hamiltonian isolated, OrbitalSymmetry symmetry) {
    Observations observations = new Observations(isolated, symmetry, orbitalError());
    int[] whole = new int[isolated.orbitals()];
    // ORMAS keeps its subspaces apart in both sets, unless BLOCK is off.
    int[] groups =
        natural == null || natural.orbitals.keepsApart(ci.subspaces()) ? ci.subspaces() : whole;
    if (natural != null) {
      OneRdm density = density(ci).orElseThrow();
      int[] ofDensity = density instanceof Occupations ? whole : groups;
      double[] occupations = natural.orbitals.occupations(density.matrix(), ofDensity);
      observations.natural(natural.orbitals, occupations, density.decimals(), groups);
    }
    if (canonical != null) {
      double[] energies = activeEnergies(canonical.set, ci.space());
      if (canonical.isScf()) {
        observations.closedShell(canonical.orbitals, energies, ci.space().electrons());
      } else {
        observations.canonical(canonical.orbitals, energies, groups);
      }
    }
    return observations;
  }
}
