"""Upper limits on height under a sloped roof. Each expected value is derived in a comment, and model-checked."""

import math

import pytest
import yaml

import clausewise
from support import EXAMPLES

PACKS = ["asce7-10", "asce7-16", "asce7-16-s3", "asce7-22"]
WOOD = "bearing-light-frame-wood-shear-wall"
BRACES, CONCRETE = "steel-special-concentrically-braced-frame", "bearing-special-reinforced-concrete-shear-wall"
WIND = {"V": "110 mph", "exposure": "C", "enclosure": "enclosed", "K_zt": 1, "n_1": "2 Hz"}
SIX_IN_TWELVE = f"{math.degrees(math.atan(0.5))} deg"
# A span of 60 ft at 6 in 12 rises 15 ft, so the middle of the roof is 7.5 ft above the eave.
GABLE = {"wind": WIND | {"roof": "gable", "slope": SIX_IN_TWELVE, "ridge": "X"}}
SNOW = {"snow": {"p_g": "20 psf", "C_e": 1, "C_t": 1.2, "pitch": 6, "W": "30 ft"}}


def building(pack, top, system=WOOD, elect=(), S_DS=1.0, **inputs):
    """Category D, or C with an S_DS of 0.4."""
    site = {"risk_category": "II", "S_DS": S_DS, "S_D1": 0.45 * S_DS, "S_1": 0.3, "T_L": "8 s", "site_class": "C"}
    if "snow" in inputs and pack == "asce7-22":
        inputs["snow"] = inputs["snow"] | {"W_2": 0.4}
    return {
        "code": pack,
        "units": "US",
        "inputs": site | {"system": system, "irregularities": "listed"} | inputs,
        "elect": list(elect),
        "levels": [{"name": "Roof", "h": f"{top} ft", "w": "400 kip"}],
        "directions": {"X": {"inputs": {"L": "60 ft"}}, "Y": {"inputs": {"L": "150 ft"}}},
    }


def run(project):
    """The last direction's values, the ids of its failed checks, and whether the roof's slope draws a warning."""
    data = clausewise.calculate(project).to_dict()
    case = list(data["cases"].values())[-1]
    values = {name: value["value"] for name, value in case["values"].items()}
    failed = {check["id"] for check in case["checks"] if check["status"] == "fail"}
    return values, failed, "mean height" in str(data["warnings"])


@pytest.mark.parametrize("pack", PACKS)
def test_the_mean_roof_height_breaks_the_limit_and_the_period_keeps_the_top_level(pack):
    values, failed, warned = run(building(pack, 62, **GABLE))
    assert (values["h_top"], values["T_a"]) == pytest.approx((69.5, 0.02 * 62**0.75))
    assert (failed, warned) == ({"12.2.1-height"}, False)
    assert run(building(pack, 57.4, **GABLE))[1:] == (set(), False)


def test_half_the_rise_counts_under_ten_degrees():
    # 63 + 15 × tan 9° = 65.38 ft, where wind takes the eave.
    values, failed, _ = run(building("asce7-22", 63, wind=WIND | {"roof": "hip", "slope": "9 deg"}))
    assert (values["wind.h"], values["h_top"], failed) == (63, pytest.approx(65.376, 1e-4), {"12.2.1-height"})


def test_a_top_level_at_the_mean_height_is_not_raised_again():
    assert run(building("asce7-22", 64, wind=GABLE["wind"] | {"eave": "56.5 ft"}))[1:] == (set(), False)


@pytest.mark.parametrize("h_n", ["62 ft", "64 ft"])
def test_a_given_height_does_not_clear_the_limit_against_the_wind_inputs(h_n):
    assert run(building("asce7-22", 62, h_n=h_n, **GABLE))[1]


WALLS = {"A_B": "9000 ft^2"}
LIGHT = {"roof_dead_load": "15 psf", "wall_dead_load": "30 psf"}
LIMITS = [  # packs, the limit in feet, its check, and the building
    (PACKS, 65, "12.2.1-height", {}),
    (PACKS, 35, "12.2.5.6-dead-loads", {"system": "steel-ordinary-moment-frame", "elect": ["12.2.5.6"], **LIGHT}),
    (PACKS, 30, "-weak-story", {"S_DS": 0.4, "extreme_weak_story": True, "weak_story": True}),
    (PACKS[:3], 160, "12.6-over-160-ft", {"system": "SMF", "risk_category": "III", "reentrant_corner": True}),
]


@pytest.mark.parametrize(
    ("pack", "limit", "check", "more"), [(pack, *rest) for packs, *rest in LIMITS for pack in packs]
)
def test_a_limit_fails_by_the_wind_inputs_and_warns_by_a_snow_slope(pack, limit, check, more):
    # With a run of 30 ft at 6 in 12, the snow inputs too put the middle 7.5 ft up.
    for below, over in ((7.4, True), (7.6, False)):
        assert any(id.endswith(check) for id in run(building(pack, limit - below, **more, **GABLE))[1]) == over
        assert run(building(pack, limit - below, **more, **SNOW))[1:] == (set(), over)


def test_a_given_height_settles_the_warning():
    assert run(building("asce7-22", 62, h_n="64 ft", **SNOW))[1:] == (set(), False)


@pytest.mark.parametrize(("pack", "election"), [("asce7-16", "12.8-9"), ("asce7-22", "12.8-10")])
def test_the_shear_wall_period_stops_at_120_ft(pack, election):
    def project(roof):
        walls = {"walls": [{"A_i": "30 ft^2", "D_i": "30 ft"}]}
        return building(pack, 115, CONCRETE, [election], **WALLS, **roof) | walls

    assert [id for id in run(project(GABLE))[1] if id.endswith("-height")]
    assert run(project(SNOW))[1:] == (set(), True)


def stacked(pack, top, upper, lower, elect, roof):
    project = building(pack, top, upper, elect, lower={"top": "L1", "system": lower}, **roof)
    project["levels"][0]["k_story"] = "900 kip/in"
    project["levels"].insert(0, {"name": "L1", "h": "15 ft", "w": "600 kip", "k_story": "90000 kip/in"})
    return project


def test_the_lower_system_s_limit_of_160_ft_counts_the_roof():
    assert "12.2.3-lower-height-limit" in run(stacked("asce7-22", 155, "SMF", BRACES, [], GABLE))[1]
    assert run(stacked("asce7-22", 155, "SMF", BRACES, [], SNOW))[1:] == (set(), True)


@pytest.mark.parametrize(("top", "over"), [(62, False), (72.4, False), (72.6, True)])
def test_two_stages_in_7_22_measure_the_roof_from_the_podium(top, over):
    # 72.5 + 7.5 − 15 = 65 ft
    parts = "asce7-22", top, WOOD, CONCRETE, ["12.2.3.2"]
    assert ("alone.12.2.1-height" in run(stacked(*parts, GABLE))[1]) == over
    assert run(stacked(*parts, SNOW))[1:] == (set(), over)


def test_an_election_that_rests_on_a_short_period_warns():
    # T is 0.02 × 70^0.75 = 0.484 s at the top level, and 0.522 s at 77.5 ft. At 57.5 ft it is 0.418 s.
    for top, warned in ((70, True), (50, False)):
        assert run(building("asce7-10", top, "SCBF", ["12.8.1.3"], S_S=1.5, **GABLE))[2] == warned


def test_the_damped_procedure_s_limit_of_100_ft_warns():
    project = yaml.safe_load((EXAMPLES / "damped-elf.yaml").read_text(encoding="utf-8"))
    project["inputs"] |= SNOW
    assert not run(project)[2]
    project["levels"][-1]["h"] = "95 ft"
    assert run(project)[2]
