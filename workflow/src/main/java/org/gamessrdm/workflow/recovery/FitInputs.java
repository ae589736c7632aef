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
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.model.evidence.Tolerances;
import org.gamessrdm.model.log.PrintedProperty;
import org.jspecify.annotations.Nullable;

/**
 * The printed orbitals for one fit. All of them span the same active space.
 *
 * @param frame those that the CI is solved over
 * @param natural null if there are none, or their occupations are not printed
 * @param canonical null for a fit without orbital energies
 */
record FitInputs(Orthonormal frame, @Nullable Natural natural, @Nullable Canonical canonical) {
  record Natural(ActiveOverlap orbitals, double deviation, PrintedDensity density) {}

  /** With the energies of the active orbitals, which are an SCF's or else an MCSCF's. */
  record Canonical(ActiveOverlap orbitals, double deviation, double[] energies, boolean scf) {}

  /**
   * Every fit that the printed orbitals allow, the best founded first.
   *
   * @param sets the distinct sets of the block, the likeliest first
   */
  static List<FitInputs> of(ReadCi ci, List<Orthonormal> sets, SymmetricMatrix overlap) {
    List<OrbitalSet> printed = ci.orbitalSets();
    ActiveSpace space = ci.space();

    PrintedDensity density = PrintedDensity.of(ci, space.orbitals()).orElse(null);
    int end = space.core() + space.orbitals();
    // The distinct sets lack natural orbitals that are the optimised ones too.
    List<Orthonormal> naturalSets =
        printed.stream()
            .filter(
                set ->
                    set.kind() == OrbitalSet.Kind.NATURAL
                        && set.functions() == overlap.order()
                        && set.count() >= end)
            .map(set -> Orthonormal.of(set, end, overlap))
            .filter(set -> set.deviation() <= Tolerances.ORTHONORMAL)
            .sorted(Comparator.comparingDouble(Orthonormal::deviation))
            .toList();
    List<FitInputs> fits = new ArrayList<>();
    List<Orthonormal> frames = new ArrayList<>();
    for (Orthonormal frame : sets) {
      Function<Orthonormal, ActiveOverlap> inFrame =
          set -> ActiveOverlap.of(set.orbitals(), frame.orbitals(), space, overlap);
      if (frames.stream().anyMatch(earlier -> inFrame.apply(earlier).spansOurs())) {
        continue;
      }
      frames.add(frame);
      Natural natural =
          density == null
              ? null
              : naturalSets.stream()
                  .map(set -> new Natural(inFrame.apply(set), set.deviation(), density))
                  .filter(set -> set.orbitals().spansOurs())
                  .findFirst()
                  .orElse(null);
      canonical(ci, printed, overlap, inFrame)
          .filter(set -> set.scf() || natural != null || !ci.averaged().isEmpty())
          .ifPresent(set -> fits.add(new FitInputs(frame, natural, set)));
      if (natural != null) {
        fits.add(new FitInputs(frame, natural, null));
      }
    }
    return fits;
  }

  /** Active orbitals that were not made canonical have their energies printed as 0. */
  private static Optional<Canonical> canonical(
      ReadCi ci,
      List<OrbitalSet> printed,
      SymmetricMatrix overlap,
      Function<Orthonormal, ActiveOverlap> inFrame) {
    ActiveSpace space = ci.space();
    int end = space.core() + space.orbitals();
    for (OrbitalSet set : printed) {
      boolean scf = set.kind() == OrbitalSet.Kind.SCF;
      if (set.functions() != overlap.order()
          || Math.min(set.count(), set.energies().length) < end
          || (scf
              ? ci.setup().mcscf() || space.electrons() % 2 != 0
              : set.kind() != OrbitalSet.Kind.OPTIMIZED)) {
        continue;
      }
      double[] energies = Arrays.copyOfRange(set.energies(), space.core(), end);
      Orthonormal orthonormal = Orthonormal.of(set, end, overlap);
      if (orthonormal.deviation() <= Tolerances.ORTHONORMAL
          && Arrays.stream(energies).anyMatch(energy -> energy != 0)) {
        ActiveOverlap orbitals = inFrame.apply(orthonormal);
        if (orbitals.spansOurs()) {
          return Optional.of(new Canonical(orbitals, orthonormal.deviation(), energies, scf));
        }
      }
    }
    return Optional.empty();
  }

  /** The largest of the sets' deviations from orthonormal. */
  double orbitalError() {
    return Math.max(
        frame.deviation(),
        Math.max(
            natural == null ? 0 : natural.deviation(),
            canonical == null ? 0 : canonical.deviation()));
  }

  /** The states to fit, by number. Orbital energies of an SCF need none, so the first stands in. */
  Map<Integer, Double> weights(ReadCi ci) {
    return natural != null
        ? natural.density().weights()
        : ci.averaged().isEmpty() ? Map.of(ci.states().get(0).number(), 1.0) : ci.averaged();
  }

  /** What the printed orbitals say of the integrals over {@link #frame}. */
  Observations observations(Hamiltonian isolated, ReadCi ci) {
    Observations observations = new Observations(isolated, orbitalError());
    int[] whole = new int[isolated.orbitals()];
    // ORMAS keeps its subspaces apart in both sets, unless BLOCK is off.
    int[] groups =
        natural == null || natural.orbitals().keepsApart(ci.subspaces()) ? ci.subspaces() : whole;
    if (natural != null) {
      PrintedDensity density = natural.density();
      double[] occupations =
          natural.orbitals().occupations(density.matrix(), density.whole() ? groups : whole);
      observations.natural(natural.orbitals(), occupations, density.decimals(), groups);
    }
    if (canonical != null && canonical.scf()) {
      observations.closedShell(canonical.orbitals(), canonical.energies(), ci.space().electrons());
    } else if (canonical != null) {
      observations.canonical(canonical.orbitals(), canonical.energies(), groups);
    }
    return observations;
  }

  /**
   * The 1-RDM that a block's natural orbitals belong to, as far as it is printed.
   *
   * @param matrix over some active orbitals; the occupations on a diagonal, if there is no more
   * @param whole whether it is more than the occupations
   */
  record PrintedDensity(
      Map<Integer, Double> weights, SymmetricMatrix matrix, int decimals, boolean whole) {
    /** The density of an MCSCF's average, or else of the state whose occupations are printed. */
    static Optional<PrintedDensity> of(ReadCi ci, int orbitals) {
      List<PrintedDensity> all =
          ci.properties().stream()
              .flatMap(PrintedDensity::of)
              .filter(density -> density.matrix.order() == orbitals)
              .sorted(Comparator.comparing(PrintedDensity::whole))
              .toList();
      // The occupations stand above the natural orbitals, so they show which states those are of.
      Map<Integer, Double> weights =
          ci.averaged().isEmpty()
              ? all.stream().findFirst().map(PrintedDensity::weights).orElse(Map.of())
              : ci.averaged();
      return all.stream()
          .filter(density -> density.weights.keySet().equals(weights.keySet()))
          .max(Comparator.comparingInt(PrintedDensity::decimals));
    }

    private static Stream<PrintedDensity> of(PrintedProperty property) {
      if (property instanceof PrintedProperty.Density own) {
        return Stream.of(new PrintedDensity(own.weights(), own.matrix(), own.decimals(), true));
      } else if (property instanceof PrintedProperty.RotatedDensity other) {
        return Stream.of(
            new PrintedDensity(other.weights(), other.matrix(), other.decimals(), true));
      } else if (property instanceof PrintedProperty.Occupations natural) {
        double[] values = natural.values();
        SymmetricMatrix diagonal =
            SymmetricMatrix.of(values.length, (p, q) -> p == q ? values[p] : 0);
        return Stream.of(
            new PrintedDensity(natural.weights(), diagonal, natural.decimals(), false));
      }
      return Stream.empty();
    }
  }
}
