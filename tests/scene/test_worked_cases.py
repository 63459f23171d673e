"""Classic problems, solved as scenes, against values that were computed apart from the product."""

import json
from math import hypot, pi
from pathlib import Path

import pytest

from heatquiz.exercise.variant import draw
from tests.samples.loading import sample, solved

CASES = {
    case["id"]: [result["value"] for result in case["results"]]
    for case in json.loads((Path(__file__).parents[1] / "cases/worked-values.json").read_bytes())
}
SIGMA = 5.670374419e-8
SPACE = {"surroundings": True, "temperature": 0}


def agrees(case, *values, first=0):
    assert list(values) == pytest.approx(CASES[case][first : first + len(values)], rel=1e-4)


def plate(emissivity, sees, area=1, **more):
    return {"area": area, "emissivity": emissivity, "sees": [sees], **more}


def test_atmosphere_of_one_layer():
    values = dict(q_S=341, q_up=101, a_sw=0.23, t_sw=0.54, a_lw=0.56, t_lw=0.1, a_ground=0.84)  # noqa: C408
    s = draw(sample("greenhouse"), 1, values).state
    air = 0.56 * SIGMA * s["T_U"] ** 4
    agrees("atmosphere-01", s["G_E_sw"], s["J_U_sw"], s["J_E_lw"], air, s["T_E"], s["T_D"])


def test_semi_transparent_plate():
    s = draw(sample("pane"), 1, {"A": 2, "T": 300, "q_S": 800, "eps": 0.5, "rho": 0.3}).state
    agrees("brightness-01", s["tau_b"], s["Q_t"], s["Q_b"])


@pytest.mark.parametrize("dome", [0, 0.3, 1])
def test_cupola_whatever_the_emissivity_of_the_dome(dome):
    s = draw(sample("cupola"), 1, {"R": 3, "T_1": 150, "eps_1": 0.6, "eps_3": dome}).state
    agrees("brightness-02", s["Phi_31"], s["Phi_33"], s["Q_2"], -s["Qnet_2"], s["T_3"])


def test_bowl_in_the_sun():
    def bowl(**held):
        inside = {"area": "2*pi*0.01[m^2]", "emissivity": 0.5, "irradiation": 400, **held}
        return solved(surface={"b": inside, "s": SPACE}, view={"Phi_bs": 0.5})

    start = bowl(temperature=293.15)
    agrees("brightness-03", start["Q_b"], -start["Qsup_b"] / 240, bowl(heat=0)["T_b"])


def test_parallel_plates():
    faces = {
        "1": plate(0.1, "2", "1.5[m^2]", temperature=308),
        "2": plate(0.1, "1", "1.5[m^2]", temperature=298),
    }
    net = solved(surface=faces)["Qnet_1"]
    agrees("enclosures-01", net, net / (1.5 * SIGMA * (308**4 - 298**4)))


def test_triangular_duct_needs_the_linear_system():
    walls = {
        "1": (0.4, {"temperature": 1200}),
        "2": (0.6, {"temperature": 800}),
        "3": (0.5, {"heat": 0}),
    }
    s = solved(
        surface={
            name: {"area": "1.5[m]", "emissivity": eps, "sees": [*walls.keys() - name], **held}
            for name, (eps, held) in walls.items()
        }
    )
    agrees("enclosures-02", s["J_1"], s["J_2"], s["J_3"], s["Qnet_1"] / 1.5, s["Qnet_1"], s["T_3"])


def stack(first, last, *shields):
    names = ["1", *(f"{side}{n}" for n in range(len(shields)) for side in "LR"), "2"]
    facing = {
        a: b for pair in zip(names[::2], names[1::2], strict=True) for a, b in (pair, pair[::-1])
    }
    faces = {
        "1": plate(first, facing["1"], temperature=600),
        "2": plate(last, facing["2"], temperature=300),
    }
    for n, emissivity in enumerate(shields):
        faces[f"L{n}"] = plate(emissivity, facing[f"L{n}"], heat=0)
        faces[f"R{n}"] = {"back_of": f"L{n}", "sees": [facing[f"R{n}"]]}
    return solved(surface=faces)


def test_shields():
    one, two = stack(0.8, 0.5, 0.1), stack(0.85, 0.85, 0.85, 0.85)
    agrees("shields-01", stack(0.8, 0.5)["Qnet_1"], one["Qnet_1"], one["T_R0"])
    agrees("shields-02", stack(0.85, 0.85)["Qnet_1"], two["Qnet_1"], two["T_L0"], two["T_L1"])


def test_forty_shields_divide_the_flux_by_forty_one():
    bare = SIGMA * (600**4 - 300**4) / (2 / 0.05 - 1)
    assert stack(0.05, 0.05, *[0.05] * 40)["Qnet_1"] == pytest.approx(bare / 41, rel=1e-9)


def test_grey_gas_between_plates():
    faces = {"1": plate(1, "2", temperature=1500), "2": plate(1, "1", temperature=900)}
    held = solved(surface=faces, gas={"g": {"emissivity": 0.216, "temperature": 1200}})
    agrees("gases-02", held["eps_g"], held["Qnet_1"], held["Qnet_2"])
    free = solved(surface=faces, gas={"g": {"emissivity": 0.216, "heat": 0}})
    agrees("gases-03", free["T_g"], free["Qnet_1"], solved(surface=faces)["Qnet_1"])


def test_gas_that_absorbs_more_than_it_emits():
    area = 2 * (0.45 * 0.65 + 0.45 * 2 + 0.65 * 2)
    gas = {"emissivity": 0.20394, "absorptivity": 0.582164, "temperature": 2100}
    s = solved(surface={"w": plate(0.8, "w", f"{area}[m^2]", temperature=750)}, gas={"g": gas})
    agrees("gases-07", -s["Qnet_w"] / area, s["Qnet_g"], first=6)


def test_convection_beside_radiation():
    air = {"h": 20, "temperature": 300}
    area = pi * 5 * 10
    receiver = plate(0.9, "s", f"{area}[m^2]", temperature=900, convection=air)
    loss = solved(surface={"r": receiver, "s": SPACE})["Qsup_r"]
    agrees("multimode-01", (loss + 20e6) / 0.9 / area)

    bead = plate(0.03, "w", heat=0, convection={"h": 100, "temperature": 311.279})
    walls = {"surroundings": True, "temperature": 698.15}
    agrees("multimode-02", solved(surface={"b": bead, "w": walls})["T_b"], first=3)

    sunlit = plate(
        {"sw": 0.9, "lw": 0.1},
        "sky",
        heat=0,
        irradiation={"sw": 950},
        convection={"h": 9, "temperature": 300},
    )
    s = solved(
        spectrum={"bands": ["sw", "lw"], "emits": "lw"},
        surface={"p": sunlit, "sky": {"surroundings": True, "temperature": 300}},
    )
    agrees("multimode-04", s["T_p"])


def test_bands_split_by_plancks_law():
    face = plate({"a": 0, "b": 0.5}, "s", temperature=1200, irradiation={"a": 30000, "b": 110000})
    s = solved(spectrum={"bands": ["a", "b"], "cutoffs": [1.5e-6]}, surface={"p": face, "s": SPACE})
    agrees("kirchhoff-01", s["G_p"], s["alpha_p"], s["eps_p"], s["Qnet_p"])


@pytest.mark.parametrize(
    ("case", "flat", "curved"),
    [
        ("view-factors-01", 2**0.5, pi / 2),
        ("view-factors-08", 2, pi),
        ("view-factors-09", 2, 1.5 * pi),
    ],
)
def test_a_flat_side_under_a_curved_one(case, flat, curved):
    s = solved(surface={"1": {"area": f"{flat}[m]", "sees": ["2"]}, "2": {"area": f"{curved}[m]"}})
    agrees(case, s["Phi_21"], s["Phi_22"])


def test_hemisphere():
    s = solved(surface={"1": {"area": "2*pi*1[m^2]"}, "2": {"area": "pi*1[m^2]", "sees": ["1"]}})
    agrees("view-factors-05", s["Phi_11"], s["Phi_12"], s["Phi_21"])


def test_truncated_cone():
    areas = {"1": pi * 2.25**2, "2": pi * 1.5**2, "3": pi * 3.75 * hypot(5, 0.75)}
    s = solved(
        surface={name: {"area": f"{area}[m^2]"} for name, area in areas.items()},
        view={"F_12": "coaxial_discs(2.25[m], 1.5[m], 5[m])", "Phi_1_1": 0, "Phi_22": 0},
    )
    pairs = ("12", "13", "21", "23", "31", "32", "33")
    agrees("view-factors-11", *(s[f"Phi_{pair}"] for pair in pairs), s["A_3"])


def test_cube_by_symmetry():
    faces = "abcdef"
    opposite = dict(zip(faces, faces[3:] + faces[:3], strict=True))
    s = solved(
        surface={f: {"area": "2.25[m^2]", "sees": [g for g in faces if g != f]} for f in faces},
        view={f"Phi_{f}{opposite[f]}": "parallel_rectangles(1[m], 1[m], 1[m])" for f in "abc"},
        symmetry=[
            " = ".join(f"Phi_{f}{g}" for g in faces if g not in (f, opposite[f])) for f in "abc"
        ],
    )
    agrees("view-factors-15", s["Phi_da"], s["Phi_fe"])
