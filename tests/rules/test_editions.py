"""The later editions of ASCE 7 print their own numbers, and an amendment cites what it replaced."""

import dataclasses
import re

import pytest
import yaml

import clausewise
from clausewise.common.frozen import Frozen
from clausewise.language.packs import find_pack, load_rulebook
from support import EXAMPLES, office

EDITIONS = ["asce7-16", "asce7-16-s3", "asce7-22"]

# What became of ASCE 7-10's numbers, written out apart from the overlays. None is for a provision that has gone.
CLAUSES_16 = {
    "1.4.3": "1.4.2",
    "11.4.1": "11.4.2",
    "11.4.3": "11.4.4",
    "11.4.4": "11.4.5",
    "11.4.5": "11.4.6",
    "11.4.7": "11.4.8",
    "12.9.4.1": "12.9.1.4.1",
    "12.9.4.2": "12.9.1.4.2",
}
CLAUSES_22 = {
    **dict.fromkeys(["11.4.1", "11.4.3", "12.6"]),
    "1.4.3": "1.4.2",
    "11.4.5": "11.4.5.2",
    "12.3.3.2": "12.3.3.3",
    "12.3.3.4": "12.3.3.5",
    "12.8.6": "12.8.6.5",
    "12.9.4.1": "12.9.1.4.1",
    "12.9.4.2": "12.9.1.4.2",
    "12.12.3": "12.12.2",
    "12.12.4": "12.12.3",
}
EQUATIONS_16 = {"12.4-4": "12.4-4a"}
EQUATIONS_22 = {
    **EQUATIONS_16,
    **dict.fromkeys(["11.4-1", "11.4-2"]),
    **{f"11.4-{number}": f"11.4-{number - 2}" for number in range(3, 8)},
    **{f"12.8-{number}": f"12.8-{number + 1}" for number in range(2, 16)},
    "12.8-16": "12.8-18",
    "12.8-17": "12.8-19",
    "12.12-1": "12.8-16",
}
MOVED = {
    "asce7-16": (CLAUSES_16, EQUATIONS_16),
    "asce7-16-s3": (CLAUSES_16, EQUATIONS_16),
    "asce7-22": (CLAUSES_22, EQUATIONS_22),
}

# Numbers and terms that mean nothing in an edition, or nothing that its pack covers.
GONE = r"\b12\.9\.4|(?<![\d.])1\.4\.3|\b11\.4\.1\b|12\.4-4\b|\b12\.4\.2\.3|[Ff]ootnote [a-p]\b|(§|Eq\. |Table )18\."
STALE = {
    "asce7-16": GONE + r"|\b11\.4\.7",
    "asce7-16-s3": GONE + r"|\b11\.4\.7|[Ee]xception[ -][123]",
    "asce7-22": GONE + r"|\b11\.4\.[68]|11\.4-[67]|Table 11\.4|\b12\.6\b"
    r"|(?<![\w.])F_[av]\b|H1[ab]|V5[ab]|Type 5[ab]|§12\.12\.3",
}


def rulebook(pack):
    return load_rulebook(find_pack(pack), "elf")


def example(name):
    return yaml.safe_load((EXAMPLES / f"{name}.yaml").read_text(encoding="utf-8"))


def strings(item, skipping=()):
    if isinstance(item, Frozen):
        item = {name: getattr(item, name) for name in item.__struct_fields__}
    if dataclasses.is_dataclass(item):
        item = {field.name: getattr(item, field.name) for field in dataclasses.fields(item)}
    if isinstance(item, dict):
        item = [value for key, value in item.items() if key not in skipping]
    if isinstance(item, str):
        yield item
    elif isinstance(item, list | tuple):
        for part in item:
            yield from strings(part, skipping)


def printable(book):
    """Whatever a package could print from a pack, whether or not a given project reaches it."""
    entries = [rule.spec for rule in book.rules.values()] + [symbol.spec for symbol in book.symbols.values()]
    entries += [book.tables[rule.spec.table].spec for rule in book.rules.values() if rule.spec.table]
    entries += [election for election in book.elections.values() if not election.refused]
    entries += [(section.title, section.clause) for section in book.sections.values()]
    entries += [book.procedure, book.manifest.notices]
    entries += [entry for entry in book.manifest.not_covered if "elf" in (entry.procedures or ["elf"])]
    return set(strings(entries, skipping=("replaces", "examples", "excepts")))


def meaning(rule):
    spec = rule.spec
    return rule.role, rule.target, spec.formula, spec.table, spec.column, spec.requires, spec.declares, spec.when


def irregular_project(pack):
    """Reaches the torsion, edge drift, connection and modal provisions, which the plain example does not."""
    project = example(pack)
    project["inputs"] |= {"irregularities": "listed", "redundancy_met": False, "V_t": "250 kip", "D": "90 kip"}
    ends = {"drift_max": "0.39 in", "drift_avg": "0.3 in", "delta_max": "1.3 in", "delta_avg": "1 in"}
    for level in project["levels"]:
        level |= {**ends, "drift_edge": "0.4 in", "beta": 0.8, "story_strength": "900 kip", "k_story": "900 kip/in"}
    return project


@pytest.mark.parametrize("pack", EDITIONS)
def test_a_provision_kept_from_7_10_is_cited_by_this_editions_numbers(pack):
    clauses, equations = MOVED[pack]
    earlier = {}
    for rule in rulebook("asce7-10").rules.values():
        cited = clauses.get(rule.spec.clause, rule.spec.clause), equations.get(rule.spec.equation, rule.spec.equation)
        earlier.setdefault(meaning(rule), set()).add(cited)
    seismic = [rule for rule in rulebook(pack).rules.values() if rule.section.partition(".")[0] in ("1", "11", "12")]
    kept = [rule for rule in seismic if meaning(rule) in earlier]
    wrong = {rule.id for rule in kept if (rule.spec.clause, rule.spec.equation) not in earlier[meaning(rule)]}
    same_formula_elsewhere = {
        "asce7-16": {"11.4.8-exception-3-drift"},
        "asce7-16-s3": {"11.4.8-item-2-C_s", "11.4.8-item-2-drift"},
        "asce7-22": {
            "12.3-2",
            "12.3.2.1-lines-ratio",
            "12.3.2.1-lines-ratio-turning",
            "12.3.2.1-lines-extreme",
            "12.3.2-extreme-torsional-found",
            "12.3.2-extreme-torsional-displaced",
            "12.3.3-category-D",
            "alone.11.2-reach-system",
        },
    }
    assert len(kept) > 150
    assert wrong == same_formula_elsewhere[pack]


@pytest.mark.parametrize("pack", EDITIONS)
def test_no_rule_keeps_an_id_that_names_a_moved_clause(pack):
    clauses, _ = MOVED[pack]
    kept = rulebook("asce7-10").rules.keys() & rulebook(pack).rules.keys()
    assert len(kept) > 150
    assert [id for id in kept if id.partition("-")[0] in clauses] == []


@pytest.mark.parametrize(("earlier", "pack"), [*(("asce7-10", pack) for pack in EDITIONS), ("asce7-16", "asce7-22")])
def test_no_sentence_that_names_a_moved_number_is_inherited(earlier, pack):
    clauses, equations = MOVED[pack]
    inherited = printable(rulebook(earlier)) & printable(rulebook(pack))
    stale = [
        text
        for text in inherited
        if set(re.findall(r"§(\d+(?:\.\d+)*)", text)) & set(clauses)
        or ("Eq" in text and set(re.findall(r"\d+\.\d+-\d+[ab]?", text)) & set(equations))
    ]
    assert stale == []


@pytest.mark.parametrize("pack", EDITIONS)
def test_nothing_that_an_edition_can_print_names_a_number_it_lacks(pack):
    assert [text for text in printable(rulebook(pack)) if re.search(STALE[pack], text)] == []
    assert any(re.search(STALE[pack], text) for text in printable(rulebook("asce7-10")))


@pytest.mark.parametrize("build", [example, irregular_project])
@pytest.mark.parametrize("pack", EDITIONS)
def test_a_full_run_names_no_number_of_another_edition(pack, build):
    result = clausewise.calculate(build(pack)).to_dict()
    # The id of a section that was not checked is its file's name, and `replaces` cites the parent on purpose.
    printed = set(strings(result["cases"], skipping=("id", "replaces", "replaced", "carried_from")))
    assert "12.8-1" in printed
    assert ("12.9.1.4.1" in printed) == (build is irregular_project)
    assert [text for text in printed if re.search(STALE[pack], text)] == []
    cites = {text for text in printed if re.fullmatch(r"ASCE 7-\d\d", text)}
    assert cites == {f"ASCE 7-{pack[6:8]}"}


@pytest.mark.parametrize("pack", EDITIONS)
def test_a_restated_check_keeps_a_caveat_for_each_of_7_10s(pack):
    earlier, later = rulebook("asce7-10").rules, rulebook(pack).rules
    refused = rulebook(pack).vocabulary.refused.keys() & {"weight_irregularity"}  # 7-22 has no such type
    for id in earlier.keys() & later.keys():
        kept = [text for when, text in earlier[id].caveats if not (when and when.needs & refused)]
        assert len(later[id].caveats) >= len(kept), id


@pytest.mark.parametrize("pack", EDITIONS)
def test_sections_print_in_the_order_of_7_10(pack):
    earlier = list(rulebook("asce7-10").sections)
    assert [name for name in rulebook(pack).sections if name in earlier] == earlier


@pytest.mark.parametrize("procedure", ["damped-elf", "damped-response-spectrum"])
@pytest.mark.parametrize("pack", EDITIONS)
def test_the_damping_procedures_are_refused(pack, procedure):
    with pytest.raises(clausewise.ProjectError, match="not been restated"):
        clausewise.calculate({**example(pack), "procedure": procedure})


@pytest.mark.parametrize("name", [*EDITIONS, "amended"])
def test_an_example_passes_its_checks_without_warnings(name, cli):
    assert cli("calc", EXAMPLES / f"{name}.yaml").status == 0
    assert clausewise.calculate(EXAMPLES / f"{name}.yaml").to_dict()["warnings"] == []


@pytest.mark.parametrize("pack", EDITIONS)
def test_a_starter_runs_and_fails_no_check(pack):
    project = {"format": 1, "code": pack, "units": "US", **yaml.safe_load(rulebook(pack).procedure.starter)}
    checks = clausewise.calculate(project).to_dict()["cases"]["main"]["checks"]
    assert {check["status"] for check in checks} == {"pass", "not-checked"}


@pytest.mark.parametrize("period", [0.3, 0.9, 1.02, 1.3, 2.5, 4.5])
def test_the_old_exception_and_supplement_3_give_the_same_coefficients(period):
    def coefficients(pack, *elect):
        project = {**office(T=period, T_L=4, T_computed=None), "code": pack, "elect": list(elect)}
        values = clausewise.calculate(project, want=["C_s", "C_s_drift"]).to_dict()["cases"]["main"]["values"]
        return values["C_s"]["value"], values["C_s_drift"]["value"]

    assert coefficients("asce7-16", "11.4.8-exception-2") == pytest.approx(coefficients("asce7-16-s3"))


def test_a_system_keeps_its_name_and_values_when_its_row_moves():
    def systems(pack):
        table = rulebook(pack).tables["12.2-1"].spec
        rows = {row: dict(zip(table.columns, cells, strict=True)) for row, cells in table.rows.items()}
        return {cells["alias"]: (row, cells) for row, cells in rows.items()}

    earlier, later = systems("asce7-10"), systems("asce7-22")
    added = {later[name][0] for name in later.keys() - earlier.keys()}
    assert added == {"A2", "A20", "A21", "B5", "B28", "D4", "D15"}
    assert {later[name][0] for name in earlier if later[name][1] != earlier[name][1]} == {"G1", "G3", "G4"}
    assert later["steel-buckling-restrained-braced-frame"][0] == "B26"
    assert later["bearing-light-frame-wood-shear-wall"][0] == "A16"
    assert later["dual-steel-special-plate-shear-wall"][0] == "D14"


def test_an_amended_value_cites_the_amendment_and_the_clause_it_replaced():
    period = clausewise.calculate(EXAMPLES / "amended.yaml").to_dict()["cases"]["main"]["values"]["T"]
    assert period["value"] == pytest.approx(1.2 * 0.028 * 54**0.8)
    assert (period["governs"]["cite"], period["governs"]["clause"]) == ("Exampleville Code", "16.4")
    assert period["governs"]["replaces"] == {"cite": "ASCE 7-10", "clause": "12.8.2", "equation": None}


def test_the_example_amendment_is_under_thirty_lines():
    files = (EXAMPLES / "amendment").glob("*.yaml")
    assert 0 < sum(len(path.read_text(encoding="utf-8").splitlines()) for path in files) < 30
