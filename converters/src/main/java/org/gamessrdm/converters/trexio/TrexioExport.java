package org.gamessrdm.converters.trexio;

import static java.util.Objects.requireNonNullElse;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.exceptions.HdfException;
import java.io.IOException;
import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gamessrdm.converters.export.ExportedState;
import org.gamessrdm.converters.export.Exporter;
import org.gamessrdm.converters.export.Part;
import org.gamessrdm.files.OutputFolder;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.StringTable;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.model.Tensor;
import org.gamessrdm.model.log.CiMethod;

/** A TREXIO file for the HDF5 back end. It spans core and active orbitals. */
public final class TrexioExport implements Exporter {
  private static final String FOLDED =
      "the core is folded into the integrals: they hold only for determinants in which it is full";

  @Override
  public List<Part> takes() {
    return List.of(Part.NUCLEI, Part.BASIS, Part.ORBITALS, Part.INTEGRALS);
  }

  @Override
  public void write(ExportedState state, OutputFolder out, String name) throws IOException {
    out.file(
        name,
        path -> {
          try (WritableHdfFile file = HdfFile.write(path)) {
            write(state, file);
          } catch (HdfException failure) {
            String reason = requireNonNullElse(failure.getCause(), failure).getMessage();
            throw new IOException(name + " cannot be written: " + reason, failure);
          }
        });
  }

  private static void write(ExportedState state, WritableHdfFile file) {
    ExportedState.Derived derived = state.derived();
    boolean integrals = state.has(Part.INTEGRALS);
    int core = state.space().core();
    Hamiltonian whole = !integrals ? null : core > 0 ? derived.unfolded() : derived.hamiltonian();
    String description = state.provenance();
    if (integrals && whole == null) {
      description += state.caution(FOLDED);
    }
    String unwritten = state.unwrittenTerms();
    if (!unwritten.isEmpty()) {
      String lack = "which integrals that are computed anew from the file's basis will lack";
      description += state.caution("the job had " + unwritten + ", " + lack);
    }
    String version = state.options().trexio();
    boolean old = version.startsWith("2.2.");
    String block = old ? "alpha-beta block alone" : "sum of the alpha-beta and beta-alpha blocks";
    description +=
        " The layout is that of TREXIO %s, whose rdm.2e_updn is the %s.".formatted(version, block);
    new TrexioGroup(file, "metadata")
        .text("package_version", version)
        .integer("unsafe", 0)
        .integer("code_num", 1)
        .texts("code", List.of(state.writer()))
        .text("description", description);
    TrexioGroup nucleus = TrexioMolecule.write(state, file);
    writeLabels(state, old, new TrexioGroup(file, "state"));
    writeDeterminants(state, file);
    if (whole != null) {
      writeIntegrals(whole, 0, whole.constant(), nucleus, file);
    } else if (integrals) {
      Hamiltonian folded = derived.hamiltonian();
      double repulsion =
          state.has(Part.NUCLEI) ? state.geometry().nuclearRepulsion() : folded.constant();
      writeIntegrals(folded, core, repulsion, nucleus, file);
    } else if (state.has(Part.NUCLEI)) {
      nucleus.number("repulsion", state.geometry().nuclearRepulsion());
    }
    TrexioDensities.write(derived.density(), core, old, file);
  }

  private static void writeDeterminants(ExportedState state, WritableHdfFile file) {
    int core = state.space().core();
    new TrexioGroup(file, "electron")
        .integer("num", state.up() + state.down())
        .integer("up_num", state.up())
        .integer("dn_num", state.down());
    CiVector vector = state.vector();
    int words = StringTable.wordsFor(core + vector.orbitals());
    long[] alpha = withCore(vector.alpha(), core, words);
    long[] beta = withCore(vector.beta(), core, words);
    long[] list = new long[TrexioGroup.length(2.0 * words * vector.size(), "determinants")];
    LongBuffer filler = LongBuffer.wrap(list);
    vector.forEach((a, b, c) -> filler.put(alpha, a * words, words).put(beta, b * words, words));
    new TrexioGroup(file, "determinant")
        .integer("num", vector.size())
        .array("list", list)
        .array("coefficient", vector.coefficients());
  }

  /**
   * The file holds one state. From 2.3 on it says which, counting from 0 for the ground state, and
   * only the ground state's file lists the labels.
   */
  private static void writeLabels(ExportedState state, boolean old, TrexioGroup group) {
    int number = state.state().number();
    // CIS numbers its excited states from 1.
    int id = CiMethod.isSingles(state.dataset().method()) ? number : Math.max(0, number - 1);
    group.integer("num", 1);
    if (!old) {
      group.integer("id", id).text("current_label", "state " + number);
    }
    if (old || id == 0) {
      group.texts("label", List.of("state " + number));
    }
    Double printed = state.state().energyPrinted();
    Double energy = printed == null ? state.derived().energy(state.state().vector()) : printed;
    if (energy != null) {
      group.number("energy", energy);
    }
  }

  /** The core changes the phase of all determinants alike. */
  private static long[] withCore(StringTable strings, int core, int words) {
    long[] bits = new long[strings.size() * words];
    for (int at = 0; at < strings.size(); at++) {
      IntStream active = Arrays.stream(strings.occupied(at)).map(orbital -> core + orbital);
      int[] occupied = IntStream.concat(IntStream.range(0, core), active).toArray();
      System.arraycopy(
          StringTable.stringOf(core + strings.orbitals(), occupied), 0, bits, at * words, words);
    }
    return bits;
  }

  /**
   * Writes a Hamiltonian after so many core orbitals as are folded into it. Those interact with
   * nothing, and their h holds the core energy, so a determinant with a full core keeps its energy.
   */
  private static void writeIntegrals(
      Hamiltonian rest, int core, double repulsion, TrexioGroup nucleus, WritableHdfFile file) {
    int n = core + rest.orbitals();
    double share = (rest.constant() - repulsion) / (2 * core);
    nucleus.number("repulsion", repulsion);
    SymmetricMatrix h = SymmetricMatrix.of(rest.orbitals(), rest::h).withCore(core, share);
    TrexioGroup.Rows active = (i, j, k) -> Math.min(i, Math.min(j, k)) >= core;
    Tensor eri = (i, j, k, l) -> l < core ? 0 : rest.eri(i - core, k - core, j - core, l - core);
    new TrexioGroup(file, "mo_1e_int").array("core_hamiltonian", h.rows());
    new TrexioGroup(file, "mo_2e_int").sparse("eri", n, active, eri);
  }
}
