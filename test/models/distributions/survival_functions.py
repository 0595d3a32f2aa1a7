"""Each form's survival function or probabilities in mpmath, for the scripts that write reference values."""

import mpmath as mp
from mpmath import exp, inf, log, mpf, ncdf, sqrt

mp.mp.dps = 40


def gamma_q(shape, x):
    return mp.gammainc(shape, x, inf, regularized=True)


def gamma_p(shape, x):
    return mp.gammainc(shape, 0, x, regularized=True)


def beta_i(a, b, x):
    return mp.betainc(a, b, 0, max(x, 0), regularized=True)


def lognormal(mu, sigma):
    return lambda x: ncdf((mu - log(x)) / sigma)


def pareto(shape, scale):
    return lambda x: (scale / (x + scale)) ** shape


def invgauss(mean, shape):
    def survival(x):
        with mp.workdps(70):
            r = sqrt(shape / x)
            return ncdf(-r * (x / mean - 1)) - exp(2 * mpf(shape) / mean) * ncdf(-r * (x / mean + 1))

    return survival


def mbbefd(b, g):
    w = lambda x: x if b == 1 else (mpf(b) ** (1 - x) - b) / (1 - mpf(b))
    return lambda x: 1 / (1 + (g - 1) * w(x)) if x < 1 else 0


def between(survival, lower, upper):
    cut = survival(mpf(upper))
    return lambda x: (survival(max(x, mpf(lower))) - cut) / (survival(mpf(lower)) - cut) if x < upper else 0


def wang_of_pareto(x):
    """wang(pareto(3, 2000), 0.5), by Newton's method on the normal's log tail."""
    log_s = 3 * log(2000 / (x + 2000))
    z = -sqrt(2) * mp.erfinv(1 - 2 * exp(log_s)) if log_s > -20 else -sqrt(-2 * log_s)
    for _ in range(6 if log_s <= -20 else 0):
        z -= (log(ncdf(z)) - log_s) * ncdf(z) / mp.npdf(z)
    return ncdf(z + 0.5)


def net_of_gamma(x):
    kept = 1 - mpf(0.8)
    top = 1000 + 2000 * kept
    return gamma_q(2, (x if x < 1000 else 1000 + (x - 1000) / kept if x < top else 3000 + x - top) / 800)


def spliced(x):
    body = lognormal(6.5, 0.9)
    return 0.1 * (2000 / x) ** 2.5 if x > 2000 else 0.1 + 0.9 * between(body, 1e-30, 2000)(x)


# Text, S for x above 0, an ordinary amount, a remote one, and the kinks.
CONTINUOUS = [
    ("lognormal(8, 1.2)", lognormal(8, 1.2), 2500, 1e14, []),
    ("lognormal(10, 3)", lognormal(10, 3), 1e5, 1e30, []),
    ("lognormal(5, 0.01)", lognormal(5, 0.01), 148, 180, [130, 140, 150, 160]),
    ("exponential(1500)", lambda x: exp(-x / 1500), 900, 3e5, []),
    ("gamma(2.5, 800)", lambda x: gamma_q(2.5, x / 800), 1500, 1.8e5, []),
    ("gamma(0.01, 800)", lambda x: gamma_q(0.01, x / 800), 1, 1.5e5, []),
    ("pareto(1, 1000)", pareto(1, 1000), 700, 1e60, []),
    ("pareto(2, 1000)", pareto(2, 1000), 700, 1e50, []),
    ("pareto(0.5, 1000)", pareto(0.5, 1000), 700, 1e60, []),
    ("normal(1000, 900)", lambda x: ncdf((1000 - x) / 900), 500, 2e4, []),
    ("beta(2, 5, 6000)", lambda x: beta_i(5, 2, 1 - x / 6000), 1500, 5999, [6000]),
    ("beta(0.3, 0.4)", lambda x: beta_i(0.4, 0.3, 1 - x), 0.25, 0.999, [1]),
    ("uniform(200, 3000)", lambda x: min(max((3000 - x) / 2800, 0), 1), 900, 2999, [200, 3000]),
    ("weibull(0.7, 900)", lambda x: exp(-((x / 900) ** 0.7)), 900, 2e6, []),
    ("loglogistic(1, 800)", lambda x: 1 / (1 + x / 800), 900, 1e60, []),
    ("burr(2, 1.5, 1200)", lambda x: (1 + (x / 1200) ** 1.5) ** -2, 900, 1e35, []),
    ("pareto1(2, 400)", lambda x: min((400 / x) ** 2, 1), 900, 1e50, [400]),
    ("gpd(0.3, 500, 100)", lambda x: (1 + 0.3 * max(x - 100, mpf(0)) / 500) ** (-1 / mpf(0.3)), 900, 1e30, [100]),
    ("gpd(0, 500)", lambda x: exp(-x / 500), 900, 1e5, []),
    ("gpd(1e-12, 500)", lambda x: (1 + 1e-12 * x / 500) ** (-1 / mpf(1e-12)), 900, 1e5, []),
    ("gpd(-0.25, 500)", lambda x: max(1 - x / 2000, 0) ** 4, 900, 1999, [2000]),
    ("invgamma(0.8, 2000)", lambda x: gamma_p(0.8, 2000 / x), 900, 1e60, []),
    ("invgamma(3.5, 2000)", lambda x: gamma_p(3.5, 2000 / x), 900, 1e30, []),
    ("invgauss(1000, 600)", invgauss(1000, 600), 900, 7e5, []),
    ("invgauss(1000, 0.001)", invgauss(1000, 0.001), 0.5, 3e11, []),
    ("trgamma(2, 0.6, 300)", lambda x: gamma_q(2, (x / 300) ** 0.6), 900, 2e6, []),
    ("trbeta(3, 1.2, 0.8, 2500)", lambda x: beta_i(3, 0.8, 1 / (1 + (x / 2500) ** 1.2)), 900, 1e30, []),
    ("mbbefd(1, 10)", mbbefd(1, 10), 0.25, 0.9, [1]),
    ("mbbefd(0.1, 10)", mbbefd(0.1, 10), 0.25, 0.9, [1]),
    ("swissre(10)", mbbefd(exp(mpf("-13.4")), exp(mpf("19.8"))), 1e-3, 0.9, [1]),
    ("layer(pareto(1, 1000), 500, 1e9)", lambda x: 1000 / (x + 1500) if x < 1e9 else 0, 900, 9e8, [1e9]),
    ("excess(lognormal(7, 1), 1e9)", lambda x: lognormal(7, 1)(x + 1e9) / lognormal(7, 1)(mpf(1e9)), 1e8, 1e13, []),
    ("net(gamma(2, 800), 1000, 2000, 0.8)", net_of_gamma, 900, 1.5e5, [1000, 1400]),
    ("shift(scale(exponential(500), 1.5), -100)", lambda x: exp(-(x + 100) / 750), 900, 1.5e5, []),
    ("truncate(normal(0, 1), 10, 11)", between(lambda x: ncdf(-x), 10, 11), 10.05, 10.999, [10, 11]),
    ("truncate(lognormal(7, 1), 1000, 1000.5)", between(lognormal(7, 1), 1000, 1000.5), 1000.1, 1000.49, [1000, 1000.5]),
    ("mixture([1, 1e-30], [exponential(1), exponential(1e12)])", lambda x: exp(-x) + 1e-30 * exp(-x / 1e12), 2, 1e14, [10, 100, 1e12, 1e13]),
    ("splice(lognormal(6.5, 0.9), pareto1(2.5, 2000), 2000, 0.1)", spliced, 1500, 1e40, [2000]),
    ("ph(gamma(2, 800), 0.05)", lambda x: gamma_q(2, x / 800) ** 0.05, 9000, 3e6, []),
    ("wang(pareto(3, 2000), 0.5)", wang_of_pareto, 900, 1e35, []),
]


def negbin_mass(n, mean, contagion):
    size, odds = 1 / mpf(contagion), mpf(contagion) * mean
    return mp.binomial(n + size - 1, n) * (odds / (1 + odds)) ** n / (1 + odds) ** size


def poisson_mass(n, mean):
    return exp(-mpf(mean)) * mpf(mean) ** n / mp.factorial(n)


# Text, P(N = n), an ordinary amount, a remote one, and the n past which nothing matters.
COUNTS = [
    ("poisson(3)", lambda n: poisson_mass(n, 3), 2.5, 80, 200),
    ("poisson(2000)", lambda n: poisson_mass(n, 2000), 1990.5, 3000, 3300),
    ("negbin(300, 0.5)", lambda n: negbin_mass(n, 300, 0.5), 250.5, 8000, 16000),
    ("negbin(3, 1e-10)", lambda n: negbin_mass(n, 3, 1e-10), 2.5, 80, 200),
    ("binomial(500, 0.3)", lambda n: mp.binomial(500, n) * mpf(0.3) ** n * (1 - mpf(0.3)) ** (500 - n), 140.5, 380, 500),
    ("zeromod(poisson(1e-8), 0.4)", lambda n: 0.6 * poisson_mass(n, 1e-8) / -mp.expm1(-mpf(1e-8)) if n else 0.4, 0.5, 10, 40),
]
