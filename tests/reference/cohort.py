"""The cohort's preset `calibrated`, written again for one birth cohort. It prints the values in `tests/engine/cohort.rs`."""

import numpy as np

CHILDREN = 1_000_000
ONSET = [0.05, 0.24, 0.18, 0.08, 0.19, 0]
PROGRESSION = [0.02, 0.03, 0.09, 0.05, 0.04, 0.03]
DIARRHOEA = [1.18, 1.18, 0.7, 0.15, 0.15, 0.15]


def simulate(coverage: float) -> None:
    random = np.random.default_rng(1)

    def chance(part):
        return random.random(CHILDREN) < part

    wealth = random.integers(5, size=CHILDREN)
    birth_risk = np.array([1, 2.11, 2.26, 3.09])[chance(0.1) + 2 * chance(0.232)]
    hiv, exclusive, continued = chance(0.013 * 0.5), chance(0.61), chance(0.8)
    awaits_course, course_works = chance(coverage), chance(np.where(chance(0.5), 0.41, 0.25))
    born_stunted = chance(0.2 * birth_risk / birth_risk.mean())
    height = born_stunted.astype(int) + (born_stunted & chance(6.43 / 20.8))
    months, ever = np.zeros(CHILDREN, int), born_stunted.copy()
    bouts, bouts_since = np.zeros(CHILDREN), np.zeros(CHILDREN)
    wasted, wasted_since = np.zeros(CHILDREN, bool), np.zeros(CHILDREN, bool)
    by_age = []
    for age in range(60):
        ever |= height > 0
        by_age.append([(height > 0).mean(), (height == 2).mean(), ever.mean()])
        band = 0 if age < 6 else age // 12 + 1
        bout, episode = chance(DIARRHOEA[band] / 12), chance(0.03 / 3)
        bouts, bouts_since = bouts + bout, bouts_since + bout
        wasted, wasted_since = wasted | episode, wasted_since | episode
        feeding_risk = 1.4 ** (~exclusive & (age < 24)) * 1.3 ** (~continued & (6 <= age < 24))
        risk = birth_risk * (1 + 0.2 * wealth) * 1.5**hiv * feeding_risk * 1.93**wasted * 1.04**bouts
        stunted, growth = height > 0, random.random(CHILDREN)
        begins = ~stunted & (growth < -np.expm1(-ONSET[band] / 12 * risk))
        months = (months + stunted) % 3
        reviewed = stunted & (months == 0)
        improves = reviewed & (growth >= 0.873)
        worsening = PROGRESSION[band] * 1.93**wasted_since * 1.3**hiv * 1.04**bouts_since
        worsens = reviewed & ~improves & (height == 1) & (growth < worsening)
        treated = stunted & ~improves & ~worsens & awaits_course & (6 <= age < 24)
        awaits_course &= ~treated
        improves |= treated & course_works
        height += begins.astype(int) + worsens - improves
        months[improves | begins], bouts_since[begins], wasted_since[begins] = 0, 0, False
    stunted, severe, ever_stunted = 100 * np.array(by_age).T
    print(f"coverage {coverage}: stunted {stunted.mean():.1f}, severe {severe.mean():.1f}, ", end="")
    print(f"oldest band {stunted[48:].mean():.1f}, ever stunted {ever_stunted[-1]:.1f}")


for coverage in (0.58, 0, 0.87):
    simulate(coverage)
