import json

import pytest

from support import EXAMPLES, write

OFFICE = EXAMPLES / "office.yaml"


@pytest.fixture
def ask(cli):
    return lambda *arguments: json.loads(cli("explain", OFFICE, *arguments, "--direction", "X", "--json").out)


def test_one_screen_gives_the_winner_the_losers_and_what_did_not_apply(cli):
    text = cli("explain", OFFICE, "Cs", "--direction", "X").out
    assert "Governed by ASCE 7-10 §12.8.1.1, Eq. 12.8-3" in text
    assert "does not govern, 50% higher" in text and "does not apply: T = 0.9 s is not more than T_L = 8 s" in text
    assert "Eq. 12.8-2 takes over below T = 0.600 s" in text
    assert len(text.splitlines()) <= 24


def test_margins_and_flips_are_where_the_equations_cross(ask):
    (value,) = ask("C_s")["values"]
    margins = {candidate["rule"]: candidate["margin"] for candidate in value["candidates"]}
    assert [margins[id] for id in ("12.8-2", "12.8-5", "12.8-6")] == pytest.approx(
        [0.5, 0.044 * 12 - 1, 0.0375 * 12 - 1]
    )
    flips = {(flip["symbol"], flip["side"]): (flip["equation"], flip["value"]) for flip in value["flips"]}
    assert flips["T", "below"] == ("12.8-2", pytest.approx(0.6))
    assert flips["T", "above"] == ("12.8-5", pytest.approx(0.6 / 8 / 0.044))
    assert not {"R", "I_e", "T_L"} & {symbol for symbol, _ in flips}  # 15.2, 0.12 and 0.9 s are in no table or map


def test_a_tabulated_value_is_offered_only_as_the_table_has_it(ask):
    # At 1.5 s and S_1 = 0.5, Eq. 12.8-3 gives 0.333 / R and Eq. 12.8-5 gives 0.044. They cross at R = 7.58.
    (value,) = ask("C_s", "--set", "T=1.5 s", "--set", "S_1=0.5")["values"]
    (flip,) = (flip for flip in value["flips"] if flip["symbol"] == "R")
    assert (flip["value"], flip["text"]) == (7.5, "Eq. 12.8-3 takes over at R = 7.5")


@pytest.mark.parametrize(("words", "symbol"), [("Base Shear", "V"), ("the design category", "SDC"), ("period", "T")])
def test_a_value_may_be_asked_for_in_words(ask, words, symbol):
    assert ask(words)["symbol"] == symbol


def test_words_that_fit_several_values_list_them(cli):
    ran = cli("explain", OFFICE, "drift")
    assert ran.status == 2 and "design story drift" in ran.err and "allowable story drift" in ran.err


def test_what_is_the_same_in_every_direction_is_said_once(cli):
    text = cli("explain", OFFICE, "S_DS").out
    assert text.count("Governed by") == 1 and "direction" not in text
    assert cli("explain", OFFICE, "V").out.count("Governed by") == 2


def test_sensitivities_follow_the_governing_equation(ask):
    found = {item["symbol"]: (item["up"], item["down"]) for item in ask("V")["values"][0]["sensitivity"]}
    assert found == {
        "T_computed": pytest.approx((1 / 1.01 - 1, 1 / 0.99 - 1)),
        "S_1": pytest.approx((0.01, -0.01)),
        "w": pytest.approx((0.01, -0.01)),
    }


def test_the_chain_reaches_the_inputs(cli):
    text = cli("explain", OFFICE, "V", "--direction", "X", "--chain").out
    assert "F_v = 1.5  [§11.4.3, Table 11.4-2]" in text and "S_S = 1.5 g  [input]" in text


def test_one_level_or_mode_can_be_picked(ask, cli):
    (value,) = ask("F", "--at", "roof")["values"]
    moments = [w * h**1.2 for w, h in ((1000, 15), (1000, 28), (1000, 41), (800, 54))]
    assert (value["at"], value["value"]) == ({"level": "Roof"}, pytest.approx(3800 / 12 * moments[3] / sum(moments)))
    assert (
        "Eq. 18.4-8"
        in cli("explain", EXAMPLES / "damped-response-spectrum.yaml", "C_Sm", "--at", "mode=2").out.splitlines()[1]
    )


def test_an_element_is_found_in_the_direction_that_has_it(cli):
    answer = json.loads(cli("explain", EXAMPLES / "house.yaml", "line.W", "--at", "line=3", "--json").out)
    assert [(value["direction"], value["at"]["line"]) for value in answer["values"]] == [("Y", "3")]


def test_what_a_part_of_the_pack_leaves_out_is_said(cli):
    assert "Not covered by this pack: §12.11.2.2" in cli("explain", EXAMPLES / "house.yaml", "12.11.2.2").out


@pytest.mark.parametrize("typed", ["12.8-6", "Eq. 12.8-6", "eq 12.8-6"])
def test_an_equation_number_says_what_it_did(ask, typed):
    rule = ask(typed)["rules"][0]
    assert (rule["status"], rule["lost_to"]) == ("lost", "§12.8.1.1, Eq. 12.8-3")


def test_a_clause_lists_its_rules_and_checks(ask):
    assert "pass" in {rule["status"] for rule in ask("§12.12.1")["rules"]}
    assert {rule["reason"] for rule in ask("12.8.1.2")["rules"]} == {"12.8.1.2 is not elected"}


def test_a_given_value_is_shown_beside_the_rules(cli):
    text = cli("explain", OFFICE, "R", "--direction", "X", "--set", "R=6").out
    assert "Given by the engineer" in text and "The rules give 8" in text


def test_a_package_can_be_asked_as_a_project_can(cli, tmp_path):
    cli("calc", OFFICE, "-o", tmp_path / "office.html")
    question = ("C_s", "--set", "site_class=B")
    assert cli("explain", tmp_path / "office.html", *question).out == cli("explain", OFFICE, *question).out != ""


def test_a_project_that_lacks_other_inputs_can_still_be_asked(cli, tmp_path):
    project = write(tmp_path / "site.yaml", "code: asce7-10\nunits: US\ninputs: {site_class: C, S_S: 1.5}")
    assert "S_DS = 1.00 g" in cli("explain", project, "S_DS").out


@pytest.mark.parametrize(
    ("arguments", "words"),
    [(["C_z"], "Did you mean"), (["99.9"], "No rule"), (["F", "--at", "L9"], "No level is named")],
)
def test_a_question_with_no_answer_is_refused(cli, arguments, words):
    ran = cli("explain", OFFICE, *arguments)
    assert ran.status == 2 and words in ran.err


@pytest.mark.parametrize(
    ("example", "symbol", "label"), [("office", "C_s", "Eq. 12.8-3"), ("damped-elf", "mu_M", "Table 18.6-1")]
)
def test_the_graph_is_drawn(cli, tmp_path, example, symbol, label):
    assert cli("explain", EXAMPLES / f"{example}.yaml", symbol, "-o", tmp_path / "graph.svg").status == 0
    assert label in (tmp_path / "graph.svg").read_text(encoding="utf-8")
