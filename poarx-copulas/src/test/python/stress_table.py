"""Writes the table of hard rectangles that RectangleReferenceTest reads. Needs mpmath.

    python3 stress_table.py > ../resources/hard-rectangles.csv

Archimedean rows are the plain signed sum of the cdf over the corners, at a precision that is
doubled until the result settles. Gaussian rows integrate the density. A cell is written as
repeats:log(below):log(mass):log(above), so that the table tests the copulas and not the marginals.
"""

import itertools
import math
import random

from mpmath import binomial, erfc, exp, findroot, inf, log, loggamma, mp, mpf, ncdf, npdf, quad, sqrt

MOST_DIGITS = 2600


def poisson(count, mean, zero=0):
    """The logarithms of below, mass and above for a zero-inflated Poisson count."""
    mp.dps = 40
    mean, zero = mpf(mean), mpf(zero)
    mass = exp(count * log(mean) - mean - loggamma(count + 1))
    tail, term, k = mpf(0), mass, count
    while term > tail * 1e-30 and (k > 0 or count >= mean):
        term, k = (term * mean / (k + 1), k + 1) if count >= mean else (term * k / mean, k - 1)
        tail += term
    below, above = (1 - mass - tail, tail) if count >= mean else (tail, 1 - mass - tail)
    below = zero + (1 - zero) * below if count else 0
    mass = (1 - zero) * mass + (0 if count else zero)
    return tuple(float(log(part)) for part in (below, mass, (1 - zero) * above))


def ends(cell):
    """A cell's ends, with its largest part set so that the three sum to one exactly."""
    parts = [exp(mpf(part)) for part in cell]
    largest = cell.index(max(cell))
    parts[largest] = 1 - sum(part for place, part in enumerate(parts) if place != largest)
    return parts[0], parts[0] + parts[1] if cell[2] > -inf else mpf(1)


def generator_and_inverse(name, rho):
    height = 1 - exp(-rho)
    return {
        "frank": (lambda u: (1 - exp(-rho * u)) / height, lambda x: -log(1 - height * x) / rho),
        "joe": (lambda u: 1 - (1 - u) ** rho, lambda x: 1 - (1 - x) ** (1 / rho)),
        "clayton": (lambda u: u**-rho - 1, lambda t: (1 + t) ** (-1 / rho)),
        "gumbel": (lambda u: (-log(u)) ** rho, lambda t: exp(-(t ** (1 / rho)))),
    }[name]


def signed_sum(name, rho, cells):
    """Frank's and Joe's generators are exponentiated, so they multiply rather than add."""
    generator, inverse = generator_and_inverse(name, mpf(rho))
    multiply = name in ("frank", "joe")
    axes = []
    for repeats, cell in cells:
        low, high = ends(cell)
        bottom, top = generator(low or high), generator(high)
        axes.append([
            ((-1) ** k * binomial(repeats, k),
             bottom**k * top ** (repeats - k) if multiply else bottom * k + top * (repeats - k))
            for k in range(repeats + 1 if low else 1)])
    combine = math.prod if multiply else sum
    terms = [math.prod(weight for weight, _ in corner) * inverse(combine(t for _, t in corner))
             for corner in itertools.product(*axes)]
    return sum(terms), sum(map(abs, terms))


def archimedean(name, rho, cells):
    # Powers of a small survival, and exp(-rho), must not vanish beside 1 at the first precision.
    survival = max((-cell[2] for _, cell in cells if -inf < cell[2]), default=0)
    lost = {"joe": rho * survival, "frank": abs(rho)}.get(name, 0) / 2.3
    digits, previous = 60 + int(lost), None
    while digits < MOST_DIGITS:
        mp.dps = digits
        value, size = signed_sum(name, rho, cells)
        if value.imag == 0 and value.real > size * mpf(10) ** (25 - digits):
            if previous and abs(value / previous - 1) < 1e-25:
                return log(value.real)
            previous, digits = value, digits + 40
        else:
            digits *= 2
    return None


def normal_ends(cell):
    def quantile(p):
        start = -sqrt(-2 * log(p))
        return findroot(lambda x: log(ncdf(x) / p), (start, start + 0.1)) if p else -inf

    below, mass, above = (exp(mpf(part)) for part in cell)
    if cell[0] <= cell[2]:
        return quantile(below), quantile(below + mass) if cell[1] < -0.5 else -quantile(above)
    return tuple(-end for end in reversed(normal_ends(cell[::-1])))


def gaussian(rho, cells):
    narrowness = max(min(cell[0], cell[2]) - cell[1] for _, cell in cells)
    mp.dps = 32 + int(max(narrowness, 0) / 2.3)
    (low, high), (bottom, top) = (normal_ends(cell) for _, cell in cells)
    rho = mpf(rho)
    scale = sqrt(2 * (1 - rho**2))

    def density(x):
        near, far = (bottom - rho * x) / scale, (top - rho * x) / scale
        near, far = (near, far) if near + far > 0 else (-far, -near)
        return npdf(x) * (erfc(near) - erfc(far)) / 2

    # The density is log-concave. Find its peak, and crowd the panels there and at its shoulders.
    low, high = mpf(max(low, -5000)), mpf(min(high, 5000))
    left, right = low, high
    for _ in range(90):
        third = (right - left) / 3
        rising = density(left + third) < density(right - third)
        left, right = (left + third, right) if rising else (left, right - third)
    peak = density(left)
    marks = {low, high}
    for centre in (left, bottom / rho, top / rho):
        marks |= {centre + side * mpf(4) ** power for side in (-1, 1) for power in range(-14, 3)}
    marks = sorted(mark for mark in marks if low <= mark <= high)
    kept = [panel for panel in zip(marks, marks[1:])
            if panel[0] <= left <= panel[1] or max(map(density, panel)) > peak * 1e-25]
    total = sum(quad(lambda x: density(x) / peak, panel, method="gauss-legendre", maxdegree=4)
                for panel in kept)
    return log(total * peak)


ORDINARY = [poisson(*case) for case in [
    (0, 0.4), (1, 0.4), (2, 3), (3, 3), (0, 3), (7, 3), (20, 22), (25, 22),
    (1000000, 1e6), (1000700, 1e6), (998000, 1e6)]]
EXTREME = [poisson(*case) for case in [
    (30, 1), (26, 2), (230, 3), (0, 90), (4, 90), (1, 900), (0, 1e-8), (1, 1e-8), (3, 1e-8),
    (0, 1e-3), (1012000, 1e6), (985000, 1e6), (2, 100, 0.3), (0, 100, 0.3)]]
DEEP = [poisson(*case) for case in [(0, 1e6), (5, 1e6), (900000, 1e6)]]
CERTAIN = [poisson(0, mean) for mean in (1e-8, 3e-8, 1e-5, 8e-4)]
RHOS = {
    "frank": [-700, -40, -2, -1e-9, 1e-12, 1e-4, 0.029, 0.031, 1.5, 9, 60, 400, 900],
    "clayton": [1e-12, 1e-5, 0.04, 0.7, 4, 35, 300],
    "gumbel": [1 + 1e-12, 1 + 1e-7, 1.001, 1.03, 1.3, 2, 6, 40, 300],
    "joe": [1 + 1e-12, 1 + 1e-7, 1.001, 1.3, 2, 6, 40, 300],
    "gaussian": [-0.999999, -0.95, -0.4, 1e-9, 0.3, 0.8, 0.99, 0.999999],
}


def rectangles(name, rho, chance):
    """Lists of (repeats, cell). Mirrored cells are those that the rotations pass on."""
    def pick(pool, *repeats):
        sides = chance.choice([(1,), (1,), (-1,), (1, -1)])
        return [(count, chance.choice(pool)[:: chance.choice(sides)]) for count in repeats]

    for pool, times in [(ORDINARY, 3), (ORDINARY + EXTREME, 4), (EXTREME, 6), (CERTAIN, 2)]:
        for _ in range(times if name != "gaussian" else times // 2):
            yield pick(pool, 1, 1)
    yield [(1, chance.choice(DEEP)), (1, chance.choice(DEEP + ORDINARY))]
    if name != "gaussian" and rho > 0:
        for pool in (ORDINARY, ORDINARY + EXTREME, EXTREME, CERTAIN):
            yield pick(pool, 1, 1, 1)
            yield pick(pool, 5, 4, 3)
        yield [(2, chance.choice(DEEP)), (1, chance.choice(ORDINARY))]
        yield pick(ORDINARY[:8], 198, 2)
        yield [(1000, ORDINARY[chance.choice([1, 2, 3])])] if 0.5 < rho < 5 else pick(ORDINARY, 40, 8)


def main():
    print("copula,rho,cells,logProbability")
    for name, rhos in RHOS.items():
        for rho in rhos:
            for cells in rectangles(name, rho, random.Random(f"{name} {rho}")):
                value = gaussian(rho, cells) if name == "gaussian" else archimedean(name, rho, cells)
                if value is not None:
                    text = " ".join(":".join(map(repr, (count, *cell))) for count, cell in cells)
                    print(f"{name},{rho!r},{text.replace('inf', 'Infinity')},{float(value)!r}", flush=True)


if __name__ == "__main__":
    main()
