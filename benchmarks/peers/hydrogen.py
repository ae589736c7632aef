"""The lowest singlet of a full CI. Argument: an FCIDUMP."""
import sys

from pyscf.fci import direct_spin0
from pyscf.tools import fcidump

from timing import report, warm

dump = fcidump.read(sys.argv[1], molpro_orbsym=True, verbose=False)
solver = direct_spin0.FCI()
solver.conv_tol, solver.conv_tol_residual, solver.lindep = 1e-12, 1e-9, 1e-22
solver.max_cycle = 200
seconds, (energy, c) = warm(lambda: solver.kernel(
    dump["H1"], dump["H2"], dump["NORB"], dump["NELEC"], ecore=dump["ECORE"]))
assert solver.converged
report("direct_spin0", seconds, energy)
