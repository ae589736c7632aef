package org.gamessrdm.converters.dataset;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.gamessrdm.api.Note;
import org.gamessrdm.api.Status;
import org.gamessrdm.files.Cells;
import org.gamessrdm.files.OutputFolder;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.Atom;
import org.gamessrdm.model.Basis;
import org.gamessrdm.model.CorePotential;
import org.gamessrdm.model.DiagonalSums;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.HamiltonianTerm;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.OrbitalSymmetry;
import org.gamessrdm.model.Relativity;
import org.gamessrdm.model.Shell;
import org.gamessrdm.model.dataset.CiState;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.dataset.Integrals;
import org.gamessrdm.model.dataset.Source;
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
    Source source = dataset.source();
    ActiveSpace space = dataset.space();
    Geometry geometry = dataset.molecule().geometry();
    Basis basis = dataset.molecule().basis();
    List<CorePotential> potentials = HamiltonianTerm.corePotentials(dataset.molecule().terms());
    MethodNames names = dataset.molecule().names();
    StateList list = dataset.list();
    return new Manifest(
        Manifest.FORMAT,
        Manifest.VERSION,
        Manifest.Conventions.CURRENT,
        new Manifest.Origin(
            source.file(), source.sha256(), source.program(), source.block(), source.line()),
        dataset.title(),
        dataset.method(),
        Cells.word(dataset.energyKind()),
        space.core(),
        space.orbitals(),
        space.alpha(),
        space.beta(),
        list.completeSpace() ? true : null,
        symmetry(dataset.symmetry()),
        each(dataset.states(), s -> state(s, status.apply(s))),
        unlessEmpty(each(ci.related(), s -> state(s, status.apply(s)))),
        each(
            list.states(),
            s -> new Manifest.Listed(s.number(), s.energy(), s.spin(), s.averagingWeight())),
        unlessEmpty(each(list.roots(), DatasetWriter::perturbed)),
        integrals(dataset.integrals()),
        geometry == null ? null : each(geometry.atoms(), DatasetWriter::nucleus),
        basis == null ? null : each(basis.shells(), DatasetWriter::shell),
        basis == null ? null : basis.dropped(),
        dataset.molecule().terms().stream()
            .filter(HamiltonianTerm.Unmodelled.class::isInstance)
            .map(term -> Cells.word((HamiltonianTerm.Unmodelled) term))
            .toList(),
        unlessEmpty(each(potentials, DatasetWriter::potential)),
        Relativity.among(dataset.molecule().terms()).map(DatasetWriter::relativistic).orElse(null),
        each(dataset.molecule().orbitalSets(), DatasetWriter::orbitals),
        names.equals(MethodNames.UNKNOWN)
            ? null
            : ManifestJson.convert(names, Manifest.Names.class),
        unlessEmpty(
            each(list.spinOrbit(), s -> ManifestJson.convert(s, Manifest.SpinMixing.class))),
        unlessEmpty(others));
  }

  private static Manifest.Nucleus nucleus(Atom a) {
    return new Manifest.Nucleus(a.label(), a.atomicNumber(), a.charge(), a.x(), a.y(), a.z());
  }

  private static Manifest.BasisShell shell(Shell s) {
    return new Manifest.BasisShell(
        s.atom() + 1, s.angularMomentum(), s.exponents(), s.coefficients());
  }

  private static Manifest.OrbitalFile orbitals(OrbitalSet s) {
    return new Manifest.OrbitalFile(
        Cells.word(s.kind()), s.source(), s.count(), s.functions(), s.irreps());
  }

  private static <T, R> List<R> each(List<T> list, Function<T, R> convert) {
    return list.stream().map(convert).toList();
  }

  private static <T> @Nullable List<T> unlessEmpty(List<T> list) {
    return list.isEmpty() ? null : list;
  }

  private static Manifest.Perturbed perturbed(StateList.Root root) {
    PerturbedEnergy energy = root.perturbed();
    boolean mixed = !root.vector().isEmpty();
    return new Manifest.Perturbed(
        energy.method(),
        energy.energy(),
        energy.multistate(),
        energy.weight(),
        root.state(),
        mixed ? new TreeMap<>(root.vector()) : null,
        mixed ? root.blockPhases() : null,
        unlessEmpty(root.dipole()));
  }

  private static Manifest.Relativistic relativistic(Relativity term) {
    return new Manifest.Relativistic(
        Cells.word(term.method()),
        term.speedOfLight(),
        term.uncontracted(),
        term.spherical(),
        term.overlapCutoff(),
        term.pairRange());
  }

  private static Manifest.Potential potential(CorePotential potential) {
    return new Manifest.Potential(
        potential.atom() + 1,
        potential.name(),
        potential.coreElectrons(),
        terms(potential.local()),
        each(potential.semilocal(), DatasetWriter::terms),
        potential.rounding());
  }

  private static List<Manifest.PotentialTerm> terms(List<CorePotential.Term> terms) {
    return each(terms, t -> new Manifest.PotentialTerm(t.coefficient(), t.n(), t.exponent()));
  }

  private static Manifest.State state(CiState state, Status status) {
    Wavefunction wavefunction = state.wavefunction();
    Evidence evidence = state.evidence();
    PerturbedEnergy perturbed = state.perturbed();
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
        each(
            evidence.checks(),
            c -> new Manifest.Checked(c.check().label(), c.deviation(), c.tolerance())),
        perturbed == null
            ? null
            : perturbed(new StateList.Root(null, perturbed, Map.of(), false, List.of())));
  }

  private static Manifest.@Nullable Symmetry symmetry(@Nullable OrbitalSymmetry symmetry) {
    return symmetry == null
        ? null
        : new Manifest.Symmetry(Cells.word(symmetry.group()), symmetry.labels());
  }

  private static Manifest.@Nullable IntegralFile integrals(@Nullable Integrals integrals) {
    // Those of a large CIS are computed again from the orbitals, sooner than they could be read.
    if (integrals == null || !integrals.hamiltonian().isComplete()) {
      return null;
    }
    DiagonalSums sums = integrals.withCore();
    return new Manifest.IntegralFile(
        integrals.source(),
        integrals.hamiltonian().constant(),
        IntegralCsv.rows(integrals.hamiltonian()),
        sums == null ? null : ManifestJson.convert(sums, Manifest.CoreSums.class));
  }
}
