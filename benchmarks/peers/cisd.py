"""RHF and CISD of methanol, with the 2-RDMs of three singlets."""
import time

from pyscf import ci, gto, scf

from timing import report

start = time.perf_counter()
mol = gto.M(basis="cc-pvdz", verbose=0, atom='''
    H -1.0616171503 0.8036449245 0; O -0.6870131482 -0.0653470836 0
    C 0.7093551399 0.0291827007 0; H 1.0975386849 -0.9797829903 0
    H 1.0836641283 0.5408321444 0.8835398105; H 1.0836641283 0.5408321444 -0.8835398105''')
rhf = scf.RHF(mol).run(conv_tol=1e-12)
cisd = ci.CISD(rhf, frozen=2).run(nroots=3, conv_tol=1e-13, max_cycle=200)
densities = [cisd.make_rdm2(vector) for vector in cisd.ci]
assert all(cisd.converged)
report("RHF, CISD and make_rdm2", time.perf_counter() - start, cisd.e_tot[0])
