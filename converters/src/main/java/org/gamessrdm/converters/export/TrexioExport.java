package org.gamessrdm.converters.export;

import static java.util.Objects.requireNonNullElse;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.exceptions.HdfException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gamessrdm.converters.io.IntegralList;
import org.gamessrdm.files.OutputFolder;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.HamiltonianTerm;
import org.gamessrdm.model.StringTable;

/** A TREXIO file for the HDF5 back end. It spans core and active orbitals. */
final class TrexioExport implements Exporter {
  private static final String OLD =
      ", whose rdm.2e_updn is the alpha-beta block alone; from 2.3 on it means that plus"
          + " rdm.2e_dnup, which --trexio-version "
          + TrexioVersion.CURRENT
          + " writes";
  private static final String NEW =
      ", whose rdm.2e_updn is the sum of the alpha-beta and beta-alpha blocks";
  private static final String FOLDED =
      "the core is folded into the integrals: they hold only for determinants in which it is full";

  @Override
  public List<Part> takes() {
    return List.of(Part.NUCLEI, Part.BASIS, Part.ORBITALS, Part.INTEGRALS);
  }

  @Override
  public void write(ExportedState state, OutputFolder out, String name) throws IOException {
    boolean integrals = state.has(Part.INTEGRALS);
    boolean core = state.space().core() > 0;
    Hamiltonian whole = !integrals ? null : core ? state.derived().unfolded() : state.hamiltonian();
    List<String> cautions = new ArrayList<>();
    if (integrals && whole == null) {
      whole = padded(state);
      cautions.add(FOLDED);
    }
    String unwritten =
        state.describe(
            state.dataset().molecule().terms().stream()
                .filter(term -> !(term instanceof HamiltonianTerm.CorePotentials))
                .toList());
    if (!unwritten.isEmpty()) {
      cautions.add("the job had " + unwritten + ", whose parameters are not in the file");
    }
    cautions.forEach(state.warnings());
    TrexioVersion version = state.options().trexioLayout();
    String layout = "the layout is that of TREXIO " + version + (version.isOld() ? OLD : NEW);
    if (state.options().trexio() == null) {
      state.warnings().accept(layout);
    }
    cautions.add(layout);
    try (WritableHdfFile file = HdfFile.write(out.stage(name))) {
      new TrexioGroup(file, "metadata")
          .text("package_version", version.toString())
          .integer("unsafe", 0)
          .integer("code_num", 1)
          .texts("code", List.of(state.writer()))
          .text(
              "description",
              state.provenance()
                  + cautions.stream()
                      .map(caution -> " Note: " + caution + ".")
                      .collect(Collectors.joining()));
      TrexioGroup nucleus = TrexioMolecule.write(state, file);
      writeState(state, file);
      if (whole != null) {
        nucleus.number("repulsion", whole.constant());
        writeIntegrals(whole, file);
      } else if (state.has(Part.NUCLEI)) {
        nucleus.number("repulsion", state.geometry().nuclearRepulsion());
      }
      TrexioDensities.write(state.derived().density(), state.space().core(), version, file);
    } catch (HdfException failure) {
      throw new IOException(
          name
              + " cannot be written: "
              + requireNonNullElse(failure.getCause(), failure).getMessage(),
          failure);
    }
  }

  private static void writeState(ExportedState state, WritableHdfFile file) {
    ActiveSpace space = state.space();
    int core = space.core();
    new TrexioGroup(file, "electron")
        .integer("num", 2 * core + space.electrons())
        .integer("up_num", core + space.alpha())
        .integer("dn_num", core + space.beta());
    writeLabels(state, new TrexioGroup(file, "state"));

    CiVector vector = state.vector();
    int words = StringTable.wordsFor(core + space.orbitals());
    long[] alpha = withCore(vector.alpha(), core, words);
    long[] beta = withCore(vector.beta(), core, words);
    long[] list = new long[TrexioGroup.length(2.0 * words * vector.size(), "determinants")];
    for (int a = 0; a < vector.alpha().size(); a++) {
      for (int at = vector.rowStart()[a]; at < vector.rowStart()[a + 1]; at++) {
        System.arraycopy(alpha, a * words, list, 2 * at * words, words);
        System.arraycopy(beta, vector.betaIndex()[at] * words, list, (2 * at + 1) * words, words);
      }
    }
    new TrexioGroup(file, "determinant")
        .integer("num", vector.size())
        .array("list", list)
        .array("coefficient", vector.coefficients());
  }

  /** From 2.3 on a file says which state it holds, counted from 0 for the ground state. */
  private static void writeLabels(ExportedState state, TrexioGroup group) {
    int number = state.state().number();
    String label = "state " + number;
    if (state.options().trexioLayout().isOld()) {
      group.integer("num", 1).texts("label", List.of(label));
    } else {
      int count = Math.max(1, number);
      group.integer("num", count).integer("id", count - 1).text("current_label", label);
      group.texts(
          "label",
          IntStream.rangeClosed(number - count + 1, number).mapToObj(n -> "state " + n).toList());
    }
    Double printed = state.state().energyPrinted();
    Double energy = printed == null ? state.derived().energy() : printed;
    if (energy != null) {
      group.number("energy", energy);
    }
  }

  /** The core changes the phase of all determinants alike. */
  private static long[] withCore(StringTable strings, int core, int words) {
    long[] bits = new long[strings.size() * words];
    for (int at = 0; at < strings.size(); at++) {
      int[] occupied =
          IntStream.concat(
                  IntStream.range(0, core),
                  Arrays.stream(strings.occupied(at)).map(orbital -> core + orbital))
              .toArray();
      System.arraycopy(
          StringTable.stringOf(core + strings.orbitals(), occupied), 0, bits, at * words, words);
    }
    return bits;
  }

  private static void writeIntegrals(Hamiltonian whole, WritableHdfFile file) {
    int n = whole.orbitals();
    new TrexioGroup(file, "mo_1e_int").matrix("core_hamiltonian", n, n, whole::h);
    new TrexioGroup(file, "mo_2e_int")
        .sparse("eri", n, (i, j, k) -> true, (i, j, k, l) -> whole.eri(i, k, j, l));
  }

  /**
   * The folded Hamiltonian over core and active orbitals. The core orbitals interact with nothing,
   * and their h holds the core energy, so every determinant with a full core keeps its energy.
   */
  private static Hamiltonian padded(ExportedState state) throws IOException {
    Hamiltonian active = state.hamiltonian();
    int core = state.space().core();
    int n = core + active.orbitals();
    double repulsion =
        state.has(Part.NUCLEI) ? state.geometry().nuclearRepulsion() : active.constant();
    double[] one = new double[Combinatorics.triangle(n, 0)];
    double[] two = Hamiltonian.newTwoElectron(n);
    for (int c = 0; c < core; c++) {
      one[Combinatorics.triangle(c, c)] = (active.constant() - repulsion) / (2 * core);
    }
    int shift = core - 1;
    IntegralList.forEach(
        active,
        (i, j, k, l, value) -> {
          if (k == 0) {
            one[Combinatorics.triangle(i + shift, j + shift)] = value;
          } else {
            two[Hamiltonian.index(i + shift, j + shift, k + shift, l + shift)] = value;
          }
        });
    return new Hamiltonian(n, repulsion, one, two);
  }
}
