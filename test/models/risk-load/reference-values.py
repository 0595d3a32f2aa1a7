"""Writes reference-values.json: ln G, where G is the integral of exp(r·y)·S(attachment + y) across a layer.

Run it from this folder. It integrates each definition of S directly with mpmath, or sums a count's terms.
"""

import json
import sys

import mpmath as mp
from mpmath import exp, mpf

sys.path.append("../distributions")
from survival_functions import CONTINUOUS, COUNTS

mp.mp.dps = 30


def layers(ordinary, remote):
    """Attachment, limit and r: ordinary, steep, remote, and wide with mass at both ends."""
    wide = min(remote, 1e6 * ordinary)
    spans = [(0, 3 * ordinary, 1.5), (ordinary, 5 * ordinary, 2000), (remote, remote / 10, 40), (0, wide, 25)]
    return [(attachment, limit, float(f"{exponent / limit:.3g}")) for attachment, limit, exponent in spans]


def integral(survival, kinks, ordinary, attachment, limit, r):
    ends = [k - mpf(attachment) for k in kinks if 0 < k - attachment < limit] + [mpf(limit)]
    cuts = {mpf(0), *ends}
    cuts |= {mpf(limit) / 4**n for n in range(20) if limit / 4**n > ordinary / 100}
    cuts |= {mpf(limit) * n / 8 for n in range(8)}
    cuts |= {end - 3**n / mpf(r) for end in ends for n in range(1, 7) if 3**n / r < end}
    height = lambda y: exp(r * y) * survival(attachment + y)
    cuts = sorted(cuts)
    size = limit * max(height(a / 8 + 7 * b / 8) for a, b in zip(cuts, cuts[1:]))
    return mp.quad(lambda y: height(y) / size, cuts, maxdegree=4) * size


def rows(text, ordinary, remote, g):
    return [[text, *layer, float(mp.log(g(*layer)))] for layer in layers(ordinary, remote)]


entries = []
for text, survival, ordinary, remote, kinks in CONTINUOUS:
    entries += rows(text, ordinary, remote, lambda *layer: integral(survival, kinks, ordinary, *layer))
for text, mass, ordinary, remote, last in COUNTS:
    masses = list(enumerate(map(mass, range(last + 1))))
    g = lambda a, h, r: mp.fsum(p * mp.expm1(mpf(r) * min(n - a, h)) for n, p in masses if n > a) / r
    entries += rows(text, ordinary, remote, g)

with open("reference-values.json", "w") as file:
    json.dump(entries, file)
