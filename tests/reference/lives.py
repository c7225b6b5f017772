"""Reference values for tests/engine/plans/lives.rs: the lives saved in the made-up place of programmes.py."""

from itertools import product
from statistics import NormalDist

from programmes import AGES, CHILDREN, COVERAGE, GROUPS, MODERATE, SEVERE, STUNTING, WASTING, after_births, cell, change

DEATHS_PER_THOUSAND = 40
DEATHS_BY_GROUP = {"poor": 0.48, "rest": 0.52}
DEATHS_BY_AGE = {"0-5": 0.24, "6-23": 0.41, "24-59": 0.35}
COVERAGE["vitamin_a"] = (0.3, 0.85)
normal = NormalDist()


def mild(share):
    return (normal.cdf(normal.inv_cdf(share) + 1) - share) / (1 - share)


def hazard(s, w, v, moderate_treatment=1, severe_treatment=1):
    severely_stunted = normal.cdf(normal.inv_cdf(STUNTING) - 1) / STUNTING
    of_wasting = (1 - w - v) * (1 + 0.62 * mild(WASTING)) + moderate_treatment * (3.38 * w + severe_treatment * 11.63 * v)
    return of_wasting * ((1 - s) * (1 + 0.46 * mild(STUNTING)) + s * (2.28 + 3.2 * severely_stunted))


def deaths_left(group, age):
    s = STUNTING * cell("stunting", group, age) * after_births(STUNTING)
    w = MODERATE * cell("moderate", group, age) * after_births(WASTING)
    v = SEVERE * cell("severe", group, age) * after_births(WASTING)
    ratios = {"treat_moderate": 0.85, "treat_severe": 0.44, "vitamin_a": 0.88}
    moderate, severe, vitamin = (1 if age == "0-5" else change({name: ratio}) for name, ratio in ratios.items())
    return vitamin * hazard(s, w, v, moderate, severe) / hazard(STUNTING, MODERATE, SEVERE)


left = sum(DEATHS_BY_GROUP[group] * DEATHS_BY_AGE[age] * deaths_left(group, age) for group, age in product(GROUPS, AGES))
print(f"lives {CHILDREN / 5 * DEATHS_PER_THOUSAND / 1000 * (1 - left):.4f}")
