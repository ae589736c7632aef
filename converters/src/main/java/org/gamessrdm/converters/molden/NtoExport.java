package org.gamessrdm.converters.molden;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.gamessrdm.converters.export.ExportedState;
import org.gamessrdm.converters.export.ExportedState.Orbital;
import org.gamessrdm.converters.export.Exporter;
import org.gamessrdm.converters.export.Part;
import org.gamessrdm.files.OutputFolder;
import org.gamessrdm.model.dataset.ListedState;
import org.gamessrdm.model.dataset.Transition;

/** The natural transition orbitals that lead to a state, as a Molden file. */
public final class NtoExport implements Exporter {
  @Override
  public List<Part> needs() {
    return List.of(Part.NUCLEI, Part.BASIS, Part.ORBITALS, Part.TRANSITION);
  }

  /** The leading pair stands in the middle, where a viewer has the HOMO and the LUMO. */
  @Override
  public void write(ExportedState state, OutputFolder out, String name) throws IOException {
    Transition transition = requireNonNull(state.transition());
    int core = state.space().core();
    List<Orbital> orbitals = new ArrayList<>();
    double sum = 0;
    int number = 0;
    for (Transition.Pair pair : transition.pairs()) {
      number++;
      double[] hole = state.orbitals().combination(core, pair.hole());
      double[] particle = state.orbitals().combination(core, pair.particle());
      orbitals.add(0, new Orbital("hole" + number, pair.weight(), hole));
      orbitals.add(new Orbital("part" + number, pair.weight(), particle));
      sum += pair.weight();
    }
    String summary =
        String.format(
            Locale.ROOT,
            "Natural transition orbitals from %s to state %d. The leading hole and particle are"
                + " orbitals %d and %d, with a weight of %.3f out of %.3f.",
            transition.from() == ListedState.REFERENCE
                ? "the SCF determinant"
                : "state " + transition.from(),
            state.state().number(),
            number,
            number + 1,
            transition.pairs().get(0).weight(),
            sum);
    state.remarks().accept(summary);
    MoldenExport.writeFile(summary + " " + state.provenance(), state, orbitals, out, name);
  }
}
