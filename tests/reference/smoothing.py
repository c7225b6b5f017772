"""Reference values for tests/engine/forecast.rs and samples.rs: the smoother as a Gaussian process, with dense matrices."""

import numpy as np

YEARS = np.array([2000, 2005, 2010, 2012, 2016, 2020])
PERCENT = np.array([44, 43, 27, 25, 23, 22])
FALL, SPREAD, WANDER, ERROR, TAILS = 0.037, 0.02, 0.05, 0.19, 3
USUAL_SAMPLE = 1000


def covariance(first, second, wander):
    first, second = np.meshgrid(first, second, indexing="ij")
    return 100 + SPREAD**2 * first * second + wander**2 * np.minimum(first, second)


def posterior(times, noise, wander):
    inverse = np.linalg.inv(covariance(since, since, wander) + np.diag(noise))
    across = covariance(times, since, wander)
    mean = logits[0] - FALL * times + across @ inverse @ (logits - logits[0] + FALL * since)
    return mean, np.diag(covariance(times, times, wander) - across @ inverse @ across.T)


def smooth(measured):
    share = measured @ PERCENT / measured.sum() / 100
    sampling = (1 / measured - 1 / USUAL_SAMPLE) / (share * (1 - share))
    error, wander, weights = ERROR, WANDER, np.ones(len(YEARS))
    for _ in range(200):
        scales = error**2 + sampling
        mean, variance = posterior(since, scales / weights, wander)
        walk = wander**2 * np.minimum.outer(since, since)
        inverse = np.linalg.inv(covariance(since, since, wander) + np.diag(scales / weights))
        pull = inverse @ (logits - logits[0] + FALL * since)
        squares, freedom = wander**2 * pull @ walk @ pull, np.trace(inverse @ walk)
        wander = np.clip(np.sqrt((WANDER**2 + squares) / (1 + freedom)), WANDER, 4 * WANDER)
        weights = (TAILS + 1) / (TAILS + (logits - mean) ** 2 / scales)
        part = error**2 / scales
        own = part**2 * weights * ((logits - mean) ** 2 + variance) + (1 - part) * error**2
        error = np.sqrt((ERROR**2 + own.sum()) / (len(YEARS) + 1))
    return *posterior(np.array([10, 20, 21, 30]), (error**2 + sampling) / weights, wander), error


since, logits = YEARS - YEARS[0], np.log(PERCENT / (100 - PERCENT))
mean, variance, error = smooth(np.full(len(YEARS), USUAL_SAMPLE))
print("percent in 2010 and 2020", 100 / (1 + np.exp(-mean[:2])))
print("yearly fall", mean[1] - mean[2])
print("a survey's standard deviation in 2030", np.sqrt(variance[3] + 1.4 * error**2))
mean, _, _ = smooth(np.array([1000, 60, 1000, 1000, 400, 50]))
print("percent in 2020, with three small samples", 100 / (1 + np.exp(-mean[1])))
