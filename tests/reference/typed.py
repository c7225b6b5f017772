"""Reference values for tests/engine/typed/, from SciPy and the equations of tests/texts/. It shares no code with Tumbuh.

Run it with the packages of benches/requirements.txt.
"""

from collections.abc import Callable, Sequence

import numpy as np
from scipy.integrate import solve_ivp
from scipy.optimize import brentq, least_squares, minimize

Rates = Callable[[float, Sequence[float]], Sequence[float]]


def end(rates: Rates, start: Sequence[float], until: float) -> Sequence[float]:
    return list(solve_ivp(rates, (0, until), start, "Radau", rtol=1e-12, atol=1e-15).y[:, -1])


def robertson(_: float, x: Sequence[float]) -> Sequence[float]:
    a, b, c = x
    return [-0.04 * a + 1e4 * b * c, 0.04 * a - 1e4 * b * c - 3e7 * b * b, 3e7 * b * b]


def seir(_: float, x: Sequence[float]) -> Sequence[float]:
    s, e, i, r = x
    cases = 0.5 * s * i / sum(x)
    return [0.001 * (sum(x) - s) - cases, cases - 0.201 * e, 0.2 * e - 0.101 * i, 0.1 * i - 0.001 * r]


def seasons(t: float, x: Sequence[float]) -> Sequence[float]:
    s, i, r = x
    cases = 3 * s * i * (1 + 0.3 * np.cos(2 * np.pi * t))
    return [0.3 * r - cases, cases - i, i - 0.3 * r]


def troughs(_: float, x: Sequence[float]) -> Sequence[float]:
    """The infected are on the log scale, where no trough is too deep."""
    s, log_i = x
    return [0.02 * (1 - s) - 30 * s * np.exp(log_i), 30 * s - 10.02]


print("robertson", end(robertson, [1, 0, 0], 40))
s, e, i, r = end(seir, [900, 0, 10, 90], 50)
print("seir", [s, e, i, r, 0.5 * s * i / 1000])
print("seasons", end(seasons, [0.99, 0.01, 0], 20))
print("troughs", end(troughs, [0.9, np.log(1e-4)], 60))
print("lowest", np.exp(solve_ivp(troughs, (0, 60), [0.9, np.log(1e-4)], rtol=1e-10).y[1].min()))
print("final size", brentq(lambda s: np.log(s / 990) + 0.003 * (1000 - s), 1, 333))

days, counts = np.loadtxt("tests/texts/cases/small-counts.data.csv", delimiter=",", skiprows=1).T


def deviance(rates: Sequence[float]) -> float:
    beta, gamma = rates

    def outbreak(_: float, x: Sequence[float]) -> Sequence[float]:
        return [-beta * x[0] * x[1] / 1e4, beta * x[0] * x[1] / 1e4 - gamma * x[1]]

    s, i = solve_ivp(outbreak, (0, days[-1]), [9990, 10], "DOP853", days, rtol=1e-12, atol=1e-12).y
    means = beta * s * i / 1e4
    return float(2 * np.sum(counts * np.log(np.maximum(counts, 1) / means) + means - counts))


best = minimize(deviance, [0.35, 0.15], method="Nelder-Mead", options={"xatol": 1e-10, "fatol": 1e-10})
print("counts", best.x, best.fun)
times, seen = np.loadtxt("tests/texts/cases/switch-day.data.csv", delimiter=",", skiprows=1).T
print("switch", least_squares(lambda p: 100 * np.exp(-p[0] * np.maximum(times - p[1], 0)) - seen, [0.2, 22]).x)
