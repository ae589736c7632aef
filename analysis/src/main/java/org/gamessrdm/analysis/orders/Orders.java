package org.gamessrdm.analysis.orders;

import java.util.List;
import java.util.StringJoiner;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.CiVector;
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
}
