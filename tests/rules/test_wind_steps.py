"""Wind on buildings whose plan changes with height, against a model-written sum over each story's own walls."""

import random

import pytest

import clausewise
from calculator import audit
from rules.independent.common import along
from support import page, unfolded

EDITIONS = ["asce7-10", "asce7-16", "asce7-16-s3", "asce7-22"]
HEIGHTS = [12, 30, 42]
WIND = {"V": "115 mph", "exposure": "C", "enclosure": "enclosed", "K_zt": 1.0, "n_1": "2 Hz"}


def feet(values):
    return [f"{value} ft" for value in values]


def project(B, L, code="asce7-16", z=HEIGHTS, **wind):
    inputs = {"risk_category": "II", "wind": WIND | {"B": feet(B), "L": feet(L)} | wind}
    levels = [{"name": f"L{n}", "h": h} for n, h in enumerate(feet(z), 2)]
    return {"code": code, "procedure": "wind", "units": "US", "inputs": inputs, "levels": levels}


def values(project):
    return clausewise.calculate(project).to_dict()["cases"]["main"]["values"]


def warnings(project):
    return str(clausewise.calculate(project).warnings)


def half_stories(B, L, code, z):
    """For each level, the (force, minimum force, width) of the half stories that it takes, in kip and ft."""
    peak, alpha, z_g = (2.41, 9.8, 2460) if code == "asce7-22" else (2.01, 9.5, 900)

    def qG(height):
        return 0.00256 * peak * (max(height, 15) / z_g) ** (2 / alpha) * 0.85 * 115**2 * 0.85

    taken = [[] for _ in z]
    for story, (foot, head) in enumerate(zip([0, *z], z, strict=False)):
        area = B[story] * (head - foot) / 2
        suction = qG(z[-1]) * along(L[story] / B[story], [1, 2, 4], [0.5, 0.3, 0.2])
        for level in range(max(story - 1, 0), story + 1):
            taken[level].append(((0.8 * qG(z[level]) + suction) * area / 1000, 16 * area / 1000, B[story]))
    return taken


@pytest.mark.parametrize("code", EDITIONS)
@pytest.mark.parametrize(
    ("B", "L"),
    [
        pytest.param([60, 60, 60], [240, 60, 60], id="shorter above"),
        pytest.param([60, 60, 60], [240, 150, 90], id="shorter twice"),
        pytest.param([60, 55, 55], [240, 55, 55], id="shorter and a little narrower"),
        pytest.param([60, 90, 92], [60, 60, 60], id="wider above"),
        pytest.param([60, 60, 60], [150, 150, 150], id="no step"),
    ],
)
def test_each_half_story_takes_its_own_width_and_suction(code, B, L):
    found, taken = values(project(B, L, code)), half_stories(B, L, code, HEIGHTS)
    assert found["wind.F"]["value"] == pytest.approx([sum(F for F, _, _ in level) for level in taken])


@pytest.mark.parametrize("code", EDITIONS)
def test_a_wider_story_raises_the_minimum_load_and_the_eccentricity_below_it(code):
    found = values(project([60, 90, 90], [60, 60, 60], code))
    areas = [60 * 6 + 90 * 9, 90 * 9 + 90 * 6, 90 * 6]
    assert found["wind.F_min"]["value"] == pytest.approx([0.016 * area for area in areas])
    assert found["wind.e"]["value"] == pytest.approx([13.5] * 3)


def test_a_story_above_that_takes_less_load_does_not_lower_the_force():
    prism = half_stories([90] * 3, [60] * 3, "asce7-16", HEIGHTS)
    found = values(project([90, 40, 40], [60, 60, 60]))
    assert found["wind.F"]["value"][0] == pytest.approx(sum(F for F, _, _ in prism[0]))


@pytest.mark.parametrize("seed", range(12))
def test_no_force_or_torsion_is_below_the_sum_over_the_walls(seed):
    pick, code = random.Random(seed), EDITIONS[seed % 4]
    z = [14 * n + pick.randint(-4, 4) for n in range(1, 7)]
    B, L = ([pick.choice([60, pick.randint(40, most)]) for _ in z] for most in (90, 300))
    found = values(project(B, L, code, z))
    for n, level in enumerate(half_stories(B, L, code, z)):
        assert found["wind.F"]["value"][n] > sum(F for F, _, _ in level) - 1e-9
        assert found["wind.F_min"]["value"][n] > sum(least for _, least, _ in level) - 1e-9
        assert found["wind.M_T2"]["value"][n] > sum(0.75 * F * 0.15 * width for F, _, width in level) - 1e-9


@pytest.mark.parametrize(("code", "clause"), [("asce7-10", "27.4"), ("asce7-16", "27.3"), ("asce7-22", "27.3")])
def test_a_step_cites_the_edition_s_own_clauses(code, clause):
    found = values(project([60, 90, 90], [60, 60, 60], code))
    cited = {rule["clause"][:4] for name in ("wind.F", "wind.h_a", "wind.e") for rule in found[name]["candidates"]}
    assert cited == {clause}


def test_a_step_is_worked_in_the_package_and_a_plain_building_says_nothing_of_it():
    stepped = unfolded(page(project([60, 90, 90], [240, 60, 60]), "standard"))
    assert "Half the story above" in stepped and audit(stepped)[2] == []
    assert "Half the story above" not in unfolded(page(project([60] * 3, [240] * 3), "standard"))


def test_a_parapet_warns_of_a_lower_roof_along_the_wind_too():
    assert "parapet of a lower roof" in warnings(project([60] * 3, [240, 60, 60], parapet="3 ft"))
    assert "parapet of a lower roof" not in warnings(project([60] * 3, [240] * 3, parapet="3 ft"))


def with_lines(B, L):
    building = project(B, L) | {"procedure": "elf", "directions": {"X": {"inputs": {"L": feet(B)}}}}
    building["inputs"] |= {"S_DS": 1.0, "S_D1": 0.5, "S_1": 0.4, "T_L": 8, "system": "C1", "site_class": "C"}
    building["inputs"] |= {"flexible_diaphragms": True, "w": "300 kip"}
    building["lines"] = [{"name": name, "along": "X", "at": at} for name, at in (("A", "0 ft"), ("B", "60 ft"))]
    return building


def test_only_lines_warn_of_a_wider_story():
    assert "story above" not in warnings(project([60, 90, 90], [60] * 3))
    assert "story above is wider" in warnings(with_lines([60, 90, 90], [60] * 3))


def test_flexible_lines_warn_of_a_narrower_story_with_more_suction():
    assert "story above is narrower" in warnings(with_lines([100, 60, 60], [400, 60, 60]))
    assert "story above" not in warnings(with_lines([100, 60, 60], [60] * 3))


@pytest.mark.parametrize("code", EDITIONS[1:])
def test_later_editions_cite_nothing_by_the_2010_number_of_the_pressure_clause(code):
    found = values(project([60, 90, 90], [240, 60, 60], code, parapet="3 ft"))
    cited = {rule["clause"] for value in found.values() for rule in value.get("candidates", ())}
    assert "27.3.1" in cited and not any(clause.startswith("27.4") for clause in cited if clause)
