package org.gamessrdm.analysis.orders;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.gamessrdm.analysis.conditions.SpinSector;
import org.gamessrdm.analysis.linalg.SplitSpectra;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.Progress;
import org.gamessrdm.model.result.Border;
import org.gamessrdm.model.result.Centre;
import org.gamessrdm.model.result.Energies;
import org.gamessrdm.model.result.OrderFigures;
import org.jspecify.annotations.Nullable;

/** Measures how far the density matrices of any order lie from the borders of Eq. 51b. */
public final class Orders {
  private Orders() {}

  /**
   * The results of each order that is asked for.
   *
   * @param core how many core orbitals count in m and p
   * @param energies those of order 2, whose centre is the contraction of every higher one
   */
  public static List<OrderFigures> analyse(
      CiVector vector,
      int core,
      OrderRequest request,
      Centre centre,
      @Nullable Energies energies,
      Workers workers,
      Progress progress) {
    if (request.orders().isEmpty()) {
      return List.of();
    }
    request.require(vector, core);
    int highest =
        request.highest(vector.alpha().electrons() + vector.beta().electrons() + 2 * core);
    BlockDensities densities = BlockDensities.of(vector, highest, workers, progress);
    int empty = vector.orbitals() - densities.occupied().orbitals();
    ParticleSpectra electrons =
        new ParticleSpectra(densities, false, core, empty, highest, workers);
    ParticleSpectra holes = new ParticleSpectra(densities, true, core, empty, highest, workers);
    return request.orders().stream()
        .map(order -> figures(order, electrons, holes, centre, energies))
        .toList();
  }

  private static OrderFigures figures(
      int order,
      ParticleSpectra electrons,
      ParticleSpectra holes,
      Centre centre,
      @Nullable Energies pair) {
    if (!electrons.has(order)) {
      return new OrderFigures(
          order,
          null,
          null,
          new Border(null, null),
          null,
          "There is no " + order + "-RDM: the order exceeds the number of electrons.");
    }
    boolean image = holes.has(order);
    Border border =
        new Border(
            electrons.beyondOne(order, centre), image ? holes.beyondOne(order, centre) : null);
    StringJoiner note = new StringJoiner(" ");
    if (!image) {
      note.add("There is no A(2m,p," + order + "): the order exceeds the number of holes.");
    }
    if (border.particle() == null) {
      note.add("The " + order + "-RDM is the centre itself, so no ray leads from it to a border.");
    }
    Energies energies = null;
    if (order == 1) {
      note.add("A 1-RDM does not determine an energy.");
    } else if (pair != null) {
      energies = Energies.at(pair.state(), pair.centre(), border.nearest());
    }
    return new OrderFigures(
        order,
        electrons.lowest(order),
        image ? holes.lowest(order) : null,
        border,
        energies,
        note.toString());
  }

  /**
   * The electrons of a state, or its holes, over all orbitals that count. An orbital that they
   * always fill, or never, is in no stored matrix: it adds the eigenvalues of lower orders, or
   * zeros.
   */
  private static final class ParticleSpectra {
    private final int stored;
    private final int full;
    private final int vacant;
    private final int alpha;
    private final int beta;
    private final Map<SpinSector, Double> least = new HashMap<>();

    /** Diagonalises the densities, beside whose orbitals there are so many core and empty ones. */
    ParticleSpectra(
        BlockDensities densities, boolean holes, int core, int empty, int order, Workers workers) {
      ActiveSpace space = densities.occupied();
      stored = space.orbitals();
      full = holes ? empty : core;
      vacant = holes ? core : empty;
      alpha = full + (holes ? stored - space.alpha() : space.alpha());
      beta = full + (holes ? stored - space.beta() : space.beta());
      if (vacant == 0) {
        Map<SpinSector, SplitSpectra.Operator> definite = densities.definite(holes, order);
        List<SpinSector> blocks = List.copyOf(definite.keySet());
        List<double[]> spectra = SplitSpectra.of(List.copyOf(definite.values()), workers);
        for (int n = 0; n < blocks.size(); n++) {
          least.put(blocks.get(n), spectra.get(n)[0]);
        }
      }
    }

    boolean has(int order) {
      return order <= alpha + beta;
    }

    /** The lowest eigenvalue of the matrix of trace 1. */
    double lowest(int order) {
      return SpinSector.of(order, orbitals()).stream()
          .mapToDouble(this::lowest)
          .min()
          .orElseThrow();
    }

    /** ε − 1 of Eq. 51b, or null if the matrix is the centre. */
    @Nullable Double beyondOne(int order, Centre centre) {
      double x = 1;
      for (SpinSector block : SpinSector.of(order, orbitals())) {
        double weight = centre.diagonal(orbitals(), alpha, beta, block.alpha(), block.beta());
        x = weight > 0 ? Math.min(x, lowest(block) / weight) : x;
      }
      return Border.beyondOne(x);
    }

    private int orbitals() {
      return stored + full + vacant;
    }

    private double lowest(SpinSector block) {
      int order = block.alpha() + block.beta();
      return SpinSector.upTo(order, stored).stream()
              .filter(part -> part.isWithin(block, full))
              .mapToDouble(part -> least.getOrDefault(part, 0.0))
              .min()
              .orElse(0)
          / Combinatorics.binomial(alpha + beta, order);
    }
  }
}
