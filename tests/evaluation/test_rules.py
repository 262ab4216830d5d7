"""What each kind of rule means, on a small made-up code that has nothing to do with earthquakes."""

import math

import pytest

import clausewise
from support import write_pack

RULES = """
title: Floor loads
show: [sag]
elections:
  E1: {title: Reduced load, clause: '4'}
symbols:
  use: {name: use, input: true, choices: [home, shop, vault]}
  area: {name: area, unit: m^2, input: true, range: positive}
  span: {name: span, unit: m, input: true, range: positive}
  rated: {name: rated load, unit: kPa, input: true}
  tested: {name: tested, type: yes/no, input: true}
  factor: {name: factor, input: true}
  load: {name: load, unit: kPa}
  total: {name: total, unit: kN}
  sag: {name: sag, unit: mm}
rules:
  - {clause: '1', equation: '1a', defines: load, when: 'use == "home"', formula: 2 kPa, basis: text}
  - {clause: '1', equation: '1b', defines: load, when: 'use == "shop"', formula: rated, basis: text}
  - {clause: '1.9', stops: load, when: 'use == "vault"', summary: Ask the authority., basis: text}
  - {clause: '2', equation: '2a', caps: load, formula: 100 kN / area, basis: text}
  - {clause: '2', equation: '2b', floors: load, formula: 1 kPa, basis: text}
  - {clause: '3', equation: '3', defines: load, excepts: 1a,
     when: 'use == "home" and area < 5 m * 1 m', formula: 3 kPa, basis: text}
  - {clause: '4', equation: '4', defines: load, election: E1, excepts: [1a, '3'],
     when: 'use == "home"', formula: 1.5 kPa, basis: text}
  - {id: small, clause: '4.1', requires: area <= 30 m * 1 m, condition_of: E1, basis: text}
  - {id: proved, clause: '4.2', declares: tested, condition_of: E1, summary: It was tested., basis: text}
  - {clause: '5', defines: factor, formula: '1.2', basis: text}
  - {clause: '5', equation: '5', defines: total, formula: factor * load * area, basis: text}
  - {clause: '6', equation: '6', defines: sag, formula: span / 400, basis: text}
  - {id: long, clause: '7', title: Span, requires: span <= 8 m, basis: text}
  - {id: huge, warns: area > 5000 m * 1 m, summary: That is a very large floor., basis: derived}
"""


@pytest.fixture
def run(tmp_path):
    def calculate(elect=(), want=None, **inputs):
        project = {"code": write_pack(tmp_path, RULES), "units": "SI", "inputs": inputs, "elect": list(elect)}
        data = clausewise.calculate(project, want).to_dict()
        case = data["cases"]["main"]
        return case["values"], {check["id"]: check for check in case["checks"]}, data["warnings"]

    return calculate


@pytest.mark.parametrize(
    ("area", "value", "equation"),
    [(20, 2, "1a"), (50, 2, "1a"), (80, 1.25, "2a"), (100, 1, "2a"), (400, 1, "2b"), (4, 3, "3")],
)
def test_caps_act_before_floors_and_a_limit_governs_only_where_it_changes_the_value(run, area, value, equation):
    load = run(use="home", area=f"{area} m^2")[0]["load"]
    assert (load["value"], load["governs"]["equation"]) == (pytest.approx(value), equation)


def test_every_candidate_is_recorded_with_its_reason(run):
    load = run(use="home", area="4 m^2")[0]["load"]
    found = {candidate["rule"]: (candidate["status"], candidate["reason"]) for candidate in load["candidates"]}
    assert found["1a"] == ("not-applicable", "§3, Eq. 3 takes its place")
    assert found["1b"] == ("not-applicable", "use is home, not shop")
    assert found["4"] == ("not-applicable", "E1 is not elected")
    assert [found[id][0] for id in ("3", "2a", "2b")] == ["governs", "lost", "lost"]
    assert set(load["inputs"]) == {"use", "area"}


def test_only_the_branch_that_applies_asks_for_its_inputs(run):
    assert "rated" not in run(use="home", area="20 m^2")[0]
    with pytest.raises(clausewise.ProjectError, match=r"rated is missing.*Eq\. 1b needs it"):
        run(use="shop", area="20 m^2")


def test_everything_missing_is_reported_at_once_and_what_is_uncertain_is_marked(run):
    with pytest.raises(clausewise.ProjectError) as error:
        run()
    messages = {problem.subject: problem.message for problem in error.value.problems}
    assert set(messages) == {"use", "area", "rated"}
    assert "may also need" in messages["rated"] and "may also need" not in messages["area"]


def test_a_rule_that_stops_says_what_to_do_unless_the_value_is_given(run):
    with pytest.raises(clausewise.ProjectError, match=r"§1\.9: Ask the authority"):
        run(use="vault", area="20 m^2")
    assert run(use="vault", area="20 m^2", load="4 kPa")[0]["total"]["value"] == pytest.approx(96)


@pytest.mark.parametrize(("span", "status"), [("8 m", "pass"), ("8000.001 mm", "fail"), (None, "not-checked")])
def test_a_check_never_passes_by_default(run, span, status):
    check = run(use="home", area="20 m^2", **({"span": span} if span else {}))[1]["long"]
    assert (check["status"], check["needs"]) == (status, [] if span else ["span"])


def test_a_run_for_wanted_results_lists_the_checks_that_it_left_out(run):
    values, checks, _ = run(want=["load"], use="home", area="20 m^2", span="9 m")
    assert "total" not in values
    assert checks["long"]["status"] == "not-checked"


def test_an_election_is_off_until_elected_and_is_not_applied_if_a_condition_fails(run):
    assert run(use="home", area="20 m^2")[0]["load"]["value"] == 2
    values, checks, _ = run(["E1"], use="home", area="20 m^2")
    assert (values["load"]["value"], checks["small"]["status"], checks["proved"]["status"]) == (
        1.5,
        "pass",
        "not-checked",
    )
    values, checks, _ = run(["E1"], use="home", area="40 m^2", tested=True)
    assert (values["load"]["value"], checks["small"]["status"], checks["proved"]["status"]) == (2, "fail", "pass")


def test_a_default_is_marked_and_may_be_overridden_without_a_warning(run):
    assert run(use="home", area="20 m^2")[0]["factor"]["origin"] == "default"
    values, _, warnings = run(use="home", area="20 m^2", factor=1.6)
    assert (values["total"]["value"], warnings) == (pytest.approx(64), [])


def test_a_given_value_is_used_compared_with_the_rules_and_held_to_mandatory_limits(run):
    values, checks, warnings = run(use="home", area="20 m^2", load="0.5 kPa")
    assert (values["load"]["origin"], values["load"]["computed"]["value"]) == ("given", 2)
    assert values["total"]["value"] == pytest.approx(12)
    assert checks["2b"]["status"] == "fail"
    assert "given as 0.5 kPa, but the rules give 2.00 kPa" in warnings[0]
    assert "2a" not in run(use="home", area="20 m^2", load="9 kPa")[1]  # "need not exceed" forbids nothing


def test_a_likely_slip_warns(run):
    assert "very large floor" in run(use="home", area="6000 m^2")[2][0]


def test_units_mix_freely_on_input(run):
    values = run(use="shop", area="100 ft^2", rated="50 psf")[0]
    assert (values["total"]["value"], values["total"]["unit"]) == (pytest.approx(1.2 * 5 * 4.4482216152605), "kN")


def solved(tmp_path, formula, span="{from: 0.1, to: 10}"):
    rules = f"""
    symbols: {{x: {{name: x}}, y: {{name: y}}}}
    rules:
      - {{clause: '1', defines: x, formula: y, solve: {span}, basis: derived}}
      - {{clause: '2', defines: y, formula: '{formula}', basis: derived}}
    """
    return clausewise.calculate({"code": write_pack(tmp_path, rules)}).to_dict()["cases"]["main"]["values"]


def test_a_declared_cycle_is_solved_and_shows_its_converged_pass(tmp_path):
    values = solved(tmp_path, "1 + 1 / x")
    assert values["x"]["value"] == pytest.approx((1 + math.sqrt(5)) / 2, rel=1e-12) == values["y"]["value"]
    assert abs(values["x"]["solved"]["residual"]) < 1e-11


def test_a_solve_takes_the_lowest_root_even_where_repetition_would_run_away(tmp_path):
    assert solved(tmp_path, "x - (x - 2) * (x - 5)")["x"]["value"] == pytest.approx(2)


@pytest.mark.parametrize(
    ("formula", "root"),
    [
        ("3 * sqrt(x)", 9),
        ("min(3 * sqrt(x), 8.5 + x / 20)", 8.5 / 0.95),  # a corner, 0.4% before the root
        ("max(3 * sqrt(x), 2 * x - 11)", 9),  # a second root at 11
        ("min(3 * sqrt(x), 6) if x < 6.5 else 3 * sqrt(x)", 6),  # a jump, and a second root at 9
        ("x * (1 + (7 - x) / 700) + 5 * max(1 - x, 0)", 7),  # it creeps from 1 on
        ("130 * (x / 130)^0.5", 130),  # too near the end of the range to look past
    ],
)
def test_a_root_far_up_a_wide_range_is_the_lowest_for_one_building_and_in_a_sweep(tmp_path, formula, root):
    rules = f"""
    symbols: {{a: {{name: a, input: true}}, x: {{name: x}}}}
    rules:
      - {{clause: '1', defines: x, formula: 'a * ({formula})', solve: {{from: 0.001, to: 140}}, basis: derived}}
    """
    project = {"code": write_pack(tmp_path, rules), "inputs": {"a": 1}}
    assert clausewise.calculate(project)["x"].value == pytest.approx(root, rel=1e-10)
    assert list(clausewise.sweep(project, {"a": [1.0, 1.0]}, ["x"])["x"]) == pytest.approx([root] * 2, rel=1e-10)


def test_one_building_and_a_sweep_take_the_same_of_two_roots_beside_a_small_jump(tmp_path):
    rules = """
    symbols: {a: {name: a, input: true}, x: {name: x}}
    rules:
      - clause: '1'
        defines: x
        formula: sqrt(a * x) * (1.006 if x > 1.005 * a else 1)
        solve: {from: 0.001, to: 999}
        basis: derived
    """
    code, roots = write_pack(tmp_path, rules), [9 + step / 20 for step in range(20)]
    swept = clausewise.sweep({"code": code, "inputs": {"a": 9}}, {"a": roots}, ["x"])["x"]
    alone = [clausewise.calculate({"code": code, "inputs": {"a": a}})["x"].value for a in roots]
    assert alone == pytest.approx(list(swept), rel=1e-10)
    assert {round(x / a, 6) for x, a in zip(alone, roots, strict=True)} <= {1, round(1.006**2, 6)}


@pytest.mark.parametrize("power", [0.1, 2])
def test_a_loop_within_a_loop_follows_its_root_however_far_each_pass_moves_it(tmp_path, power):
    """x = v^(2 power), so v = 600 / x has the root 600^(1 / (1 + 2 power))."""
    rules = f"""
    symbols: {{v: {{name: v}}, x: {{name: x}}}}
    rules:
      - {{clause: '1', defines: v, formula: 600 / x, solve: {{from: 1, to: 1000}}, basis: derived}}
      - {{clause: '2', defines: x, formula: v^{power} * sqrt(x), solve: {{from: 0.001, to: 100000}}, basis: derived}}
    """
    result = clausewise.calculate({"code": write_pack(tmp_path, rules)}, want=["v"])
    assert result["v"].value == pytest.approx(600 ** (1 / (1 + 2 * power)), rel=1e-11)


@pytest.mark.parametrize("rows", [2, 24, 25])
@pytest.mark.parametrize("name", ["x", "v"])
def test_a_sweep_through_a_loop_whose_first_trial_reads_no_varied_input(tmp_path, name, rows):
    """x = a where a is from 2 to 6, and otherwise 500. The solver's run of long steps has 24 trials."""
    rules = """
    symbols: {a: {name: a, input: true}, v: {name: v}, x: {name: x}, y: {name: y}}
    rules:
      - {clause: '1', defines: v, formula: x, solve: {from: 1, to: 1000}, basis: derived}
      - {clause: '2', defines: x, when: a > 0, formula: y + 0 * v, solve: {from: 1, to: 1000}, basis: derived}
      - {clause: '3', defines: y, formula: 4 if x < 2 else a if x < 6 else 500, basis: derived}
    """
    project = {"code": write_pack(tmp_path, rules), "inputs": {"a": 4}}
    found = clausewise.sweep(project, {"a": [4.0] + [100.0] * (rows - 1)}, [name])[name]
    assert list(found) == pytest.approx([4] + [500] * (rows - 1))


@pytest.mark.parametrize("formula", ["x + 1", "5 if x < 3 else 1"])
def test_a_solve_with_no_root_or_only_a_jump_is_an_error_that_names_the_clauses(tmp_path, formula):
    with pytest.raises(clausewise.ProjectError, match=r"No value of x .* §1 and §2"):
        solved(tmp_path, formula)


@pytest.mark.parametrize(("x", "words"), [(2, "Eq. A .* and .*Eq. B .* overlap"), (9, "Eq. A and .*Eq. B leave a gap")])
def test_two_definitions_or_none_is_an_error_that_names_the_clauses(tmp_path, x, words):
    rules = """
    symbols: {x: {name: x, input: true}, y: {name: y}}
    rules:
      - {clause: '1', equation: A, defines: y, when: x <= 2, formula: x, basis: text}
      - {clause: '2', equation: B, defines: y, when: 2 <= x < 5, formula: x, basis: text}
    """
    with pytest.raises(clausewise.ProjectError, match=words):
        clausewise.calculate({"code": write_pack(tmp_path, rules), "inputs": {"x": x}})


def test_a_chain_far_deeper_than_python_s_stack_runs(tmp_path):
    count = 1200
    symbols = "".join(f"  x{i}: {{name: x{', input: true' * (i == 0)}}}\n" for i in range(count + 1))
    rules = "".join(
        f"  - {{clause: '{i}', defines: x{i}, formula: x{i - 1} + 1, basis: derived}}\n" for i in range(1, count + 1)
    )
    project = {"code": write_pack(tmp_path, f"symbols:\n{symbols}rules:\n{rules}"), "inputs": {"x0": 5}}
    assert clausewise.calculate(project).to_dict()["cases"]["main"]["values"][f"x{count}"]["value"] == count + 5


def test_a_condition_may_span_the_directions_and_a_blank_cell_matters_only_where_it_is_read(tmp_path):
    rules = """
    indexes: {bay: {list: bays}}
    symbols:
      a: {name: a, per: bay, input: true}
      b: {name: b, per: bay, input: true}
      c: {name: c, per: bay}
      low: {name: low, type: yes/no}
    rules:
      - {clause: '1', defines: c, when: a > 1, formula: b, basis: text}
      - {clause: '2', defines: c, when: a <= 1, formula: a, basis: text}
      - {clause: '3', defines: low, formula: all(c < 5), basis: text}
      - {clause: '4', requires: in_every_direction(low), basis: text}
    """
    project = {"code": write_pack(tmp_path, rules), "bays": [{"name": "P", "a": 1}, {"name": "Q", "a": 2, "b": 3}]}
    project["directions"] = {"X": {}, "Y": {"bays": [{"name": "Q", "b": 7}]}}
    cases = clausewise.calculate(project).to_dict()["cases"]
    assert [case["values"]["c"]["value"] for case in cases.values()] == [[1, 3], [1, 7]]
    assert [rule["clause"] for rule in cases["X"]["values"]["c"]["governs"]] == ["2", "1"]
    assert cases["X"]["checks"][0]["status"] == "fail"
    project["directions"]["Y"] = {"bays": [{"name": "P", "a": 4}]}
    with pytest.raises(clausewise.ProjectError, match="In Y: b is missing at bay P"):
        clausewise.calculate(project)
