"""Reference values for tests/engine/forecast.rs, samples.rs and districts.rs.

The smoother is written here as a Gaussian process with dense matrices, where the engine runs a Kalman filter.
"""

import numpy as np
from scipy.special import expit, logit

FALL, SPREAD, LINE_WANDER, BAND_WANDER, ERROR = 0.037, 0.02, 0.10, 0.05, 0.19
HUBER, USUAL_ERRORS, USUAL_SAMPLE = 1.3, 4, 1000
GAP_MEAN, GAP_VARIANCE, GAP_YEARLY, GAP_NOISE = 0.04, 0.06, 0.02, 0.065


def posterior(kernel, mean, seen, values, noise, times):
    inverse = np.linalg.inv(kernel(seen[:, None], seen) + np.diag(noise))
    across = kernel(times[:, None], seen)
    variance = kernel(times, times) - np.einsum("ij,jk,ik->i", across, inverse, across)
    return mean(times) + across @ inverse @ (values - mean(seen)), variance


def level(years, logits, noise, times, wander):
    def kernel(a, b):
        return 100 + SPREAD**2 * a * b + wander**2 * np.minimum(a, b)

    return posterior(kernel, lambda t: logits[0] - FALL * t, years - years[0], logits, noise, np.array(times) - years[0])


def near_the_last_two(value, years, logits, reach, fall):
    carried = logits[-2:] - fall * (years[-1] - years[-2:])
    carried += 0.1 * (logits[-1] - carried)
    return np.clip(value, min(carried - reach), max(carried + reach))


def smooth(years, percent, times, measured=USUAL_SAMPLE):
    """Gives the line and a new survey's variance at `times`. The latest survey must be no surprise."""
    years, percent = np.array(years), np.array(percent)
    logits, measured = logit(percent / 100), np.broadcast_to(measured, years.shape)
    share = measured[:-1] @ percent[:-1] / measured[:-1].sum() / 100
    sampling = (1 / measured - 1 / USUAL_SAMPLE) / (share * (1 - share))
    error, weights = ERROR, np.ones(len(years))
    for _ in range(200):
        scales = (error**2 + sampling)[:-1]
        mean, variance = level(years[:-1], logits[:-1], scales / weights[:-1], years[:-1], LINE_WANDER)
        residuals, part = logits[:-1] - mean, error**2 / scales
        weights[:-1] = np.minimum(HUBER * np.sqrt(scales) / np.abs(residuals), 1)
        own = part**2 * ((weights[:-1] * residuals) ** 2 + variance) + (1 - part) * error**2
        error = np.sqrt((USUAL_ERRORS * ERROR**2 + own.sum()) / (USUAL_ERRORS + len(own)))
    noise = (error**2 + sampling) / weights
    (expected,), (doubt,) = level(years[:-1], logits[:-1], noise[:-1], years[-1:], LINE_WANDER)
    assert abs(logits[-1] - expected) < 2.5 * np.sqrt(doubt + noise[-1])

    # The band's weights come from the earlier surveys alone, and the line's from all of them.
    scales, line_noise = error**2 + sampling, noise.copy()
    for _ in range(500):
        residuals = logits - level(years, logits, line_noise, years, LINE_WANDER)[0]
        line_noise[:-1] = (scales * np.maximum(np.abs(residuals) / (HUBER * np.sqrt(scales)), 1))[:-1]
    (last,), _ = level(years, logits, line_noise, years[-1:], LINE_WANDER)
    shift = near_the_last_two(last, years, logits, error / 2 + 2 * np.sqrt(sampling[-2:]), FALL) - last
    line = level(years, logits, line_noise, times, LINE_WANDER)[0] + shift * np.interp(times, years[-2:], [0, 1])
    return line, level(years, logits, noise, times, BAND_WANDER)[1] + error**2


YEARS, PERCENT = [2000, 2005, 2010, 2012, 2016, 2020], [44, 43, 27, 25, 23, 22]
line, variance = smooth(YEARS, PERCENT, [2010, 2020, 2021, 2030])
print("percent in 2010 and 2020", 100 * expit(line[:2]))
print("yearly fall", line[1] - line[2])
print("a survey's standard deviation in 2030", np.sqrt(variance[3]))
line, _ = smooth(YEARS, PERCENT, [2020], np.array([1000, 60, 1000, 1000, 400, 50]))
print("percent in 2020, with three small samples", 100 * expit(line))
line, _ = smooth(YEARS, [44, 43, 27, 9, 23, 22], [2020])
print("percent in 2020, with an odd survey", 100 * expit(line))

JAWA_BARAT = {2016: 25.13, 2017: 29.2, 2018: 31.1, 2021: 24.5, 2022: 20.2, 2023: 21.7, 2024: 15.9}
years, percent = np.array([2021, 2022, 2023, 2024]), np.array([35.2, 23.6, 24.1, 14.2])
province, _ = smooth(list(JAWA_BARAT), list(JAWA_BARAT.values()), [2024, 2025])
gaps = logit(percent / 100) - logit(np.array([JAWA_BARAT[year] for year in years]) / 100)
gap, _ = posterior(
    lambda a, b: GAP_VARIANCE * np.exp(-np.abs(a - b) * GAP_YEARLY / (2 * GAP_VARIANCE)),
    lambda t: GAP_MEAN + 0 * t,
    years,
    gaps,
    np.full(len(years), GAP_NOISE),
    years[-1:],
)
start = near_the_last_two(province[0] + gap[0], years, logit(percent / 100), np.sqrt(GAP_NOISE) / 2, province[0] - province[1])
print("percent in 2024, for a district of Jawa Barat", 100 * expit(start))
