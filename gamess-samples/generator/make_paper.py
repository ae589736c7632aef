#!/usr/bin/python3
"""Writes the integrals and the GAMESS decks for the 18 states of Panin's Tables 1 and 2."""

import csv
import os
import tempfile
from math import asin, cos, radians, sin, sqrt
from pathlib import Path

import psi4
from calculation import Job, hartree_fock
from layout import fcidump

CHARGES = {"H": 1, "Li": 3, "Be": 4, "B": 5, "C": 6, "N": 7, "O": 8}
DUNNING = "cc-pvdz-original"


def write_original_basis(folder):
    """Psi4 has the d exponents of Li and Be as revised in 2011, after the paper."""
    text = (Path(psi4.core.get_datadir()) / "basis" / "cc-pvdz.gbs").read_text()
    for revised, original in [("0.1144000", "0.1239000"), ("0.2354000", "0.2380000")]:
        assert text.count(revised) == 1
        text = text.replace(revised, original)
    (folder / f"{DUNNING}.gbs").write_text(text)


def atom(element, multiplicity):
    return Job(element.lower(), element, [(element, 0, 0, 0)], DUNNING, 0, multiplicity)


def bent(name, element, length, degrees, multiplicity, charge=0):
    y, z = (length * f(radians(degrees / 2)) for f in (sin, cos))
    atoms = [(element, 0, 0, 0), ("H", 0, -y, z), ("H", 0, y, z)]
    return Job(name, name, atoms, "6-31g", 0, multiplicity, charge=charge)


def ammonia(length, degrees):
    tilt = asin(2 / sqrt(3) * sin(radians(degrees / 2)))
    radius, z = length * sin(tilt), length * cos(tilt)
    # The mirror plane of Psi4's Cs is xy.
    ring = [("H", radius * cos(a), z, radius * sin(a)) for a in map(radians, (0, 120, 240))]
    return Job("nh3", "nh3", [("N", 0, 0, 0), *ring], "6-31g", 0, group="cs")


JOBS = [
    *(atom(*pair) for pair in [("Li", 2), ("Be", 1), ("B", 2), ("C", 3), ("N", 4), ("O", 3)]),
    Job("lih", "lih", [("Li", 0, 0, 0), ("H", 0, 0, 1.5949)], DUNNING, 0),
    bent("ch2", "C", 1.0753, 133.93, 3),
    bent("nh2", "N", 1.024, 103.3, 2),
    ammonia(1.012, 106.7),
    bent("h2o", "O", 0.9572, 104.52, 1),
    bent("h2o-cation", "O", 0.9572, 104.52, 2, charge=1),
]


def vec_group(reference):
    """The orbitals over GAMESS's functions. Psi4 orders a d shell xx, xy, xz, yy, yz, zz, and
    normalises all six as it does xx."""
    rows, first = [], 0
    for shell in reference.shells:
        order = [[0], [0, 1, 2], [0, 3, 5, 1, 2, 4]][shell.momentum]
        rows += [reference.orbitals[first + k] / sqrt(3 if n > 2 else 1) for n, k in enumerate(order)]
        first += len(order)
    yield f" $GUESS GUESS=MOREAD NORB={len(rows)} PRTMO=.TRUE. $END"
    yield " $VEC"
    for number, orbital in enumerate(zip(*rows), 1):
        for line, start in enumerate(range(0, len(orbital), 5), 1):
            values = (round(c, 11) + 0 for c in orbital[start : start + 5])
            yield f"{number:2}{line:3}" + "".join(f"{c:15.8E}" for c in values)
    yield " $END"


def deck(state, job, reference):
    """Full CI with no symmetry, so that GAMESS numbers its states as `solve` does. One MULT serves
    the SCF and the CI, so a state of another spin than the ground state's reads its orbitals."""
    ncore = int(state["ncore"])
    multiplicity = int(state["ms2"]) + 1
    scf = "NONE" if multiplicity != job.multiplicity else "RHF" if multiplicity == 1 else "ROHF"
    lines = [
        "! A gamess-rdm sample deck, not written or yet run by GAMESS.",
        f"! The state of the table is number {state['root']}. The d shells are Cartesian.",
        f" $CONTRL SCFTYP={scf} MULT={multiplicity} ICHARG={job.charge} CITYP=ALDET $END",
        " $SYSTEM MWORDS=200 $END",
        f" $CIDET NCORE={ncore} NACT={len(reference.irreps) - ncore}"
        f" NELS={reference.nalpha + reference.nbeta - 2 * ncore} SZ={int(state['ms2']) / 2}",
        f"  GROUP=C1 NSTATE={state['root']} PRTTOL=0.0 CVGTOL=1.0E-8 $END",
        " $DATA",
        f"{state['species']} {state['term']}, {job.basis}",
        "C1",
    ]
    for index, (element, *xyz) in enumerate(job.atoms):
        lines.append(f"{element:2} {CHARGES[element]}.0" + "".join(f"{x:14.9f}" for x in xyz))
        for shell in (shell for shell in reference.shells if shell.atom == index):
            lines.append(f"{'SPD'[shell.momentum]} {len(shell.exponents)}")
            primitives = enumerate(zip(shell.exponents, shell.coefficients), 1)
            lines += [f"{n:3}{exponent:16.7f}{c:16.10f}" for n, (exponent, c) in primitives]
        lines.append("")
    return "\n".join([*lines, " $END", *(vec_group(reference) if scf == "NONE" else []), ""])


def main():
    folder = Path(__file__).resolve().parent.parent / "paper"
    with open(folder / "states.csv", newline="") as table:
        states = list(csv.DictReader(table))
    for job in JOBS:
        reference = hartree_fock(job)
        (folder / f"{job.name}.FCIDUMP").write_text(fcidump(reference))
        for state in states:
            if state["job"] == job.name:
                (folder / f"{state['folder']}.inp").write_text(deck(state, job, reference))


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as bases:
        write_original_basis(Path(bases))
        os.environ["PSIPATH"] = bases
        main()
