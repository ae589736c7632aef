package org.gamessrdm.converters.qmcpack;

import java.io.IOException;
import org.gamessrdm.converters.export.ExportedState;
import org.gamessrdm.converters.export.Exporter;
import org.gamessrdm.converters.export.Part;
import org.gamessrdm.converters.export.RankedDeterminants;
import org.gamessrdm.files.OutputFolder;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.dataset.Expansion;

/**
 * QMCPACK's multideterminant section. It holds no orbitals, so its coefficients are over a set that
 * the user has, exactly as that is printed.
 */
public final class QmcpackExport implements Exporter {
  @Override
  public boolean wantsOrbitals() {
    return true;
  }

  @Override
  public boolean hasCutoff() {
    return true;
  }

  @Override
  public void write(ExportedState state, OutputFolder out, String name) throws IOException {
    Expansion printed = state.derived().overPrintedOrbitals();
    if (printed != null) {
      String source = printed.orbitals().source();
      state.remarks().accept("Its coefficients are over the orbitals at " + source);
    } else if (state.has(Part.ORBITALS)) {
      throw state.error(
          "expected printed or punched orbitals that state "
              + state.state().number()
              + " can be expanded in, found none; --to qmcpack-wavefunction writes it with its"
              + " own");
    } else {
      state.warn(
          "the orbitals of these coefficients are not known; a printed table may differ from"
              + " them in signs, or by a rotation");
    }
    CiVector vector = printed == null ? state.vector() : ExportedState.normalised(printed.vector());
    RankedDeterminants determinants =
        new RankedDeterminants(RankedDeterminants.kept(vector, state.options()), state);
    String comment =
        state.provenance(printed == null ? null : printed.orbitals())
            + determinants.note()
            + lackingTerms(state);
    Xml.write(out, name, comment, xml -> writeDeterminants(determinants, state, xml));
  }

  /** Warns of the job's terms that QMCPACK will not have, and gives that as a sentence. */
  static String lackingTerms(ExportedState state) {
    String terms = state.unwrittenTerms();
    return terms.isEmpty()
        ? ""
        : state.caution("the job had " + terms + ", which QMCPACK's Hamiltonian lacks");
  }

  /** The {@code multideterminant} element. The core is spelled out in each string. */
  static void writeDeterminants(RankedDeterminants determinants, ExportedState state, Xml xml)
      throws IOException {
    String core = "1".repeat(state.space().core());
    int up = state.up();
    int down = state.down();
    // QMCPACK reads the attributes that are named after α and β only if both spins have electrons.
    boolean both = up > 0 && down > 0;
    xml.open(
        "multideterminant optimize=no spo_up=spo-up spo_dn=spo-dn spo_0=?", both ? null : "spo-up");
    String list = "detlist size=? type=DETS nca=0 ncb=0 nea=? neb=? nstates=? cutoff=0";
    xml.open(list, determinants.size(), up, down, core.length() + state.space().orbitals());
    determinants.forEach(
        (rank, alpha, beta, c) -> {
          String tag = "ci id=? coeff=? qc_coeff=? alpha=? beta=? occ0=?";
          String oneSpin = both ? null : up > 0 ? alpha : beta;
          xml.empty(tag, "CIcoeff_" + rank, c, c, core + alpha, core + beta, oneSpin);
        });
    xml.close().close();
  }
}
