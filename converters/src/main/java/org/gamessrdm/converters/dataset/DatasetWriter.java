package org.gamessrdm.converters.dataset;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import org.gamessrdm.api.Note;
import org.gamessrdm.api.Status;
import org.gamessrdm.files.OutputFolder;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.Basis;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.HamiltonianTerm;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.OrbitalSymmetry;
import org.gamessrdm.model.Relativity;
import org.gamessrdm.model.dataset.CiState;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.dataset.Integrals;
import org.gamessrdm.model.dataset.StateList;
import org.gamessrdm.model.dataset.Wavefunction;
import org.gamessrdm.model.evidence.Evidence;
import org.gamessrdm.model.log.MethodNames;
import org.gamessrdm.model.log.PerturbedEnergy;
import org.jspecify.annotations.Nullable;

/** Writes a dataset folder. */
public final class DatasetWriter {

  private DatasetWriter() {}

  /**
   * Stages the CIs of one run. The last with a chosen state is written as if it were alone, so that
   * a reader which knows nothing of the others still opens it.
   */
  public static void write(List<SavedCi> run, Function<CiState, Status> status, OutputFolder out)
      throws IOException {
    List<SavedCi> others = new ArrayList<>(run);
    SavedCi main =
        others.remove(
            run.stream().map(ci -> ci.dataset().states().isEmpty()).toList().lastIndexOf(false));
    out.keepTogether(DatasetReader.PART.asMatchPredicate());
    writeTables(main, "", out);
    for (SavedCi other : others) {
      writeTables(other, Manifest.prefix(other.dataset().source().block()), out);
    }
    Manifest manifest = manifest(main, status, each(others, o -> manifest(o, status, List.of())));
    // Last, so that a folder with a manifest is always whole.
    out.text(Manifest.FILE, text -> ManifestJson.write(manifest, text));
  }

  private static void writeTables(SavedCi ci, String prefix, OutputFolder out) throws IOException {
    Dataset dataset = ci.dataset();
    writeVectors(dataset.states(), prefix, out);
    writeVectors(ci.related(), prefix + Manifest.RELATED, out);
    Integrals integrals = dataset.integrals();
    if (integrals != null && integrals.hamiltonian().isComplete()) {
      out.text(prefix + IntegralCsv.NAME, text -> IntegralCsv.write(integrals.hamiltonian(), text));
    }
    int number = 0;
    for (OrbitalSet set : dataset.molecule().orbitalSets()) {
      out.text(prefix + OrbitalCsv.name(++number), text -> OrbitalCsv.write(set, text));
    }
  }

  private static void writeVectors(List<CiState> states, String prefix, OutputFolder out)
      throws IOException {
    for (CiState s : states) {
      out.text(prefix + StateCsv.name(s.number()), text -> StateCsv.write(s.vector(), text));
    }
  }

  private static Manifest manifest(
      SavedCi ci, Function<CiState, Status> status, List<Manifest> others) {
    Dataset dataset = ci.dataset();

    ActiveSpace space = dataset.space();
    Geometry geometry = dataset.molecule().geometry();
    Basis basis = dataset.molecule().basis();

    MethodNames names = dataset.molecule().names();
    StateList list = dataset.list();
    OrbitalSymmetry symmetry = dataset.symmetry();
    List<HamiltonianTerm> terms = dataset.molecule().terms();
    return new Manifest(
        Manifest.FORMAT,
        Manifest.VERSION,
        Manifest.Conventions.CURRENT,
        dataset.source(),
        dataset.title(),
        dataset.method(),
        dataset.energyKind(),
        space.core(),
        space.orbitals(),
        space.alpha(),
        space.beta(),
        list.completeSpace() ? true : null,
        symmetry == null ? null : new Manifest.Symmetry(symmetry.group(), symmetry.labels()),
        each(dataset.states(), s -> state(s, status.apply(s))),
        unlessEmpty(each(ci.related(), s -> state(s, status.apply(s)))),
        list.states(),
        unlessEmpty(each(list.roots(), DatasetWriter::perturbed)),
        integrals(dataset.integrals()),
        geometry == null ? null : geometry.atoms(),
        basis == null ? null : each(basis.shells(), shell -> shell.on(shell.atom() + 1)),
        basis == null ? null : basis.dropped(),
        each(HamiltonianTerm.unmodelled(terms), HamiltonianTerm.Unmodelled.class::cast),
        unlessEmpty(each(HamiltonianTerm.corePotentials(terms), ecp -> ecp.on(ecp.atom() + 1))),
        Relativity.among(terms).orElse(null),
        each(dataset.molecule().orbitalSets(), DatasetWriter::orbitals),
        names.equals(MethodNames.UNKNOWN) ? null : names,
        unlessEmpty(list.spinOrbit()),
        unlessEmpty(others));
  }

  private static Manifest.OrbitalFile orbitals(OrbitalSet s) {
    return new Manifest.OrbitalFile(s.kind(), s.source(), s.count(), s.functions(), s.irreps());
  }

  private static <T, R> List<R> each(List<T> list, Function<T, R> convert) {
    return list.stream().map(convert).toList();
  }

  private static <T> @Nullable List<T> unlessEmpty(List<T> list) {
    return list.isEmpty() ? null : list;
  }

  private static Manifest.Perturbed perturbed(PerturbedEnergy root) {
    boolean mixed = !root.vector().isEmpty();
    return new Manifest.Perturbed(
        root.method(),
        root.energy(),
        root.multistate(),
        root.weight(),
        root.state(),
        mixed ? new TreeMap<>(root.vector()) : null,
        mixed ? root.blockPhases() : null,
        unlessEmpty(root.dipole()));
  }

  private static Manifest.State state(CiState state, Status status) {
    Wavefunction wavefunction = state.wavefunction();
    Evidence evidence = state.evidence();
    PerturbedEnergy root = state.perturbed();
    return new Manifest.State(
        state.number(),
        state.vector().size(),
        state.vector().weight(),
        state.weight(),
        state.energyPrinted(),
        state.spin(),
        state.symmetry(),
        wavefunction.source(),
        wavefunction.error(),
        wavefunction.isWhole(),
        evidence.integrals() == Evidence.Link.OWN,
        status.label(),
        state.notes().stream().map(Note::text).toList(),
        state.notes().stream().map(note -> note.kind().label()).toList(),
        // Not "paired", so that a reader that knows nothing of inference takes no energy from them.
        evidence.integrals() == Evidence.Link.INFERRED ? true : null,
        evidence.energyTolerance(),
        evidence.checks(),
        root == null
            ? null
            : new Manifest.Perturbed(
                root.method(),
                root.energy(),
                root.multistate(),
                root.weight(),
                null,
                null,
                null,
                null));
  }

  private static Manifest.@Nullable IntegralFile integrals(@Nullable Integrals integrals) {
    // Those of a large CIS are computed again from the orbitals, sooner than they could be read.
    if (integrals == null || !integrals.hamiltonian().isComplete()) {
      return null;
    }

    return new Manifest.IntegralFile(
        integrals.source(),
        integrals.hamiltonian().constant(),
        IntegralCsv.rows(integrals.hamiltonian()),
        integrals.withCore());
  }
}
