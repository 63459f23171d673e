"""Laws that every enclosure obeys, on seeded random ones of two to seven surfaces."""

from itertools import product
from random import Random

import numpy as np
import pytest
from scipy.optimize import fsolve

from tests.samples.loading import solved

SIGMA = 5.670374419e-8
SEEDS = range(40)


def enclosure(chance, banded=False):
    """Tables for a closed scene whose engine has to find a different set of factors each time."""
    size = chance.randint(2, 7)
    exchange = np.array([[chance.uniform(0.1, 2) for _ in range(size)] for _ in range(size)])
    exchange += exchange.T
    areas = exchange.sum(axis=1)
    factors = exchange / areas[:, None]
    # A chain of factors is left open: summation and reciprocity have to work along it.
    left_open = {(0, 0), *((i, i + 1) for i in range(size - 1))}
    if size > 2 and chance.random() < 0.5:
        left_open = left_open - {(0, 0)} | {(0, 2)}  # A triangle: no single step will do.
    views = {}
    for i, j in product(range(size), repeat=2):
        if i <= j and (i, j) not in left_open:
            source, target = (i, j) if chance.random() < 0.5 else (j, i)
            views[f"Phi_{source}{target}"] = float(factors[source, target])

    def emissivity():
        return chance.choice([1, chance.uniform(0.05, 1), chance.uniform(0.05, 1)])

    surfaces = {
        str(i): {
            "area": f"{float(area)!r}[m^2]",
            "emissivity": {"a": emissivity(), "b": emissivity()} if banded else emissivity(),
        }
        for i, area in enumerate(areas)
    }
    tables = {"surface": surfaces, "view": views}
    if banded:
        tables["spectrum"] = {"bands": ["a", "b"], "cutoffs": [4e-6]}
    return tables, areas, factors


def with_boundaries(tables, chance, convection=False):
    for name, surface in tables["surface"].items():
        if name == "0" or chance.random() < 0.5:
            surface["temperature"] = chance.uniform(250, 1500)
        else:
            surface["heat"] = chance.choice([0, chance.uniform(0, 1e5)])
        if convection and chance.random() < 0.6:
            surface["convection"] = {
                "h": chance.uniform(1, 300),
                "temperature": chance.uniform(200, 900),
            }
    return tables


@pytest.mark.parametrize("seed", SEEDS)
def test_open_view_factors_are_recovered_and_reciprocal(seed):
    tables, areas, factors = enclosure(Random(seed))
    state = solved(**tables)
    found = np.array([[state[f"Phi_{i}{j}"] for j in tables["surface"]] for i in tables["surface"]])
    assert found == pytest.approx(factors, abs=1e-12)
    assert areas[:, None] * found == pytest.approx((areas[:, None] * found).T)


@pytest.mark.parametrize("seed", SEEDS)
def test_energy_is_conserved_and_each_body_gets_its_heat(seed):
    chance = Random(seed)
    tables = with_boundaries(enclosure(chance, banded=seed % 2)[0], chance, convection=seed % 3)
    state = solved(**tables)
    scale = sum(state[f"Q_{name}"] for name in tables["surface"])
    assert sum(state[f"Qnet_{name}"] for name in tables["surface"]) == pytest.approx(
        0, abs=1e-11 * scale
    )
    for name, surface in tables["surface"].items():
        lost = state[f"Qnet_{name}"] + state[f"Qconv_{name}"]
        assert lost == pytest.approx(surface.get("heat", state[f"Qsup_{name}"]), abs=1e-10 * scale)


@pytest.mark.parametrize("seed", SEEDS)
def test_equal_temperatures_give_no_flow(seed):
    chance = Random(seed)
    tables = enclosure(chance, banded=seed % 2)[0]
    for name, surface in tables["surface"].items():
        surface.update(
            {"temperature": 700} if name == "0" or chance.random() < 0.5 else {"heat": 0}
        )
    state = solved(**tables)
    for name in tables["surface"]:
        assert state[f"T_{name}"] == pytest.approx(700, rel=1e-10)
        assert state[f"J_{name}"] == pytest.approx(SIGMA * 700**4, rel=1e-10)
        assert state[f"Qnet_{name}"] == pytest.approx(0, abs=1e-10 * state[f"Q_{name}"])


@pytest.mark.parametrize("seed", SEEDS)
def test_agrees_with_gebharts_absorption_factors(seed):
    """A method that has no brightness in it: who in the end absorbs what each surface emits."""
    chance = Random(seed)
    tables, areas, factors = enclosure(chance)
    surfaces = list(with_boundaries(tables, chance, convection=seed % 2)["surface"].values())
    eps = np.array([surface["emissivity"] for surface in surfaces])
    absorbed_by = np.linalg.solve(np.eye(len(eps)) - factors * (1 - eps), factors * eps)
    h, fluid = np.array([list(s.get("convection", {"h": 0, "T": 0}).values()) for s in surfaces]).T

    def residuals(temperatures):
        emitted = eps * areas * SIGMA * np.abs(temperatures) ** 3 * temperatures
        lost = emitted - emitted @ absorbed_by + h * areas * (temperatures - fluid)
        return [
            t - s["temperature"] if "temperature" in s else (q - s["heat"]) / 1000
            for s, t, q in zip(surfaces, temperatures, lost, strict=True)
        ]

    state = solved(**tables)
    expected = fsolve(residuals, [1200.0] * len(eps), xtol=1e-11)
    assert [state[f"T_{name}"] for name in tables["surface"]] == pytest.approx(expected, rel=1e-8)
