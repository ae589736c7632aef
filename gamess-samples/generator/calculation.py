"""Hartree-Fock or CASSCF by Psi4, and full CI by dense diagonalisation, for small C2v molecules."""

import os
from dataclasses import dataclass
from functools import reduce
from itertools import combinations
from operator import xor
from pathlib import Path

import numpy as np
import psi4

IRREPS = ["A1", "A2", "B1", "B2"]  # a product's position is the XOR of its factors' positions
BOHR = 0.52917724924  # angstrom, as in GAMESS
SPEED_OF_LIGHT = 137.0359895  # as in GAMESS


@dataclass(frozen=True)
class Job:
    name: str
    title: str
    atoms: list  # (element, x, y, z) in angstrom
    basis: str  # for a log, s and p shells only
    ncore: int
    multiplicity: int = 1
    symmetry: str = "A1"  # "A" for a CI in C1, which has the states of all irreps
    states: int = 1
    print_threshold: float = 0
    charge: int = 0
    group: str = "c2v"  # full_ci names irreps only in this one
    casscf: tuple = ()  # the core and the active orbitals of each irrep
    basis_keywords: str = ""  # as GAMESS echoes them; empty for a basis that the deck spells out
    relativistic: bool = False  # second-order Douglas-Kroll, for a closed shell


@dataclass(frozen=True)
class Shell:
    atom: int
    momentum: int
    exponents: np.ndarray
    coefficients: np.ndarray  # of normalised primitives, for a normalised contraction


@dataclass(frozen=True)
class Reference:
    charges: list
    shells: list
    nalpha: int
    nbeta: int
    energy: float
    nuclear_repulsion: float
    orbitals: np.ndarray  # one a column
    orbital_energies: tuple
    irreps: tuple
    h: np.ndarray
    eri: np.ndarray  # (pq|rs) over the orbitals


@dataclass(frozen=True)
class State:
    energy: float
    spin: float
    determinants: list  # (alpha orbitals, beta orbitals, coefficient), the largest first
    density: np.ndarray  # over the active orbitals


def leading_positive(vector):
    """The vector with the sign that makes its first largest element positive."""
    return vector * np.sign(vector[np.argmax(np.abs(vector).round(8))])


def normalised_shell(basis, index):
    shell = basis.shell(index)
    exponents = np.array([shell.exp(i) for i in range(shell.nprimitive)])
    coefficients = np.array([shell.original_coef(i) for i in range(shell.nprimitive)])
    ratio = 2 * np.sqrt(np.outer(exponents, exponents)) / np.add.outer(exponents, exponents)
    norm = np.sqrt(coefficients @ ratio ** (shell.am + 1.5) @ coefficients)
    return Shell(shell.ncenter, shell.am, exponents, coefficients / norm)


def ordered_orbitals(wavefunction):
    """(energies, irreps, AO vectors): filled, half-filled, then empty orbitals, each by energy."""
    found = []
    for irrep, to_ao in enumerate(wavefunction.aotoso().nph):
        fillings = wavefunction.nalphapi()[irrep], wavefunction.nbetapi()[irrep]
        for i in range(wavefunction.nmopi()[irrep]):
            energy = wavefunction.epsilon_a().nph[irrep][i]
            vector = leading_positive(to_ao @ wavefunction.Ca().nph[irrep][:, i])
            found.append((sum(i >= filled for filled in fillings), energy, irrep, vector))
    found.sort(key=lambda orbital: (orbital[0], round(orbital[1], 8), orbital[2]))
    return list(zip(*found))[1:]


def casscf_orbitals(wavefunction, job):
    """(no energies, irreps, AO vectors): the core, then the active orbitals, each by irrep."""
    found = []
    for irrep, to_ao in enumerate(wavefunction.aotoso().nph):
        core, active = (counts[irrep] for counts in job.casscf)
        for i in range(core + active):
            vector = leading_positive(to_ao @ wavefunction.Ca().nph[irrep][:, i])
            found.append((i >= core, None, irrep, vector))
    found.sort(key=lambda orbital: orbital[0])
    return list(zip(*found))[1:]


def core_potential(job, element):
    """(core electrons, channels) from Psi4's library; a channel lists (c, N, exponent)."""
    library = Path(psi4.core.get_datadir(), "basis", f"{job.basis}.gbs").read_text()
    _, found, rest = library.partition(f"\n{element.upper()}-ECP")
    if not found:
        return None
    cards = (card.split() for card in rest.splitlines())
    lmax, electrons = map(int, next(cards))
    channels = []
    for _ in range(lmax + 1):
        next(cards)  # the channel's title
        terms = [next(cards) for _ in range(int(next(cards)[0]))]
        channels.append([(float(c), int(n), float(exponent)) for n, exponent, c in terms])
    return electrons, channels


def has_core_potentials(job):
    return any(core_potential(job, name) for name, *_ in job.atoms)


def douglas_kroll(job, basis):
    """The second-order one-electron Hamiltonian, made over the primitives of the basis."""
    primitives = psi4.core.BasisSet.build(basis.molecule(), "BASIS", f"{job.basis}-decon")
    integrals, c = psi4.core.MintsHelper(primitives), SPEED_OF_LIGHT
    overlaps, vectors = np.linalg.eigh(integrals.ao_overlap().np)
    vectors /= np.sqrt(overlaps)
    kinetic, rotation = np.linalg.eigh(vectors.T @ integrals.ao_kinetic().np @ vectors)
    vectors, p = vectors @ rotation, np.sqrt(2 * kinetic)
    e = c * np.hypot(p, c)
    a = np.diag(np.sqrt((e + c**2) / (2 * e)))
    b = a * c * p / (e + c**2)
    v = vectors.T @ integrals.ao_potential().np @ vectors
    w = vectors.T @ integrals.ao_pvp().np @ vectors / np.outer(p, p)
    odd = b @ w @ a - a @ v @ b
    second = (odd / np.add.outer(e, e)) @ odd.T
    h = np.diag(e - c**2) + a @ v @ a + b @ w @ b + (second + second.T) / 2
    back = vectors.T @ integrals.ao_overlap(primitives, basis).np
    return back.T @ h @ back


def scf_with(h, start):
    """(energy, wavefunction) of RHF with another one-electron Hamiltonian than Psi4's."""
    blank = psi4.core.Wavefunction.build(start.molecule(), start.basisset())
    wavefunction = psi4.driver.proc.scf_wavefunction_factory("hf", blank, "RHF")
    wavefunction.initialize()
    for block, to_ao in zip(wavefunction.H().nph, wavefunction.aotoso().nph):
        block[:] = to_ao.T @ h @ to_ao
    wavefunction.iterations()
    return wavefunction.finalize_energy(), wavefunction


def hartree_fock(job):
    psi4.core.clean()
    psi4.core.set_output_file(os.devnull, False)
    atoms = [f"{name} " + " ".join(f"{x / BOHR:.10f}" for x in xyz) for name, *xyz in job.atoms]
    frame = ["units bohr", "no_com", "no_reorient", f"symmetry {job.group}"]
    molecule = psi4.geometry("\n".join([f"{job.charge} {job.multiplicity}", *atoms, *frame]))
    psi4.set_options(
        {
            "basis": job.basis,
            "puream": False,
            "scf_type": "pk",
            "reference": "rhf" if job.multiplicity == 1 else "rohf",
            "d_convergence": 1e-10,
        }
    )
    energy, wavefunction = psi4.energy("scf", return_wfn=True)
    if job.casscf:
        core, active = job.casscf
        psi4.set_options({"restricted_docc": core, "active": active, "mcscf_r_convergence": 1e-8})
        energy, wavefunction = psi4.energy("casscf", ref_wfn=wavefunction, return_wfn=True)
        psi4.core.clean_options()
    basis = wavefunction.basisset()
    integrals = psi4.core.MintsHelper(basis)
    potential = integrals.ao_potential().np + (integrals.ao_ecp().np if basis.has_ECP() else 0)
    h = integrals.ao_kinetic().np + potential
    if job.relativistic:
        h = douglas_kroll(job, basis)
        energy, wavefunction = scf_with(h, wavefunction)
    energies, irreps, vectors = (
        casscf_orbitals(wavefunction, job) if job.casscf else ordered_orbitals(wavefunction)
    )
    c = np.array(vectors).T
    eri = np.einsum("pqrs,pi,qj,rk,sl->ijkl", integrals.ao_eri().np, c, c, c, c, optimize=True)
    return Reference(
        charges=[molecule.Z(atom) for atom in range(molecule.natom())],
        shells=[normalised_shell(basis, index) for index in range(basis.nshell())],
        nalpha=wavefunction.nalpha(),
        nbeta=wavefunction.nbeta(),
        energy=energy,
        nuclear_repulsion=molecule.nuclear_repulsion_energy(),
        orbitals=c,
        orbital_energies=energies,
        irreps=irreps,
        h=c.T @ h @ c,
        eri=eri,
    )


def frozen_core(reference, ncore):
    """The core's electronic energy, and the active one- and two-electron integrals."""
    core, active, eri = slice(ncore), slice(ncore, None), reference.eri
    coulomb = np.einsum("pqii->pq", eri[:, :, core, core])
    exchange = np.einsum("piiq->pq", eri[:, core, core, :])
    h = reference.h + 2 * coulomb - exchange
    energy = np.trace((reference.h + h)[core, core])
    return energy, h[active, active], eri[active, active, active, active]


def excitations(strings, orbitals):
    """e[p, q, I, J] = <I| a+_p a_q |J>, over the strings of one spin."""
    e = np.zeros((orbitals, orbitals, len(strings), len(strings)))
    for column, string in enumerate(strings):
        for position, q in enumerate(string):
            rest = set(string) - {q}
            for p in set(range(orbitals)) - rest:
                target = tuple(sorted(rest | {p}))
                e[p, q, strings.index(target), column] = (-1) ** (position + target.index(p))
    return e


def one_spin_hamiltonian(e, h, eri):
    effective = h - np.einsum("prrq->pq", eri) / 2
    pairs = np.einsum("pqrs,pqIK,rsKJ->IJ", eri, e, e, optimize=True)
    return np.einsum("pq,pqIJ->IJ", effective, e) + pairs / 2


def full_ci(job, reference):
    """The lowest states of the job's symmetry, of any spin; alpha creators stand before beta."""
    core_energy, h, eri = frozen_core(reference, job.ncore)
    alphas = list(combinations(range(len(h)), reference.nalpha - job.ncore))
    betas = list(combinations(range(len(h)), reference.nbeta - job.ncore))
    ea, eb = excitations(alphas, len(h)), excitations(betas, len(h))
    determinants = [(alpha, beta) for alpha in alphas for beta in betas]
    shape = len(determinants), len(determinants)
    hamiltonian = (
        np.kron(one_spin_hamiltonian(ea, h, eri), np.eye(len(betas)))
        + np.kron(np.eye(len(alphas)), one_spin_hamiltonian(eb, h, eri))
        + np.einsum("pqrs,pqIJ,rsKL->IKJL", eri, ea, eb, optimize=True).reshape(shape)
    )
    spin_exchange = np.einsum("pqIJ,qpKL->IKJL", ea, eb, optimize=True).reshape(shape)
    sz = (job.multiplicity - 1) / 2

    def irrep(alpha, beta):
        return IRREPS[reduce(xor, (reference.irreps[job.ncore + p] for p in alpha + beta))]

    kept = [i for i, strings in enumerate(determinants) if job.symmetry in ("A", irrep(*strings))]
    block = np.ix_(kept, kept)
    energies, vectors = np.linalg.eigh(hamiltonian[block])
    states = []
    for energy, vector in zip(energies[: job.states], vectors.T):
        s2 = sz * (sz + 1) + len(betas[0]) - vector @ spin_exchange[block] @ vector
        rows = [(*determinants[i], c) for i, c in zip(kept, leading_positive(vector))]
        rows.sort(key=lambda row: -round(abs(row[2]), 10))
        total = energy + core_energy + reference.nuclear_repulsion
        c = np.zeros((len(alphas), len(betas)))
        c.flat[kept] = vector
        density = np.einsum("pqIJ,IJ->pq", ea, c @ c.T) + np.einsum("pqIJ,IJ->pq", eb, c.T @ c)
        states.append(State(total, abs(np.sqrt(s2 + 0.25) - 0.5), rows, density))
    return states
