"""The same work as Tumbuh's, done the usual way in Python. Prints each job's seconds and answer as JSON."""

import csv
import json
import sys
import time
from collections.abc import Callable

import numpy as np
from numba import njit, prange
from numpy.typing import NDArray
from SALib.analyze import sobol as analysis
from SALib.sample import sobol as sampling
from scipy.integrate import solve_ivp
from scipy.optimize import bisect, least_squares
from scipy.special import expit, logit

Array = NDArray[np.float64]
Rates = tuple[float, float, float, float, float]

NAMES = ["gamma_nw", "gamma_ws", "lambda_0", "phi_w", "phi_sw", "phi_s", "alpha", "eta"]
PUBLISHED = np.array([0.0219, 0.0178, 0.0442, 0.19, 0.095, 0.0025, 0.8, 0.5])
START = (0.046, 0.859, 0.067, 0.028, 0.296)
PROBLEM = {"num_vars": 8, "names": NAMES, "bounds": [[0.8 * value, 1.2 * value] for value in PUBLISHED]}
with open("benches/typed.json", encoding="utf-8") as studies:
    TYPED = json.load(studies)
OUTPUTS = {"moderate_wasting": 2, "severe_wasting": 3, "stunting": 4}


def rates(x: Rates, p: Array) -> Rates:
    o, n, w, v, s = x
    m, b = 0.20097, 0.037
    onset = p[0] * (1 + p[7] * s) * n
    return (
        0.05 * n - (0.1 + m) * o,
        (1 - b) * m + 0.1 * o - 0.05 * n - onset + p[3] * w + p[4] * v - m * n,
        b * m + onset - (p[1] + p[3] + m) * w,
        p[1] * w - (p[4] + m) * v,
        p[2] * (1 + p[6] * (w + v)) * (1 - s) - (p[5] + m) * s,
    )


compiled_rates = njit(rates, inline="always")


@njit(inline="always")
def along(x: Rates, k: Rates, h: float) -> Rates:
    return (x[0] + h * k[0], x[1] + h * k[1], x[2] + h * k[2], x[3] + h * k[3], x[4] + h * k[4])


@njit(parallel=True, fastmath=True)
def by_numba(samples: Array) -> Array:
    ends = np.empty((len(samples), 5))
    for row in prange(len(samples)):
        x, p, h = START, samples[row], 0.5
        for _ in range(14):
            k1 = compiled_rates(x, p)
            k2 = compiled_rates(along(x, k1, h / 2), p)
            k3 = compiled_rates(along(x, k2, h / 2), p)
            k4 = compiled_rates(along(x, k3, h), p)
            x = along(along(along(along(x, k1, h / 6), k2, h / 3), k3, h / 3), k4, h / 6)
        for state in range(5):
            ends[row, state] = x[state]
    return ends


def by_scipy(samples: Array) -> Array:
    def end(p: Array) -> Array:
        return solve_ivp(lambda _, x: rates(x, p), (0, 7), START, rtol=1e-6, atol=1e-9).y[:, -1]

    return np.array([end(p) for p in samples])


def sobol(model: Callable[[Array], Array], size: int, resamples: int) -> dict[str, list[float]]:
    """Each output's total indices."""
    ends = model(sampling.sample(PROBLEM, size, calc_second_order=False, seed=1))
    return {
        name: analysis.analyze(PROBLEM, ends[:, state], calc_second_order=False, num_resamples=resamples)["ST"].tolist()
        for name, state in OUTPUTS.items()
    }


def bootstrap(refits: int) -> list[list[float]]:
    """The 95% interval of each fitted rate, by the method in docs/methods.md."""
    with open("public/data/indonesia.csv", encoding="utf-8") as file:
        rows = [row for row in csv.DictReader(file) if row["place"] == "Indonesia (JME)" and int(row["year"]) >= 2018]
    years = np.array([float(row["year"]) for row in rows])
    columns = ("stunting", "wasting", "severe_wasting", "overweight")
    surveys = np.array([[float(row[name]) / 100 for name in columns] for row in rows])

    def path(fitted: Array, observed: Array) -> Array:
        s, wasted, v, o = observed[0]
        v, o = min(v, wasted), min(o, 1 - wasted)
        p, start = np.concatenate([fitted, PUBLISHED[3:]]), (o, 1 - o - wasted, wasted - v, v, s)
        o, _, w, v, s = solve_ivp(lambda _, x: rates(x, p), years[[0, -1]], start, t_eval=years, rtol=1e-6, atol=1e-9).y
        return np.column_stack([s, w + v, v, o])

    def fit(observed: Array, guess: Array) -> Array:
        def errors(fitted: Array) -> Array:
            s, wasted, v, _ = (path(fitted, observed) - observed)[1:].T
            return np.concatenate([s, wasted - v, v])

        return least_squares(errors, guess, bounds=(0, 20), ftol=1e-5).x

    best = fit(surveys, PUBLISHED[:3])
    squares = 2 * np.array([0.12, 0.2, 0.3, 0.3]) ** 2 + ((logit(surveys) - logit(path(best, surveys))) ** 2).sum(axis=0)
    freedom = 2 + len(years) - 1 - np.array([1, 1, 1, 0])
    random = np.random.default_rng(1)

    def shaken() -> Array:
        return expit(logit(surveys) + np.sqrt(squares / random.chisquare(freedom)) * random.normal(size=surveys.shape))

    return np.quantile([fit(shaken(), best) for _ in range(refits)], [0.025, 0.975], axis=0).T.tolist()


def stiff_bootstrap(refits: int) -> list[list[float]]:
    """The 95% interval of the first rate in tests/texts/robertson.model."""
    times, observed = (np.array(TYPED["stiff"][name]) for name in ("times", "values"))

    def path(k: Array) -> Array:
        def reactions(_: float, x: Array) -> list[float]:
            forward, onward = k[0] * x[0] - 1e4 * x[1] * x[2], 3e7 * x[1] ** 2
            return [-forward, forward - onward, onward]

        return solve_ivp(reactions, (0, times[-1]), [1, 0, 0], "LSODA", times, rtol=1e-7, atol=1e-11).y[0]

    def fit(values: Array, guess: Array) -> Array:
        return least_squares(lambda k: path(k) - values, guess, bounds=(0, np.inf), ftol=1e-5, diff_step=1e-3).x

    best, random = fit(observed, np.array([0.04])), np.random.default_rng(1)
    squares = 2 * 0.05**2 + (np.log(observed / path(best)) ** 2).sum()
    sizes = np.sqrt(squares / random.chisquare(2 + len(times) - 1, refits))
    found = [fit(observed * np.exp(size * random.normal(size=len(times))), best) for size in sizes]
    return np.quantile(found, [0.025, 0.975], axis=0).T.tolist()


def goal_seeking() -> list[float]:
    """The change in each rate of tests/texts/predators.model that meets the target, sought as docs/methods.md says."""

    def excess(change: float, lever: int) -> float:
        a, b, c, d = (value * (1 + change * (at == lever)) for at, value in enumerate([1.1, 0.4, 0.1, 0.4]))

        def hunt(_: float, x: Array) -> list[float]:
            return [a * x[0] - b * x[0] * x[1], c * x[0] * x[1] - d * x[1]]

        found = solve_ivp(hunt, (0, 100), [10, 5], "DOP853", rtol=1e-10, atol=1e-40, first_step=0.01)
        return float(found.y[0, -1] - TYPED["oscillating"]["target"])

    def need(lever: int, changes: Array) -> float:
        for short, enough in zip(changes, changes[1:]):
            if excess(enough, lever) <= 0:
                return float(bisect(excess, short, enough, (lever,), xtol=1e-7))
        return np.inf

    ways = [-np.linspace(0, 1, 13), 1001 ** np.linspace(0, 1, 13) - 1]
    return [min((need(lever, changes) for changes in ways), key=abs) for lever in range(4)]


def timed(job: Callable[[], object], repeats: int) -> dict[str, object]:
    """The median time of the job, and its answer."""
    seconds, answer = [], None
    for _ in range(repeats):
        began = time.perf_counter()
        answer = job()
        seconds.append(time.perf_counter() - began)
    return {"seconds": float(np.median(seconds)), "answer": answer}


if __name__ == "__main__":
    # Compiling is not timed.
    sobol(by_numba, 64, 2)
    results = {
        "paper": timed(lambda: sobol(by_scipy, 512, 100), 3),
        "large": timed(lambda: sobol(by_numba, 131_072, 2), 3),
        "refits": timed(lambda: bootstrap(1_000), 1),
        "stiff": timed(lambda: stiff_bootstrap(1_000), 1),
        "oscillating": timed(goal_seeking, 1),
    }
    json.dump(results, sys.stdout)
