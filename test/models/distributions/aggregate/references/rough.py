"""References for totals whose F has millions of jumps, or cusps. They answer as those of methods.py do."""
import numpy as np
from scipy import signal, special


def long_panjer(count, units, chances, size):
    """Panjer's recursion for `size` points, in blocks as long as the smallest amount."""
    rate = count.mean / (1 + count.spread * count.mean)
    a, b = rate * count.spread, rate * (1 - count.spread)
    pad, block = max(units), min(units)
    masses = np.zeros(pad + size + block)
    masses[pad] = np.exp(count.log_pgf(-1.0).real)
    for start in range(block, size, block):
        inverse = b / np.arange(start, start + block)
        for unit, chance in zip(units, chances):
            at = pad + start - unit
            masses[pad + start : pad + start + block] += chance * (a + unit * inverse) * masses[at : at + block]
    return masses[pad : pad + size]


def steps_at(tails, cents):
    """S and the point mass. F is flat if it stays so near the middle of that step that the amount is in doubt."""
    sf, mass, reach = tails[cents], tails[cents - 1] - tails[cents], int(5e-6 * cents)
    margin = min(tails[cents - reach - 1] - sf - mass / 2, sf + mass / 2 - tails[cents + reach])
    return dict(sf=sf, mass=mass if mass > 1e-14 else None, flat=float(margin < 1e-6 * min(sf, 1 - sf)))


class Cents:
    """A sum of compounds, on the first `size` points of the lattice of cents.

    Each part is a count, or None for one claim, with amounts in cents and their chances.
    """

    def __init__(self, parts, size):
        masses = None
        for count, units, chances in parts:
            if count:
                own = long_panjer(count, units, chances, size)
            else:
                own = np.bincount(units, chances, size)[:size]
            masses = own if masses is None else signal.fftconvolve(masses, own)[:size]
        self.masses = masses
        self.mean = sum((count.mean if count else 1) * np.dot(units, chances) for count, units, chances in parts) / 100
        self.tails = (1 - np.cumsum(masses, dtype=np.longdouble)).astype(float)

    def amount_with(self, sf):
        """The quantile, unless it lies beyond the points."""
        cents = np.searchsorted(-self.tails, -sf)
        return cents / 100 if 0 < cents < len(self.tails) else None

    def measures(self, x):
        cents = round(100 * x)
        lev = self.tails[:cents].sum() / 100
        lev2 = self.tails[:cents] @ (2 * np.arange(cents) + 1.0) / 1e4
        return dict(**steps_at(self.tails, cents), lev=lev, lev2=lev2, excess=self.mean - lev)


class CentsAndGammas(Cents):
    """A `Cents` plus a compound of gamma claims, at whole cents, where that is a sum over its points."""

    def __init__(self, base, count, shape, scale):
        size = len(base.masses)
        sf, excess = np.zeros(size), np.zeros(size)
        for n, chance in zip(*count.table(1e-15)):
            if n == 0:
                continue
            a = n * shape
            z = np.arange(min(int(100 * scale * special.gammainccinv(a, 1e-17 / chance)), size)) / 100 / scale
            above = special.gammaincc(a, z)
            sf[: len(z)] += chance * above
            excess[: len(z)] += chance * scale * (a * special.gammaincc(a + 1, z) - z * above)
        added = count.mean * shape * scale
        self.mean = base.mean + added
        self.tails = base.tails + signal.fftconvolve(base.masses, sf)[:size]
        self.jumps = base.masses * np.exp(count.log_pgf(-1.0).real)
        self.base_tails = base.tails
        self.added_levs = added * (1 - base.tails) - signal.fftconvolve(base.masses, excess)[:size]

    def measures(self, x):
        cents = round(100 * x)
        lev = self.base_tails[:cents].sum() / 100 + self.added_levs[cents]
        steps = steps_at(self.tails, cents)
        steps["mass"] = self.jumps[cents] if self.jumps[cents] > 1e-14 else None
        return dict(**steps, lev=lev, excess=self.mean - lev)


class DistortedCents:
    """`distort` applied to a `Cents` of one part, whose points take in the whole tail."""

    def __init__(self, base, distort):
        self.tails = distort(np.clip(np.cumsum(base.masses[::-1])[::-1][1:], 0, 1))

    amount_with = Cents.amount_with

    def measures(self, x):
        cents = round(100 * x)
        lev, excess = self.tails[:cents].sum() / 100, self.tails[cents:].sum() / 100
        return dict(**steps_at(self.tails, cents), lev=lev, excess=excess)


class MixedCents:
    """Such a `Cents` times an inverse gamma factor. Each 64 points stand at their centre of mass."""

    def __init__(self, base, mixing):
        masses = base.masses.reshape(-1, 64)
        weights, moments = masses.sum(1), (masses * np.arange(masses.size).reshape(-1, 64)).sum(1)
        kept = moments > 0
        self.weights, self.amounts = weights[kept], moments[kept] / weights[kept] / 100
        self.shape, self.mean = 2 + 1 / mixing, base.mean

    def sf(self, x):
        return self.weights @ special.gammainc(self.shape, (self.shape - 1) * self.amounts / x)

    def measures(self, x):
        above = self.weights * self.amounts @ special.gammainc(self.shape - 1, (self.shape - 1) * self.amounts / x)
        excess = above - x * self.sf(x)
        return dict(sf=self.sf(x), lev=self.mean - excess, excess=excess)


def gauss(ends):
    nodes, weights = np.polynomial.legendre.leggauss(16)
    radii = np.diff(ends)[:, None] / 2
    return (ends[:-1, None] + radii * (1 + nodes)).ravel(), (radii * weights).ravel()


class BetaSeries:
    """Beta claims, by Bromwich's integral up the line from 1/2.

    Above 1/2 + 8i a claim's transform is A(s) + exp(−s)·B(s). Each power of exp(−s) in the total's
    then has its own ray, along which it dies away and does not swing.
    """

    CORNER = 0.5 + 8j

    def __init__(self, count, a, b):
        self.n, self.chances = count.table(1e-15)
        self.a, self.b, self.mean = a, b, count.mean * a / (a + b)
        heights, self.rising_weights = gauss(np.linspace(0, 8, 81))
        self.rising = 0.5 + 1j * heights
        nodes, weights = special.roots_jacobi(40, b - 1, a - 1)
        claim = np.exp(-np.outer(self.rising, (1 + nodes) / 2)) @ weights / weights.sum()
        self.whole = claim[:, None] ** self.n @ self.chances
        logs, weights = gauss(np.concatenate([np.arange(-30, 42, 0.5), np.arange(42, 700, 6.0)]))
        self.lengths, self.weights = np.exp(logs), weights
        self.rays = {side: self._ray(np.exp(1j * np.pi * (2 + side) / 4)) for side in (-1, 0, 1)}

    def _ray(self, direction):
        s = self.CORNER + direction * self.lengths

        def end(own, other, z):
            nodes, weights = special.roots_genlaguerre(60, own - 1)
            return z**-own * ((1 - np.outer(1 / z, nodes)) ** (other - 1) @ weights) / special.beta(own, other)

        low, high = end(self.a, self.b, s), end(self.b, self.a, -s)
        factors = [
            high**j * (low[:, None] ** (self.n[self.n >= j] - j) @ (self.chances * special.comb(self.n, j))[self.n >= j])
            for j in range(self.n[-1] + 1)
        ]
        return s, self.weights * direction * self.lengths / s, factors

    def _integrals(self, x):
        """F, its integral from 0 and the integral of that."""
        powers = np.arange(3)[:, None]
        total = (self.whole * np.exp(self.rising * x) / self.rising ** (powers + 1)) @ (1j * self.rising_weights)
        for j in range(self.n[-1] + 1):
            s, weights, factors = self.rays[np.sign(x - j)]
            total += (factors[j] * np.exp(s * (x - j)) * (1 / s) ** powers) @ weights
        return total.imag / np.pi

    def sf(self, x):
        return 1 - self._integrals(x)[0]

    def measures(self, x):
        cdf, area, volume = self._integrals(x)
        lev = x - area
        return dict(sf=1 - cdf, lev=lev, lev2=x * x - 2 * (x * area - volume), excess=self.mean - lev)
