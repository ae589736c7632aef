package org.gamessrdm.benchmarks;

import static org.gamessrdm.benchmarks.Bench.WORKERS;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gamessrdm.analysis.gaussian.ActiveHamiltonian;
import org.gamessrdm.analysis.gaussian.OneElectron;
import org.gamessrdm.analysis.gaussian.Orthonormal;
import org.gamessrdm.benchmarks.Bench.Timed;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.Atom;
import org.gamessrdm.model.Basis;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.MolecularSystem;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.Progress;
import org.gamessrdm.model.Shell;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.model.log.GamessLog;
import org.gamessrdm.parsers.log.LogReader;
import org.gamessrdm.parsers.log.Retention;

/** The active-space Hamiltonians of real logs, beside PySCF's from the same basis and orbitals. */
final class IntegralBenchmark {
  private IntegralBenchmark() {}

  static void run(Bench bench) throws IOException {
    measure(bench, "benzene", "mcscf_aldet_benzene_2018.log");
    measure(bench, "stilbene", "mcscf_stilbene_cas1414.log");
    measure(bench, "C2, with f shells", "genci_c2.log");
  }

  private static void measure(Bench bench, String work, String name) throws IOException {
    byte[] text = Files.readAllBytes(Bench.real("logs/" + name));
    GamessLog log = LogReader.read(new ByteArrayInputStream(text), name, Retention.DEFAULT_BLOCK);
    Basis basis = Objects.requireNonNull(log.basis());
    Geometry geometry = Objects.requireNonNull(log.geometry());
    ActiveSpace space = Objects.requireNonNull(log.blocks().get(0).setup().space());
    MolecularSystem system = new MolecularSystem(geometry, basis);
    SymmetricMatrix overlap = OneElectron.overlap(system);
    OrbitalSet printed = log.orbitalSets().get(log.orbitalSets().size() - 1);
    OrbitalSet orbitals =
        Orthonormal.of(printed, space.core() + space.orbitals(), overlap).orbitals();
    Hamiltonian h = hamiltonian(system, orbitals, space);
    double[] all =
        Stream.of(new double[] {h.constant()}, h.oneElectron(), h.twoElectron())
            .flatMapToDouble(Arrays::stream)
            .toArray();

    DoubleStream.Builder input = DoubleStream.builder();
    describe(basis, geometry, space, input);
    IntStream.range(0, overlap.order()).forEach(mu -> input.add(overlap.get(mu, mu)));
    Arrays.stream(orbitals.coefficients()).forEach(input);
    Path molecule = Pyscf.write(bench.scratch().resolve("molecule"), input.build().toArray());
    Bench.alternate(
        work,
        () -> new Timed(Bench.warm(() -> hamiltonian(system, orbitals, space)), all),
        () -> Pyscf.run("integrals", molecule),
        1e-9);
  }

  private static Hamiltonian hamiltonian(
      MolecularSystem system, OrbitalSet set, ActiveSpace space) {
    return ActiveHamiltonian.of(system, set, space.core(), space.orbitals(), WORKERS, Progress.NONE)
        .hamiltonian();
  }

  private static void describe(
      Basis basis, Geometry geometry, ActiveSpace space, DoubleStream.Builder out) {
    out.add(geometry.atoms().size()).add(basis.shells().size()).add(basis.functions());
    out.add(space.core()).add(space.orbitals());
    for (Atom atom : geometry.atoms()) {
      out.add(atom.charge()).add(atom.x()).add(atom.y()).add(atom.z());
    }
    for (Shell shell : basis.shells()) {
      out.add(shell.atom()).add(shell.angularMomentum()).add(shell.exponents().length);
      Arrays.stream(shell.exponents()).forEach(out);
      Arrays.stream(shell.coefficients()).forEach(out);
      for (String component : Shell.components(shell.angularMomentum())) {
        for (String axis : List.of("x", "y", "z")) {
          out.add(component.length() - component.replace(axis, "").length());
        }
      }
    }
  }
}
