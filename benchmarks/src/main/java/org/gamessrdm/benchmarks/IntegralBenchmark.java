package org.gamessrdm.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gamessrdm.analysis.gaussian.ActiveHamiltonian;
import org.gamessrdm.analysis.gaussian.OneElectron;
import org.gamessrdm.analysis.gaussian.Orthonormal;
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
import org.gamessrdm.testkit.RealFiles;

/** The active-space Hamiltonians of real logs, beside PySCF's from the same basis and orbitals. */
final class IntegralBenchmark implements Benchmark {
  /** PySCF is timed both holding all AO integrals and recomputing them; the quicker counts. */
  private static final String PEER =
      """
      from pyscf import gto, mcscf, scf
      numbers = iter(numpy.fromfile(sys.argv[1]))
      take = lambda count: numpy.array([next(numbers) for _ in range(count)])
      natoms, nshells, size, core, active = take(5).astype(int)
      atoms = [take(4) for _ in range(natoms)]
      names = [gto.elements.ELEMENTS[int(atom[0])] + str(a) for a, atom in enumerate(atoms)]
      shells, keys = {name: [] for name in names}, []
      for s in range(nshells):
          a, l, primitives = take(3).astype(int)
          shells[names[a]].append([int(l), *zip(take(primitives), take(primitives))])
          keys += [(a, l, s, *-take(3)) for _ in range((l + 1) * (l + 2) // 2)]
      mol = gto.M(atom=[(name, atom[1:]) for name, atom in zip(names, atoms)], basis=shells,
                  unit='bohr', cart=True, spin=None, verbose=0, max_memory=6000)
      order = sorted(range(size), key=keys.__getitem__)
      scale = (take(size)[order] / mol.intor('int1e_ovlp').diagonal()) ** 0.5
      c = take(size * (core + active)).reshape(-1, size).T[order] * scale[:, None]
      def hamiltonian(stored):
          mf = scf.RHF(mol)
          mf._is_mem_enough = lambda: stored
          mf._eri = mol.intor('int2e', aosym='s8') if stored else None
          cas = mcscf.CASCI(mf, int(active), 2, ncore=int(core))
          return (*cas.get_h1eff(c), cas.get_h2eff(c))
      stored, (one, constant, two) = warm(lambda: hamiltonian(True))
      direct, _ = warm(lambda: hamiltonian(False))
      lower = lambda matrix: matrix[numpy.tril_indices(len(matrix))]
      print(stored, direct, constant, *lower(one), *lower(two))
      """;

  @Override
  public String name() {
    return "integrals";
  }

  @Override
  public void run(Bench bench) throws IOException {
    measure(bench, "benzene", "mcscf_aldet_benzene_2018.log");
    measure(bench, "stilbene", "mcscf_stilbene_cas1414.log");
    measure(bench, "C2, with f shells", "genci_c2.log");
  }

  private static void measure(Bench bench, String work, String name) throws IOException {
    Optional<Path> file = RealFiles.find("logs/" + name);
    if (file.isEmpty()) {
      bench.report(work, "skipped: the real log " + name + " is missing");
      return;
    }
    GamessLog log;
    try (InputStream in = Files.newInputStream(file.get())) {
      log = LogReader.read(in, name, Retention.DEFAULT_BLOCK);
    }
    Basis basis = Objects.requireNonNull(log.basis());
    Geometry geometry = Objects.requireNonNull(log.geometry());
    ActiveSpace space = Objects.requireNonNull(log.blocks().get(0).setup().space());
    SymmetricMatrix overlap = OneElectron.overlap(new MolecularSystem(geometry, basis));
    OrbitalSet printed = log.orbitalSets().get(log.orbitalSets().size() - 1);
    OrbitalSet orbitals =
        Orthonormal.of(printed, space.core() + space.orbitals(), overlap).orbitals();
    AtomicReference<ActiveHamiltonian> result = new AtomicReference<>();
    double ours =
        bench.warm(
            () ->
                result.set(
                    ActiveHamiltonian.of(
                        new MolecularSystem(geometry, basis),
                        orbitals,
                        space.core(),
                        space.orbitals(),
                        bench.workers(),
                        Progress.NONE)));

    DoubleStream.Builder input = DoubleStream.builder();
    describe(basis, geometry, space, input);
    IntStream.range(0, overlap.order()).forEach(mu -> input.add(overlap.get(mu, mu)));
    Arrays.stream(orbitals.coefficients()).forEach(input);
    Optional<double[]> peer =
        Pyscf.run(PEER, Pyscf.write(bench.scratch().resolve("molecule"), input.build().toArray()));
    if (peer.isEmpty()) {
      bench.alone(work, ours, Pyscf.MISSING);
      return;
    }
    double[] theirs = peer.get();
    Hamiltonian h = Objects.requireNonNull(result.get()).hamiltonian();
    double[] all =
        Stream.of(new double[] {h.constant()}, h.oneElectron(), h.twoElectron())
            .flatMapToDouble(Arrays::stream)
            .toArray();
    for (int n = 0; n < all.length; n++) {
      Bench.requireSame("integral " + n, all[n], theirs[2 + n], 1e-9);
    }
    bench.compare(
        work,
        ours,
        theirs[0] < theirs[1] ? "CASCI in memory" : "direct CASCI",
        Math.min(theirs[0], theirs[1]));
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
        "xyz"
            .chars()
            .forEach(axis -> out.add((double) component.chars().filter(c -> c == axis).count()));
      }
    }
  }
}
