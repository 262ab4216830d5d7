"""A package prints the value and the clause that govern. Expected values are derived in comments, and model-checked."""

import html
import re

import pytest
import yaml

import clausewise
from support import EXAMPLES, page

PACKS = ["asce7-10", "asce7-16", "asce7-16-s3", "asce7-22"]
SITE = {"risk_category": "II", "site_class": "C", "S_DS": 1.0, "S_D1": 0.45, "S_1": 0.3, "T_L": "8 s"}


def words(project):
    """The standard package, without the full steps that its lines open to."""
    shown = re.sub(r"<(details|script|style).*?</\1>|<[^>]+>", " ", page(project, "standard"), flags=re.S)
    return " ".join(html.unescape(shown).split())


def drift_table(project):
    return words(project).partition("Story drift against its limit")[2].partition("In the table")[0]


def frame(pack, level, **inputs):
    """C_d is 5 and the limit 0.02 × 150 = 3 in. The center drifts 5 × 0.21 = 1.05 in, which is 0.35 of that."""
    inputs = SITE | {"system": "SCBF", "irregularities": "listed"} | inputs
    levels = [{"h": "12.5 ft", "w": "600 kip", "delta_e": "0.21 in"} | level]
    return {"code": pack, "units": "US", "inputs": inputs, "levels": levels}


@pytest.mark.parametrize("pack", PACKS)
def test_the_drift_ratio_is_the_edge_s_where_that_governs(pack):
    # 5 × 0.72 / 3 = 1.2
    project = frame(pack, {"drift_edge": "0.72 in"}, torsional=True, extreme_torsional=False)
    assert " 1.20 " in drift_table(project) and " 0.350 " not in drift_table(project)
    assert "This check is at the center of mass" in words(project)
    assert "which is not given, may govern" in words(frame(pack, {}, torsional=True, extreme_torsional=False))
    regular = frame(pack, {"drift_edge": "0.24 in"})
    assert " 0.350 " in drift_table(regular) and "This check is at the center of mass" not in words(regular)


def test_the_drift_ratio_includes_p_delta():
    # V = 600 / 6 = 100 kip, so θ = 10000 × 0.21 / (100 × 150) = 0.14, and 0.35 / 0.86 = 0.407.
    assert " 0.407 " in drift_table(frame("asce7-10", {"P": "10000 kip", "beta": 0.5}))


def test_a_damped_structure_prints_its_edge_ratio():
    project = yaml.safe_load((EXAMPLES / "damped-response-spectrum.yaml").read_text(encoding="utf-8"))
    assert "Edge ratio" not in words(project)
    project["inputs"] |= {"irregularities": "listed", "torsional": True, "extreme_torsional": False}
    assert "the edge governs" in words(project)
    for level in project["levels"]:
        level["torsion_factor"] = 1.3
    assert "Edge ratio" in words(project)


def values(project):
    return list(clausewise.calculate(project).to_dict()["cases"].values())[-1]["values"]


@pytest.mark.parametrize("pack", PACKS)
def test_the_torsion_ratio_from_lines_cites_the_edition_s_clause(pack):
    # The mass is 10 + 5 ft off center. K = 2 and J = 2 × 50², so the ratio is 1 + 15 × 50 × 2 / 5000 = 1.3.
    lines = [{"along": along, "at": f"{at} ft", "k": 1} for along, at in (("Y", 0), ("Y", 100), ("X", 20))]
    across = {"X": {"L": "40 ft", "mass_at": "20 ft"}, "Y": {"L": "100 ft", "mass_at": "60 ft"}}
    project = frame(pack, {}) | {"lines": lines, "directions": {name: {"inputs": own} for name, own in across.items()}}
    found = values(project)
    assert found["torsion_ratio"]["value"] == pytest.approx([1.3])
    clause, equation = ("12.3.2.1.1", "12.3-2") if pack == "asce7-22" else ("12.3.2.1", None)
    assert [(rule["clause"], rule["equation"]) for rule in found["torsion_ratio"]["governs"]] == [(clause, equation)]
    assert f"'clause': '{clause}'" in str(found["extreme_torsional"]["governs"])


@pytest.mark.parametrize("pack", PACKS)
def test_the_eccentricity_is_stated_as_a_default_only_where_it_is_0_15_B(pack):
    def project(*widths):
        wind = {"V": "110 mph", "exposure": "B", "enclosure": "enclosed", "K_zt": 1, "L": "80 ft"}
        levels = [{"h": f"{12 * n} ft", "wind.B": f"{B} ft"} for n, B in enumerate(widths, 1)]
        inputs = {"risk_category": "II", "wind": wind}
        return {"code": pack, "procedure": "wind", "units": "US", "inputs": inputs, "levels": levels}

    def assumed(project):
        return words(project).partition("Assumed")[2].partition("Wind pressures")[0]

    # 0.15 × 60 under the wider story and at it, and 0.15 × 50 on top
    assert values(project(40, 60, 50))["wind.e"]["value"] == pytest.approx([9, 9, 7.5])
    assert "eccentricity" not in assumed(project(40, 60, 50)) and "eccentricity" in assumed(project(60, 60, 50))


@pytest.mark.parametrize("pack", PACKS)
@pytest.mark.parametrize(("l_upper", "clause"), [("0 ft", "7.8"), ("100 ft", "7.7.1")])
def test_a_parapet_s_drift_cites_its_own_clause(pack, l_upper, clause):
    # The drift fills the step. At 19.2 pcf, 3 ft of snow weighs 57.6 psf, of which 0.7 × 40 = 28 psf is balanced.
    snow = {"p_g": "40 psf", "C_e": 1, "C_t": 1} | ({"W_2": 0.45} if pack == "asce7-22" else {})
    steps = [{"height": "3 ft", "l_upper": l_upper, "l_lower": "100 ft"}]
    inputs = {"risk_category": "II", "snow": snow}
    found = values({"code": pack, "procedure": "snow", "units": "US", "inputs": inputs, "roof_steps": steps})
    assert found["roof_step.p_d"]["value"] == pytest.approx([29.6])
    for name in ("p_d", "w", "h_wind", "p_wind", "w_wind"):
        assert [rule["clause"] for rule in found[f"roof_step.{name}"]["governs"]] == [clause]
