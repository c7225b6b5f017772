"""Seeded models that nobody chose, each with its right answers from SciPy. It shares no code with Tumbuh.

    python tests/reference/generated.py 45 > tests/texts/generated.json

Run it with the packages of benches/requirements.txt. tests/engine/typed/generated.rs says how to test more of them.
"""

import json
import math
import random
import sys
from collections.abc import Callable
from dataclasses import dataclass, field
from fractions import Fraction

import numpy as np
from numpy.typing import NDArray
from scipy.integrate import solve_ivp

Array = NDArray[np.float64]
Rates = Callable[[float, Array], Array]

# A step on the state is a ramp this narrow, as a part of the population. Tumbuh has no ramp: it finds the switch.
RAMP = 2e-8


@dataclass
class Model:
    until: float
    starts: dict[str, float] = field(default_factory=dict)
    parameters: dict[str, float] = field(default_factory=dict)
    flows: list[tuple[str, str, str]] = field(default_factory=list)
    infected: list[str] = field(default_factory=list)
    # These are the times at which a rate switches.
    breaks: list[float] = field(default_factory=list)
    step: str | None = None
    threshold: float | None = None

    def value(self, name: str, value: float) -> float:
        self.parameters[name] = float(f"{value:.4g}")
        return self.parameters[name]


def between(rng: random.Random, low: float, high: float) -> float:
    return math.exp(rng.uniform(math.log(low), math.log(high)))


def epidemic(rng: random.Random, model: Model) -> None:
    """An SIR model with any of births, latency, a very quick stage, relapse, waning and vaccination."""
    people = model.value("N", rng.choice([1, 1e3, 5e4, 3e7]))
    model.starts = {"s": 0.99 * people, "i": 0.01 * people, "r": 0}
    gamma, mu = model.value("gamma", between(rng, 0.1, 1)), 0.0
    stages = [name for name in ("e", "q") if rng.random() < 0.4]
    if rng.random() < 0.5:
        mu = model.value("mu", between(rng, 0.005, 0.05))
    # R₀ is the product of the chances of surviving each stage, the time spent ill, and the share who can catch it.
    reproduction, model.infected = 1.0, [*stages, "i"]
    for stage, following in zip(stages, model.infected[1:]):
        rate = model.value(f"k_{stage}", between(rng, 0.2, 2) if stage == "e" else between(rng, 1e3, 1e7))
        model.starts[stage] = 0
        model.flows.append((stage, following, f"k_{stage} * {stage}"))
        reproduction *= rate / (rate + mu)
    waning = model.value("w", between(rng, 0.02, 0.3)) if rng.random() < 0.6 else 0
    relapse = model.value("rho", between(rng, 0.01, 0.1)) if waning + mu > 0 and rng.random() < 0.25 else 0
    model.flows += [("r", "s", "w * r")] * (waning > 0) + [("r", "i", "rho * r")] * (relapse > 0)
    leaving = gamma + mu - (gamma * relapse / (relapse + waning + mu) if relapse else 0)
    recovery = "gamma * i"
    if rng.random() < 0.3:
        # Care is quicker while it lasts, so a few cases all get it.
        quick = model.value("care", between(rng, 0.05, 0.5))
        model.value("beds", people * between(rng, 0.001, 0.02))
        recovery += rng.choice([" + min(beds, care * i)", " + max(0, min(care * i, beds))", " + min(care * abs(i), beds)"])
        leaving += quick * (1 - (relapse / (relapse + waning + mu) if relapse else 0))
    model.flows.append(("i", "r", recovery))
    if rng.random() < 0.4:
        jab, fade = model.value("nu", between(rng, 0.01, 0.1)), model.value("fade", between(rng, 0.05, 0.3))
        model.starts["v"] = 0
        model.flows += [("s", "v", "nu * s"), ("v", "s", "fade * v")]
        reproduction *= (fade + mu) / (jab + fade + mu)
    wanted = rng.choice([between(rng, 0.3, 0.8), between(rng, 1.3, 6), between(rng, 1.3, 6)])
    model.threshold = model.value("beta", wanted * leaving / reproduction) * reproduction / leaving
    model.flows.append(("s", model.infected[0], "beta * s * i / N" + restriction(rng, model)))
    if mu:
        births = rng.choice(["mu * N", f"mu * ({' + '.join(model.starts)})"])
        model.flows += [("", "s", births)] + [(name, "", f"mu * {name}") for name in model.starts]
    if rng.random() < 0.4:
        campaign(rng, model, "s", "v" if "v" in model.starts else "r")
    if relapse and rng.random() < 0.5:
        model.infected.append("r")
    if "e" in stages and rng.random() < 0.2:
        model.infected.remove("e")


def restriction(rng: random.Random, model: Model) -> str:
    """Contacts may be cut while the ill are over a limit, which can hold them at it."""
    if rng.random() < 0.7:
        return ""
    model.value("cut", rng.uniform(0.2, 0.95))
    model.value("limit", model.parameters["N"] * between(rng, 0.015, 0.08))
    # With a latent stage the switch would chatter ever faster, and no solver could be the judge.
    if len(model.infected) > 1:
        return " * (1 - cut * min(1, i / limit))"
    return rng.choice([" * (1 - cut * step(i - limit))", " * (step(limit - i) + (1 - cut) * step(i - limit))"])


def campaign(rng: random.Random, model: Model, source: str, target: str) -> None:
    day = model.value("day", rng.uniform(0.1, 0.8) * model.until)
    length = model.value("length", between(rng, 1e-4, 0.1) * model.until)
    model.value("push", rng.uniform(0.2, 1.5) / length)
    shapes = {
        "pulse(day, length)": [day, day + length],
        "step(t - day) * step(day + length - t)": [day, day + length],
        "step(length / 2 - abs(t - day))": [day - length / 2, day + length / 2],
        "max(0, 1 - abs(t - day) / length)": [day - length, day, day + length],
        "step(length^2 / 4 - (t - day)^2)": [day - length / 2, day + length / 2],
        "exp(-((t - day) / length * 8)^2)": [day - length, day, day + length],
    }
    shape = rng.choice(list(shapes))
    model.breaks += shapes[shape]
    model.flows.append((source, target, f"push * {source} * {shape}"))


def network(rng: random.Random, model: Model) -> None:
    """A ring of compartments with short cuts, whose rates may differ a millionfold."""
    names, is_stiff = [f"x{at}" for at in range(rng.randint(2, 7))], rng.random() < 0.4
    model.starts = {name: rng.choice([0, 10, 250]) for name in names} | {"x0": 500}
    links = [*zip(names, names[1:] + names[:1]), *(tuple(rng.sample(names, 2)) for _ in range(rng.randint(0, 3)))]
    for at, (source, target) in enumerate(links):
        model.value(f"k{at}", between(rng, 1e3, 1e5) if is_stiff and rng.random() < 0.3 else between(rng, 0.02, 1))
        model.flows.append((source, target, f"k{at} * {source}"))
    if rng.random() < 0.5:
        model.value("arrivals", between(rng, 1, 50))
        model.value("exits", between(rng, 0.05, 0.5))
        model.flows += [("", "x0", "arrivals"), (names[-1], "", f"exits * {names[-1]}")]
    # The few who are on the ramp would leave a quick compartment in great numbers, so those get no clinic.
    slow = [name for name in names if all(model.parameters[f"k{at}"] <= 1 for at, link in enumerate(links) if link[0] == name)]
    for at, name in enumerate(rng.sample(slow, min(len(slow), rng.choice([0, 0, 1, 2])))):
        # A clinic works at its capacity while anyone waits.
        model.value(f"capacity{at}", between(rng, 2, 60))
        model.starts[f"done{at}"] = 0
        model.flows += [(name, f"done{at}", f"capacity{at} * step({name})"), (f"done{at}", "x0", f"0.1 * done{at}")]
    if rng.random() < 0.5:
        campaign(rng, model, *rng.sample(names, 2))


def whole_steps(rng: random.Random, model: Model) -> None:
    """A difference equation whose switches fall on its steps, which are no whole numbers."""
    model.step, model.until, model.starts = rng.choice(["0.1", "0.3", "0.7", "1/12"]), 21, {"a": 100, "b": 0}
    first, length = (rng.randint(1, 12) * Fraction(model.step) for _ in range(2))
    model.value("k", between(rng, 0.1, 0.9))
    shape = rng.choice([f"step(t - {first})", f"pulse({first}, {length})", f"step({first} - t)"])
    model.flows = [("a", "b", f"k * a * {shape}"), ("b", "a", "0.05 * b")]


def text(rng: random.Random, model: Model) -> str:
    lines = [f"time days until {model.until}" + (f" step {model.step}" if model.step else "")]
    lines += [f"compartment {name} = {value!r}" for name, value in model.starts.items()]
    lines += [f"parameter {name} = {value!r}" for name, value in model.parameters.items()]
    if rng.random() < 0.35:
        for name in model.starts:
            terms = [f"{'+' if to == name else '-'} ({rate})" for source, to, rate in model.flows if name in (source, to)]
            lines.append(f"{name}' = {' '.join(terms)}")
    else:
        lines += [f"flow {source} -> {to} : {rate}" for source, to, rate in model.flows]
    lines += [f"infected {', '.join(model.infected)}"] * bool(model.infected)
    rng.shuffle(lines)
    return "\n".join(lines)


def rates_of(model: Model) -> Rates:
    names, ramp = list(model.starts), RAMP * sum(model.starts.values())
    change = np.array([[(to == name) - (source == name) for source, to, _ in model.flows] for name in names])
    formulas = ", ".join(rate for *_, rate in model.flows).replace("^", "**")
    for gauge in ("i - limit", "limit - i", *names):
        formulas = formulas.replace(f"step({gauge})", f"soft({gauge})")
    known = model.parameters | {
        "exp": math.exp,
        # Exact times are never this close to a switch without being on it.
        "step": lambda gauge: float(gauge >= (-1e-12 if model.step else 0)),
        "soft": lambda gauge: min(1, max(0, 0.5 + gauge / ramp)),
        "window": lambda t, start, length: float(start - 1e-12 <= t < start + length - 1e-12),
    }
    flows = eval(f"lambda t, {', '.join(names)}: [{formulas.replace('pulse(', 'window(t, ')}]", known)
    return lambda t, x: change @ flows(t, *x)


def run(model: Model, rates: Rates, times: list[float]) -> list[Array]:
    now, state, states = 0.0, np.array(list(model.starts.values()), float), []
    if model.step:
        step = Fraction(model.step)
        for done in range(round(times[-1] / step)):
            state = state + float(step) * rates(float(done * step), state)
            states += [state] * any(abs((done + 1) * step - time) < 1e-9 for time in times)
        return states
    for stop in sorted({*times, *(time for time in model.breaks if 0 < time < times[-1])}):
        # The rates are read just inside the stretch, so that its ends belong to it.
        def inside(t: float, x: Array, start: float = now, end: float = stop) -> Array:
            return rates(min(max(start + t, start + 1e-10), end - 1e-10), x)

        # Time starts again at zero, where short steps are not lost in its rounding.
        found = solve_ivp(inside, (0, stop - now), state, "Radau", rtol=1e-9, atol=1e-13 * sum(model.starts.values()))
        if not found.success:
            raise ArithmeticError(found.message)
        now, state = stop, found.y[:, -1]
        states += [state] * (stop in times)
    return states


def case(seed: int) -> dict[str, object]:
    rng = random.Random(seed)
    model = Model(until=rng.choice([40, 100]))
    rng.choice([epidemic] * 6 + [network] * 4 + [whole_steps])(rng, model)
    rates, times = rates_of(model), [model.until * part for part in ([1 / 2, 1] if model.step is None else [1])]
    size, rest = sum(model.starts.values()), None
    if model.step is None:
        late, later = run(model, rates, [4e3, 8e3])
        rest = later if abs(late - later).max() < 1e-7 * size else None

    def named(state: Array) -> dict[str, float]:
        return {name: float(f"{value:.9g}") for name, value in zip(model.starts, state)}

    return {
        "seed": seed,
        "text": text(rng, model),
        "size": size,
        "path": [[time, named(state)] for time, state in zip(times, run(model, rates, times))],
        "rest": None if rest is None else named(rest),
        "threshold": model.threshold,
    }


if __name__ == "__main__":
    cases = []
    for seed in range(int(sys.argv[1])):
        try:
            cases.append(json.dumps(case(seed)))
        except ArithmeticError as cause:
            print(f"seed {seed} is left out, since SciPy cannot solve it: {cause}", file=sys.stderr)
    print("[\n" + ",\n".join(cases) + "\n]")
