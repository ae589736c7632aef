package org.gamessrdm.converters.export;

import io.jhdf.WritableHdfFile;
import java.util.ArrayList;
import java.util.List;
import org.gamessrdm.model.CorePotential;

/** TREXIO's group {@code ecp}. The local channel comes first, under the highest l, as in GAMESS. */
final class TrexioCorePotentials {
  private record Item(int atom, int l, CorePotential.Term term) {}

  /** Stands for a channel without terms, since libtrexio has no empty lists. */
  private static final CorePotential.Term ZERO = new CorePotential.Term(0, 2, 1);

  private TrexioCorePotentials() {}

  /** An atom without a potential has no core and no terms. */
  static void write(List<CorePotential> potentials, int atoms, WritableHdfFile file) {
    int[] channels = new int[atoms];
    int[] cores = new int[atoms];
    List<Item> items = new ArrayList<>();
    for (CorePotential potential : potentials) {
      int atom = potential.atom();
      channels[atom] = potential.semilocal().size();
      cores[atom] = potential.coreElectrons();
      add(atom, channels[atom], potential.local(), items);
      for (int l = 0; l < channels[atom]; l++) {
        add(atom, l, potential.semilocal().get(l), items);
      }
    }
    new TrexioGroup(file, "ecp")
        .array("max_ang_mom_plus_1", channels)
        .array("z_core", cores)
        .integer("num", items.size())
        .array("ang_mom", items.stream().mapToInt(Item::l).toArray())
        .array("nucleus_index", items.stream().mapToInt(Item::atom).toArray())
        .array("exponent", items.stream().mapToDouble(item -> item.term.exponent()).toArray())
        .array("coefficient", items.stream().mapToDouble(item -> item.term.coefficient()).toArray())
        .array("power", items.stream().mapToInt(item -> item.term.n() - 2).toArray());
  }

  private static void add(int atom, int l, List<CorePotential.Term> terms, List<Item> items) {
    (terms.isEmpty() ? List.of(ZERO) : terms).forEach(term -> items.add(new Item(atom, l, term)));
  }
}
