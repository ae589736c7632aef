"""The 2-RDM of a full CI vector. Arguments: the vector, orbitals, electrons of each spin."""
import sys

import numpy
from pyscf.fci import direct_spin1

from timing import report, warm

c, m, n = numpy.fromfile(sys.argv[1]), int(sys.argv[2]), int(sys.argv[3])
seconds, (_, two) = warm(lambda: direct_spin1.make_rdm12s(c, m, (n, n)))
weights = numpy.sin(numpy.arange(m ** 4))
report("make_rdm12s", seconds, *(block.ravel() @ weights for block in two))
