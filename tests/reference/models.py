"""Reference values for the engine's tests, from SciPy and the models' equations. It shares no code with Tumbuh.

Run it from the project's folder, with the packages of benches/requirements.txt. Each heading names the test file
that holds the values under it.
"""

import csv
from collections.abc import Callable, Sequence

import numpy as np
from numpy.typing import NDArray
from scipy.integrate import solve_ivp
from scipy.optimize import approx_fprime, brentq, fsolve, least_squares, minimize
from scipy.stats import norm, qmc, rankdata

Array = NDArray[np.float64]
Rates = Callable[[Array], Sequence[float]]


def integrate(rates: Rates, start: Sequence[float], times: Sequence[float]) -> Array:
    """Gives the state at each time, a row each, from `start` at time zero."""
    solution = solve_ivp(lambda _, x: rates(x), (0, times[-1]), start, "LSODA", times, rtol=1e-11, atol=1e-13)
    return solution.y.T


def equilibrium(rates: Rates, start: Sequence[float], long_time: float) -> Array:
    return fsolve(rates, integrate(rates, start, [long_time])[0], xtol=1e-10)


def show(label: str, *values: float) -> None:
    print(f"  {label}:", *(f"{value:.9g}" for value in values))


def wasting_stunting(
    gamma_nw: float = 0.0219,
    gamma_ws: float = 0.0178,
    lambda_0: float = 0.0442,
    q_w: float = 0.037,
    treatment: float = 1,
    as_printed: bool = False,
) -> Rates:
    phi_w, phi_sw, phi_s = treatment * np.array([0.19, 0.095, 0.0025])
    alpha, eta, leaving, gamma_no, gamma_on = 0.8, 0.5, 0.20097, 0.05, 0.1

    def rates(state: Array) -> list[float]:
        o, n, w, v, s = state
        onset = gamma_nw * (1 + eta * s) * n
        lost_by_n = gamma_nw * n if as_printed else onset - phi_sw * v
        return [
            gamma_no * n - (gamma_on + leaving) * o,
            (1 - q_w) * leaving + gamma_on * o + phi_w * w - (gamma_no + leaving) * n - lost_by_n,
            q_w * leaving + onset - (phi_w + gamma_ws + leaving) * w,
            gamma_ws * w - (phi_sw + leaving) * v,
            lambda_0 * (1 + alpha * (w + v)) * (1 - s) - (phi_s + leaving) * s,
        ]

    return rates


def main_model() -> None:
    in_2024 = [0.028, 0.898, 0.070, 0.004, 0.198]

    def percent_in(year: int, **values: float) -> Array:
        return 100 * integrate(wasting_stunting(**values), in_2024, [year - 2024])[0]

    for treatment in (1, 1.25, 1.5):
        show(f"w, v and s in 2045 with treatment x {treatment}", *percent_in(2045, treatment=treatment)[2:])
    show("children in 2045, as printed", percent_in(2045, as_printed=True)[:4].sum())
    point = equilibrium(wasting_stunting(), in_2024, 100)
    show("o, n, w, v and s at equilibrium", *100 * point)
    show("largest eigenvalue", np.linalg.eigvals(approx_fprime(point, wasting_stunting())).real.max())
    for target, year in ((14, 2045), (14.2, 2029), (5, 2045)):
        change = brentq(lambda change: percent_in(year, lambda_0=0.0442 * (1 + change))[4] - target, -1, 0)
        show(f"change in lambda_0 for {target}% in {year}", change)
    show("stunting in 2045 with no wasting", percent_in(2045, gamma_nw=0, q_w=0)[4])


def main_model_fit() -> None:
    with open("public/data/indonesia.csv", encoding="utf-8") as file:
        rows = [row for row in csv.DictReader(file) if row["place"] == "Indonesia (JME)"]
    rows = [row for row in rows if 2018 <= int(row["year"]) <= 2023]
    times = [int(row["year"]) - 2018 for row in rows[1:]]
    columns = ("overweight", "wasting", "severe_wasting", "stunting")
    o, wasting, v, s = (np.array([float(row[column]) / 100 for row in rows]) for column in columns)
    states = np.column_stack([o, 1 - o - wasting, wasting - v, v, s])

    def errors(values: Array) -> Array:
        return (integrate(wasting_stunting(*values), states[0], times) - states[1:])[:, 2:].ravel()

    fit = least_squares(errors, [0.02, 0.02, 0.04], jac="3-point", ftol=1e-14, xtol=1e-14, gtol=1e-14)
    show("gamma_nw, gamma_ws, lambda_0 and the objective of the fit", *fit.x, 2 * fit.cost)


def mother_toddler(alpha: float, gamma: float, delta: float, epsilon: float, eta: float, omega: float) -> None:
    tau, beta, mu = 0.3, 0.001, 1 / 25_550
    births_t, births_m = 393_475 * mu, 1_351_670 * mu
    start = [303_849, 50_000, 34_626, 5_000, 1_330_458, 1_542, 20_000]

    def rates(state: Array) -> Array:
        s_t, e_t, in_t, _, s_m, in_m, _ = state
        toddlers = state[:4].sum()
        exposed, affected = alpha * tau * in_m * s_t / toddlers, epsilon * in_t * s_m / toddlers
        flows = [
            births_t - exposed - gamma * s_t,
            exposed - (beta + delta) * e_t,
            beta * e_t,
            gamma * s_t + delta * e_t,
            births_m - affected - eta * s_m,
            affected - omega * in_m,
            eta * s_m + omega * in_m,
        ]
        return np.array(flows) - mu * state

    exits = births_t * (gamma + mu) * (beta + delta + mu) * (eta + mu) * (omega + mu)
    show("R0", np.cbrt(alpha * tau * beta * epsilon * births_m * mu / exits))
    show("in_t at days 2,000 and 60,000", *integrate(rates, start, [2_000, 60_000])[:, 2])
    show("e_t, in_t and in_m at equilibrium", *equilibrium(rates, start, 1e6)[[1, 2, 5]])


def bsir(exits: float) -> None:
    def rates(state: Array) -> list[float]:
        b, s, *_, r = state
        served, others_leave = state[2:6], 0.5 * exits
        entering, leaving = np.array([3, 2.5, 2, 1.5]) * s * served, 2 * served * r
        return [
            0.5 - 1.2 * b * s - 0.5 * b,
            1.2 * b * s - entering.sum() - others_leave * s,
            *(entering - leaving - others_leave * served),
            leaving.sum() - others_leave * r,
        ]

    at_year_5 = integrate(rates, [0.7, 0.2] + [0.02] * 5, [5])[0]
    show(f"bsir's b, s, h and r at year 5, exits={exits}", *at_year_5[[0, 1, 2, 6]])


TB_START = np.array([6_000, 600, 15, 50, 45_000, 35_000, 1_000, 12_335.0])
TB_VALUES = (0.000025, 100_000 / 70, 0.02, 0.2, 0.7, 1 / 70)


def tb_rates(state: Array, u1: Array | float = 0, u2: Array | float = 0) -> Array:
    beta, births, sigma, eta, gamma, mu = TB_VALUES
    s_c, l_c, i_c, r_c, s_a, l_a, i_a, r_a = state
    force, progress, cure = (1 - u2) * beta * i_a, (1 - u2) * sigma, gamma + 2 * u1
    flows = [
        births - (force + eta) * s_c,
        force * s_c - (progress + eta) * l_c,
        progress * l_c - (cure + eta) * i_c,
        cure * i_c - eta * r_c,
        eta * s_c - force * s_a + 0.05 * r_a,
        eta * l_c + force * s_a - progress * l_a,
        eta * i_c + progress * l_a - cure * i_a,
        eta * r_c + cure * i_a - 0.05 * r_a,
    ]
    return np.array(flows) - mu * state


def tb_threshold(values: Array) -> Array:
    """Gives R0 for each row of values, from the next-generation matrix over l_c, i_c, l_a and i_a."""
    beta, births, sigma, eta, gamma, mu = values.T
    zero, children = np.zeros_like(beta), births / (eta + mu)
    transfers = [
        [sigma + eta + mu, zero, zero, zero],
        [-sigma, gamma + eta + mu, zero, zero],
        [-eta, zero, sigma + mu, zero],
        [zero, -eta, -sigma, gamma + mu],
    ]
    # Only infectious adults make new cases, so the matrix has one eigenvalue that is not zero.
    new_cases = np.column_stack([beta * children, zero, beta * children * eta / mu, zero])
    return np.linalg.solve(np.moveaxis(np.array(transfers), 2, 0), new_cases[..., None])[:, 3, 0]


def tb_costs(efforts: Array) -> Array:
    """Gives the cost of each column of efforts, which has 61 nodes of u1 and then 61 of u2."""
    nodes, steps, years = efforts.reshape(2, 61, -1), 600, 15

    def rates(step: float, state: Array) -> Array:
        node = min(int(step / 10), 59)
        u1, u2 = nodes[:, node] + (step / 10 - node) * (nodes[:, node + 1] - nodes[:, node])
        return np.vstack([tb_rates(state[:8], u1, u2), state[2] + state[6] + 250 * u1**2 + 1_000 * u2**2])

    # Fixed steps keep the cost smooth in the efforts, and carry every column at once.
    state, h = np.tile(np.append(TB_START, 0)[:, None], efforts.shape[1]), years / steps
    for step in range(steps):
        k1 = rates(step, state)
        k2 = rates(step + 0.5, state + h / 2 * k1)
        k3 = rates(step + 0.5, state + h / 2 * k2)
        state = state + h / 6 * (k1 + 2 * k2 + 2 * k3 + rates(step + 1, state + h * k3))
    return state[8]


def tb_outbreak() -> None:
    """The preset `outbreak`, in which children catch the disease 3 times and fall ill 4 times as fast as adults."""
    beta, births, sigma, eta, gamma, mu = 1.4e-4, 100_000 / 70, 0.0015, 0.2, 0.4, 1 / 70

    def threshold(catching: float, falling_ill: float) -> float:
        adult_falls_ill = sigma / (sigma + mu)
        child = eta / (falling_ill * sigma + eta + mu) * (falling_ill * sigma / (gamma + eta + mu) + adult_falls_ill)
        return beta * births / ((gamma + mu) * (eta + mu)) * (catching * child + eta / mu * adult_falls_ill)

    def rates(_: float, state: Array) -> Array:
        s_c, l_c, i_c, r_c, s_a, l_a, i_a, r_a = state
        force = beta * i_a
        flows = [
            births - (3 * force + eta) * s_c,
            3 * force * s_c - (4 * sigma + eta) * l_c,
            4 * sigma * l_c - (gamma + eta) * i_c,
            gamma * i_c - eta * r_c,
            eta * s_c - force * s_a + 0.05 * r_a,
            eta * l_c + force * s_a - sigma * l_a,
            eta * i_c + sigma * l_a - gamma * i_a,
            eta * r_c + gamma * i_a - 0.05 * r_a,
        ]
        return np.array(flows) - mu * state

    show("R0 with and without the effect of stunting", threshold(3, 4), threshold(1, 1))
    run = solve_ivp(rates, (0, 10), [5500, 1100, 20, 50, 79_000, 14_000, 250, 80], rtol=1e-10, atol=1e-10)
    show("i_a after ten years", run.y[6, -1])


def tb_control() -> None:
    def cost_and_gradient(efforts: Array) -> tuple[float, Array]:
        costs = tb_costs(efforts[:, None] + np.column_stack([np.zeros(122), 1e-6 * np.eye(122)]))
        return costs[0], (costs[1:] - costs[0]) / 1e-6

    show("cost with no control", tb_costs(np.zeros((122, 1)))[0])
    best = minimize(cost_and_gradient, np.full(122, 0.5), jac=True, method="L-BFGS-B", bounds=[(0, 1)] * 122)
    show("least cost", best.fun)


def tb_prcc() -> None:
    values = qmc.LatinHypercube(6, seed=1).random(200_000)
    precision = np.linalg.inv(np.corrcoef(rankdata(np.column_stack([values, tb_threshold(values)]), axis=0).T))
    partial = -precision[6] / np.sqrt(precision[6, 6] * np.diag(precision))
    show("PRCC of R0 with beta, births, sigma, eta, gamma and mu", *partial[:6])


def cohort_start() -> None:
    means = [-0.8482, -0.9940, -1.5221, -1.6692, -1.7973, -1.6201]
    deviations = [1.4163, 1.5044, 1.4312, 1.3435, 1.2124, 1.1154]
    for score in (-2, -3):
        show(f"percent under {score}, by age band", *100 * norm.cdf(score, means, deviations))


print("published.rs")
main_model()
main_model_fit()
print("models.rs")
mother_toddler(94.9, 1 / 720, 1 / 720, 1 / 120, 1 / 360, 1 / 360)
mother_toddler(20, 1 / 180, 1 / 270, 1 / 150, 1 / 21, 1 / 30)
bsir(1)
bsir(0)
show("tuberculosis R0", tb_threshold(np.array([TB_VALUES]))[0])
show("i_c and i_a at equilibrium", *equilibrium(tb_rates, TB_START, 2_000)[[2, 6]])
print("papers.rs")
tb_outbreak()
print("control.rs")
tb_control()
print("sensitivity.rs")
tb_prcc()
print("cohort.rs")
cohort_start()
