"""Integrals over molecular orbitals for judge.py, by the McMurchie-Davidson recurrences.

A basis function is (centre, powers, exponents, factors). Orbitals are rows of coefficients.
"""
import functools
import itertools
import math

import numpy as np


def primitives(orbitals, functions):
    """For each centre and exponent, each orbital's polynomial [orbital, i, j, k] in x, y and z."""
    terms = {}
    for column, (centre, powers, exponents, factors) in zip(orbitals.T, functions, strict=True):
        for a, factor in zip(exponents, factors):
            terms.setdefault((tuple(centre), a), []).append((powers, factor * column))
    for (centre, a), parts in terms.items():
        polynomial = np.zeros((len(orbitals),) + (1 + max(sum(p) for p, _ in parts),) * 3)
        for (i, j, k), values in parts:
            polynomial[:, i, j, k] += values
        yield np.array(centre), a, polynomial


def hermite(x, a, n, y, b, m):
    """E[i, j, t] along one axis, for i < n and j < m."""
    p = a + b
    e = np.zeros((n, m, n + m + 1))
    e[0, 0, 0] = math.exp(-a * b / p * (x - y) ** 2)
    for i, j in list(np.ndindex(n, m))[1:]:
        last, shift = (e[i, j - 1], a * (x - y) / p) if j else (e[i - 1, j], b * (y - x) / p)
        e[i, j] = shift * last
        e[i, j, 1:] += last[:-1] / (2 * p)
        e[i, j, :-1] += np.arange(1, n + m + 1) * last[1:]
    return e


def kinetic(s, b):
    """The overlaps s[i, j] with -1/2 d2/dx2 applied to the second function."""
    j = np.arange(s.shape[1] - 2)
    return b * (2 * j + 1) * s[:, j] - 2 * b * b * s[:, j + 2] - j * (j - 1) / 2 * s[:, j - 2]


def product(left, right, x, y, z):
    """[p, q, t, u, v] from two sets of polynomials and a table [i, j, t] for each axis."""
    for table in x, y, z:
        left = np.tensordot(left, table, (1, 0))
    return np.moveaxis(np.tensordot(left, right, ((1, 3, 5), (1, 2, 3))), -1, 1)


def boys(n, x):
    points, weights = np.polynomial.legendre.leggauss(40)
    points, weights = points[20:] ** 2, weights[20:]
    far = math.gamma(n + 0.5) / 2 / np.maximum(x, 30) ** (n + 0.5)
    far[x < 40] = np.exp(-np.outer(x[x < 40], points)) @ (weights * points ** n)
    return far


def triples(degree):
    return [t for t in itertools.product(range(degree + 1), repeat=3) if sum(t) <= degree]


def coulomb(exponent, distance):
    """The Hermite Coulomb integrals R(t, u, v), each an array like the exponents."""
    @functools.cache
    def r(t, n=0):
        if sum(t) == 0:
            return (-2 * exponent) ** n * boys(n, exponent * (distance ** 2).sum(-1))
        axis = int(np.argmax(t))
        lower = lambda by: t[:axis] + (t[axis] - by,) + t[axis + 1:]
        value = distance[..., axis] * r(lower(1), n + 1)
        return value + (t[axis] - 1) * r(lower(2), n + 1) if t[axis] > 1 else value
    return r


def integrals(orbitals, functions, charges, places):
    """h, (pq|rs) and the nuclear repulsion."""
    m = len(orbitals)
    h, eri, pairs = np.zeros((m, m)), np.zeros((m * m, m * m)), {}
    for one, other in itertools.combinations_with_replacement(primitives(orbitals, functions), 2):
        (x, a, left), (y, b, right) = one, other
        n, k, share = left.shape[1], right.shape[1], 0.5 if one is other else 1
        e = [hermite(x[axis], a, n, y[axis], b, k + 2) for axis in range(3)]
        for axis in range(3):
            tables = [kinetic(t[..., 0], b)[..., None] if t is e[axis] else t[:, :k, :1]
                      for t in e]
            part = product(left, right, *tables)[..., 0, 0, 0] * (np.pi / (a + b)) ** 1.5
            h += share * (part + part.T)
        d = product(left, right, *(t[:, :k, :n + k - 1] for t in e))
        d = share * np.array([(d[:, :, t, u, v] + d[:, :, t, u, v].T).ravel()
                              for t, u, v in triples(n + k - 2)])
        pairs.setdefault(n + k - 2, []).append((a + b, (a * x + b * y) / (a + b), d))
    groups = [(triples(degree), *map(np.array, zip(*found))) for degree, found in pairs.items()]
    for ts, p, centres, d in groups:
        r = coulomb(np.outer(p, np.ones(len(charges))), centres[:, None] - places)
        for at, t in enumerate(ts):
            h -= (2 * np.pi / p * (r(t) @ charges) @ d[:, at]).reshape(m, m)
    for one, other in itertools.combinations_with_replacement(groups, 2):
        (ts, p, centres, d), (us, q, others, e) = one, other
        r = coulomb(np.outer(p, q) / np.add.outer(p, q), centres[:, None] - others)
        factor = 2 * np.pi ** 2.5 / np.outer(p, q) / np.sqrt(np.add.outer(p, q))
        ket = (e * np.array([(-1) ** sum(u) for u in us])[:, None]).reshape(-1, m * m)
        for at, t in enumerate(ts):
            row = np.stack([factor * r(tuple(map(sum, zip(t, u)))) for u in us], -1)
            part = d[:, at].T @ row.reshape(len(p), -1) @ ket
            eri += part if one is other else part + part.T
    repulsion = sum(charges[i] * charges[j] / np.linalg.norm(places[i] - places[j])
                    for i, j in itertools.combinations(range(len(charges)), 2))
    return h, eri.reshape((m,) * 4), repulsion


def core_potential(orbitals, functions, place, local, terms):
    """A term is (l, coefficient, power, exponent)."""
    channels = {l: lambda r, l=l: sum(c * r ** n * np.exp(-a * r * r) for own, c, n, a in terms if own == l)
                for l in {int(term[0]) for term in terms}}
    reach = math.sqrt(28 / min(term[3] for term in terms))
    return semilocal(orbitals, functions, place, reach, local, channels)


def semilocal(orbitals, functions, place, reach, local, channels):
    """On a grid about one nucleus. Each l has a function of r, which ends within the reach."""
    radii, dr = np.polynomial.legendre.leggauss(70)
    radii, dr = reach * ((radii + 1) / 2) ** 2, reach * dr * (radii + 1) / 2
    cos, dcos = np.polynomial.legendre.leggauss(18)
    phi, sin = np.arange(36) * np.pi / 18, np.sqrt(1 - cos ** 2)
    rays = np.stack([np.outer(sin, np.cos(phi)), np.outer(sin, np.sin(phi)),
                     np.outer(cos, phi ** 0)], -1).reshape(-1, 3)
    dray = np.repeat(dcos, 36) * np.pi / 18
    values = 0
    for centre, a, polynomial in primitives(orbitals, functions):
        x, y, z = np.moveaxis(place - centre + radii[:, None, None] * rays, -1, 0)
        gaussian = np.exp(-a * (x * x + y * y + z * z))
        for i, j, k in zip(*np.nonzero(abs(polynomial).sum(0))):
            values += np.multiply.outer(polynomial[:, i, j, k], gaussian * x ** i * y ** j * z ** k)
    matrix = 0
    for l, channel in channels.items():
        u = channel(radii)
        legendre = np.polynomial.legendre.legval(rays @ rays.T, [0] * l + [(2 * l + 1) / 4 / np.pi])
        projected = values if l == local else (values * dray) @ legendre
        weights = np.outer(u * radii ** 2 * dr, dray)
        matrix += np.tensordot(values * weights, projected, ((1, 2), (1, 2)))
    return matrix
