"""For the office, C_s = 0.6 / (0.9 × 8) = 0.0833 by Eq. 12.8-3, and V = 3800 C_s = 316.7 kip."""

import codecs
import json
import re
import shutil
from concurrent.futures import ThreadPoolExecutor

import pytest

from clausewise.common.errors import NOWHERE, ProjectError
from clausewise.language.packs import find_pack, load_rulebook
from clausewise.language.packs.source import bundled_packs
from clausewise.project.values import read_entry
from clausewise.workbench.form import describe
from roof import roof
from support import EXAMPLES, office, write

MARKUP = '<img src=x onerror="alert(1)">'


def shown(html, symbol):
    return re.findall(rf'data-symbol="{symbol}" data-direction[^>]*>([^<]*)', html)


def test_the_results_name_the_value_and_the_clause_that_governs(client):
    answer = client.ask("calculate", document=office())
    assert shown(answer["html"], "V")[0] == "316.7 kip"
    assert "Eq. 12.8-3" in answer["html"]
    assert answer["problems"] == []


def test_the_form_is_sent_only_to_a_page_that_lacks_it(client):
    form = client.ask("calculate", document=office())["form"]
    assert "form" not in client.ask("calculate", document=office(), form=form["id"])
    assert "form" in client.ask("calculate", document={**office(), "procedure": "damped-elf"}, form=form["id"])


def test_a_new_project_is_asked_for_what_its_results_lack_and_no_more(client):
    document = client.ask("parse", **client.ask("new", document={"code": "asce7-10"}))["document"]
    answer = client.ask("calculate", document=document)
    needs = answer["needs"]["main"]
    assert {*needs["required"]} == {"risk_category", "site_class", "S_S", "S_1", "T_L", "system", "levels", "h", "w"}
    assert "T_computed" in needs["optional"]
    assert all(problem["missing"] and "needs it" in problem["why"] for problem in answer["problems"][:5])
    assert "html" not in answer


def test_an_override_spares_the_inputs_that_it_replaces(client):
    answer = client.ask("calculate", document=office(S_DS=1, S_D1=0.6, S_S=None, site_class=None, system=None))
    assert answer["needs"]["main"]["required"] == ["system"]


def test_what_an_optional_check_needs_is_kept_apart(client):
    needs = client.ask("calculate", document=office())["needs"]["main"]
    assert needs["required"] == []
    assert {"irregularities", "delta_e"} <= needs["waiting"].keys()


def test_each_problem_names_its_field(client):
    document = office(S_1="abc") | {"directions": {"X": {}, "Y": {"inputs": {"T_computed": "3 ft"}}}, "units": "mks"}
    document["levels"][2]["w"] = "-5 kip"
    problems = client.ask("calculate", document=document)["problems"]
    assert sorted(json.dumps(problem["path"]) for problem in problems) == [
        '["directions", "Y", "inputs", "T_computed"]',
        '["inputs", "S_1"]',
        '["levels", 2, "w"]',
        '["units"]',
    ]
    assert not any('["' in problem["message"] for problem in problems)


def test_a_clause_that_stops_the_run_is_shown_at_the_input_that_led_there(client):
    (problem,) = client.ask("calculate", document=office(site_class="F"))["problems"]
    assert problem["path"] == ["inputs", "site_class"]
    assert "11.4.7" in problem["message"]


@pytest.mark.parametrize("code", bundled_packs())
def test_every_unit_that_the_form_shows_can_be_typed(code):
    source = find_pack(code)
    for procedure in load_rulebook(source).manifest.procedures or [""]:
        rulebook = load_rulebook(source, procedure)
        for entry in describe(rulebook)["symbols"]:
            for system, label in entry["units"].items() if entry["kind"] == "number" else ():
                symbol = rulebook.symbols[entry["name"]]
                try:
                    value = read_entry(symbol, f"1 {label}", NOWHERE, {}).value
                except ProjectError as error:
                    assert re.search("must be (at|more|less)", str(error))
                else:
                    assert value == pytest.approx(symbol.units[system].factor)


@pytest.mark.parametrize("name", sorted(path.name for path in EXAMPLES.glob("*.yaml")))
def test_every_example_has_every_view_and_an_answer_for_each_result(client, folder, name):
    shutil.copytree(EXAMPLES, folder, dirs_exist_ok=True)
    answer = client.ask("calculate", document=client.opened(name)["document"])
    views = {
        view: client.ask("view", token=answer["token"], name=view)["html"]
        for view in ("checks", "figures", "calculation")
    }
    assert "<svg" in views["figures"] or name in ("rooftop-unit.yaml", "wind.yaml")  # these have no figure
    assert "<math" in views["calculation"]
    rules = set()
    for symbol in set(re.findall(r'class="value" data-symbol="([\w.]+)"', answer["html"])):
        html = client.ask("why", token=answer["token"], name=symbol)["html"]
        assert re.search("Governed by|An input|default|Given by", html)
        rules |= set(re.findall(r'data-rule="([^"]+)"', html))
    assert rules
    for rule in rules:
        assert (
            "Basis"
            in client.ask("rule", token=answer["token"], name=rule, direction=next(iter(answer["needs"])))["html"]
        )


def test_the_examples_on_offer_need_no_other_file(client):
    names = [example["name"] for example in client.ask("catalogue")["examples"]]
    assert "office.yaml" in names
    for name in names:
        document = client.ask("parse", **client.ask("example", name=name))["document"]
        assert client.ask("calculate", document=document)["problems"] == []


def test_why_is_answered_for_the_direction_and_the_level_that_were_clicked(client):
    token = client.ask("calculate", document=client.opened("office.yaml")["document"])["token"]
    across = client.ask("why", token=token, name="C_s", direction="Y")["html"]
    assert "= 0.167" in across  # 1.0 / 6
    assert re.search("Governed by.*Eq. 12.8-2", across)
    assert "level L3" in client.ask("why", token=token, name="F", direction="X", at={"level": 1})["html"]


def test_old_results_are_let_go_and_said_to_be(client):
    first = client.ask("calculate", document=office())["token"]
    for _ in range(10):
        client.ask("calculate", document=office())
    assert client.act("view", token=first, name="checks").status_code == 410


def test_requests_made_at_once_each_get_their_own_answer(client):
    def shear(weight):
        answer = client.ask("calculate", document=office(W=f"{weight} kip"))
        return shown(answer["html"], "V")[0]

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(shear, range(1200, 8400, 1200))) == [f"{v}.0 kip" for v in range(100, 700, 100)]


def test_no_text_of_a_project_or_a_pack_becomes_markup(client, folder):
    quoted, ends = json.dumps(MARKUP), "from: 1 psf, to: 50 psf"
    roof(
        folder,
        ("name: span, unit", f"name: {quoted}, unit"),
        ("title: Heated roof", f"title: {quoted}"),
        ("Most of the", MARKUP),
        ("show: [p_f]", f"show: [p_f]\nfigures: {{f: {{title: {quoted}, plot: [p_f], vary: p_g, {ends}}}}}"),
    )
    inputs = {"p_g": {"value": "30 psf", "source": MARKUP}, "span": "30 ft", "exposure": "open"}
    document = {"code": "roof", "inputs": inputs, "project": {"name": MARKUP}, "directions": {MARKUP: {}, "B": {}}}
    answer = client.ask("calculate", document=document)
    asked = {"token": answer["token"], "direction": MARKUP}
    pages = [
        answer["html"] + answer["headline"],
        *(client.ask("view", name=name, **asked)["html"] for name in ("checks", "figures", "calculation")),
        *(client.ask("why", name=name, **asked)["html"] for name in ("p_g", "C_e")),
        client.ask("rule", name="7-1", **asked)["html"],
        client.ask("book", name="roof")["html"],
        *(
            str([text for key, text in entry.items() if key.endswith("_html")])
            for entry in [*answer["form"]["symbols"], *answer["form"]["elections"]]
        ),
    ]
    assert not any("<img" in page for page in pages)
    assert all("&lt;img" in page for page in pages[:8])


def test_saving_changes_one_line_and_keeps_a_table_s_file(client, folder):
    for name in ("story-table.yaml", "story-table.csv"):
        shutil.copy(EXAMPLES / name, folder)
    file = client.opened("story-table.yaml")
    file["document"]["inputs"]["S_1"] = "0.5"
    client.ask("save", **file)
    assert (folder / "story-table.yaml").read_text() == file["text"].replace("S_1: 0.6", "S_1: 0.5")


@pytest.mark.parametrize(("mark", "codec"), [(codecs.BOM_UTF8, "utf-8"), (b"", "cp1252")])
def test_saving_keeps_a_windows_file_s_encoding_and_line_ends(client, folder, mark, codec):
    content = mark + "# café\r\ncode: asce7-10\r\nunits: US\r\n".encode(codec)
    (folder / "a.yaml").write_bytes(content)
    client.ask("save", **client.opened("a.yaml") | {"document": {"code": "asce7-10", "units": "SI"}})
    assert (folder / "a.yaml").read_bytes() == content.replace(b"US", b"SI")


def test_saving_never_overwrites_a_change_on_disk_or_another_file(client, folder):
    file = client.opened("office.yaml")
    theirs = write(folder / "office.yaml", file["text"] + "# a colleague's note\n").read_bytes()
    assert "changed on disk" in client.refusal("save", **file)
    assert "already a file" in client.refusal("save", **file | {"revision": ""})
    assert (folder / "office.yaml").read_bytes() == theirs
    assert [path.name for path in folder.iterdir()] == ["office.yaml"]


def test_a_downloaded_package_is_the_one_that_the_command_writes(client, folder, cli, tmp_path):
    cli("calc", folder / "office.yaml", "-o", tmp_path / "a.html")
    assert (
        client.act("package", kind="html", **client.opened("office.yaml")).content == (tmp_path / "a.html").read_bytes()
    )


def test_a_package_verifies_until_a_number_in_it_is_changed(client):
    package = client.act("package", kind="html", document=office()).content

    def verdict(content):
        return client.post("/upload/verify", params={"name": "a.html"}, content=content)

    assert verdict(package).json()["verdict"] == "verified"
    assert verdict(package.replace(b"316.7", b"216.7")).json()["verdict"] == "failed"
    assert verdict(b"no package").status_code == 422


def test_two_packages_are_compared(client):
    first, second = (client.act("package", kind="html", document=office(S_1=s)).content for s in (0.6, 0.75))
    query = {"first": "a.html", "second": "b.html", "split": len(first)}
    html = client.post("/upload/compare", params=query, content=first + second).json()["html"]
    assert "316.7" in html
    assert "395.8" in html  # 3800 × 0.75 / (0.9 × 8)


def test_a_resubmittal_that_embeds_the_same_and_shows_otherwise_is_not_passed_as_the_same(client):
    first = client.act("package", kind="html", document=office()).content
    query = {"first": "a.html", "second": "b.html", "split": len(first)}
    both = first + first.replace(b"316.7", b"416.7")
    html = client.post("/upload/compare", params=query, content=both).json()["html"]
    assert re.findall("VERIFIED|FAILED", html) == ["VERIFIED", "FAILED"]


def test_a_table_that_replaces_another_says_which_columns_are_lost(client):
    document = office()
    document["levels"][0]["P (kip)"] = 4500
    answer = client.drop("t.csv", b"Story,Weight (k),Story height (ft)\nL2,100,15\nL3,100,13\n", document).json()
    assert (answer["doubtful"], answer["notes"][-1]) == (True, "Check this: The table had P, which the new one lacks.")
    assert list(answer["changes"][0]["value"][0]) == ["name", "h", "w"]


def test_a_table_that_cannot_be_read_says_where_and_can_be_given_its_units(client):
    table = b"name,h,w\nA,3,100\nB,6,100\n"
    assert "unit" in client.drop("t.csv", table, office()).json()["error"]
    (change,) = client.drop("t.csv", table, office(), {"units": {"h": "m", "w": "kN"}}).json()["changes"]
    assert change["path"] == ["levels"]
    assert change["value"][1] == {"name": "B", "h": "6 m", "w": "100 kN"}


def test_a_dropped_response_replaces_no_file_and_a_bad_one_is_not_kept(client, folder):
    parameters = {"riskCategory": "II", "siteClass": "D"}
    request = {"referenceDocument": "ASCE7-10", "status": "success", "parameters": parameters}
    reply = json.dumps({"request": request, "response": {"data": {"ss": 1, "s1": 0.4, "tl": 8}}}).encode()
    write(folder / "site.json", "another site")
    for _ in range(2):
        assert {"path": ["usgs"], "value": "site-2.json"} in client.drop("site.json", reply, office()).json()["changes"]
    assert client.drop("bad.json", b"{}", office()).status_code == 422
    assert client.drop("../up.json", reply, office()).status_code == 422
    assert sorted(path.name for path in folder.parent.rglob("*.json")) == ["site-2.json", "site.json"]
    assert (folder / "site.json").read_text() == "another site"


@pytest.mark.parametrize(
    "change",
    [
        {"inputs": ["a"]},
        {"levels": {"rows": 3}},
        {"levels": [None, []]},
        {"directions": "X"},
        {"code": ["a"]},
        {"procedure": "x"},
        {"elect": {"a": "b"}},
    ],
)
def test_a_misshapen_project_gets_problems_and_no_results(client, change):
    answer = client.ask("calculate", document=office() | change)
    assert answer["problems"]
    assert "token" not in answer


@pytest.mark.parametrize("body", [b"", b"[1]", b'{"document": 3}', b'{"document": ' + b'{"a":' * 5000, b"\xff"])
def test_a_request_that_cannot_be_read_is_refused(client, body):
    assert client.post("/api/calculate", content=body).status_code == 400


def test_the_examples_are_different_buildings_and_the_house_leads(client):
    examples = client.ask("catalogue")["examples"]
    assert examples[0]["name"] == "house.yaml"
    assert len({example["title"] for example in examples}) == len(examples)


def test_the_package_is_sent_one_part_at_a_time_with_its_numbers_live(client):
    token = client.ask("calculate", document=office())["token"]
    first = client.ask("view", token=token, name="calculation", anchor="")["html"]
    assert first.count('class="part"') == 1
    assert re.search(r'data-symbol="V"[^>]*>(<strong>)?316.7', first)
    line = re.findall(r'href="#(line-\d+)"', first)[-1]
    assert f'id="{line}"' not in first
    assert f'id="{line}"' in client.ask("view", token=token, name="calculation", anchor=line)["html"]


def test_the_parts_sent_one_at_a_time_are_those_of_the_whole_package(client):
    def body(anchor):
        html = client.ask("view", token=token, name="calculation", anchor=anchor)["html"]
        return " ".join(re.sub(r"<[^>]+>", " ", re.sub(r"<nav.*?</nav>", "", html, flags=re.S)).split())

    token = client.ask("calculate", document=office())["token"]
    first = client.ask("view", token=token, name="calculation", anchor="")["html"]
    anchors = re.findall(r'href="#([^"]+)"', first.partition("</nav>")[0])
    assert len(anchors) > 5 and " ".join(map(body, anchors)) == body(None)


def test_the_open_view_comes_with_the_results(client):
    answer = client.ask("calculate", document=office(), name="calculation", anchor="")
    assert answer["html"] == client.ask("view", token=answer["token"], name="calculation", anchor="")["html"]
    answer = client.ask("calculate", document=office())
    assert answer["html"] == client.ask("view", token=answer["token"], name="results")["html"]


def test_a_warning_names_the_typed_value_that_it_doubts(client):
    assert list(client.ask("calculate", document=office())["needs"]["main"]["doubts"]) == []
    assert "S_S" in client.ask("calculate", document=office(S_S="205"))["needs"]["main"]["doubts"]


def test_a_change_of_edition_names_the_mapped_values_that_it_carries_over(client):
    answer = client.ask("recode", document=office(), name="asce7-16")
    assert {"S_S", "S_1"} <= set(answer["carried"])
    assert client.ask("recode", document=answer["document"], name="asce7-16-s3")["carried"] == []


def test_a_change_of_edition_names_a_wind_speed_and_a_snow_load_however_they_are_written(client):
    inputs = {"wind": {"V": "115 mph"}, "snow.p_g": "30 psf"}
    answer = client.ask("recode", document={"code": "asce7-16", "inputs": inputs}, name="asce7-22")
    assert set(answer["carried"]) == {"wind.V", "snow.p_g"}


def test_site_data_that_cannot_be_asked_for_is_refused_and_writes_nothing(client, folder):
    site = {"latitude": "34 N", "longitude": "-118", "risk": "II", "soil": "D"}
    assert "decimal degrees" in client.refusal("site", site=site, document=office())
    assert "-90 to 90" in client.refusal("site", site=site | {"latitude": "nan"}, document=office())
    assert not (folder / "site.json").exists()


def test_a_review_is_refused_if_the_rules_changed_since_they_were_shown(client, folder):
    roof(folder)
    sha256 = client.ask("extract", name="roof", clause="7.1")["sha256"]
    ticked = {"rules": ["7-1"], "by": "Plan review", "printing": "First", "sha256": sha256}
    assert "Tick" in client.refusal("review", name="roof", ticked=ticked | {"rules": []})
    write(folder / "roof" / "pack.yaml", (folder / "roof" / "pack.yaml").read_text() + "\n# edited\n")
    assert "have changed" in client.refusal("review", name="roof", ticked=ticked)
    assert not (folder / "reviews.yaml").exists()
