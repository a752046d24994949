"""Writes the reference tables in ../resources with mpmath: python3 tables.py"""

from pathlib import Path

from mpmath import diff, exp, expm1, fsum, inf, log, log1p, loggamma, mp, mpf, quad, sqrt

RESOURCES = Path(__file__).parent.parent / "resources"
MEANS = [1e-300, 1e-8, 0.002, 0.7, 9.5, 47.0, 700.0, 1e5, 1e6, 1e9]


def log_pmf(family, count, mean, parameter):
    if family == "negbin":
        size = parameter
        return (loggamma(size + count) - loggamma(size) - loggamma(count + 1)
                - size * log1p(mean / size) + count * log(mean / (size + mean)))
    rate = mean / (1 - parameter)
    if count == 0:
        return log1p((1 - parameter) * expm1(-rate)) if parameter else -rate
    return log1p(-parameter) + count * log(rate) - rate - loggamma(count + 1)


def log_integral(exponent, start, direction):
    """log of the integral of exp(exponent), a concave function that falls from start onwards."""
    top = exponent(start)
    step = mpf(1e-12)
    while exponent(start + direction * step) > top - 0.25 and step < 0.5:
        step *= 2
    ends = [0, step]
    while exponent(start + direction * ends[-1]) > top - 60:
        ends.append(2 * ends[-1])
    return top + log(quad(lambda u: exp(exponent(start + direction * u) - top), ends,
                          method="gauss-legendre", maxdegree=6))


def log_split(family, count, mean, parameter):
    """log P(Y < count) and log P(Y >= count), as incomplete gamma or beta integrals."""
    if count == 0:
        return -inf, mpf(0)
    if family == "negbin":
        size = parameter
        scale = loggamma(size + count) - loggamma(size) - loggamma(count)
        exponent = lambda z: scale - count * log1p(exp(-z)) - size * log1p(exp(z))
        start, peak, zero = log(mean / size), log(count / size), 0
    else:
        scale, zero = loggamma(count), parameter
        exponent = lambda z: count * z - exp(z) - scale
        start, peak = log(mean / (1 - zero)), log(count)
    small = log_integral(exponent, start, 1 if start > peak else -1)
    large = log1p(-exp(small))
    below, rest = (small, large) if start > peak else (large, small)
    rest += log1p(-zero)
    if zero:
        below = log1p(-exp(rest))
    return below, rest


def counts(mean, deviation):
    near = [mean + z * deviation for z in (-6, 0, 1.5, 9)] + [0.3 * mean, 3 * mean]
    return sorted({0, 1, 5, 54, 1000, 10**9} | {int(c) for c in near if 0 <= c < 2e9})


def closed_forms():
    mp.dps = 40
    yield "family,parameter,mean,count,logBelow,logMass,logAbove"
    sets = [("poisson", 0), ("zip", 1e-6), ("zip", 0.6)]
    for family, parameter in sets + [("negbin", size) for size in (1e-4, 0.3, 2.75, 2000.0, 1e8)]:
        for mean in MEANS:
            centre = mean if family == "negbin" else mean / (1 - parameter)
            variance = mean + mean * mean / parameter if family == "negbin" else centre
            for count in counts(centre, sqrt(variance)):
                at = mpf(mean), mpf(parameter)
                values = (log_split(family, count, *at)[0], log_pmf(family, count, *at),
                          log_split(family, count + 1, *at)[1])
                yield row(family, parameter, mean, count, *values)


def derivatives():
    mp.dps = 80
    yield "family,parameter,mean,count,m,p,mm,mp,pp"
    sets = [("zip", zero) for zero in (1e-6, 0.6)]
    for family, parameter in sets + [("negbin", size) for size in (1e-4, 2.75, 400.0, 1e8)]:
        for mean in (1e-8, 0.7, 47.0, 1e5):
            for count in (0, 2, 54, 70, 100300):
                function = lambda m, p: log_pmf(family, count, m, p)
                values = [diff(function, (mpf(mean), mpf(parameter)), orders)
                          for orders in ((1, 0), (0, 1), (2, 0), (1, 1), (0, 2))]
                yield row(family, parameter, mean, count, *values)


def weibull():
    """The power series in t^shape, with digits enough to outlast its cancellation."""
    mp.dps = 200
    terms = 320
    yield "shape,mean,count,logBelow,logMass,logAbove"
    for shape, powers in ((0.1, (1e-6, 0.7, 2)), (0.43, (0.02, 0.8, 6)), (3.0, (1e-6, 2, 40))):
        k = mpf(shape)
        gammas = [exp(loggamma(k * j + 1)) for j in range(terms)]
        # The waiting time's Laplace transform, in powers of s^-shape.
        wait = [0] + [-(-1) ** j * gammas[j] / mp.factorial(j) for j in range(1, terms)]
        arrivals = [[1] + [0] * (terms - 1)]
        for n in range(1, 56):
            arrivals.append([mp.fdot(arrivals[-1][:j], wait[j:0:-1]) for j in range(terms)])
        renewal = [0]
        for j in range(1, terms):
            renewal.append(wait[j] + mp.fdot(renewal, wait[j:0:-1]))
        for power in powers:
            def invert(series):
                parts = [c * mpf(power)**j / g for j, (c, g) in enumerate(zip(series, gammas))]
                assert abs(parts[-1]) < 1e-20 * fsum(parts), "too few terms"
                return fsum(parts)

            mean = invert(renewal)
            for count in (0, 1, 2, 7, 30, 54):
                reached, passed = (invert(arrivals[n]) for n in (count, count + 1))
                yield row(shape, mean, count, log1p(-reached), log(reached - passed), log(passed))


def row(*values):
    return ",".join(str(float(v) if isinstance(v, mpf) else v) for v in values).replace(
        "inf", "Infinity")


for name, rows in (("cells", closed_forms), ("derivatives", derivatives), ("weibull-cells", weibull)):
    (RESOURCES / f"{name}.csv").write_text("\n".join(rows()) + "\n")
