"""One H·c of a half-filled full CI. Arguments: the vector, h, (ij|kl), orbitals."""
import sys

import numpy
from pyscf.fci import cistring, direct_spin1

from timing import report, warm

c, h, eri = (numpy.fromfile(name) for name in sys.argv[1:4])
m = int(sys.argv[4])
n = (m // 2, m // 2)
pair = lambda i, j: max(i, j) * (max(i, j) + 1) // 2 + min(i, j)
h = numpy.array([[h[pair(i, j)] for j in range(m)] for i in range(m)])
operator = direct_spin1.absorb_h1e(h, eri, m, n, 0.5)
links = cistring.gen_linkstr_index_trilidx(range(m), m // 2)
seconds, product = warm(lambda: direct_spin1.contract_2e(operator, c, m, n, (links, links)))
report("contract_2e", seconds, product.ravel() @ numpy.sin(numpy.arange(c.size)))
