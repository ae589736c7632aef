"""A matrix product, which PySCF shares among threads that each call BLAS. Argument: its order."""
import sys

import numpy
from pyscf import lib

from timing import report, warm

a = numpy.random.rand(int(sys.argv[1]), int(sys.argv[1]))
c = numpy.empty_like(a)
report("OpenBLAS", warm(lambda: lib.dot(a, a, 1, c))[0])
