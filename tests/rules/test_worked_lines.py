"""The torsion ratio and the wind base shear as the standard package works them, against model-written statics."""

import html
import re

import pytest

import clausewise
from calculator import audit
from support import EXAMPLES, page, unfolded


def box(walls, mass_at, code):
    """One story, 100 ft across the force, on two walls given as (position, rigidity)."""
    inputs = {"risk_category": "II", "site_class": "C", "S_DS": 1.0, "S_D1": 0.6, "S_1": 0.5, "T_L": 8, "system": "A1"}
    return {
        "code": code,
        "units": "US",
        "inputs": inputs,
        "levels": [{"name": "Roof", "h": "12 ft", "w": "500 kip"}],
        "lines": [{"name": f"W{at}", "along": "Y", "at": f"{at} ft", "k": k} for at, k in walls],
        "directions": {"Y": {"inputs": {"L": "100 ft", "mass_at": f"{mass_at} ft"}}},
    }


def edge_drifts(walls, load_at):
    """The lever rule gives each wall's force, and the diaphragm stays straight between their drifts."""
    (a, k_a), (b, k_b) = walls
    at_a, at_b = (b - load_at) / (b - a) / k_a, (load_at - a) / (b - a) / k_b
    return [at_a + (at_b - at_a) * (x - a) / (b - a) for x in (0, 100)]


def worked(project):
    """The mathematics of the standard package as typed, once a calculator agrees with it."""
    text = unfolded(page(project, "standard"))
    assert audit(text)[2] == []
    return html.unescape("\n".join(re.findall(r'data-text="([^"]*)"', text)))


@pytest.mark.parametrize("code", ["asce7-10", "asce7-16", "asce7-22"])
@pytest.mark.parametrize(("walls", "mass_at"), [([(0, 4), (100, 6)], 50), ([(40, 1), (60, 1)], 62)])
def test_the_torsion_ratio_is_the_larger_edge_over_the_mean_and_prints_no_guard(code, walls, mass_at):
    edges = [edge_drifts(walls, mass_at + shift) for shift in (-5, 5)]
    ratio = max(max(map(abs, pair)) / abs(sum(pair) / 2) for pair in edges)
    project = box(walls, mass_at, code)
    values = clausewise.calculate(project).to_dict()["cases"]["Y"]["values"]
    assert values["torsion_ratio"]["value"] == values["plan.delta_ratio"]["value"] == pytest.approx([ratio])
    assert not re.search(r"0\.001(?!\d)", worked(project))


@pytest.mark.parametrize("code", ["asce7-10", "asce7-16", "asce7-22"])
def test_a_plan_that_turns_about_its_middle_keeps_a_finite_ratio(code):
    walls = [(10, 1), (30, 1)]
    assert sum(edge_drifts(walls, 50 / 3)) == pytest.approx(0)
    values = clausewise.calculate(box(walls, 50 / 3 + 5, code)).to_dict()["cases"]["Y"]["values"]
    # Equal and opposite edges differ by twice one of them, and their sum counts as a thousandth of one.
    assert values["torsion_ratio"]["value"] == values["plan.delta_ratio"]["value"] == pytest.approx([2001])


def test_the_wind_base_shears_are_worked_as_sums():
    # Along X the clinic is 60 ft wide and twice as long, in exposure B of ASCE 7-22.
    def q(z):
        return 0.00256 * 2.41 * (max(z, 15) / 3280) ** (2 / 7.5) * 0.85 * 115**2

    walls = sum(0.85 * (0.8 * q(z) + 0.3 * q(40)) * band for z, band in ((13, 13), (26, 13.5), (40, 7)))
    shear, least = 60 * (walls + 2.5 * q(43) * 3) / 1000, 60 * 16 * (43 - 13 / 2) / 1000
    text = worked(EXAMPLES / "wind.yaml")
    for total in (shear, least):
        assert re.search(rf"[\d.]+ \+ [\d.]+ \+ [\d.]+ = {total:.2f} kip", text)
