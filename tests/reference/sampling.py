"""The values in tests/engine/measuring/, by samplics and SciPy. The rows are made up."""

import numpy as np
from samplics import PopParam, TaylorEstimator
from scipy import stats


def prevalences() -> None:
    at = np.arange(400)
    cluster = at % 17
    stunted = (at * at % 7 < 1 + cluster % 4).astype(int)
    design = {"samp_weight": 1 + at % 5, "stratum": cluster % 3, "psu": cluster}
    whole, places = TaylorEstimator(PopParam.prop), TaylorEstimator(PopParam.prop)
    whole.estimate(y=stunted, **design)
    places.estimate(y=stunted, domain=cluster % 2, **design)
    print("total", [100 * part[1] for part in (whole.point_est, whole.lower_ci, whole.upper_ci)])
    for place in (0, 1):
        print(place, [100 * part[place][1] for part in (places.point_est, places.lower_ci, places.upper_ci)])
    share = places.point_est[0][1]
    print("effective size", share * (1 - share) / places.stderror[0][1] ** 2)


def quality() -> None:
    at = np.arange(200)
    scores, digits = at * at % 23 / 4 - 3.5, np.bincount(at * at % 13 % 10, minlength=10)
    preference = 100 * np.sqrt(stats.chisquare(digits).statistic / (9 * len(at)))
    dissimilarity = np.abs(100 * digits / len(at) - 10).sum() / 2
    print(scores.std(ddof=1), stats.skew(scores), stats.kurtosis(scores, fisher=False), preference, dissimilarity)


if __name__ == "__main__":
    prevalences()
    quality()
