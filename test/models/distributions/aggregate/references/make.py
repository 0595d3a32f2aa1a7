"""Writes sweep.jsonl: seeded totals across the range that must be answered, with reference values.

Run `python make.py` in this folder. It needs numpy and scipy, and takes about ten minutes.
"""
import json

import numpy as np
from scipy import special, stats

from methods import (Analytic, Distorted, GammaSeries, Inversion, MixedGammaSeries, UniformSeries,
                     binomial, negbin, panjer, poisson)
from rough import BetaSeries, Cents, CentsAndGammas, DistortedCents, MixedCents

random = np.random.RandomState(2024)


def draw(low, high, digits=3):
    return float(f"{np.exp(random.uniform(np.log(low), np.log(high))):.{digits}g}")


def counts(number, most, widest=2e4, kinds=3):
    """Expected counts spread evenly in logarithms from 0.01 to `most`, ends included."""
    for index, mean in enumerate(np.geomspace(0.01, most, number)):
        mean = float(f"{mean:.3g}")
        kind = (number - 1 - index) % kinds
        if kind == 0:
            yield poisson(mean)
        elif kind == 1:
            yield negbin(mean, float(f"{min(draw(0.002, 2), widest / mean / 10):.3g}"))
        else:
            n = int(mean / draw(0.01, 0.9)) + 1
            yield binomial(n, float(f"{mean / n:.3g}"))


def gamma_series(count, shape, scale, least=1e-18):
    n, chances = count.table(least)
    return GammaSeries(chances, 0, n * shape, scale)


def light():
    for count in counts(36, 1e6):
        shape, scale = draw(0.08, 30), draw(1e-3, 1e6)
        yield f"compound({count.text}, gamma({shape}, {scale}))", gamma_series(count, shape, scale)


def narrow():
    """Claims of nearly one size, whose total is a comb."""
    for count in counts(18, 1e6):
        shape = draw(1e2, 1e8, 1)
        yield f"compound({count.text}, gamma({shape:.0f}, 0.01))", gamma_series(count, shape, 0.01)


def mixing():
    for count in counts(18, 1e6, 2e3):
        shape, scale, variance = draw(0.2, 10), draw(1, 1e5), draw(1e-4, 1)
        series = MixedGammaSeries(gamma_series(count, shape, scale), variance)
        yield f"compound({count.text}, gamma({shape}, {scale}), {variance})", series


def analytic(kind):
    scale = draw(10, 1e5)
    if kind == 0:
        mu, sigma = round(np.log(scale), 2), random.choice([0.6, 1, 1.5, 2, 2.5, 3])
        sf = lambda x: special.erfc((np.log(x) - mu) / sigma / 2**0.5) / 2
        return Analytic(f"lognormal({mu}, {sigma})", sf, 0.6, np.exp(mu + sigma**2 / 2)), scale
    shape = random.choice([0.8, 1, 1.2, 1.5, 2, 2.5, 4])
    if kind == 1:
        mean = scale / (shape - 1) if shape > 1 else np.inf
        return Analytic(f"pareto({shape}, {scale})", lambda x: (1 + x / scale) ** -shape, 0.7, mean), scale
    if kind == 2:
        shape = draw(0.25, 1)
        sf = lambda x: np.exp(-((x / scale) ** shape))
        return Analytic(f"weibull({shape}, {scale})", sf, 0.7, scale * special.gamma(1 + 1 / shape)), scale
    mean = scale * np.pi / shape / np.sin(np.pi / shape) if shape > 1 else np.inf
    sf = lambda x: 1 / (1 + (x / scale) ** shape)
    return Analytic(f"loglogistic({shape}, {scale})", sf, min(0.7, 1.5 / shape), mean), scale


def terms_for(mean):
    return int(80 + 5 * mean**0.5)


def heavy():
    for index, count in enumerate(counts(48, 1e6, 1e9)):
        claim, size = analytic(index % 4)
        yield f"compound({count.text}, {claim.text})", Inversion([(count, claim)], size, terms_for(count.mean))


def capped():
    for index, count in enumerate(counts(32, 1e6, 2e2)):
        claim, size = analytic(index % 4)
        cap = float(f"{size * draw(0.5, 300):.2g}")
        total = Inversion([(count, claim)], size, terms_for(count.mean), cap)
        total.terms += 0 if total.is_split else 600
        yield f"compound({count.text}, layer({claim.text}, 0, {cap}))", total


def split(count, share):
    """The joint table of all claims, and of those among them that are of one kind."""
    n, chances = count.table(1e-17)
    reach = 9 * (n[-1] * share * (1 - share)) ** 0.5 + 20
    k = np.round(n * share)[:, None] + np.arange(-int(reach), int(reach))
    weights = chances[:, None] * stats.binom.pmf(k, n[:, None], share)
    kept = weights > 1e-19
    return weights[kept], np.broadcast_to(n[:, None], k.shape)[kept], k[kept]


def spiked():
    """Small claims, and one fixed amount that may be far larger."""
    for count in counts(24, 2e3, 1e2):
        share = random.choice([0.002, 0.05, 0.5, 0.95, 0.999])
        shape, amount = draw(0.15, 4), draw(2, 1e6, 2)
        weights, n, k = split(count, share)
        text = f"mixture([{share}, {1 - share:.3g}], [fixed({amount}), gamma({shape}, 1)])"
        yield f"compound({count.text}, {text})", GammaSeries(weights, k * amount, (n - k) * shape, 1)


def on_lattice(count):
    unit = random.choice([1, 250, 0.01])
    units = sorted(random.choice(np.arange(1, 4 if count.mean > 1e4 else 60), 3, replace=False).tolist())
    weights = random.randint(1, 20, 3)
    values = [round(float(u * unit), 2) for u in units]
    text = f"compound({count.text}, discrete({values}, {weights.tolist()}))"
    return text, panjer(count, units, (weights / weights.sum()).tolist(), unit)


def lattice():
    return (on_lattice(count) for count in counts(16, 1e6, 2e3, 2))


def lumpy():
    """Two amounts with no common unit, or none that is coarse enough."""
    for index, count in enumerate(counts(16, 1e4, 1e2)):
        share = draw(0.05, 0.6, 1)
        small, large = (1000.0, 1000 * np.pi) if index % 2 else (draw(1e3, 1e4, 6), draw(1e5, 1e6, 8))
        weights, n, k = split(count, share)
        text = f"compound({count.text}, discrete([{small}, {large!r}], [{1 - share:.3g}, {share}]))"
        yield text, GammaSeries(weights, (n - k) * small + k * large, 0, 1)


def uniform():
    for count in counts(6, 30, 50):
        yield f"compound({count.text}, uniform(0, 700))", UniformSeries(count, 700)


def sums():
    one = binomial(1, 1)
    for index, count in enumerate(counts(12, 1e4, 1e9)):
        (first, size), (second, _), (third, _) = (analytic((index + k) % 4) for k in range(3))
        text = f"sum({first.text}, compound({count.text}, {second.text}), compound(poisson(2), {third.text}))"
        pairs = [(one, first), (count, second), (poisson(2), third)]
        yield text, Inversion(pairs, size / 1e4, 400 + terms_for(count.mean))


def distorted():
    bases = [
        (f"compound({count.text}, gamma({shape}, 100))", gamma_series(count, shape, 100, 1e-45))
        for count, shape in zip(counts(10, 1e6, 1e3), [1, 0.3, 5] * 4)
    ]
    bases += [on_lattice(count) for count in counts(4, 1e4, 1e2, 2)]
    bases += [(f"compound({c.text}, uniform(0, 700))", UniformSeries(c, 700)) for c in counts(2, 4, 20, 2)]
    for text, base in bases:
        yield f"ph({text}, 0.5)", Distorted(base, np.sqrt)
        yield f"wang({text}, 1)", Distorted(base, lambda sf: special.ndtr(special.ndtri(sf) + 1))


def in_cents(count, size, round_share):
    """5 to 60 amounts of about `size` cents, some of them round: the text, and a part of `Cents`."""
    spread = random.choice([0.3, 0.7, 1.1])
    units = np.maximum(size * np.exp(random.normal(0, spread, int(draw(5, 60)))), 3000)
    unit = 10 ** int(np.log10(size / 3))
    units = np.where(random.rand(len(units)) < round_share, np.ceil(units / unit) * unit, units).astype(int)
    weights = np.ones(len(units), int) if random.rand() < 0.6 else random.randint(1, 100, len(units))
    text = f"discrete({(units / 100).tolist()}, {weights.tolist()})"
    return f"compound({count.text}, {text})" if count else text, (count, units.tolist(), weights / weights.sum())


def modest_counts(number, least, most):
    for index, mean in enumerate(np.geomspace(least, most, number)):
        mean = float(f"{mean:.2g}")
        yield (poisson(mean), negbin(mean, draw(0.01, 0.5, 2)), binomial(int(5 * mean) + 3, 0.2))[index % 3]


def cents():
    """Totals of millions of cents, which are too many to be held whole."""
    for index, count in enumerate(modest_counts(20, 0.3, 100)):
        text, part = in_cents(count, 3e6 / max(count.mean, 2), (0.5, 0, 0.85, 0.5)[index % 4])
        yield text, Cents([part], 2**25)
    for index, count in enumerate(modest_counts(5, 0.3, 4)):
        texts, parts = zip(in_cents(count, 8e5, 0.5), in_cents(poisson(1.5) if index % 2 else None, 8e5, 0.5))
        yield f"sum({texts[0]}, {texts[1]})", Cents(parts, 2**25)


def rough_inside():
    """The same under mixing or a distortion."""
    for count in modest_counts(5, 0.5, 30):
        text, part = in_cents(count, 6e5 / max(count.mean, 3), 0.5)
        base, variance = Cents([part], 2**25), draw(3e-4, 0.3, 2)
        yield f"{text[:-1]}, {variance})", MixedCents(base, variance)
        yield f"ph({text}, 0.5)", DistortedCents(base, np.sqrt)
        yield f"wang({text}, 1)", DistortedCents(base, lambda sf: special.ndtr(special.ndtri(sf) + 1))


def cusped():
    """Claims with an infinite density at both ends."""
    for count in modest_counts(15, 0.05, 10):
        a, b = draw(0.03, 0.9, 2), draw(0.03, 0.9, 2)
        yield f"compound({count.text}, beta({a}, {b}))", BetaSeries(count, a, b)


def cents_and_gammas():
    """Amounts in cents plus continuous claims, which may be rare, far smaller or of nearly one size."""
    for index, count in enumerate(modest_counts(16, 0.3, 60)):
        text, part = in_cents(count, 1e6 / max(count.mean, 2), (0.5, 0)[index % 2])
        other, shape = poisson(draw(0.05, 4, 2)), draw(0.3, 100, 2)
        scale = float(f"{draw(1, 2000) / max(shape, 1):.2g}")
        total = CentsAndGammas(Cents([part], 2**24), other, shape, scale)
        yield f"sum({text}, compound({other.text}, gamma({shape:g}, {scale:g})))", total


def amount_with(total, sf):
    """An amount at which S is near `sf`: on a point mass, if one is there."""
    if hasattr(total, "amount_with"):
        return total.amount_with(sf)
    low = high = total.mean if total.mean and total.mean < np.inf else 1e4
    while total.sf(high) > sf:
        low, high = high, 4 * high
    while total.sf(low) <= sf:
        low, high = low / 4, low
        if low < 1e-30:
            return None
    atoms = getattr(getattr(total, "base", total), "atoms", [])
    while high - low > 1e-11 * high:
        middle = (low + high) / 2
        reached = total.sf(middle)
        if abs(reached - sf) < 0.03 * min(sf, 1 - sf) and not is_discrete(total):
            return float(f"{middle:.9g}")
        low, high = (middle, high) if reached > sf else (low, middle)
    nearest = min(atoms, key=lambda atom: abs(atom - high))
    return nearest if isinstance(getattr(total, "base", total), GammaSeries) else None


def is_discrete(total):
    base = getattr(total, "base", total)
    return isinstance(base, GammaSeries) and not base.shapes.any()


def amounts_to_ask(total):
    if isinstance(total, BetaSeries):
        # On its cusps, and as near to them as a double goes.
        return {x for x in (0.3, 1, 1 + 1e-9, 2 - 1e-13, 2, 3, 3.5, 5, 8) if total.sf(x) > 1e-6}
    amounts = {amount_with(total, sf) for sf in (0.989, 0.6, 0.1, 0.005, 1.04e-4, 2e-6)} - {None}
    if isinstance(total, Cents):
        # The largest masses are on round amounts.
        rounded = {float(f"{x:.2g}") for x in amounts}
        return amounts | {x for x in rounded if x < max(amounts)}
    # Where point masses hold all those probabilities, ask between them.
    amounts = amounts or {float(atom + total.atoms[1] / 2) for atom in total.atoms[:3]}
    if len(getattr(total, "atoms", [])) > 1 and amounts and not is_discrete(total):
        middle = np.median(list(amounts))
        atom = min(total.atoms[1:], key=lambda atom: abs(atom - middle))
        amounts |= {atom * (1 - 1e-7), atom * (1 + 1e-7), atom * 1.001}
    return amounts


def probes(total):
    for x in sorted(amounts_to_ask(total)):
        measures = {name: float(f"{value:.14g}") for name, value in total.measures(x).items() if value}
        yield dict(x=float(x), **{"sf": 0, **measures})


with open("sweep.jsonl", "w") as file:
    for family in (light, narrow, mixing, heavy, capped, spiked, lattice, lumpy, uniform, sums, distorted,
                   cents, rough_inside, cusped, cents_and_gammas):
        for text, total in family():
            case = dict(family=family.__name__, text=text, probes=list(probes(total)))
            print(json.dumps(case, separators=(",", ":")), file=file, flush=True)
