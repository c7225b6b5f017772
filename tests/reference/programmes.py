"""Reference values for tests/engine/plans/reference.rs: a made-up place that has some coverage already, cell by cell."""

from itertools import product
from statistics import NormalDist

STUNTING, WASTING, SEVERE, LOW_BIRTH_WEIGHT, CHILDREN = 0.35, 0.12, 0.03, 0.15, 100_000
ALPHA = 0.8
# Each programme has today's coverage, and then the plan's.
COVERAGE = {
    "lns_poor": (0.1, 0.4), "lns_rest": (0, 0.3), "counselling": (0.5, 0.8), "food": (0.2, 0.5), "cash": (0.25, 0.35),
    "iron": (0.6, 0.9), "mms": (0.1, 0.7), "energy_protein": (0, 0.6), "treat_moderate": (0.2, 0.7),
    "treat_severe": (0.4, 0.8),
}
GROUPS = {"poor": (0.4, 0.48), "rest": (0.6, 0.52)}
AGES = {"0-5": (0.1, 0.064), "6-23": (0.3, 0.272), "24-59": (0.6, 0.664)}
MODERATE = WASTING - SEVERE


def taller(gain, share):
    return NormalDist().cdf(NormalDist().inv_cdf(share) - gain) / share


def change(ratios):
    """No child gets two of these programmes."""
    before, after = (1 - sum((1 - ratio) * COVERAGE[name][at] for name, ratio in ratios.items()) for at in (0, 1))
    return after / before


def cell(condition, group, age):
    stunted = STUNTING * GROUPS[group][1] / GROUPS[group][0]
    supplement = {"stunting": 0.88, "severe": 0.69, "moderate": (0.86 * WASTING - 0.69 * SEVERE) / MODERATE}[condition]
    height = lambda gain: taller(gain, stunted) if condition == "stunting" else 1
    factor = 1
    if age == "6-23" or (age == "24-59" and condition == "stunting"):
        if group == "poor":
            factor *= change({"lns_poor": supplement, "food": height(0.08)})
        else:
            factor *= change({"lns_rest": supplement}) * change({"counselling": height(0.11)})
    if group == "poor":
        factor *= change({"cash": 1 - (0.0135 / stunted if condition == "stunting" else 0.0131 / WASTING)})
    return factor


def after_births(share):
    iron, mms = COVERAGE["iron"], COVERAGE["mms"]
    before, after = (1 - iron[at] + 0.84 * (iron[at] - mms[at]) + 0.84 * 0.88 * mms[at] for at in (0, 1))
    fewer = after / before * (0.6 + 0.4 * change({"energy_protein": 0.79}))
    prevalence = lambda risk, exposed: (1 - exposed) * risk + exposed * 3 * risk / (1 + 2 * risk)
    low, high = 0, 1
    for _ in range(60):
        risk = (low + high) / 2
        low, high = (low, risk) if prevalence(risk, LOW_BIRTH_WEIGHT) > share else (risk, high)
    return prevalence(risk, LOW_BIRTH_WEIGHT * fewer) / share


def ratio(condition):
    by = int(condition == "stunting")
    mean = sum(GROUPS[group][by] * AGES[age][by] * cell(condition, group, age) for group, age in product(GROUPS, AGES))
    return mean * after_births(STUNTING if by else WASTING)


s, w, v = STUNTING * ratio("stunting"), MODERATE * ratio("moderate"), SEVERE * ratio("severe")
moderate, severe = (0.1 + 0.9 * change(treatment) for treatment in ({"treat_moderate": 0.54}, {"treat_severe": 0.73}))
wasting = moderate * (w + v * severe)
odds = s / (1 - s) * (1 + ALPHA * wasting) / (1 + ALPHA * (w + v))
births = CHILDREN / 5
prices = {
    "lns_poor": 0.4 * births * 52, "lns_rest": 0.6 * births * 52, "counselling": 0.6 * births * 1.5 * 3.56,
    "food": 0.4 * births * 1.5 * 48, "cash": 0.4 * CHILDREN * 205, "iron": births * 15.04, "mms": births * 1.82,
    "energy_protein": 0.4 * births * 25, "treat_moderate": 0.9 * CHILDREN * w * 365 / 147 * 38.10,
    "treat_severe": 0.9 * CHILDREN * v * moderate * 3.6 * 134.88,
}
cost = sum(price * (COVERAGE[name][1] - COVERAGE[name][0]) for name, price in prices.items())
print(f"stunting {100 * (STUNTING - odds / (1 + odds)):.5f}, wasting {100 * (WASTING - wasting):.5f}, cost {cost:.0f}")
