package org.gamessrdm.converters.dataset;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gamessrdm.api.Note;
import org.gamessrdm.api.Status;
import org.gamessrdm.files.Cells;
import org.gamessrdm.files.OutputFolder;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.Basis;
import org.gamessrdm.model.CorePotential;
import org.gamessrdm.model.DiagonalSums;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.HamiltonianTerm;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.OrbitalSymmetry;
import org.gamessrdm.model.dataset.CiState;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.dataset.Integrals;
import org.gamessrdm.model.dataset.Source;
import org.gamessrdm.model.dataset.Wavefunction;
import org.gamessrdm.model.evidence.Evidence;
import org.gamessrdm.model.log.PerturbedEnergy;
import org.jspecify.annotations.Nullable;

/** Writes a dataset folder. */
public final class DatasetWriter {

  private DatasetWriter() {}

  /**
   * Stages the dataset.
   *
   * @param statuses one a state
   */
  public static void write(Dataset dataset, List<Status> statuses, OutputFolder out)
      throws IOException {
    for (CiState state : dataset.states()) {
      out.text(StateCsv.name(state.number()), text -> StateCsv.write(state.vector(), text));
    }
    Integrals integrals = dataset.integrals();
    if (integrals != null) {
      out.text(IntegralCsv.NAME, text -> IntegralCsv.write(integrals.hamiltonian(), text));
    }
    int number = 0;
    for (OrbitalSet set : dataset.molecule().orbitalSets()) {
      out.text(OrbitalCsv.name(++number), text -> OrbitalCsv.write(set, text));
    }
    // Last, so that a folder with a manifest is always whole.
    out.text(Manifest.FILE, text -> ManifestJson.write(manifest(dataset, statuses), text));
  }

  private static Manifest manifest(Dataset dataset, List<Status> statuses) {
    Source source = dataset.source();
    ActiveSpace space = dataset.space();
    Geometry geometry = dataset.molecule().geometry();
    Basis basis = dataset.molecule().basis();
    List<CorePotential> potentials = HamiltonianTerm.corePotentials(dataset.molecule().terms());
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
        symmetry(dataset.symmetry()),
        IntStream.range(0, statuses.size())
            .mapToObj(i -> state(dataset.states().get(i), statuses.get(i)))
            .toList(),
        dataset.list().states().stream()
            .map(s -> new Manifest.Listed(s.number(), s.energy(), s.spin(), s.averagingWeight()))
            .toList(),
        integrals(dataset.integrals()),
        geometry == null
            ? null
            : geometry.atoms().stream()
                .map(
                    a ->
                        new Manifest.Nucleus(
                            a.label(), a.atomicNumber(), a.charge(), a.x(), a.y(), a.z()))
                .toList(),
        basis == null
            ? null
            : basis.shells().stream()
                .map(
                    s ->
                        new Manifest.BasisShell(
                            s.atom() + 1, s.angularMomentum(), s.exponents(), s.coefficients()))
                .toList(),
        dataset.molecule().terms().stream()
            .filter(HamiltonianTerm.Unmodelled.class::isInstance)
            .map(term -> Cells.word((HamiltonianTerm.Unmodelled) term))
            .toList(),
        potentials.isEmpty() ? null : potentials.stream().map(DatasetWriter::potential).toList(),
        dataset.molecule().orbitalSets().stream()
            .map(
                s ->
                    new Manifest.OrbitalFile(
                        Cells.word(s.kind()), s.source(), s.count(), s.functions(), s.irreps()))
            .toList());
  }

  private static Manifest.Potential potential(CorePotential potential) {
    return new Manifest.Potential(
        potential.atom() + 1,
        potential.name(),
        potential.coreElectrons(),
        terms(potential.local()),
        potential.semilocal().stream().map(DatasetWriter::terms).toList(),
        potential.rounding());
  }

  private static List<Manifest.PotentialTerm> terms(List<CorePotential.Term> terms) {
    return terms.stream()
        .map(t -> new Manifest.PotentialTerm(t.coefficient(), t.n(), t.exponent()))
        .toList();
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
        evidence.checks().stream()
            .map(c -> new Manifest.Checked(c.check().label(), c.deviation(), c.tolerance()))
            .toList(),
        perturbed == null
            ? null
            : new Manifest.Perturbed(
                perturbed.method(), perturbed.energy(), perturbed.multistate()));
  }

  private static Manifest.@Nullable Symmetry symmetry(@Nullable OrbitalSymmetry symmetry) {
    return symmetry == null
        ? null
        : new Manifest.Symmetry(
            Cells.word(symmetry.group()),
            Arrays.stream(symmetry.irreps()).mapToObj(symmetry.group().labels()::get).toList());
  }

  private static Manifest.@Nullable IntegralFile integrals(@Nullable Integrals integrals) {
    if (integrals == null) {
      return null;
    }
    DiagonalSums sums = integrals.withCore();
    return new Manifest.IntegralFile(
        integrals.source(),
        integrals.hamiltonian().constant(),
        IntegralCsv.rows(integrals.hamiltonian()),
        sums == null
            ? null
            : new Manifest.CoreSums(
                sums.constant(), sums.oneElectron(), sums.coulomb(), sums.exchange()));
  }
}
