"""An active-space Hamiltonian. Argument: the molecule, as IntegralBenchmark writes it.

It is timed both holding all AO integrals and recomputing them; the quicker counts.
"""
import sys

import numpy
from pyscf import gto, mcscf, scf

from timing import report, warm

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
report("CASCI in memory" if stored < direct else "direct CASCI", min(stored, direct),
       constant, *lower(one), *lower(two))
