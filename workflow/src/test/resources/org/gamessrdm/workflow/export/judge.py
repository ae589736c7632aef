"""Judges an export from that file alone: judge.py FORMAT FILE. Prints name=value.

"rebuilt" is the energy over integrals that are computed here, from the file's basis and orbitals.
"""
import collections
import itertools
import os
import re
import subprocess
import sys
from xml.etree import ElementTree

import numpy as np

from integrals import core_potential, integrals, semilocal


def annihilate(state, orbital):
    return {bits ^ 1 << orbital: c * (-1) ** (bits % (1 << orbital)).bit_count()
            for bits, c in state.items() if bits >> orbital & 1}


def gram(states):
    keys = {key: at for at, key in enumerate(set().union(*states))}
    rows = np.zeros((len(states), len(keys)))
    for row, state in zip(rows, states):
        row[[keys[key] for key in state]] = list(state.values())
    return rows @ rows.T


def densities(m, alphas, betas, coefficients):
    """<i+ k> for each spin, and <i+ j+ l k> for aa, ab and bb, by applying the operators."""
    state = {a | b << m: c for a, b, c in zip(alphas, betas, coefficients) if c}
    ones = [annihilate(state, s) for s in range(2 * m)]
    pairs = [gram([annihilate(ones[s + i], t + j) for i in range(m) for j in range(m)])
             .reshape((m,) * 4) for s, t in ((0, 0), (0, m), (m, m))]
    return [gram(ones[:m]), gram(ones[m:])] + pairs


def spin_squared(m, alphas, betas, coefficients):
    """|S+ psi|^2 + M (M + 1)."""
    state = {a | b << m: c for a, b, c in zip(alphas, betas, coefficients)}
    raised = collections.Counter()
    for i in range(m):
        for bits, c in annihilate(state, m + i).items():
            if not bits >> i & 1:
                raised[bits | 1 << i] += c * (-1) ** (bits % (1 << i)).bit_count()
    ms = (alphas[0].bit_count() - betas[0].bit_count()) / 2
    return sum(c * c for c in raised.values()) + ms * (ms + 1)


def summed(own):
    return [own[0] + own[1], own[2] + own[4] + own[3] + own[3].transpose(1, 0, 3, 2)]


def energy(one, two, h, eri, constant):
    return constant + np.sum(one * h) + np.sum(two * eri.transpose(0, 2, 1, 3)) / 2


def overlap(functions):
    """Of functions (centre, powers, exponents, factors), by Gauss-Hermite quadrature."""
    points, weights = np.polynomial.hermite.hermgauss(5)
    owner = np.concatenate([[n] * len(f[2]) for n, f in enumerate(functions)])
    centres, powers = (np.array([f[k] for f in functions])[owner] for k in (0, 1))
    a, factors = (np.concatenate([f[k] for f in functions]) for k in (2, 3))
    p = a[:, None] + a
    s = np.outer(factors, factors)
    for x, n in zip(centres.T, powers.T):
        s = s * np.exp(-np.outer(a, a) / p * (x[:, None] - x) ** 2) / np.sqrt(p)
        grid = ((a * x)[:, None] + a * x) / p + points[:, None, None] / np.sqrt(p)
        s = s * np.tensordot(weights, (grid - x[:, None]) ** n[:, None] * (grid - x) ** n, 1)
    gather = np.eye(len(functions))[owner]
    return gather.T @ s @ gather


def skew(orbitals, functions):
    return abs(orbitals @ overlap(functions) @ orbitals.T - np.eye(len(orbitals))).max()


def powers_of(component):
    return [component.count(axis) for axis in "xyz"]


def unit_function(centre, component, a, c):
    """A contraction of primitives that each have norm 1."""
    powers = powers_of(component)
    odd = np.prod([np.prod(np.arange(1, 2 * n, 2)) for n in powers])
    return centre, powers, a, c * np.sqrt((2 * a / np.pi) ** 1.5 * (4 * a) ** sum(powers) / odd)


def npz(path):
    z = np.load(path)
    m = len(z["h1"])
    dm2 = z["dm2aa"] + z["dm2bb"] + z["dm2ab"] + z["dm2ab"].transpose(2, 3, 0, 1)
    strings = [sorted(sum(1 << i for i in taken) for taken in itertools.combinations(range(m), n))
               for n in z["nelec"]]
    own = densities(m, *zip(*itertools.product(*strings)), z["ci"].ravel())
    own[2:] = [block.transpose(0, 2, 1, 3) for block in own[2:]]
    keys = "dm1a dm1b dm2aa dm2ab dm2bb".split()
    listed = np.zeros_like(z["ci"])
    listed[np.searchsorted(strings[0], z["alpha_strings"][:, 0]),
           np.searchsorted(strings[1], z["beta_strings"][:, 0])] = z["coefficients"]
    return dict(
        energy=z["ecore"] + np.sum(z["h1"] * (z["dm1a"] + z["dm1b"])) + np.sum(z["eri"] * dm2) / 2,
        density_error=max(abs(z[key] - block).max() for key, block in zip(keys, own)),
        list_error=abs(listed - z["ci"]).max(), status=str(z["status"]))


def trexio(path):
    dump = subprocess.run(["./trexio_dump", path], stdout=subprocess.PIPE, text=True, check=True)
    t = {line.split()[0]: line.split()[1:] for line in dump.stdout.splitlines()}
    m = int(t["mo_num"][0])

    def array(name, *shape, kind=float):
        return np.array(t[name], kind).reshape(shape or -1)

    def sparse(name):
        dense = np.zeros((m,) * 4)
        dense[tuple(array(name + "_indices", -1, 4, kind=int).T)] = array(name)
        return dense

    words = array("determinant_list", -1, 2, kind=int).T.tolist()
    own = densities(m, *words, array("determinant_coefficient"))
    own += summed(own)
    if int(t["metadata_package_version"][0].split(".")[1]) >= 3:
        own[3] = own[3] + own[3].transpose(1, 0, 3, 2)
    stored = [array("rdm_1e_up", m, m), array("rdm_1e_dn", m, m), sparse("rdm_2e_upup"),
              sparse("rdm_2e_updn"), sparse("rdm_2e_dndn"), array("rdm_1e", m, m), sparse("rdm_2e")]
    found = dict(density_error=max(abs(a - b).max() for a, b in zip(own, stored)),
                 electrons=int(t["electron_up_num"][0]) + int(t["electron_dn_num"][0]),
                 trace=np.trace(own[5]), classes=" ".join(t["mo_class"]),
                 labels=" ".join(t.get("nucleus_label", [])),
                 description=" ".join(t["metadata_description"]))
    if "mo_2e_int_eri" in t:
        eri = sparse("mo_2e_int_eri")
        found["first_coulomb"] = eri[0, 0, 0, 0]
        rest = (array("mo_1e_int_core_hamiltonian", m, m), eri.transpose(0, 2, 1, 3),
                array("nucleus_repulsion")[0])
        found["energy"] = energy(*own[5:], *rest)
        found["energy_of_three_blocks"] = energy(stored[5], sum(stored[2:5]), *rest)
    if "mo_coefficient" in t:
        functions = []
        norms = iter(array("ao_normalization"))
        factors = array("basis_coefficient") * array("basis_prim_factor")
        for shell, l in enumerate(array("basis_shell_ang_mom", kind=int)):
            mine = array("basis_shell_index") == shell
            centre = array("nucleus_coord", -1, 3)[int(t["basis_nucleus_index"][shell])]
            for component in itertools.combinations_with_replacement("xyz", l):
                assert int(t["ao_shell"][len(functions)]) == shell
                functions.append((centre, powers_of(component), array("basis_exponent")[mine],
                                  next(norms) * array("basis_shell_factor")[shell] * factors[mine]))
        orbitals, places = array("mo_coefficient", m, -1), array("nucleus_coord", -1, 3)
        found["skew"] = skew(orbitals, functions)
        if REBUILD:
            h, *rest = integrals(orbitals, functions, array("nucleus_charge"), places)
            for atom in set(map(int, t.get("ecp_nucleus_index", []))):
                terms = np.array([array("ecp_" + name) for name in
                                  ("ang_mom", "coefficient", "power", "exponent")]).T
                h += core_potential(orbitals, functions, places[atom],
                                    int(t["ecp_max_ang_mom_plus_1"][atom]),
                                    terms[array("ecp_nucleus_index") == atom])
            found["rebuilt"] = energy(*own[5:], h, *rest)
    found["atoms_with_terms"] = " ".join(sorted(set(t.get("ecp_nucleus_index", []))))
    found["z_core"] = " ".join(t.get("ecp_z_core", []))
    return found


MOLDEN = dict(s=[""], p="x y z".split(), d="xx yy zz xy xz yz".split(),
              f="xxx yyy zzz xyy xxy xxz xzz yzz yyz xyz".split(),
              g=("xxxx yyyy zzzz xxxy xxxz yyyx yyyz zzzx zzzy xxyy xxzz yyzz xxyz yyxz zzxy").split())


def molden(path):
    with open(path, encoding="ascii") as text:
        sections = {part.split("]")[0]: [line.split() for line in part.splitlines()[1:] if line]
                    for part in text.read().split("[")[1:]}
    functions = []
    lines = iter(sections["GTO"])
    for head in lines:
        if head[0].isdigit():
            centre = np.array(sections["Atoms"][int(head[0]) - 1][3:], float)
            continue
        a, c = np.array([next(lines) for _ in range(int(head[1]))], float).T
        functions += [unit_function(centre, component, a, c) for component in MOLDEN[head[0]]]
    occupations = [line[1] for line in sections["MO"] if line[0] == "Occup="]
    orbitals = np.array([line[1] for line in sections["MO"] if line[0].isdigit()], float)
    orbitals = orbitals.reshape(len(occupations), -1)
    found = dict(skew=skew(orbitals, functions), occupations=" ".join(occupations))
    atoms = np.array([line[2:] for line in sections["Atoms"]], float)
    found["charge"] = atoms[:, 0].sum() - np.array(occupations, float).sum()
    if REBUILD:
        found["rebuilt"] = lowest_root(np.array(occupations, float),
                                       *integrals(orbitals, functions, atoms[:, 0], atoms[:, 1:]))
    return found


def annihilators(m, n):
    """[p, string of n - 1 electrons, string of n]."""
    fewer, strings = ([sum(1 << i for i in taken) for taken in itertools.combinations(range(m), k)]
                      if k >= 0 else [] for k in (n - 1, n))
    table = np.zeros((m, len(fewer), len(strings)))
    for p, (at, string) in itertools.product(range(m), enumerate(strings)):
        for bits, sign in annihilate({string: 1}, p).items():
            table[p, fewer.index(bits), at] = sign
    return table


def lowest_root(occupations, h, eri, constant):
    """A Molden file has no CI vector, so Davidson's method finds one, over all but its core."""
    core = np.sum(occupations == 2)
    c, a, m = slice(core), slice(core, None), len(h) - core
    fock = h + 2 * np.einsum("pqii", eri[:, :, c, c]) - np.einsum("piiq", eri[:, c, c])
    pairs = eri[a, a, a, a].transpose(0, 2, 1, 3)
    electrons, spins = round(occupations[a].sum()), []
    for n in electrons // 2, (electrons + 1) // 2:
        one = annihilators(m, n)
        two = annihilators(m, n - 1)[None] @ one[:, None]
        spins += [one, np.tensordot(one, np.tensordot(fock[a, a], one, 1), ((0, 1), (0, 1)))
                  + np.tensordot(two, np.tensordot(pairs, two), ((0, 1, 2), (0, 1, 2))) / 2]
    up, alpha, down, beta = spins
    diagonal = (np.add.outer(np.diag(alpha), np.diag(beta))
                + abs(up).sum(1).T @ np.einsum("pqpq->pq", pairs) @ abs(down).sum(1))
    basis, images, trial = [], [], 1.0 * (diagonal == diagonal[0, 0])
    while True:
        for _ in range(2):
            trial = trial - sum(np.sum(trial * old) * old for old in basis)
        basis.append(v := trial / np.linalg.norm(trial))
        field = np.tensordot(pairs, np.tensordot(up @ v, down, (2, 2)), ((2, 3), (0, 2)))
        field = np.tensordot(np.tensordot(up, field, ((0, 1), (0, 2))), down, ((1, 2), (0, 1)))
        images.append(alpha @ v + v @ beta + field)
        values, vectors = np.linalg.eigh(np.tensordot(basis, images, ((1, 2), (1, 2))))
        residual = np.tensordot(vectors[:, 0], np.array(images) - values[0] * np.array(basis), 1)
        if np.linalg.norm(residual) < 1e-4:
            return constant + np.trace((h + fock)[c, c]) + values[0]
        trial = residual / np.maximum(diagonal - values[0], 0.1)


QMCPACK = [[""], MOLDEN["p"], MOLDEN["d"], "xxx yyy zzz xxy xxz yyx yyz zzx zzy xyz".split(),
           MOLDEN["g"]]


def qmcpack_system(root):
    """The functions, charges and places, found by their names as QMCPACK does."""
    ions = root.find(f"particleset[@name='{root.find('.//sposet_collection').get('source')}']")
    places = np.array(ions.find("attrib[@name='position']").text.split(), float).reshape(-1, 3)
    functions, charges = [], []
    for species, place in zip(ions.find("attrib[@name='ionid']").text.split(), places, strict=True):
        charges.append(float(ions.find(f"group[@name='{species}']/*[@name='charge']").text))
        [basis] = root.findall(f".//atomicBasisSet[@elementType='{species}']")
        assert (basis.get("angular"), basis.get("normalized")) == ("cartesian", "no")
        for shell in basis.iter("basisGroup"):
            a, c = np.array([[f.get("exponent"), f.get("contraction")] for f in shell], float).T
            functions += [unit_function(place, xyz, a, c) for xyz in QMCPACK[int(shell.get("l"))]]
    return functions, np.array(charges), places


def qmcpack_energy(detlist, orbitals, functions, charges, places, potentials=()):
    assert len(detlist) == int(detlist.get("size")) and len(orbitals) == int(detlist.get("nstates"))
    strings = [[int(ci.get(spin)[::-1], 2) for ci in detlist] for spin in ("alpha", "beta")]
    c = np.array([ci.get("coeff") for ci in detlist], float)
    found = dict(skew=skew(orbitals, functions), weight=c @ c,
                 spin_squared=spin_squared(len(orbitals), *strings, c / np.linalg.norm(c)))
    if REBUILD:
        own = summed(densities(len(orbitals), *strings, c / np.linalg.norm(c)))
        h, *rest = integrals(orbitals, functions, charges, places)
        for place, potential in zip(places, potentials):
            h += semilocal(orbitals, functions, place, *potential)
        found["rebuilt"] = energy(*own, h, *rest)
    return found


def qmcpack_wavefunction(path, potentials=()):
    root = ElementTree.parse(path).getroot()
    expansion = root.find("wavefunction/determinantset/multideterminant")
    up, down = (np.array(spo.findtext("coefficient").split(), float).reshape(int(spo.get("size")), -1)
                for key in ("spo_up", "spo_dn")
                for spo in root.findall(f"wavefunction/sposet_collection/sposet[@name='{expansion.get(key)}']"))
    assert (up == down).all()
    assert ([group.get("size") for group in root.find("particleset[@name='e']")]
            == [expansion[0].get("nea"), expansion[0].get("neb")])
    return qmcpack_energy(expansion[0], up, *qmcpack_system(root), potentials)


def pseudopotential(path, charge):
    """Its reach, its local l, and for each l what is added to the nuclear attraction."""
    root = ElementTree.parse(path).getroot()
    grid, tables = root.find("grid"), root.find("semilocal")
    assert float(root.find("header").get("zval")) == charge
    assert (grid.get("type"), tables.get("units"), tables.get("format")) == ("linear", "hartree", "r*V")
    r = np.linspace(float(grid.get("ri")), float(grid.get("rf")), int(grid.get("npts")))
    rv = {"spdfgh".index(vps.get("l")): np.array(vps.findtext("radfunc/data").split(), float)
          for vps in tables}
    local, cutoff = int(tables.get("l-local")), max(float(vps.get("cutoff")) for vps in tables)
    assert sorted(rv) == list(range(int(tables.get("npots-down"))))
    added = {l: v + charge if l == local else (v - rv[local]) * (r < cutoff) for l, v in rv.items()}
    return r[-1], local, {l: lambda x, v=v: np.interp(x, r, v) / x for l, v in added.items()}


def qmcpack_run(folder, name):
    """Follows one of the inputs to its wavefunction and its potentials."""
    simulation = ElementTree.parse(os.path.join(folder, name)).getroot()
    path = os.path.join(folder, simulation.find("include").get("href"))
    root = ElementTree.parse(path).getroot()
    files = {pseudo.get("elementType"): pseudo.get("href") for pseudo in simulation.iter("pseudo")}
    species = root.find(".//attrib[@name='ionid']").text.split()
    potentials = [pseudopotential(os.path.join(folder, files[kind]), charge)
                  for kind, charge in zip(species, qmcpack_system(root)[1]) if files]
    pairs = [(pair.get("source"), pair.get("target", "e")) for pair in simulation.iter("pairpot")]
    assert sorted(pairs) == [("e", "e"), ("ion0", "e"), ("ion0", "ion0")]
    return dict(qmcpack_wavefunction(path, potentials),
                methods=" ".join(qmc.get("method") for qmc in simulation.iter("qmc")),
                jastrows=" ".join(jastrow.get("name") for jastrow in root.iter("jastrow")),
                cusps=root.find(".//sposet_collection").get("cuspCorrection", "no"))


def qmcpack(path, log, wavefunction):
    """This file has no orbitals. They are read from the table of the log that it names."""
    with open(path, encoding="ascii") as text, open(log, encoding="latin-1") as printed:
        name, line = re.search(r"Orbitals: (\S+):(\d+)", text.read()).groups()
        rows = [re.findall(r"-?\d+\.\d{6}", row) for row in printed.readlines()[int(line):]
                if re.match(r" *\d+ +[A-Z][A-Z ]? *\d+ *[SXYZ]+ *-?\d+\.\d{6}", row)]
    assert name == os.path.basename(log)
    detlist = ElementTree.parse(path).getroot()[0]
    system = qmcpack_system(ElementTree.parse(wavefunction).getroot())
    n, m = len(system[0]), int(detlist.get("nstates"))
    table = np.vstack([np.array(rows[at:at + n], float).T for at in range(0, (m + 4) // 5 * n, n)])[:m]
    # Six decimals leave the orbitals a little skew, which a determinant does not mind.
    values, vectors = np.linalg.eigh(table @ overlap(system[0]) @ table.T)
    return qmcpack_energy(detlist, vectors / np.sqrt(values) @ vectors.T @ table, *system)


REBUILD = "--rebuild" in sys.argv
FORMAT, *FILES = (word for word in sys.argv[1:] if word != "--rebuild")
for name, value in globals()[FORMAT.replace("-", "_")](*FILES).items():
    print(f"{name}={value}")
