"""Writes the FCIDUMP of triplet O2 in D2h, 12 electrons in 13 orbitals. Argument: the file."""
import sys

from pyscf import gto, mcscf, scf
from pyscf.tools import fcidump

from timing import report

mol = gto.M(atom="O 0 0 0; O 0 0 1.2075", basis="cc-pvdz", spin=2, symmetry="D2h", verbose=0)
rohf = scf.ROHF(mol).run()
cas = mcscf.CASCI(rohf, 13, 12)
h, constant = cas.get_h1eff()
irreps = [fcidump.ORBSYM_MAP["D2h"][s] for s in rohf.get_orbsym(rohf.mo_coeff)[2:15]]
fcidump.from_integrals(sys.argv[1], h, cas.get_h2eff(), 13, 12, constant, 2, irreps)
report("ROHF", 0, rohf.e_tot)
