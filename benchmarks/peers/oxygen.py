"""The ground state of O2 in its own irrep, and its 2-RDM. Argument: its FCIDUMP."""
import sys

import numpy
from pyscf.fci import direct_spin1_symm
from pyscf.tools import fcidump

from timing import report, warm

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
report("direct_spin1_symm and make_rdm12s", seconds, energy)
