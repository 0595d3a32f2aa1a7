"""The workloads in Python's aggregate, each tuned by hand with the answer known.

The grid is the smallest of 2^k buckets that meets the accuracy, the quantile is interpolated, and
TVaR is from the mean less the LEV. Prints a line for each: its number, the median milliseconds, and
the answers. aggregate has no censored fit, so there is no workload 5.
"""
import logging
import math
import statistics
import time
import warnings

import numpy as np

warnings.simplefilter("ignore")
from aggregate import build
from aggregate.utilities import lognorm_lev

logging.disable(logging.CRITICAL)


def compound(program, log2, top):
    """S at each point, the step, and the mean of a claim over the grid."""
    step = top / 2**log2
    total = build(f"agg Peer {program}", log2=log2, bs=step, normalize=False)
    return 1 - np.cumsum(total.agg_density), step, total.xs @ total.sev_density


def quantile_and_tvar(tail, step, p, mean):
    past = int(np.argmax(tail <= 1 - p))
    quantile = step * (past - 0.5 + (tail[past - 1] - (1 - p)) / (tail[past - 1] - tail[past]))
    lev = tail @ np.clip(quantile - step * np.arange(len(tail)), 0, step)
    return quantile, quantile + (mean - lev) / (1 - p)


def light_tail():
    tail, step, claim = compound(f"25 claims sev 10000 * weibull_min 1.5 mixed gamma {0.05**0.5}", 11, 600_000)
    return quantile_and_tvar(tail, step, 0.995, 25 * claim)


def heavy_tail():
    tail, step, claim = compound("100 claims sev 1 * lognorm 2 poisson", 17, 8000)
    beyond = math.exp(2) * math.erfc((math.log(8000 - step / 2) / 2 - 2) / 2**0.5) / 2
    return quantile_and_tvar(tail, step, 0.999, 100 * (claim + beyond))


def large_count():
    tail, step, _ = compound(f"100000 claims 1000000 xs 0 sev {math.exp(8)} * lognorm 1.5 poisson", 23, 1.024e9)
    return quantile_and_tvar(tail, step, 0.995, step * tail.sum())


def layers():
    lev = lambda limit: lognorm_lev(8.9146, 1.7826, 1, limit)
    costs = [lev(1000 * k + 250_000) - lev(1000 * k) for k in range(1, 10_001)]
    return costs[0], costs[-1], sum(costs)


def treaty():
    claims = 3 * 0.5**1.5
    tail, step, _ = compound(f"{claims} claims 4000000 xs 1000000 sev 500000 * pareto 1.5 poisson", 10, 16e6)
    layer = lambda width: step * tail[round(1e6 / step) : round((1e6 + width) / step)].sum()
    return layer(12e6), layer(12e6) / (1 + layer(8e6) / 4e6)


for number, workload, runs in (1, light_tail, 11), (2, heavy_tail, 11), (3, large_count, 3), (4, layers, 3), (6, treaty, 11):
    times = []
    for _ in range(runs):
        start = time.perf_counter()
        answers = workload()
        times.append(1000 * (time.perf_counter() - start))
    print(number, statistics.median(times), *answers, flush=True)
