"""Ways to work out a total without a grid. None shares code or a method with the engine.

Each has `sf(x)`, and `measures(x)`, which gives whichever of these it can vouch for:
sf, mass (at x), density, lev, lev2 (the limited second moment), excess and excess2 (the first two
moments of the amount above x).
"""
from math import comb

import numpy as np
from scipy import special, stats


def log1p(w):
    """numpy's own loses the digits of a small complex number."""
    w = np.asarray(w, complex)
    near = np.abs(w) < 0.5
    small = 0.5 * np.log1p(np.where(near, w.real * (2 + w.real) + w.imag**2, 0))
    return np.where(near, small, np.log(np.abs(1 + w) + 1e-300)) + 1j * np.angle(1 + w)


class Count:
    """Poisson, negative binomial (spread above 0) or binomial (spread −1/n)."""

    def __init__(self, text, mean, spread, law):
        self.text, self.mean, self.spread, self.law = text, mean, spread, law

    def table(self, least=1e-18):
        sd = self.law.std()
        reach = -np.log(least)
        top = self.mean + 2 * reach**0.5 * sd + 1.2 * reach * (1 + max(self.spread, 0) * self.mean)
        n = np.arange(max(int(self.mean - 10 * sd), 0), int(top) + 1)
        chances = self.law.pmf(n)
        return n[chances > least], chances[chances > least] / chances.sum()

    def log_pgf(self, w):
        return self.mean * w if self.spread == 0 else -log1p(-self.spread * self.mean * w) / self.spread

    def taylor(self, w, k):
        """The k-th derivative of the generating function at 1 + w, over k!."""
        factor = np.prod([self.mean * (1 + j * self.spread) / (j + 1) for j in range(k)])
        return factor * np.exp(self.log_pgf(w) * (1 + k * self.spread))


def poisson(mean):
    return Count(f"poisson({mean:g})", mean, 0, stats.poisson(mean))


def negbin(mean, contagion):
    law = stats.nbinom(1 / contagion, 1 / (1 + contagion * mean))
    return Count(f"negbin({mean:g}, {contagion:g})", mean, contagion, law)


def binomial(n, p):
    return Count(f"binomial({n}, {p:g})", n * p, -1 / n, stats.binom(n, p))


class GammaSeries:
    """A mixture of shift + gamma(shape, scale). A shape of 0 is a point mass."""

    def __init__(self, weights, shifts, shapes, scale):
        self.weights, self.shifts, self.shapes = np.broadcast_arrays(weights, 1.0 * shifts, 1.0 * shapes)
        self.scale = scale
        self.atoms = np.unique(self.shifts[self.shapes == 0])
        self.mean = self.weights @ (self.shifts + self.shapes * scale)

    def _above(self, x, extra):
        z = (x - self.shifts) / self.scale
        tail = special.gammaincc(np.maximum(self.shapes + extra, 1e-300), np.maximum(z, 0))
        return np.where(self.shapes > 0, tail, z < 0)

    def sf(self, x):
        return self.weights @ self._above(x, 0)

    def measures(self, x):
        z, a = (x - self.shifts) / self.scale, self.shapes
        live = (a > 0) & (z > 0)
        # z·f(z) is a·P(N = a) for a Poisson N of mean z, continued to any a.
        rising = np.where(live, self._above(x, 1) - self._above(x, 0), 0) * a
        tail = self._above(x, 0)
        first = (a - z) * tail + rising
        second = ((a - z) ** 2 + a) * tail + (a - z + 1) * rising
        excess = self.scale * self.weights @ first
        return dict(
            sf=self.weights @ tail,
            mass=self.weights[(a == 0) & (self.shifts == x)].sum(),
            density=self.weights @ (rising / np.where(live, z, 1)) / self.scale,
            lev=self.mean - excess if x > 1e-3 * self.mean else None,
            excess=excess,
            excess2=self.scale**2 * self.weights @ second,
        )


class MixedGammaSeries:
    """A gamma series times an inverse gamma factor: each term is a beta of the second kind."""

    def __init__(self, series, mixing):
        keep = series.shapes > 0
        self.weights, self.shapes, self.mean = series.weights[keep], series.shapes[keep], series.mean
        self.tail = 2 + 1 / mixing
        self.scale = series.scale * (self.tail - 1)

    def _partial(self, x, k):
        size = np.prod([self.scale * (self.shapes + j) / (self.tail - 1 - j) for j in range(k)], axis=0)
        above = special.betaincc(self.shapes + k, self.tail - k, x / (x + self.scale))
        return self.weights @ (size * above)

    def sf(self, x):
        return self._partial(x, 0)

    def measures(self, x):
        tail, first, second = (self._partial(x, k) for k in range(3))
        density = self.weights @ stats.betaprime.pdf(x, self.shapes, self.tail, scale=self.scale)
        excess = first - x * tail
        return dict(sf=tail, density=density, excess=excess, excess2=second - 2 * x * first + x * x * tail)


class UniformSeries:
    """Claims uniform from 0 to `top`, by the recurrence for a sum of n uniforms."""

    def __init__(self, count, top):
        self.n, self.weights = count.table(1e-45)
        self.top = top
        self.mean = count.mean * top / 2
        self.atoms = top * np.arange(0, 40)

    def sf(self, x):
        z = x / self.top - np.arange(self.n[-1] + 2)
        tails = [1.0 * (z < 0)]
        for n in range(1, self.n[-1] + 1):
            mixed = (z * tails[-1] + (n - z) * np.append(tails[-1][1:], 0)) / n
            tails.append(np.where(z <= 0, 1, np.where(z >= n, 0, mixed)))
        return self.weights @ np.array(tails)[self.n, 0]

    def measures(self, x):
        return dict(sf=self.sf(x))


def panjer(count, units, chances, unit):
    """The exact distribution on a lattice, rescaled as it goes so that nothing underflows."""
    mean = count.mean * np.dot(units, chances)
    sd = (count.mean * np.dot(np.square(units), chances) + count.spread * mean**2) ** 0.5
    size = int(mean + 15 * sd + 90 * (max(units) + count.spread * mean))
    rate = count.mean / (1 + count.spread * count.mean)
    a, b = rate * count.spread, rate * (1 - count.spread)
    masses, logs, level = [1.0], [0.0], 0.0
    for total in range(1, size):
        terms = ((a + b * u / total) * c * masses[-u] for u, c in zip(units, chances) if u <= total)
        masses.append(sum(terms))
        logs.append(level)
        if masses[-1] > 1e100:
            level += 1
            for back in range(1, min(max(units), total + 1) + 1):
                masses[-back] /= 1e100
                logs[-back] += 1
    masses = np.array(masses) * 1e100 ** (np.array(logs) - level)
    kept = masses > 1e-60 * masses.sum()
    return GammaSeries(masses[kept] / masses.sum(), np.round(np.arange(size)[kept] * unit, 9), 0, 1)


class Analytic:
    """A claim whose S continues into the complex plane, as far as `angle` from the real axis."""

    def __init__(self, text, sf, angle, mean):
        self.text, self.sf, self.angle, self.mean = text, sf, angle, mean

    def shortfall(self, s, start, size):
        """s·∫ S(start + y)·exp(−s·y) dy, along a ray on which the exponential does not swing."""
        step = self.angle / 7
        low = np.log(min(size, 1 / np.abs(s).max())) - 38
        high = np.log(45 / np.sin(self.angle) / np.abs(s).min())
        y = np.exp(np.arange(low, high, step) - 1j * self.angle)
        return s * (np.exp(-np.outer(s, y)) @ (self.sf(start + y) * y * step))


class Inversion:
    """Laplace inversion by Euler summation, of a sum of compounds: (count, claim) pairs.

    With a `cap`, there is one pair. The transform is then split into powers of exp(−s·cap), each of
    which has a smooth inverse, unless so many claims are expected that the whole is smooth.
    """

    DAMPING = 21

    def __init__(self, pairs, size, terms, cap=None):
        self.pairs, self.size, self.terms, self.cap = pairs, size, terms, cap
        self.mean = None if cap else sum(count.mean * claim.mean for count, claim in pairs)
        self.is_split = cap and pairs[0][0].mean * pairs[0][1].sf(cap + 0j).real < 3
        self.atoms = cap * np.arange(4) if self.is_split else []

    def _invert(self, x, transform):
        k = np.arange(self.terms + 21)
        s = (self.DAMPING + 2j * np.pi * k) / (2 * x)
        weights = np.ones(len(k))
        weights[0] = 0.5
        weights[self.terms :] = np.cumsum([comb(20, j) / 2**20 for j in range(21)])[::-1]
        tail = transform(s) / s
        signed = np.exp(self.DAMPING / 2) / x * weights * (-1.0) ** k
        return np.array([signed @ (tail * s**power).real for power in (0, -1, -2)])

    def _integrals(self, x):
        """S, its integral from 0 and the integral of that."""
        count, claim = self.pairs[0]
        whole = lambda s, claim=claim: -claim.shortfall(s, 0, self.size)
        beyond = lambda s: claim.shortfall(s, self.cap, self.size)
        if self.cap and not self.is_split:
            capped = lambda s: whole(s) + np.exp(-s * self.cap) * beyond(s)
            return self._invert(x, lambda s: -special.expm1(count.log_pgf(capped(s))))
        logs = lambda s: sum(count.log_pgf(whole(s, claim)) for count, claim in self.pairs)
        total = self._invert(x, lambda s: -special.expm1(logs(s)))
        for k in range(1, min(int(np.ceil(x / self.cap)), 30) if self.cap else 0):
            total -= self._invert(x - k * self.cap, lambda s: count.taylor(whole(s), k) * beyond(s) ** k)
        return total

    def sf(self, x):
        return self._integrals(x)[0]

    def measures(self, x):
        # What the inversion wraps round is the same function at 3x, damped.
        sf, lev, area = self._integrals(x) - np.exp(-self.DAMPING) * self._integrals(3 * x)
        excess = self.mean - lev if self.mean and self.mean < np.inf else None
        return dict(sf=sf, lev=lev, lev2=2 * (x * lev - area), excess=excess)


class Distorted:
    """`distort` applied to S. Its layers are by Gauss's rule, or are sums if it is on a lattice."""

    def __init__(self, base, distort):
        self.base, self.distort, self.mean = base, distort, base.mean

    def sf(self, x):
        return self.distort(min(self.base.sf(x), 1))

    def measures(self, x):
        atoms = self.base.atoms
        if isinstance(self.base, GammaSeries) and not self.base.shapes.any():
            tails = np.append(np.cumsum(self.base.weights[::-1])[::-1][1:], 0)
            heights = self.distort(np.minimum(tails, 1))[:-1]
            steps = lambda k: heights @ np.diff(np.maximum(atoms - x, 0) ** k)
            return dict(sf=self.sf(x), excess=steps(1), excess2=steps(2), mass=self.sf(x * (1 - 1e-12)) - self.sf(x))
        width = x / 8
        while self.sf(x + width) < 0.5 * self.sf(x):
            width /= 2
        ends = [x]
        while self.sf(ends[-1]) > 1e-13 * self.sf(x):
            ends.append(ends[-1] + width)
            width *= 1.3
        ends = np.union1d(ends, atoms[(atoms > x) & (atoms < ends[-1])])
        nodes, weights = np.polynomial.legendre.leggauss(10)
        radii = np.diff(ends)[:, None] / 2
        y = (ends[:-1, None] + radii * (1 + nodes)).ravel()
        heights = (radii * weights).ravel() * [self.sf(point) for point in y]
        return dict(sf=self.sf(x), excess=heights.sum(), excess2=2 * heights @ (y - x))
