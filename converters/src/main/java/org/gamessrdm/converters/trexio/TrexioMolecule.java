package org.gamessrdm.converters.trexio;

import io.jhdf.WritableHdfFile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gamessrdm.converters.export.AtomicOrbital;
import org.gamessrdm.converters.export.ExportedState;
import org.gamessrdm.converters.export.Part;
import org.gamessrdm.model.Atom;
import org.gamessrdm.model.CorePotential;
import org.gamessrdm.model.Elements;
import org.gamessrdm.model.HamiltonianTerm;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.Shell;
import org.gamessrdm.model.SymmetricMatrix;

/** TREXIO's groups for the nuclei, the core potentials, the basis and the orbitals. */
final class TrexioMolecule {
  /** One term of a core potential. */
  private record Item(int atom, int l, CorePotential.Term term) {}

  private TrexioMolecule() {}

  /** Writes what is known of them, and gives the group of the nuclei. */
  static TrexioGroup write(ExportedState state, WritableHdfFile file) {
    TrexioGroup nucleus = new TrexioGroup(file, "nucleus");
    if (state.has(Part.NUCLEI)) {
      List<Atom> atoms = state.geometry().atoms();
      nucleus
          .integer("num", atoms.size())
          .array("charge", atoms.stream().mapToDouble(Atom::charge).toArray())
          .array("coord", atoms.stream().map(Atom::position).toArray(double[][]::new))
          .texts(
              "label", atoms.stream().map(atom -> Elements.symbol(atom.atomicNumber())).toList());
      List<CorePotential> potentials =
          HamiltonianTerm.corePotentials(state.dataset().molecule().terms());
      if (!potentials.isEmpty()) {
        writeCorePotentials(potentials, atoms.size(), file);
      }
    }
    int core = state.space().core();
    int n = core + state.space().orbitals();
    SymmetricMatrix density = state.derived().density().total().withCore(core, 2);
    double[] occupations = IntStream.range(0, n).mapToDouble(i -> density.get(i, i)).toArray();
    List<String> classes =
        IntStream.range(0, n).mapToObj(i -> i < core ? "Core" : "Active").toList();
    TrexioGroup mo = new TrexioGroup(file, "mo").integer("num", n).text("type", "CI");
    mo.texts("class", classes).array("occupation", occupations);
    if (state.has(Part.BASIS)) {
      List<AtomicOrbital> functions =
          AtomicOrbital.of(state.basis(), l -> Shell.components(l).stream().sorted().toList());
      writeBasis(state.basis().shells(), functions, file);
      if (state.has(Part.ORBITALS)) {
        OrbitalSet orbitals = state.orbitals();
        double[][] rows = new double[n][functions.size()];
        for (int i = 0; i < n; i++) {
          for (int f = 0; f < functions.size(); f++) {
            rows[i][f] = orbitals.coefficient(i, functions.get(f).place());
          }
        }
        mo.array("coefficient", rows);
      }
    }
    return nucleus;
  }

  /**
   * The local channel comes first, under the highest l, as in GAMESS. Readers such as CHAMP's
   * expect a term in every channel of every atom, so a zero stands where there is none.
   */
  private static void writeCorePotentials(
      List<CorePotential> potentials, int atoms, WritableHdfFile file) {
    CorePotential[] all = new CorePotential[atoms];
    Arrays.setAll(all, atom -> new CorePotential(atom, "", 0, List.of(), List.of(), 0));
    potentials.forEach(potential -> all[potential.atom()] = potential);
    List<Item> items = new ArrayList<>();
    for (CorePotential potential : all) {
      int local = potential.semilocal().size();
      for (int l = -1; l < local; l++) {
        List<CorePotential.Term> terms = l < 0 ? potential.local() : potential.semilocal().get(l);
        for (CorePotential.Term term :
            terms.isEmpty() ? List.of(new CorePotential.Term(0, 2, 1)) : terms) {
          items.add(new Item(potential.atom(), l < 0 ? local : l, term));
        }
      }
    }
    new TrexioGroup(file, "ecp")
        .array("max_ang_mom_plus_1", Stream.of(all).mapToInt(p -> p.semilocal().size()).toArray())
        .array("z_core", Stream.of(all).mapToInt(CorePotential::coreElectrons).toArray())
        .integer("num", items.size())
        .array("ang_mom", items.stream().mapToInt(Item::l).toArray())
        .array("nucleus_index", items.stream().mapToInt(Item::atom).toArray())
        .array("exponent", items.stream().mapToDouble(item -> item.term.exponent()).toArray())
        .array("coefficient", items.stream().mapToDouble(item -> item.term.coefficient()).toArray())
        .array("power", items.stream().mapToInt(item -> item.term.n() - 2).toArray());
  }

  /** A primitive's factor normalises x^l; a function's factor turns that into its own norm. */
  private static void writeBasis(
      List<Shell> shells, List<AtomicOrbital> functions, WritableHdfFile file) {
    int[] shellOf =
        IntStream.range(0, shells.size())
            .flatMap(s -> Arrays.stream(shells.get(s).exponents()).mapToInt(exponent -> s))
            .toArray();
    double[] exponents =
        shells.stream().map(Shell::exponents).flatMapToDouble(Arrays::stream).toArray();
    double[] factors = new double[exponents.length];
    Arrays.setAll(factors, k -> alongX(exponents[k], shells.get(shellOf[k]).angularMomentum()));
    new TrexioGroup(file, "basis")
        .text("type", "Gaussian")
        .integer("shell_num", shells.size())
        .integer("prim_num", shellOf.length)
        .array("nucleus_index", shells.stream().mapToInt(Shell::atom).toArray())
        .array("shell_ang_mom", shells.stream().mapToInt(Shell::angularMomentum).toArray())
        .array("shell_factor", shells.stream().mapToDouble(shell -> 1).toArray())
        .array("r_power", new int[shells.size()])
        .array("shell_index", shellOf)
        .array("exponent", exponents)
        .array(
            "coefficient",
            shells.stream().flatMapToDouble(shell -> Arrays.stream(shell.coefficients())).toArray())
        .array("prim_factor", factors);
    new TrexioGroup(file, "ao")
        .integer("cartesian", 1)
        .integer("num", functions.size())
        .array("shell", functions.stream().mapToInt(AtomicOrbital::shell).toArray())
        .array(
            "normalization",
            functions.stream()
                .map(AtomicOrbital::component)
                .mapToDouble(xyz -> Shell.primitiveFactor(1, xyz) / alongX(1, xyz.length()))
                .toArray());
  }

  private static double alongX(double exponent, int l) {
    return Shell.primitiveFactor(exponent, "x".repeat(l));
  }
}
