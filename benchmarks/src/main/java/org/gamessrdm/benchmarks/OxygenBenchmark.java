package org.gamessrdm.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * Whole cold runs of {@code solve} on triplet O₂ in D2h, 12 electrons in 13 orbitals of cc-pVDZ,
 * beside PySCF's solver for the one irrep and its 2-RDM.
 */
final class OxygenBenchmark implements Benchmark {
  private static final String INTEGRALS =
      """
      from pyscf import gto, mcscf, scf
      from pyscf.tools import fcidump
      mol = gto.M(atom="O 0 0 0; O 0 0 1.2075", basis="cc-pvdz", spin=2, symmetry="D2h", verbose=0)
      rohf = scf.ROHF(mol).run()
      cas = mcscf.CASCI(rohf, 13, 12)
      h, constant = cas.get_h1eff()
      irreps = [fcidump.ORBSYM_MAP["D2h"][s] for s in rohf.get_orbsym(rohf.mo_coeff)[2:15]]
      fcidump.from_integrals(sys.argv[1], h, cas.get_h2eff(), 13, 12, constant, 2, irreps)
      print(rohf.e_tot)
      """;

  private static final String PEER =
      """
      from pyscf.fci import direct_spin1_symm
      from pyscf.tools import fcidump
      dump = fcidump.read(sys.argv[1], molpro_orbsym=True, verbose=False)
      solver = direct_spin1_symm.FCI()
      solver.conv_tol, solver.conv_tol_residual, solver.lindep = 1e-12, 1e-9, 1e-22
      def solve():
          energy, c = solver.kernel(dump["H1"], dump["H2"], 13, (7, 5), ecore=dump["ECORE"],
                                    orbsym=numpy.array(dump["ORBSYM"]), wfnsym=1)
          solver.make_rdm12s(c, 13, (7, 5))
          return energy
      seconds, energy = warm(solve)
      assert solver.converged
      print(seconds, energy)
      """;

  @Override
  public String name() {
    return "oxygen";
  }

  @Override
  public void run(Bench bench) throws IOException {
    Path fcidump = bench.scratch().resolve("o2.fcidump");
    if (Pyscf.run(INTEGRALS, fcidump).isEmpty()) {
      bench.report("O2", Pyscf.MISSING);
      return;
    }
    Launch.prepare(bench);
    for (List<String> options :
        List.of(List.<String>of(), List.of("--symmetry", "4", "--multiplicity", "3"))) {
      SolveBenchmark.compare(
          bench, "O2", fcidump, options, "direct_spin1_symm and make_rdm12s", PEER);
    }
  }
}
