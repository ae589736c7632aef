"""PySCF's RHF and CIS of a molecule, written as the log that GAMESS prints by default.

Arguments: atoms, basis, 'cartesian' or 'spherical', frozen orbitals, states, the log to write.
"""
import sys
import time

import numpy
from pyscf import gto, scf, tdscf

from timing import report

atoms, basis, functions, frozen, states, path = sys.argv[1:]
frozen, states = int(frozen), int(states)
start = time.perf_counter()
# With room to hold the integrals, PySCF is several times faster than by default.
mol = gto.M(atom=atoms, basis=basis, cart=functions == "cartesian", max_memory=12000, verbose=0)
rhf = scf.RHF(mol).run(conv_tol=1e-10)
cis = tdscf.TDA(rhf, frozen=frozen).run(nstates=states)
seconds = time.perf_counter() - start
assert rhf.converged and all(cis.converged)

COMPONENTS = ["S", "X Y Z", "XX YY ZZ XY XZ YZ", "XXX YYY ZZZ XXY XXZ YYX YYZ ZZX ZZY XYZ"]
orbitals = rhf.mo_coeff if mol.cart else mol.cart2sph_coeff() @ rhf.mo_coeff
orbitals = orbitals * numpy.sqrt(mol.intor("int1e_ovlp_cart").diagonal())[:, None]
occupied, count = mol.nelec[0], orbitals.shape[1]
lines = ["! GAMESS did not write this file: imitated, computed with PySCF.",
         " EXECUTION OF GAMESS BEGUN (IMITATED)", "",
         " THE POINT GROUP OF THE MOLECULE IS C1", "",
         " ATOM      ATOMIC                      COORDINATES (BOHR)",
         "           CHARGE         X                   Y                   Z"]
for a in range(mol.natm):
    lines.append(" %-10s%5.1f%17.10f%20.10f%20.10f"
                 % (mol.atom_symbol(a), mol.atom_charge(a), *mol.atom_coord(a)))
lines += ["", "     ATOMIC BASIS SET", "     ----------------", "",
          "  SHELL TYPE  PRIMITIVE        EXPONENT          CONTRACTION COEFFICIENT(S)", ""]
rows, shells, primitives = [], 0, 0
for a in range(mol.natm):
    lines += [" " + mol.atom_symbol(a), ""]
    for b in mol.atom_shell_ids(a):
        names = COMPONENTS[mol.bas_angular(b)].split()
        theirs = sorted(names, key=sorted)
        for contraction in mol.bas_ctr_coeff(b).T:
            shells += 1
            for exponent, coefficient in zip(mol.bas_exp(b), contraction):
                primitives += 1
                lines.append("%7d%4s%8d%22.7f%18.12f" % (
                    shells, "SPDF"[mol.bas_angular(b)], primitives, exponent, coefficient))
            lines.append("")
            rows += [(a, name, orbitals[len(rows) + theirs.index(name)]) for name in names]
lines.append(f""" TOTAL NUMBER OF BASIS SET SHELLS             ={shells:5d}
 NUMBER OF CARTESIAN GAUSSIAN BASIS FUNCTIONS ={len(rows):5d}
 NUMBER OF ELECTRONS                          ={mol.nelectron:5d}
 CHARGE OF MOLECULE                           =    0
 SPIN MULTIPLICITY                            =    1
 NUMBER OF OCCUPIED ORBITALS (ALPHA)          ={occupied:5d}
 NUMBER OF OCCUPIED ORBITALS (BETA )          ={occupied:5d}
 TOTAL NUMBER OF ATOMS                        ={mol.natm:5d}
 THE NUCLEAR REPULSION ENERGY IS{mol.energy_nuc():20.10f}

     $CONTRL OPTIONS
     ---------------
 SCFTYP=RHF          RUNTYP=ENERGY       EXETYP=RUN
 MPLEVL=       0     CITYP =CIS
 PP    =NONE         RELWFN=NONE
 ISPHER={-1 if mol.cart else 1:8d}     NOSYM =       0

     ------------------------------
     CI-SINGLES CONTROL INFORMATION
     ------------------------------
     NACORE ={frozen:9d}  NBCORE   ={frozen:9d}
     NSTATE ={states:9d}  IROOT    =        1
     HAMTYP = SAPS      SAP MULT =        1

 FINAL RHF ENERGY IS{rhf.e_tot:20.10f} AFTER  10 ITERATIONS

          ------------
          EIGENVECTORS
          ------------""")
for first in range(0, count, 5):
    columns = range(first, min(count, first + 5))
    lines += ["", " " * 12 + "".join("%11d" % (j + 1) for j in columns),
              " " * 15 + "".join("%11.4f" % rhf.mo_energy[j] for j in columns),
              " " * 12 + "          A" * len(columns)]
    for n, (a, name, row) in enumerate(rows):
        lines.append("%5d  %-2s%2d%4s" % (n + 1, mol.atom_symbol(a), a + 1, name)
                     + "".join("%11.6f" % row[j] for j in columns))
lines.append(f""" ...... END OF RHF CALCULATION ......

             ATOMIC ORBITAL BASIS CI-SINGLES ENERGY

 # CORE ORBITALS      ={frozen:5d}
 # OCCUPIED ORBITALS  ={occupied - frozen:5d}
 # MOLECULAR ORBITALS ={count:5d}
 # BASIS FUNCTIONS    ={len(rows):5d}

        --------------------------------------------------------
        RESULTS FROM SPIN-ADAPTED ANTISYMMETRIZED PRODUCT (SAPS)
        BASED ATOMIC ORBITAL CI-SINGLES ENERGY CALCULATION
        --------------------------------------------------------

 PRINTING CIS COEFFICIENTS LARGER THAN  0.050000

 RHF REFERENCE ENERGY  ={rhf.e_tot:21.10f}""")
RULE = "          " + "-" * 46
for state, (energy, (amplitudes, _)) in enumerate(zip(cis.e_tot, cis.xy)):
    lines += ["", "", " EXCITED STATE%4d  ENERGY=%21.10f  S = 0.0  SPACE SYM = A" % (state + 1, energy),
              "", RULE, "          SINGLE EXCITATION               SAP COEFFICENT",
              "          FROM MO     TO MO", RULE]
    for (i, a), c in numpy.ndenumerate(numpy.sqrt(2) * amplitudes):
        if abs(c) > 0.05:
            lines.append("%14d%11d%29.8f" % (frozen + i + 1, occupied + a + 1, c))
    lines.append(RULE)
lines += ["", " EXECUTION OF GAMESS TERMINATED NORMALLY (IMITATED)", ""]
with open(path, "w", encoding="ascii") as log:
    log.write("\n".join(lines))
report("RHF and TDA", seconds, *cis.e_tot)
