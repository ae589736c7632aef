"""Sets a calculation's numbers under the headings, and in the columns, that GAMESS uses."""

from itertools import combinations, combinations_with_replacement
from math import dist

from calculation import BOHR, IRREPS, SPEED_OF_LIGHT, core_potential, frozen_core, has_core_potentials

NOTICE = "! GAMESS did not write this file: it is a gamess-rdm sample, computed with Psi4 and NumPy."


def heading(text):
    return ["", f"     {text}", "     " + "-" * len(text)]


def bare_charges(job, reference):
    potentials = (core_potential(job, name) for name, *_ in job.atoms)
    return [z + (p[0] if p else 0) for z, p in zip(reference.charges, potentials)]


def unique_atoms(job):
    """The place of the last of each two mirror images, which are all that GAMESS lists."""
    return {(name, abs(y), z): atom for atom, (name, _, y, z) in enumerate(job.atoms)}.values()


def basis_options(job):
    if job.basis_keywords:
        yield from [*heading("BASIS OPTIONS"), f"     {job.basis_keywords}"]


def geometry(job, reference):
    yield from heading("RUN TITLE")
    yield from [f" {job.title}", ""]
    yield " THE POINT GROUP OF THE MOLECULE IS CNV"
    yield from [" THE ORDER OF THE PRINCIPAL AXIS IS     2", ""]
    yield " ATOM      ATOMIC                      COORDINATES (BOHR)"
    yield f"{'CHARGE':>17}{'X':>10}{'Y':>20}{'Z':>20}"
    for (name, x, y, z), charge in zip(job.atoms, bare_charges(job, reference)):
        yield f" {name.upper():10}{charge:5.1f}{x / BOHR:17.10f}{y / BOHR:20.10f}{z / BOHR:20.10f}"


def basis_set(job, reference):
    yield from heading("ATOMIC BASIS SET")
    yield from ["", "  SHELL TYPE  PRIMITIVE        EXPONENT          CONTRACTION COEFFICIENT(S)", ""]
    primitive = 0
    charges = bare_charges(job, reference)
    pairs = round(sum(charges) - sum(reference.charges)) // 2
    nuclei = combinations(zip(charges, (xyz for _, *xyz in job.atoms)), 2)
    repulsion = sum(y * z * BOHR / dist(a, b) for (y, a), (z, b) in nuclei)
    repulsion = repulsion if pairs else reference.nuclear_repulsion
    for atom in unique_atoms(job):
        yield from [f" {job.atoms[atom][0].upper()}", ""]
        for number, shell in enumerate(reference.shells, 1):
            if shell.atom == atom:
                for exponent, c in zip(shell.exponents, shell.coefficients):
                    primitive += 1
                    yield f"{number:7}   {'SP'[shell.momentum]}{primitive:8}{exponent:22.7f}{c:18.12f}"
                yield ""
    for label, count in [
        ("TOTAL NUMBER OF BASIS SET SHELLS", len(reference.shells)),
        ("NUMBER OF CARTESIAN GAUSSIAN BASIS FUNCTIONS", len(reference.orbitals)),
        ("NUMBER OF ELECTRONS", reference.nalpha + reference.nbeta + 2 * pairs),
        ("CHARGE OF MOLECULE", 0),
        ("SPIN MULTIPLICITY", job.multiplicity),
        ("NUMBER OF OCCUPIED ORBITALS (ALPHA)", reference.nalpha + pairs),
        ("NUMBER OF OCCUPIED ORBITALS (BETA )", reference.nbeta + pairs),
        ("TOTAL NUMBER OF ATOMS", len(job.atoms)),
    ]:
        yield f" {label:45}={count:5}"
    yield f" THE NUCLEAR REPULSION ENERGY IS{repulsion:20.10f}"


def options(job, scf_type, ci_type, potentials):
    if job.relativistic:
        yield from heading("RELATIVISTIC WAVEFUNCTION OPTIONS")
        yield "     METHOD=DK       NORDER= 2       MODEQR=      1"
        yield f"     CLIGHT={SPEED_OF_LIGHT:.8f}"
    yield from heading("$CONTRL OPTIONS")
    yield f" SCFTYP={scf_type:13}RUNTYP=ENERGY       EXETYP=RUN"
    yield f" MPLEVL=       0     CITYP ={ci_type}"
    yield f" PP    ={potentials:13}RELWFN={'DK' if job.relativistic else 'NONE'}"
    yield " ISPHER=      -1     NOSYM =       0"


def core_potentials(job, reference):
    yield from heading("ECP POTENTIALS")
    removed = 0
    for atom, (name, *_) in enumerate(job.atoms, 1):
        if potential := core_potential(job, name):
            electrons, channels = potential
            lmax, removed = len(channels) - 1, removed + electrons
            sizes = f"ON ATOM{atom:5} WITH ZCORE{electrons:4} AND LMAX{lmax:3}"
            yield from ["", f' PARAMETERS FOR "{name + "-ECP":8}" {sizes} ARE']
            for l, terms in zip([lmax, *range(lmax)], channels):
                yield f" FOR L={l:2}      COEFF    N           ZETA"
                for i, (c, n, exponent) in enumerate(terms, 1):
                    yield f"{i:5}{c:15.5f}{n:5}{exponent:15.5f}"
    yield ""
    yield f" THE ECP RUN REMOVES{removed:5} CORE ELECTRONS, AND THE SAME NUMBER OF PROTONS."
    yield f" THE ADJUSTED NUCLEAR REPULSION ENERGY={reference.nuclear_repulsion:20.10f}"


def orbitals(job, reference, title):
    yield from (" " * 10 + text for text in ["-" * len(title), title, "-" * len(title)])
    labels = [
        f"{job.atoms[shell.atom][0].upper():2}{shell.atom + 1:2}  {component} "
        for shell in reference.shells
        for component in ["S", "XYZ"][shell.momentum]
    ]
    for first in range(0, len(reference.irreps), 5):
        columns = range(first, min(first + 5, len(reference.irreps)))
        yield ""
        yield " " * 12 + "".join(f"{i + 1:11}" for i in columns)
        if not job.casscf:
            yield " " * 15 + "".join(f"{reference.orbital_energies[i]:11.4f}" for i in columns)
        yield " " * 12 + "".join(f"{IRREPS[reference.irreps[i]]:>11}" for i in columns)
        for number, (label, row) in enumerate(zip(labels, reference.orbitals.round(6) + 0), 1):
            yield f"{number:5}  {label}" + "".join(f"{row[i]:11.6f}" for i in columns)


def ci_after_scf(job, reference, states):
    kind = "RHF" if job.multiplicity == 1 else "ROHF"
    yield from options(job, kind, "ALDET", "NONE")
    yield from heading(f"{kind} SCF CALCULATION")
    yield from ["", f" FINAL {kind} ENERGY IS{reference.energy:20.10f}", ""]
    yield from orbitals(job, reference, "EIGENVECTORS")
    yield f" ...... END OF {kind} CALCULATION ......"
    yield from active_space(job, reference)
    yield from ci_vectors(job, reference, states)


def casscf(job, reference, states):
    yield from options(job, "MCSCF", "NONE", "READ" if has_core_potentials(job) else "NONE")
    if has_core_potentials(job):
        yield from core_potentials(job, reference)
    yield from heading("MCSCF CALCULATION")
    yield from active_space(job, reference)
    yield from ["", f" FINAL MCSCF ENERGY IS{states[0].energy:20.10f}", ""]
    yield " -MCCI- BASED ON OPTIMIZED ORBITALS"
    yield from ci_vectors(job, reference, states)
    density = states[0].density.round(7) + 0
    yield from ["", " DENSITY MATRIX OVER ACTIVE MO-S", ""]
    yield from ["  " + "".join(f"{q + 1:12}" for q in range(len(density))), ""]
    for p, row in enumerate(density, 1):
        yield f"{p:5} " + "".join(f"{value:12.7f}" for value in row[:p])
    yield ""
    yield from orbitals(job, reference, "MCSCF OPTIMIZED ORBITALS")
    yield " .....DONE WITH MCSCF ITERATIONS....."


def group(job):
    """The point group of the CI, which may be lower than the molecule's."""
    return "C1" if job.symmetry == "A" else "C2V"


def active_space(job, reference):
    irreps = [f"{'A' if group(job) == 'C1' else IRREPS[irrep]:6}" for irrep in reference.irreps]
    ncore, nact = job.ncore, len(irreps) - job.ncore
    yield from heading("AMES LABORATORY DETERMINANTAL FULL CI")
    yield ""
    for label, value in [
        ("THE POINT GROUP", f"   {group(job)}"),
        ("THE STATE SYMMETRY", f"   {job.symmetry}"),
        ("NUMBER OF CORE ORBITALS", f"{ncore:5}"),
        ("NUMBER OF ACTIVE ORBITALS", f"{nact:5}"),
        ("NUMBER OF ALPHA ELECTRONS", f"{reference.nalpha:5} ({reference.nalpha - ncore:4} ACTIVE)"),
        ("NUMBER OF BETA ELECTRONS", f"{reference.nbeta:5} ({reference.nbeta - ncore:4} ACTIVE)"),
        ("NUMBER OF OCCUPIED ORBITALS", f"{ncore + nact:5}"),
        ("NUMBER OF CI STATES REQUESTED", f"{job.states:5}"),
    ]:
        yield f" {label:33}={value}"
    if job.casscf and job.states > 1:
        yield " STATE=   1 DM2 WEIGHT=   1.00000"
    yield from ["", f" SYMMETRIES FOR THE{ncore:4} CORE,{nact:4} ACTIVE ARE", ""]
    for first in range(0, ncore, 10):
        yield f"{'' if first else 'CORE=':>10} " + "".join(irreps[first : min(first + 10, ncore)])
    if ncore:
        yield ""
    for first in range(ncore, len(irreps), 10):
        yield f"{'ACTIVE=' if first == ncore else '':>10} " + "".join(irreps[first : first + 10])
    if ncore:
        yield from ["", f" ----- FROZEN CORE ENERGY ={frozen_core(reference, ncore)[0]:21.10f}"]


def ci_vectors(job, reference, states):
    nact = len(reference.irreps) - job.ncore
    sz = (job.multiplicity - 1) / 2

    def bits(string):
        return "".join("1" if p in string else "0" for p in range(nact))

    yield from ["", f" THE NUMBER OF DETERMINANTS HAVING SPACE SYMMETRY {job.symmetry}"]
    yield f" IN POINT GROUP {group(job):4} WITH SZ={sz:5.1f} IS{len(states[0].determinants):15}"
    yield from ["", " ALL STATES CONVERGED.", ""]
    yield f" CI EIGENVECTORS WILL BE LABELED IN GROUP={group(job)}"
    yield f" PRINTING CI COEFFICIENTS LARGER THAN {job.print_threshold:.3E}"
    for number, state in enumerate(states, 1):
        spins = f"S={state.spin:6.2f}  SZ={sz:6.2f}"
        yield ""
        yield f" STATE{number:4}  ENERGY={state.energy:21.10f}  {spins}  SPACE SYM={job.symmetry}"
        yield ""
        yield f"{'ALPHA':^{nact + 2}}|{'BETA':^{nact + 2}}| CI COEFFICIENT"
        yield ("-" * (nact + 2) + "|") * 2 + "-" * 15
        for alpha, beta, c in state.determinants:
            if abs(c) >= job.print_threshold:
                yield f" {bits(alpha)} | {bits(beta)} |{round(c, 10) + 0:15.10f}"
    yield " ..... DONE WITH DETERMINANT CI COMPUTATION ....."


def log(job, reference, states):
    lines = [
        NOTICE,
        " EXECUTION OF GAMESS BEGUN (IMITATED)",
        *basis_options(job),
        *geometry(job, reference),
        *basis_set(job, reference),
        *(casscf if job.casscf else ci_after_scf)(job, reference, states),
        " EXECUTION OF GAMESS TERMINATED NORMALLY (IMITATED)",
    ]
    return "".join(line.rstrip() + "\n" for line in lines)


def casscf_deck(job, reference):
    """The job's input, whose $ECP group has the digits that a log rounds away."""
    nact, nels = len(reference.irreps) - job.ncore, 2 * (reference.nalpha - job.ncore)
    lines = [NOTICE, " $CONTRL SCFTYP=MCSCF RUNTYP=ENERGY PP=READ $END"]
    lines += [f" $DET GROUP=C2V NCORE={job.ncore} NACT={nact} NELS={nels} $END"]
    lines += [" $DATA", job.title, "CNV 2", ""]
    for atom in unique_atoms(job):
        name = job.atoms[atom][0]
        position = "".join(f"{x:11.6f}" for x in job.atoms[atom][1:])
        lines.append(f"{name}{bare_charges(job, reference)[atom]:6.1f}{position}")
        for shell in (shell for shell in reference.shells if shell.atom == atom):
            lines.append(f"{'SP'[shell.momentum]} {len(shell.exponents)}")
            primitives = enumerate(zip(shell.exponents, shell.coefficients), 1)
            lines += [f"{i}{exponent:15.7f}{c:18.12f}" for i, (exponent, c) in primitives]
        lines.append("")
    lines += [" $END", " $ECP"]
    for name, *_ in job.atoms:
        electrons, channels = core_potential(job, name) or (0, [])
        kind = f"GEN {electrons} {len(channels) - 1}" if channels else "NONE"
        lines.append(f"{name}-ECP {kind}")
        for terms in channels:
            lines += [str(len(terms)), *(f"{c:13.7f} {n}{zeta:13.7f}" for c, n, zeta in terms)]
    return "\n".join([*lines, " $END", ""])


def fcidump(reference):
    """The integrals over all orbitals, the core among them, as RUNTYP=FCIDUMP gives them."""
    nalpha, nbeta, count = reference.nalpha, reference.nbeta, len(reference.irreps)
    pairs = [(p, q) for p in range(count) for q in range(p + 1)]
    entries = [
        (reference.eri[pq + rs], [i + 1 for i in pq + rs])
        for rs, pq in combinations_with_replacement(pairs, 2)
    ]
    entries += [(reference.h[p, q], [p + 1, q + 1, 0, 0]) for p, q in pairs]
    entries.append((reference.nuclear_repulsion, [0, 0, 0, 0]))
    lines = [
        NOTICE,
        f" &FCI NORB={count},NELEC={nalpha + nbeta},MS2={nalpha - nbeta},",
        "  ORBSYM=" + "".join(f"{irrep + 1}," for irrep in reference.irreps),
        " &END",
    ]
    for value, indices in entries:
        if abs(value) > 1e-12 or not any(indices):
            lines.append(f"{value:20.12f}" + "".join(f"{i:4}" for i in indices))
    return "\n".join(lines) + "\n"
