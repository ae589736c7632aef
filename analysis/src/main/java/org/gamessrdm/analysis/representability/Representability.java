package org.gamessrdm.analysis.representability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.gamessrdm.analysis.conditions.PairElements;
import org.gamessrdm.analysis.contraction.Contraction;
import org.gamessrdm.analysis.cost.Room;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.analysis.transform.CompactHamiltonian;
import org.gamessrdm.api.Note;
import org.gamessrdm.api.NoteCode;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.DiagonalSums;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.model.dataset.Integrals;
import org.gamessrdm.model.result.Border;
import org.gamessrdm.model.result.Centre;
import org.gamessrdm.model.result.Energies;
import org.gamessrdm.model.result.Figures;
import org.gamessrdm.model.result.Spectra;
import org.jspecify.annotations.Nullable;

/** Measures how far a 2-RDM lies from the border of Panin's convex set. */
public final class Representability {
  private Representability() {}

  /** The total energy: Eq. 74 plus the Hamiltonian's constant. */
  public static double energy(DensityMatrices density, Hamiltonian hamiltonian) {
    if (hamiltonian.orbitals() != density.orbitals()) {
      throw new IllegalArgumentException(
          "expected integrals over "
              + density.orbitals()
              + " orbitals, found "
              + hamiltonian.orbitals());
    }
    DensityMatrices.Compact compact = density.compact();
    if (compact != null && compact.internal() <= hamiltonian.internal()) {
      return energyOverSupport(compact.density(), CompactHamiltonian.of(hamiltonian, compact));
    }
    return energyOverSupport(density, hamiltonian);
  }

  /** The total energy of a vector with this 1-RDM, for a heap that cannot hold its 2-RDM. */
  public static double energy(
      CiVector vector, DensityMatrices oneRdm, Hamiltonian hamiltonian, Workers workers) {
    Repulsion repulsion = Repulsion.over(oneRdm.support(), hamiltonian);
    return hamiltonian.constant()
        + traceOfProduct(oneRdm.total(), hamiltonian::h)
        + Contraction.expectation(vector, repulsion.withExchange(), repulsion.coulomb(), workers);
  }

  /** The two-electron integrals, numbered as the blocks of a 2-RDM over some orbitals. */
  private record Repulsion(SymmetricMatrix.Entries withExchange, SymmetricMatrix.Entries coulomb) {
    static Repulsion over(int[] support, Hamiltonian hamiltonian) {
      int m = support.length;
      int[][] samePairs =
          Arrays.stream(PairElements.sameSpinRows(m))
              .map(pair -> new int[] {support[pair[0]], support[pair[1]]})
              .toArray(int[][]::new);
      int[][] oppositePairs = new int[m * m][];
      Arrays.setAll(oppositePairs, row -> new int[] {support[row % m], support[row / m]});
      return new Repulsion(
          (row, column) -> {
            int[] ij = samePairs[row];
            int[] kl = samePairs[column];
            return hamiltonian.eri(ij[0], kl[0], ij[1], kl[1])
                - hamiltonian.eri(ij[0], kl[1], ij[1], kl[0]);
          },
          (row, column) -> {
            int[] ij = oppositePairs[row];
            int[] kl = oppositePairs[column];
            return hamiltonian.eri(ij[0], kl[0], ij[1], kl[1]);
          });
    }
  }

  private static double energyOverSupport(DensityMatrices density, Hamiltonian hamiltonian) {
    int[] support = density.support();
    SymmetricMatrix.Entries core = (i, k) -> hamiltonian.h(support[i], support[k]);
    Repulsion repulsion = Repulsion.over(support, hamiltonian);
    DensityMatrices.Blocks blocks = density.blocks();
    return hamiltonian.constant()
        + (traceOfProduct(blocks.alpha(), core)
            + traceOfProduct(blocks.beta(), core)
            + traceOfProduct(blocks.alphaAlpha(), repulsion.withExchange())
            + traceOfProduct(blocks.betaBeta(), repulsion.withExchange())
            + traceOfProduct(blocks.alphaBeta(), repulsion.coulomb()));
  }

  /** In the order of storage, and without the zeros, which are most of a large space's matrix. */
  private static double traceOfProduct(SymmetricMatrix density, SymmetricMatrix.Entries operator) {
    double[] packed = density.packed();
    double trace = 0;
    for (int row = 0, at = 0; row < density.order(); row++) {
      double sum = 0;
      for (int column = 0; column <= row; column++, at++) {
        if (packed[at] != 0) {
          sum += (column < row ? 2 : 1) * packed[at] * operator.get(row, column);
        }
      }
      trace += sum;
    }
    return trace;
  }

  /** ⟨S²⟩ = M(M + 1) + ⟨S₋S₊⟩. */
  public static double spinSquared(DensityMatrices state) {
    DensityMatrices density = state.smallest();
    int[] support = density.support();
    double exchange = 0;
    for (int i : support) {
      for (int j : support) {
        exchange += density.alphaBeta(i, j, j, i);
      }
    }
    double projection = (density.alphaElectrons() - density.betaElectrons()) / 2.0;
    return projection * (projection + 1) + density.betaElectrons() - exchange;
  }

  /**
   * Steps 3 to 6 of Section 5, with the natural occupations of the active orbitals and ⟨S²⟩.
   *
   * @param integrals null for no energies
   * @param includeCore whether the core orbitals and their electrons count in m and p
   * @throws IllegalStateException if the traces are not those of Eqs. 67 and 69
   */
  public static Figures analyse(
      DensityMatrices density,
      ActiveSpace space,
      @Nullable Integrals integrals,
      Centre centre,
      boolean includeCore,
      Workers workers) {
    return analyse(
        density, space, integrals, h -> energy(density, h), centre, includeCore, workers, Room.ANY);
  }

  /**
   * The analysis, unless its eigenvalues turn out to need more time or memory than there is.
   *
   * @param energy the state's, which a caller may know already
   */
  public static Figures analyse(
      DensityMatrices density,
      ActiveSpace space,
      @Nullable Integrals integrals,
      ToDoubleFunction<Hamiltonian> energy,
      Centre centre,
      boolean includeCore,
      Workers workers,
      Room room) {
    if (!new ActiveSpace(
            space.core(), density.orbitals(), density.alphaElectrons(), density.betaElectrons())
        .equals(space)) {
      throw new IllegalArgumentException("the density matrices do not belong to " + space);
    }
    int core = includeCore ? space.core() : 0;
    ParticleCounts electrons =
        new ParticleCounts(space.orbitals() + core, space.alpha() + core, space.beta() + core);
    ParticleCounts holes = electrons.holes();
    StateSpectra stored = StateSpectra.of(density.smallest().blocks(), workers, room);
    List<String> undefined = new ArrayList<>();
    Spectra particle = null;
    Spectra hole = null;
    if (electrons.pairs() == 0) {
      undefined.add(
          "Fewer than two electrons have no 2-RDM, so there are no eigenvalues and no border.");
    } else {
      particle = stored.electrons().over(electrons, core);
      electrons.checkTraces(particle, "Eq. 67");
      if (holes.pairs() == 0) {
        undefined.add(
            "A(2m,p,2) does not exist for fewer than two holes, so its figures are empty.");
      } else {
        hole =
            stored.holes().over(holes, space.orbitals() - density.smallest().blocks().orbitals());
        holes.checkTraces(hole, "Eq. 69");
      }
    }
    Border border =
        new Border(
            particle == null ? null : electrons.beyondOne(particle, centre),
            hole == null ? null : holes.beyondOne(hole, centre));
    if (particle != null && border.particle() == null) {
      undefined.add("The 2-RDM is the centre itself, so no ray leads from it to a border.");
    } else if (hole != null && border.hole() == null) {
      undefined.add(
          "The 2-RDM's image under A(2m,p,2) is the centre's, so that set gives no border.");
    }
    Energies energies = null;
    if (integrals != null) {
      DiagonalSums sums =
          core == 0
              ? DiagonalSums.of(integrals.hamiltonian(), space.orbitals())
              : integrals.withCore();
      if (sums == null) {
        undefined.add(
            "The integrals do not cover the core orbitals, so with the core counted the centre"
                + " and the border have no energy.");
      }
      Double middle =
          sums == null || particle == null ? null : electrons.centreEnergy(centre, sums);
      energies =
          Energies.at(energy.applyAsDouble(integrals.hamiltonian()), middle, border.nearest());
    }
    return new Figures(
        stored.occupations(space.orbitals()),
        spinSquared(density),
        particle,
        hole,
        border,
        energies,
        undefined.stream().map(why -> new Note(NoteCode.UNDEFINED, why)).toList());
  }
}
