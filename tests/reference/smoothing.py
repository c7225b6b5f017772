"""Reference values for tests/engine/forecast.rs: the smoother as a Gaussian process, with dense matrices."""

import numpy as np

YEARS = np.array([2000, 2005, 2010, 2012, 2016, 2020])
PERCENT = np.array([44, 43, 27, 25, 23, 22])
FALL, SPREAD, WANDER, ERROR, TAILS = 0.037, 0.02, 0.05, 0.19, 3


def covariance(first, second, wander):
    first, second = np.meshgrid(first, second, indexing="ij")
    return 100 + SPREAD**2 * first * second + wander**2 * np.minimum(first, second)


def posterior(times, error, wander, weights):
    inverse = np.linalg.inv(covariance(since, since, wander) + np.diag(error**2 / weights))
    across = covariance(times, since, wander)
    mean = logits[0] - FALL * times + across @ inverse @ (logits - logits[0] + FALL * since)
    return mean, np.diag(covariance(times, times, wander) - across @ inverse @ across.T)


since, logits = YEARS - YEARS[0], np.log(PERCENT / (100 - PERCENT))
error, wander, weights = ERROR, WANDER, np.ones(len(YEARS))
for _ in range(200):
    mean, variance = posterior(since, error, wander, weights)
    walk = wander**2 * np.minimum.outer(since, since)
    inverse = np.linalg.inv(covariance(since, since, wander) + np.diag(error**2 / weights))
    pull = inverse @ (logits - logits[0] + FALL * since)
    squares, freedom = wander**2 * pull @ walk @ pull, np.trace(inverse @ walk)
    wander = np.clip(np.sqrt((WANDER**2 + squares) / (1 + freedom)), WANDER, 4 * WANDER)
    weights = (TAILS + 1) / (TAILS + ((logits - mean) / error) ** 2)
    error = np.sqrt((ERROR**2 + weights @ ((logits - mean) ** 2 + variance)) / (len(YEARS) + 1))

mean, variance = posterior(np.array([10, 20, 21, 30]), error, wander, weights)
print("percent in 2010 and 2020", 100 / (1 + np.exp(-mean[:2])))
print("yearly fall", mean[1] - mean[2])
print("a survey's standard deviation in 2030", np.sqrt(variance[3] + 1.4 * error**2))
