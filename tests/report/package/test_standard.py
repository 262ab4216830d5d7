"""The standard package: short, step by step, and with nothing dropped that bears on safety."""

import html
import io
import json
import random
import re
import struct
import zipfile
import zlib

import pytest
import yaml

import clausewise
from calculator import audit
from clausewise.report.package.compose import compose
from clausewise.report.package.standard.lines import is_procedure
from clausewise.report.render.boxes import Named
from clausewise.report.render.document import Grid, Math, plain_text
from support import EXAMPLES, office, package, page, sheets, write_pack

HOUSE = {
    "code": "asce7-22",
    "inputs": {"risk_category": "II", "site_class": "D", "S_MS": 1.65, "S_M1": 1.02, "S_1": 0.6, "T_L": "8 s"}
    | {"system": "bearing-light-frame-wood-shear-wall", "irregularities": "none", "flexible_diaphragms": True},
    "levels": [{"name": "Floor", "h": "10 ft", "w": "52 kip"}, {"name": "Roof", "h": "19 ft", "w": "36 kip"}],
}
MOST_SHEETS = {"office": 10, "asce7-22": 9, "damped-response-spectrum": 16, "dubai": 6, "en1998-1": 6}
MOST_SHEETS |= {"house": 10, "rooftop-unit": 2, "wind": 4}


def unfolded(project):
    """The HTML without the full steps that its lines open to."""
    return re.sub(
        r"<details>.*?</details>|<script.*?</script>|<style.*?</style>", "", page(project, "standard"), flags=re.S
    )


def words(project):
    return " ".join(html.unescape(re.sub(r"<[^>]+>", "", unfolded(project))).split())


def building(seed):
    pick = random.Random(seed)
    count, story = pick.choice([1, 2, 3, 5, 9, 14]), pick.uniform(10, 15)
    code = pick.choice(["asce7-10", "asce7-16-s3", "asce7-22"])
    short = round(pick.uniform(0.3, 2), 3)
    site = {"S_MS": short, "S_M1": round(0.6 * short, 3)} if code == "asce7-22" else {"S_S": short}
    levels = [{"h": f"{story * (n + 1):.2f} ft", "w": f"{pick.uniform(300, 900):.1f} kip"} for n in range(count)]
    for n, level in enumerate(levels if seed % 2 else ()):
        level |= {"delta_e": f"{0.21 * (n + 1):.3f} in", "P": f"{1000 * (count - n)} kip", "L": "85 ft"}
    inputs = {
        "risk_category": pick.choice(["II", "III", "IV"]),
        "site_class": "C",
        "T_L": "6 s",
        "irregularities": "none",
    }
    inputs |= site | {"S_1": round(0.37 * short, 3)}
    systems = ["steel-special-moment-frame", "steel-special-concentrically-braced-frame"][: pick.choice([1, 2])]
    directions = {name: {"inputs": {"system": system}} for name, system in zip("XY", systems, strict=False)}
    return {
        "code": code,
        "units": pick.choice(["US", "SI"]),
        "inputs": inputs,
        "levels": levels,
        "directions": directions,
    }


PROJECTS = [pytest.param(path, id=path.stem) for path in sorted(EXAMPLES.glob("*.yaml"))]
PROJECTS += [pytest.param(building(seed), id=f"random-{seed}") for seed in range(14)]


@pytest.mark.parametrize("name", [*MOST_SHEETS, ""])
def test_it_is_as_short_as_an_office_s_own(name):
    pdf = package(EXAMPLES / f"{name}.yaml" if name else HOUSE, ".pdf", "standard")
    assert len(sheets(pdf)) <= MOST_SHEETS.get(name, 4)


def test_the_house_is_shorter_without_wind_and_snow_and_its_snow_alone_takes_two_sheets():
    house = example("house")
    snow = {"risk_category": "II", "snow": house["inputs"].pop("snow")}
    del house["inputs"]["wind"]
    assert len(sheets(package(house, ".pdf", "standard"))) <= 7
    assert len(sheets(package({"code": "asce7-22", "procedure": "snow", "inputs": snow}, ".pdf", "standard"))) <= 2


def test_a_failing_row_is_marked_in_its_table():
    project = office(irregularities="none")
    for level, displacement in zip(project["levels"], (0.2, 0.4, 2.4, 2.6), strict=True):
        level["delta_e"] = f"{displacement} in"
    table = words(project).partition("Story drift against its limit")[2]
    assert re.findall(r"FAIL\s*([\d.]+)", table) == ["11.0"]  # 5.5 × (2.4 − 0.4)


def test_the_irregularities_are_numbered_as_the_edition_does():
    assert "V4a, V4b" in words(HOUSE) and "V5a" not in words(HOUSE)
    assert "V5a, V5b" in words(EXAMPLES / "office.yaml")


def example(name):
    return yaml.safe_load((EXAMPLES / f"{name}.yaml").read_text(encoding="utf-8"))


def line_texts(project):
    """Each numbered line's name and clause, and its mathematics as typed."""
    grids = (b for part in compose(clausewise.calculate(project)).parts for b in part.blocks if isinstance(b, Grid))
    rows = (row for grid in grids if grid.numbered for row in grid.rows)
    return [" ".join(" ".join(map(plain_text, row)).split()) for row in rows]


@pytest.mark.parametrize("pack", ["asce7-10", "asce7-16-s3", "asce7-22", "dubai", "en1998-1"])
def test_a_formula_that_would_read_like_a_program_has_words_to_stand_for_it(pack):
    names = {"asce7-10": ["office", "damped-elf", "damped-response-spectrum"]}.get(pack, [pack])
    for rulebook in (clausewise.calculate(EXAMPLES / f"{name}.yaml").rulebook for name in names):
        numbers = {name for name, symbol in rulebook.symbols.items() if symbol.type.kind == "number"}
        rules = [rule for rule in rulebook.rules.values() if rule.formula and rule.target in numbers]
        assert rules and [r.id for r in rules if is_procedure(r.formula.tree) and not r.spec.summary] == []


def test_a_damped_package_works_the_higher_modes_and_explains_its_symbols():
    lines = line_texts(EXAMPLES / "damped-response-spectrum.yaml")
    assert any(re.search(r"Equivalent linear constant, D1, mode 2 .* 7\.50", line) for line in lines)
    assert any(re.search(r"Effective damping ratio, mode 2 .*0\.05 \+ 0\.111 = 0\.161", line) for line in lines)
    assert not any("chain_" in line for line in lines)
    assert sum("2758.6 kip" in line for line in lines) == 1  # a sum that two lines read
    assert "increase in story drift and velocity from torsion" in words(EXAMPLES / "damped-response-spectrum.yaml")


def test_wind_overturning_and_the_leeward_wall_are_worked_in_both_directions():
    text = " ".join(line_texts(EXAMPLES / "wind.yaml"))
    assert re.search(r"Wind overturning at the base .* = 1302 kip.* = 2953 kip", text)
    assert re.search(r"Leeward wall, every level .* = -5\.46 psf.* = -9\.10 psf", text)


def test_a_default_that_differs_along_a_list_is_given_for_all_of_it():
    assert re.search(r"effective wind area.{0,6}10 ft², 100 ft², 500 ft²", words(EXAMPLES / "house.yaml"))


def test_drift_that_lacks_displacements_is_listed_once():
    text = words(HOUSE)
    assert "Story drift (§12.12.1)" in text and "Design displacements" not in text


def test_both_snow_drifts_have_a_width_and_a_heading_stands_only_over_its_own_values():
    snow = example("house")["inputs"]["snow"] | {"slope": "25 deg", "W": "15 ft"}  # its rafters are not described
    step = {"name": "Porch", "height": "8 ft", "l_upper": "48 ft", "l_lower": "12 ft"}
    inputs = {"risk_category": "II", "snow": snow}
    text = words({"code": "asce7-22", "procedure": "snow", "inputs": inputs, "roof_steps": [step]})
    assert "Windward drift width" in text and "Leeward drift width" in text
    assert "Unbalanced snow on a hip" in text and "Unbalanced load, with" not in text


def test_the_story_tests_state_their_limits():
    text = words(EXAMPLES / "damped-response-spectrum.yaml")
    assert re.search(r"soft under.{0,12}0\.7, and extremely soft under 0\.6", text) and "Its limit is 1.5" in text
    assert "Torsion is irregular" not in text  # it was not computed


def one_story(**inputs):
    lines = [{"name": f"{along}{at}", "along": along, "at": f"{at} ft", "k": 1} for along in "XY" for at in (0, 60)]
    site = {"risk_category": "II", "site_class": "C", "S_S": 1.0, "S_1": 0.4, "T_L": "8 s", "L": "60 ft"}
    return {
        "code": "asce7-16",
        "inputs": site | {"system": "B2", "irregularities": "listed"} | inputs,
        "levels": [{"name": "Roof", "h": "20 ft", "w": "300 kip"}],
        "lines": lines,
        "directions": {"X": {}, "Y": {}},
    }


def test_an_irregularity_that_only_the_engineer_finds_is_not_called_computed():
    assert re.search(r"H1a Torsional irregularity Yes, declared", words(one_story(torsional=True)))


def test_a_cross_line_shows_no_direct_shear_beside_its_torsional_shear():
    # V = 40 kip and e_a = 3 ft. J = 4 × 30², so each line takes 120 × 30 / 3600 = 1 kip from torsion.
    project = one_story(torsional=True)
    project["directions"]["Y"] = {"inputs": {"R": 3}}
    assert re.search(r"Y0 Y 0 1 −30\.0 0 0 1\.00 1\.00 40\.0 2\.00 42\.0", words(project))


def test_a_member_s_snow_load_has_its_factor():
    text = words(one_story() | {"members": [{"name": "Post", "D": "20 kip", "S": "10 kip", "Q_E": "9 kip"}]})
    assert "factor on snow load" in text and "gives no snow load" not in text


def test_the_loads_of_a_lone_member_carry_its_name():
    text = words(one_story() | {"members": [{"name": "Post", "D": "20 kip", "Q_E": "9 kip"}]})
    assert re.search(r"Dead load effect, \S+, Post 20 kip", text)


@pytest.mark.parametrize("detail", ["standard", "full"])
def test_a_package_says_what_its_procedure_and_its_parts_leave_out(detail):
    text = page(one_story(), detail)
    assert "Wall anchors, separations and components that the project does not list" in text
    assert "Skewed or offset lines" in text and "sliding snow" not in text


def test_the_torsional_amplification_is_worked_where_it_is_largest():
    project = one_story(torsional=True)
    del project["lines"]
    project["directions"] = {
        name: {"inputs": {"delta_max": f"{edge} in", "delta_avg": "1 in"}} for name, edge in (("X", 1.1), ("Y", 1.5))
    }
    assert any("= 1.56" in line for line in line_texts(project))  # (1.5 / 1.2)²


def test_a_caveat_that_two_checks_share_is_said_once():
    project = one_story(torsional=True, system="SMF", delta_e="0.2 in", S_S=1.5)
    assert words(project).count("This check is at the center of mass") == 1


def test_waived_wind_cases_and_unbalanced_snow_are_stated():
    house = example("house")
    house["inputs"]["snow"] |= {"slope": "20 deg", "W": "24 ft"}
    text = words(house)
    assert re.search(r"Need for load cases 2 and 4.{0,80}No D1\.1", text)
    assert text.index("Leeward surcharge at the ridge") < text.index("Given values")


def test_the_columns_of_one_value_stay_in_one_table():
    project = one_story() | {"levels": [{"name": f"L{n}", "h": f"{10 * n} ft", "w": "300 kip"} for n in range(1, 6)]}
    blocks = [block for part in compose(clausewise.calculate(project)).parts for block in part.blocks]
    grids = [b for b in blocks if isinstance(b, Grid) and "Seismic shear by rigidity" in plain_text(b.title)]
    levels = [re.findall(r", L(\d)", " ".join(plain_text(c.heading) for c in grid.columns)) for grid in grids]
    assert len(levels) > 1 and all(re.fullmatch("(54321)+", "".join(found)) for found in levels)


def test_an_equation_that_an_exception_changes_is_cited_with_the_exception():
    assert any(re.search(r"1\.5 .*§11\.4\.8, Eq\. 12\.8-3", line) for line in line_texts(EXAMPLES / "asce7-16.yaml"))


def test_a_sum_over_part_of_the_levels_has_no_zeros_for_the_rest():
    lines = line_texts(EXAMPLES / "podium.yaml")
    assert any("560 + 560 + 560 + 560 + 380 = 2620" in line and "+ 0 " not in line for line in lines)
    assert "otherwise" not in words(EXAMPLES / "podium.yaml") + words(EXAMPLES / "dubai.yaml")


def test_a_package_with_wind_is_not_headed_seismic():
    titles = [compose(clausewise.calculate(EXAMPLES / f"{name}.yaml")).title for name in ("house", "office", "wind")]
    assert titles == ["Lateral load calculations", "Seismic design calculations", "Wind load calculations"]


def test_a_check_made_of_findings_is_declared_if_any_of_them_is():
    checks = clausewise.calculate(EXAMPLES / "damped-elf.yaml").to_dict()["cases"].values()
    assert {
        check["declared"] for case in checks for check in case["checks"] if check["id"] == "18.2.4.3-regularity"
    } == {True}


def symbols_in(box):
    if isinstance(box, Named):
        yield box.name
    for slot in getattr(box, "__slots__", ()):
        inner = getattr(box, slot)
        for part in inner if isinstance(inner, tuple) else (inner,):
            yield from symbols_in(part) if not isinstance(part, str) else ()


@pytest.mark.parametrize("project", PROJECTS)
def test_each_line_can_be_keyed_in_and_each_operand_is_an_input_or_worked_out(project):
    calculation = clausewise.calculate(project)
    sums, _, wrong = audit(unfolded(calculation))
    assert sums >= 3 and wrong == []
    document = compose(calculation)
    rows = [row for part in document.parts for b in part.blocks if isinstance(b, Grid) and b.numbered for row in b.rows]
    maths = [span for row in rows for span in row[2] if isinstance(span, Math) and len(span.pieces) > 1]
    operands = {name for math in maths for piece in math.pieces[1:] for name in symbols_in(piece)}
    cases = calculation.to_dict()["cases"].values()
    computed = {name for case in cases for name, value in case["values"].items() if value["origin"] == "computed"}
    symbols = calculation.rulebook.symbols  # one that only picks the terms of a sum prints as words under its sign
    computed -= {n for n in computed if symbols[n].type.kind == "truth" and symbols[n].per and symbols[n].spec.internal}
    assert operands and (operands & computed) <= set(document.parts[0].links)


def test_an_operand_that_is_worked_for_one_row_and_read_for_another_is_tabled():
    snow = {"p_g": "30 psf", "map": "asce7-22", "C_e": 1.0, "C_t": 1.1, "W_2": 0.35, "slope": "2 deg"}
    garage = {"name": "Garage", "height": "6 ft", "l_upper": "30 ft", "l_lower": "22 ft"}
    parapet = {"name": "Parapet", "height": "3 ft", "l_upper": "0 ft", "l_lower": "48 ft"}
    project = HOUSE | {"inputs": HOUSE["inputs"] | {"snow": snow}}
    # 0.75 * 1.5 * sqrt(30^0.74 * l^0.70 * 0.35^1.7 / 17.9), for l = 22 and 48
    assert re.search(
        r"Windward drift height.{0,30}Garage ?1\.13.{0,9}Parapet ?1\.49",
        words(project | {"roof_steps": [garage, parapet]}),
    )
    assert words(project | {"roof_steps": [garage]}).count("Windward drift height") == 1


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_no_raw_name_is_printed(path):
    text = re.sub(r"\S+\.csv:.*?SHA-256", "", words(path))
    assert re.findall(r"\b[A-Za-z]+_\w+|\w+\.yaml|\b(?:true|false)\b", text) == []


def test_what_bears_on_safety_is_there_and_a_failure_is_on_the_first_sheet():
    project = office(R=12, S_S=1.8, irregularities="none") | {"elect": ["12.8.3"]}
    project["levels"][0]["h"] = "5 ft"
    text = words(project)
    for said in ("the rules give 8", "Code option", "A story is under 6 ft tall", "Not checked", "Assumed"):
        assert said in text
    assert text.count("A story is under 6 ft tall") == 1
    assert "FAIL: §12.2.1, Given response modification" in sheets(package(project, ".pdf", "standard"))[0]


def test_an_amendment_and_a_departure_are_listed():
    assert "Amendment" in words(EXAMPLES / "amended.yaml")
    assert "Departure from the text" in words(EXAMPLES / "damped-response-spectrum.yaml")


def test_the_notice_stands_under_the_basis_of_the_software_and_the_first_sheet_points_to_it():
    first, *_, last = sheets(package(HOUSE, ".pdf", "standard"))
    assert re.search(r"see part \d+, Basis of the software", first) and "licensed engineer has reviewed" not in first
    assert "language models" in last and "licensed engineer has reviewed" in last


def test_directions_stand_side_by_side_and_share_what_they_can():
    text = words(EXAMPLES / "office.yaml")
    assert re.search(r"316\.7\s*kip.{0,40}633\.3\s*kip\s*Eq\. 12\.8-1\b", text)
    assert text.count("Eq. 11.4-3") == 1


def test_a_pack_that_declares_no_sheets_gets_a_line_for_each_value(tmp_path):
    rules = (
        "title: Roof\nsymbols: {p_g: {name: ground load, unit: psf, input: true}, p_f: {name: roof load, unit: psf}}\n"
    )
    rules += "rules: [{clause: '7', equation: 7-1, defines: p_f, formula: 0.7 * p_g, basis: text}]"
    (only,) = sheets(package({"code": write_pack(tmp_path, rules), "inputs": {"p_g": "30 psf"}}, ".pdf", "standard"))
    assert re.search(r"Roof load .* 21\.0\s*psf Eq\. 7-1", only)


def png(wide, high):
    def chunk(kind, data):
        return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))

    head = chunk(b"IHDR", struct.pack(">IIBBBBB", wide, high, 8, 0, 0, 0, 0))
    return (
        b"\x89PNG\r\n\x1a\n"
        + head
        + chunk(b"IDAT", zlib.compress((b"\0" + b"\x80" * wide) * high))
        + chunk(b"IEND", b"")
    )


@pytest.mark.parametrize("detail", ["standard", "full"])
@pytest.mark.parametrize("kind", ["pdf", "html"])
def test_notes_and_pictures_are_printed_and_the_package_verifies_exactly_without_them(cli, tmp_path, kind, detail):
    (tmp_path / "plan.png").write_bytes(png(120, 60))
    notes = ["Walls <b>#align</b> on grid A.", {"image": "plan.png", "caption": "Roof plan"}]
    (tmp_path / "p.yaml").write_text(yaml.safe_dump(HOUSE | {"notes": notes, "project": {"building_code": "2024 IBC"}}))
    output = tmp_path / f"p.{kind}"
    assert cli("calc", tmp_path / "p.yaml", "-o", output, "--detail", detail).status == 0
    text = " ".join(sheets(output.read_bytes())) if kind == "pdf" else html.unescape(output.read_text(encoding="utf-8"))
    assert "Walls <b>#align</b> on grid A." in text and "Roof plan" in text and "2024 IBC" in text
    (tmp_path / "plan.png").unlink()
    found = json.loads(cli("verify", output, "--json").out)
    assert (found["verdict"], found["pages"]["method"]) == ("verified", "exact")


def test_a_picture_that_is_none_is_refused(cli, tmp_path):
    (tmp_path / "plan.png").write_text("words")
    (tmp_path / "p.yaml").write_text(yaml.safe_dump(HOUSE | {"notes": [{"image": "plan.png"}]}))
    ran = cli("calc", tmp_path / "p.yaml", "-o", tmp_path / "p.pdf")
    assert ran.status == 2 and "plan.png" in ran.err


def test_a_line_opens_to_its_full_step_in_html_and_word_has_the_same_lines():
    assert re.search(r"<details>.*?Does not apply.*?</details>", page(office(), "standard"), re.S)
    word = zipfile.ZipFile(io.BytesIO(package(office(), ".docx", "standard"))).read("word/document.xml").decode()
    assert "Eq. 12.8-3" in word and "Basis of the software" in word and "Does not apply" not in word


def test_a_line_opens_to_the_step_at_its_own_level():
    grids = [b for part in compose(clausewise.calculate(office()), True).parts for b in part.blocks if type(b) is Grid]
    lines = [(row, mark) for grid in grids if grid.numbered for row, mark in zip(grid.rows, grid.marks, strict=True)]
    row, mark = next(line for line in lines if plain_text(line[0][1]).startswith("Vertical distribution factor"))
    assert plain_text(row[1]).endswith("L4")
    assert plain_text(mark.steps[0].lines[0].body).startswith("At level L4:")


def test_a_full_run_keeps_a_table_whose_only_result_does_not_exist(tmp_path):
    rules = """
    show: [r]
    indexes: {bay: {list: bays}}
    symbols:
      c: {name: width, input: true, per: bay}
      r: {name: reduced load, per: bay, exists_when: c > 50}
    rules: [{clause: '1', defines: r, formula: 0.8 * c, basis: derived}]
    sheets: {loads: {title: Loads, content: [{table: {columns: [c, {formula: 3 * c, total: true}, r]}}]}}
    """
    assert "Total 84.0" in words({"code": write_pack(tmp_path, rules), "bays": [{"c": 11}, {"c": 17}]})


def test_a_partial_run_has_each_column_once_and_no_table_without_its_results():
    document = compose(clausewise.calculate(office(), ["V", "F", "C_vx"]))
    assert "Diaphragms" not in [plain_text(part.blocks[0].text) for part in document.parts]
    summary = [block for block in document.parts[0].blocks if isinstance(block, Grid)]
    headings = [plain_text(column.heading) for grid in summary for column in grid.columns]
    assert (headings.count("F"), headings.count("C_vx")) == (1, 1)
    assert not [grid for grid in summary if re.fullmatch(r"[\d. ]+", plain_text(grid.title))]
