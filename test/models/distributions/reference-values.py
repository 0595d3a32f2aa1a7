"""Writes reference-values.json with mpmath, from the definition of each survival function.

Run it from this folder. It shares no code and no formula for a moment with the library: a layer is
the integral of S, or the sum of its steps, at 40 digits.
"""

import json

import mpmath as mp
from mpmath import mpf

from survival_functions import CONTINUOUS, COUNTS


def layers(ordinary, remote):
    """Attachment, limit and order: from the ground up, ordinary, thin and remote."""
    return [(0, 3 * ordinary, 4), (ordinary, ordinary, 1), (ordinary, 5 * ordinary, 2),
            (ordinary, ordinary * 1e-10, 1), (remote, remote / 10, 1), (remote, remote / 10, 3)]


def integral(survival, kinks, attachment, limit, order):
    attachment, limit = mpf(attachment), mpf(limit)
    cuts = {limit / 4**n for n in range(5)} | {k - attachment for k in kinks if 0 < k - attachment < limit}
    size = survival(attachment) if attachment else 1
    scaled = lambda t: order * t ** (order - 1) * survival(attachment + limit * t) / size
    with mp.workdps(22):
        return mp.quad(scaled, [0] + [cut / limit for cut in sorted(cuts)]) * size * limit**order


def entry(text, survival, moment, ordinary, remote):
    return {
        "text": text,
        "survival": [[x, float(survival(mpf(x)))] for x in (ordinary, remote)],
        "layers": [[*layer, float(moment(*layer))] for layer in layers(ordinary, remote)],
    }


entries = [
    entry(text, survival, lambda *layer: integral(survival, kinks, *layer), ordinary, remote)
    for text, survival, ordinary, remote, kinks in CONTINUOUS
]
for text, mass, ordinary, remote, last in COUNTS:
    masses = list(enumerate(map(mass, range(last + 1))))
    survival = lambda x: mp.fsum(p for n, p in masses if n > x)
    moment = lambda a, h, k: mp.fsum(p * mpf(min(n - a, h)) ** k for n, p in masses if n > a)
    entries.append(entry(text, survival, moment, ordinary, remote))

with open("reference-values.json", "w") as file:
    json.dump(entries, file)
