#!/usr/bin/python3
"""Computes the sample jobs with Psi4 and NumPy, and writes them to the folder above."""

from math import cos, radians, sin
from pathlib import Path

from calculation import Job, full_ci, hartree_fock, has_core_potentials
from layout import casscf_deck, fcidump, log

JOBS = [
    Job(
        name="water",
        title="Water, STO-3G, frozen-core full CI",
        atoms=[("O", 0, 0, 0), ("H", 0, -0.756950, 0.585882), ("H", 0, 0.756950, 0.585882)],
        basis="sto-3g",
        ncore=1,
    ),
    Job(
        name="nh2",
        title="NH2 radical, STO-3G, frozen-core full CI",
        atoms=[("N", 0, 0, 0), ("H", 0, -0.803054, 0.635359), ("H", 0, 0.803054, 0.635359)],
        basis="sto-3g",
        ncore=1,
        multiplicity=2,
        symmetry="B1",
    ),
    Job(
        name="lih",
        title="LiH, 6-31G, three states by full CI",
        atoms=[("Li", 0, 0, 0), ("H", 0, 0, 1.5949)],
        basis="6-31g",
        ncore=0,
        states=3,
        print_threshold=0.05,
    ),
    Job(
        name="h2s-ecp",
        title="H2S, LANL2DZ with its core potential, CASSCF(4,4)",
        atoms=[("S", 0, 0, 0), ("H", 0, -0.9616, 0.9269), ("H", 0, 0.9616, 0.9269)],
        basis="lanl2dz",
        ncore=2,
        print_threshold=0.05,
        casscf=([1, 0, 1, 0], [2, 0, 0, 2]),
    ),
    Job(
        name="hcl-dk2",
        title="HCl, STO-3G, second-order Douglas-Kroll, frozen-core full CI",
        atoms=[("Cl", 0, 0, 0), ("H", 0, 0, 1.2746)],
        basis="sto-3g",
        ncore=5,
        states=2,
        print_threshold=0.05,
        relativistic=True,
    ),
    Job(
        name="butadiene",
        title="s-cis-Butadiene, 6-31G, CASSCF(4,4) of the pi system",
        atoms=[
            (element, 0, side * y, z)
            for element, y, z in [
                ("C", 1.5333, 1.0788),
                ("C", 0.7350, 0.0000),
                ("H", 1.1448, 2.0908),
                ("H", 2.6123, 0.9749),
                ("H", 1.1982, -0.9845),
            ]
            for side in (-1, 1)
        ],
        basis="6-31g",
        basis_keywords="GBASIS=N31          IGAUSS=       6      POLAR=NONE",
        ncore=13,
        symmetry="A",
        states=6,
        print_threshold=0.05,
        casscf=([7, 0, 0, 6], [0, 2, 2, 0]),
    ),
]


def stretched_water(distance):
    half_angle = radians(104.5 / 2)
    y, z = distance * sin(half_angle), distance * cos(half_angle)
    return Job(
        name=f"stretch/water-{distance:.1f}",
        title=f"Water, both bonds at {distance:.1f} A, STO-3G, frozen-core full CI",
        atoms=[("O", 0, 0, 0), ("H", 0, -y, z), ("H", 0, y, z)],
        basis="sto-3g",
        ncore=1,
        states=3,
        print_threshold=0.05,
    )


JOBS += map(stretched_water, [0.8, 1.0, 1.2, 1.5, 1.8, 2.1])


def main():
    folder = Path(__file__).resolve().parent.parent
    (folder / "stretch").mkdir(exist_ok=True)
    for job in JOBS:
        reference = hartree_fock(job)
        states = full_ci(job, reference)
        assert not job.casscf or abs(states[0].energy - reference.energy) < 1e-8
        (folder / f"{job.name}.log").write_text(log(job, reference, states))
        if has_core_potentials(job):
            (folder / f"{job.name}.inp").write_text(casscf_deck(job, reference))
        if job.print_threshold == 0:
            (folder / f"{job.name}.FCIDUMP").write_text(fcidump(reference))


if __name__ == "__main__":
    main()
